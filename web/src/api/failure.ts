import { CombinedGraphQLErrors, ServerError, ServerParseError } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';

export interface Fault {
  /** Such as `players[0].name`; empty for the request as a whole. */
  readonly path: string;
  readonly message: string;
}

const UNREACHABLE =
  'Marquee cannot be reached. Check your connection and try again: what you typed is still here.';

const OVERTAKEN =
  'Someone else has just made a change, so yours was not made. Look at it, and try again if yours still holds.';

/** As in "Clear that first, with clearResult.", which tells a program what to call. */
const FOR_PROGRAMS = /, with (clearResult|placeEntrant|reinstateEntrant)\b/;

interface Extensions {
  readonly code: string;
  readonly faults?: Fault[];
  readonly version?: number;
  readonly matchIds?: string[];
}

/** Whatever went wrong, in the one form that the app shows. */
export class Failure extends Error {
  constructor(
    readonly code: string,
    readonly faults: readonly Fault[],
    /** The matches whose results stand in the way. */
    readonly matchIds: readonly string[] = [],
  ) {
    super(faults.map(({ message }) => message).join(' '));
  }

  static at(path: string, message: string): Failure {
    return new Failure('BAD_USER_INPUT', [{ path, message }]);
  }

  static of(error: unknown): Failure {
    if (error instanceof Failure) return error;
    const refusal = refusalIn(error);
    if (!refusal) {
      // fetch rejects with a TypeError, and a proxy answers for a server that is down.
      const isCutOff = error instanceof TypeError || ServerError.is(error) || ServerParseError.is(error);
      return new Failure('FAILED', [
        { path: '', message: isCutOff ? UNREACHABLE : (error as Error).message },
      ]);
    }
    const { code, faults, version, matchIds } = refusal.extensions as unknown as Extensions;
    if (code === 'CONFLICT' && version !== undefined) {
      return new Failure(code, [{ path: '', message: OVERTAKEN }]);
    }
    const isExpiry = code === 'UNAUTHENTICATED' && refusal.path?.[0] !== 'logIn';
    const message = isExpiry
      ? 'Your log-in had ended, so this was not done. Try again.'
      : refusal.message.replace(FOR_PROGRAMS, '');
    return new Failure(code, faults ?? [{ path: '', message }], matchIds);
  }
}

function refusalIn(error: unknown): GraphQLFormattedError | undefined {
  return CombinedGraphQLErrors.is(error) ? error.errors[0] : undefined;
}

export const isConflict = (error: unknown): boolean => Failure.of(error).code === 'CONFLICT';

/** For an account's form, in which only the address can be in conflict: someone else has it. */
export function blameEmail(error: unknown): never {
  throw isConflict(error) ? Failure.at('email', Failure.of(error).message) : error;
}
