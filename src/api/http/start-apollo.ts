import { ApolloServer, type GraphQLRequestListener } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import type { Log } from '../../platform/log';
import type { Context } from '../context';
import { presentError } from '../errors';
import { exceeded } from '../limits/exceeded';
import { isAnswerTooLarge } from '../limits/meter-answer';
import { QUIET_APOLLO, quietPlugins } from './quiet-apollo';

export async function startApollo(schema: GraphQLSchema, log: Log): Promise<ApolloServer<Context>> {
  // `formatError` is not told which request an error belongs to.
  const requestIds = new WeakMap<object, string>();
  const listener: GraphQLRequestListener<Context> = {
    didEncounterErrors({ errors, contextValue }) {
      for (const error of errors) requestIds.set(error, contextValue.requestInfo.requestId);
      return Promise.resolve();
    },
    willSendResponse({ response, contextValue }) {
      if (isAnswerTooLarge(contextValue)) {
        const errors = [presentError(exceeded(contextValue.services.config.limits, 'answerValues'), log)];
        response.body = { kind: 'single', singleResult: { data: null, errors } };
      }
      return Promise.resolve();
    },
  };
  const apollo = new ApolloServer<Context>({
    ...QUIET_APOLLO,
    schema,
    logger: log,
    formatError: (_, error) => presentError(error, log, requestIds.get(error as object)),
    plugins: [...quietPlugins(), { requestDidStart: () => Promise.resolve(listener) }],
  });
  await apollo.start();
  return apollo;
}
