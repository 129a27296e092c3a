import { randomUUID } from 'node:crypto';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { InputError } from '../model/input-error';
import { printable } from '../model/names';
import { isDiskFull, isOverload } from '../platform/is-overload';
import type { Log } from '../platform/log';
import { Refusal } from '../platform/refusal';

const LONGEST_MESSAGE = 600;

/** One failure of a loader reaches every field that waited for it, and is logged once. */
const logged = new WeakMap<object, string>();

/** graphql-js repeats a bad value in full, which may be a whole file. The cause is at the end. */
export function shorten(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return printable(
    message.length > LONGEST_MESSAGE ? `${message.slice(0, half)} … ${message.slice(-half)}` : message,
  );
}

function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

/** Whether graphql-js or Apollo objects to the request itself. Once fields run, only an argument can be at fault. */
function isBadRequest(error: unknown): error is GraphQLError {
  if (!(error instanceof GraphQLError) || !(causeOf(error) instanceof GraphQLError)) return false;
  return error.path === undefined || error.message.startsWith('Argument "');
}

function explain(error: unknown, log: Log, requestId?: string): GraphQLFormattedError {
  const cause = causeOf(error);
  if (cause instanceof InputError) {
    return { message: cause.message, extensions: { code: cause.code, faults: cause.faults } };
  }
  if (cause instanceof Refusal) {
    return { message: cause.message, extensions: { ...cause.details, code: cause.code } };
  }
  if (isOverload(cause)) {
    if (!logged.has(cause as Error)) {
      log.warn({ err: cause, requestId }, 'The database had no room for a request');
    }
    logged.set(cause as Error, '');
    return explain(Refusal.busy(), log);
  }
  if (isDiskFull(cause)) {
    log.error({ err: cause, requestId }, "The database's disk is full");
    const message = "The server's disk is full, and nothing was changed. Tell the operator.";
    return explain(new Refusal('LIMIT_EXCEEDED', message), log);
  }
  if (isBadRequest(error)) return explain(InputError.at('', shorten(error.message)), log);

  const failure = cause instanceof Error ? cause : new Error(String(cause));
  const errorId = logged.get(failure) ?? randomUUID();
  if (!logged.has(failure)) log.error({ err: failure, errorId, requestId }, 'A request failed');
  logged.set(failure, errorId);
  return {
    message: `Something went wrong on the server. Give the operator this id: ${errorId}`,
    extensions: { code: 'INTERNAL_SERVER_ERROR', errorId },
  };
}

/** Any error as a client sees it. What is not the client's doing is logged, and shown as an id alone. */
export function presentError(error: unknown, log: Log, requestId?: string): GraphQLFormattedError {
  const { message, extensions } = explain(error, log, requestId);
  const { locations, path } =
    error instanceof GraphQLError ? error : { locations: undefined, path: undefined };
  return { message, locations, path: path?.length ? path : undefined, extensions };
}

/** Validation finds several errors at once. A refused connection is an AggregateError too, of other errors. */
export function errorsIn(thrown: unknown): unknown[] {
  return thrown instanceof AggregateError && thrown.errors[0] instanceof GraphQLError
    ? thrown.errors
    : [thrown];
}
