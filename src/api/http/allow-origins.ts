import type { RequestHandler } from 'express';

const PREFLIGHT_SECONDS = 7200;

/** Lets pages on these origins call the service; `*` is any. There are no cookies, so a page needs a token of its own. */
export function allowOrigins(allowed: readonly string[]): RequestHandler {
  return ({ method, headers }, response, next) => {
    const { origin } = headers;
    if (allowed.length > 0) response.vary('Origin');
    const isAllowed = origin !== undefined && (allowed.includes('*') || allowed.includes(origin));
    if (isAllowed) {
      response.set({
        'Access-Control-Allow-Origin': origin,
        'Access-Control-Expose-Headers': 'Content-Disposition, Retry-After, X-Request-Id',
      });
    }
    if (method !== 'OPTIONS' || !headers['access-control-request-method']) return next();

    if (isAllowed) {
      response.vary('Access-Control-Request-Headers').set({
        'Access-Control-Allow-Methods': 'GET, POST',
        'Access-Control-Allow-Headers': headers['access-control-request-headers'] ?? '',
        'Access-Control-Max-Age': PREFLIGHT_SECONDS,
      });
    }
    response.status(204).end();
  };
}
