import type { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Express, type RequestHandler } from 'express';
import { OperationTypeNode } from 'graphql';
import { InputError } from '../../model/input-error';
import { pagesRouter } from '../../pages/router';
import { checkHealth } from '../../platform/health';
import { Refusal } from '../../platform/refusal';
import type { Context } from '../context';
import type { RequestGate } from '../request-gate';
import type { GraphQLRequest } from '../limits/query-gate';
import { answerError } from './answer-error';
import { readBody } from './read-body';
import { recordRequest } from './record-request';

export function createApp(gate: RequestGate, apollo: ApolloServer<Context>, closing: AbortSignal): Express {
  const { services } = gate;
  const admit: RequestHandler = async (request, response, next) => {
    await gate.admit(response.locals.requestInfo, request.headers.authorization);
    next();
  };
  const checkQuery: RequestHandler = (request, response, next) => {
    const { type, summary } = gate.queries.admit(request.body as GraphQLRequest);
    response.locals.operation = summary;
    if (type === OperationTypeNode.SUBSCRIPTION) {
      throw InputError.at(
        '',
        'A subscription needs a WebSocket. Connect to this address with a graphql-ws client.',
      );
    }
    response.setHeader('Cache-Control', 'no-store');
    next();
  };
  const execute = expressMiddleware(apollo, {
    context: ({ res }) => Promise.resolve(gate.contextFor(res.locals.requestInfo)),
  });

  const app = express().disable('x-powered-by');
  app.use(recordRequest(services));
  app.get('/healthz', async (_, response) => {
    const health = await checkHealth(services);
    response.status(health.database && health.queue && !closing.aborted ? 200 : 503).json(health);
  });
  // Someone who opens the API's address in a browser is looking for the explorer.
  app.get('/graphql', (request, response, next) =>
    request.headers.accept?.startsWith('text/html') ? response.redirect('./') : next(),
  );
  app.all('/graphql', admit, readBody(services.config.limits), checkQuery, execute);
  app.use(admit, pagesRouter(services, closing), () => {
    throw new Refusal('NOT_FOUND', 'There is nothing at this address. The API is at /graphql.');
  });
  return app.use(answerError(services.log));
}
