import type { ApolloServer } from '@apollo/server';
import express, { type Express, type RequestHandler } from 'express';
import { pagesRouter } from '../../pages/router';
import { checkHealth } from '../../platform/health';
import { Refusal } from '../../platform/refusal';
import type { Context } from '../context';
import type { RequestGate } from '../request-gate';
import { admitOperation } from './admit-operation';
import { allowOrigins } from './allow-origins';
import { answerError } from './answer-error';
import { recordRequest } from './record-request';
import { runOperation } from './run-operation';

export function createApp(gate: RequestGate, apollo: ApolloServer<Context>, closing: AbortSignal): Express {
  const { services } = gate;
  const admit: RequestHandler = async (request, response, next) => {
    await gate.admit(response.locals.requestInfo, request.headers.authorization);
    next();
  };

  // An answer is never cached, and a page brings an ETag that was worked out once.
  const app = express().disable('x-powered-by').disable('etag');
  app.use(recordRequest(services), allowOrigins(services.config.allowedOrigins));
  app.get('/healthz', async (_, response) => {
    const health = await checkHealth(services);
    response.status(health.database && health.queue && !closing.aborted ? 200 : 503).json(health);
  });
  // Someone who opens the API's address in a browser is looking for the explorer.
  app.get('/graphql', (request, response, next) =>
    request.headers.accept?.startsWith('text/html') && !request.query.query
      ? response.redirect('./')
      : next(),
  );
  app.all('/graphql', admit, admitOperation(gate), runOperation(gate, apollo));
  app.use(
    admit,
    pagesRouter(services, closing, ({ locals }) => locals.requestInfo.caller),
    () => {
      throw new Refusal('NOT_FOUND', 'There is nothing at this address. The API is at /graphql.');
    },
  );
  return app.use(answerError(services.log));
}
