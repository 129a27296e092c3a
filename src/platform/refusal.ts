export type RefusalCode =
  'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'CONFLICT' | 'LIMIT_EXCEEDED' | 'RATE_LIMITED';

/** A well-formed request that the service will not carry out. Its message is for the caller, and gives the remedy. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly details: Readonly<Record<string, unknown>> = {},
  ) {
    super(message);
  }

  /** The same words whether the thing is missing or the caller may not see it. */
  static notFound(what: string): Refusal {
    return new Refusal('NOT_FOUND', `There is no such ${what}, or you may not see it. Check the id.`);
  }

  /** There is no room for the request now, and there will be. */
  static busy(): Refusal {
    const details = { retryAfterSeconds: 5 };
    return new Refusal('RATE_LIMITED', 'The service is too busy for this now. Try again in 5 s.', details);
  }
}
