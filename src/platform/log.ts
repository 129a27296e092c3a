import { pino, type DestinationStream, type Logger } from 'pino';
import type { Config } from './config';
import { codeOf, reasonOf } from './setup-error';

export type Log = Logger;

const SECRET_KEYS = ['password', 'token', 'authorization', 'cookie'];

/** Drivers hang their connection, with its password, on the errors that they throw: keep what describes the error. */
function describeError(error: unknown): Record<string, unknown> {
  const { name, stack, cause } = (error ?? {}) as Partial<Error>;
  return {
    type: name,
    message: reasonOf(error),
    code: codeOf(error),
    stack,
    cause: cause === undefined ? undefined : reasonOf(cause),
  };
}

/** One JSON object a line, on standard output unless told otherwise. Pass errors as `err`. */
export function createLog(level: Config['logLevel'], destination?: DestinationStream): Log {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      redact: SECRET_KEYS,
    },
    destination,
  );
}
