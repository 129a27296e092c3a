/** One thing wrong with the input: where it is, and a sentence with the cause and the remedy. */
export interface Fault {
  /** For example `rivalries[2].players[0]`; empty for the input as a whole. */
  readonly path: string;
  readonly message: string;
}

export type InputErrorCode = 'BAD_USER_INPUT' | 'LIMIT_EXCEEDED';

const FAULTS_IN_MESSAGE = 10;

export const describeFault = ({ path, message }: Fault): string => (path ? `${path}: ${message}` : message);

/** Input that the user can mend. Anything else that the pure rooms throw is a bug. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly faults: readonly Fault[],
    readonly code: InputErrorCode = 'BAD_USER_INPUT',
  ) {
    const lines = faults.slice(0, FAULTS_IN_MESSAGE).map(describeFault);
    if (faults.length > lines.length) lines.push(`… and ${faults.length - lines.length} more.`);
    super(lines.join('\n'));
  }

  static at(path: string, message: string, code?: InputErrorCode): InputError {
    return new InputError([{ path, message }], code);
  }
}
