import type { RequestHandler } from 'express';
import type { Services } from '../../platform/services';
import { requestInfoOf, type RequestInfo } from '../request-info';

declare module 'express-serve-static-core' {
  interface Locals {
    requestInfo: RequestInfo;
    /** The type and top fields of a GraphQL operation, such as "mutation signUp". */
    operation?: string;
  }
}

/** Gives each request an id, and logs and times it when it ends. */
export function recordRequest({ config, log, metrics }: Services): RequestHandler {
  return (request, response, next) => {
    const startedAt = performance.now();
    const requestInfo = (response.locals.requestInfo = requestInfoOf(request, config));
    response.setHeader('X-Request-Id', requestInfo.requestId);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.on('close', () => {
      const ms = performance.now() - startedAt;
      // The pattern and not the path, which for a public draw is its secret.
      const route = (request.route as { path?: unknown } | undefined)?.path?.toString() ?? 'other';
      const status = response.statusCode;
      metrics.requestSeconds.observe({ route, status }, ms / 1000);
      const { requestId, caller } = requestInfo;
      const { operation } = response.locals;
      const line = {
        requestId,
        userId: caller?.userId,
        method: request.method,
        route,
        operation,
        status,
        ms: Math.round(ms),
      };
      log[route === '/healthz' && status === 200 ? 'debug' : 'info'](line, 'Answered a request');
    });
    next();
  };
}
