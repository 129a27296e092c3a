/** Something that the operator must mend. Its message is shown alone: one sentence with the cause and the remedy. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** The code of a system or PostgreSQL error, such as `ENOENT` or `28P01`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** An error in a few words. Node's failure to connect to a host with several addresses has only a code. */
export function reasonOf(error: unknown): string {
  return (error as Partial<Error> | null | undefined)?.message || (codeOf(error) ?? String(error));
}
