import type { ErrorRequestHandler } from 'express';
import type { GraphQLFormattedError } from 'graphql';
import { InputError } from '../../model/input-error';
import type { Log } from '../../platform/log';
import { LIMIT_SETTINGS } from '../../platform/limit-settings';
import { errorsIn, presentError } from '../errors';

const MEDIA_TYPES = ['application/json', 'application/graphql-response+json'];

const STATUSES: Record<string, number | undefined> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  RATE_LIMITED: 429,
};

export function statusOf({ extensions }: GraphQLFormattedError): number {
  if (extensions?.setting === LIMIT_SETTINGS.bodyBytes.variable) return 413;
  return STATUSES[String(extensions?.code)] ?? 500;
}

/** Answers whatever stops a request outside GraphQL's own execution, in the form that GraphQL errors have. */
export function answerError(log: Log): ErrorRequestHandler {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its four parameters.
  return (thrown: unknown, request, response, _next) => {
    const cause =
      thrown instanceof URIError
        ? InputError.at('', 'The address holds a broken % escape. Copy it again.')
        : thrown;
    const errors = errorsIn(cause).map((each) =>
      presentError(each, log, response.locals.requestInfo.requestId),
    );
    const [error] = errors;
    if (response.headersSent) return void response.destroy();
    const wait = error.extensions?.retryAfterSeconds;
    if (typeof wait === 'number') response.setHeader('Retry-After', wait);
    if (response.statusCode === 200) response.status(statusOf(error));
    if (response.statusCode === 401) response.setHeader('WWW-Authenticate', 'Bearer');
    // Apollo Client reads the errors beside a status other than 200 only under the second of these.
    const type = request.accepts(MEDIA_TYPES.map((name) => `${name}; charset=utf-8`));
    response.type(type || MEDIA_TYPES[0]).json({ errors });
  };
}
