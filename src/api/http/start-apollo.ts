import { ApolloServer, type GraphQLRequestListener } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import type { Log } from '../../platform/log';
import type { Context } from '../context';
import { presentError } from '../errors';
import { markLongStrings } from '../json-text';
import { QUIET_APOLLO, quietPlugins } from './quiet-apollo';

export async function startApollo(schema: GraphQLSchema, log: Log): Promise<ApolloServer<Context>> {
  // `formatError` is not told which request an error belongs to.
  const requestIds = new WeakMap<object, string>();
  const listener: GraphQLRequestListener<Context> = {
    didEncounterErrors({ errors, contextValue }) {
      for (const error of errors) requestIds.set(error, contextValue.requestInfo.requestId);
      return Promise.resolve();
    },
    async willSendResponse({ response, contextValue: { meter } }) {
      if (meter.excess) {
        response.body = {
          kind: 'single',
          singleResult: { data: null, errors: [presentError(meter.excess, log)] },
        };
      } else await meter.paceBytes(meter.answerBytes);
    },
  };
  const apollo = new ApolloServer<Context>({
    ...QUIET_APOLLO,
    schema,
    logger: log,
    // The query gate has validated it.
    dangerouslyDisableValidation: true,
    // A forged request gains nothing, since a browser adds no token by itself.
    csrfPrevention: false,
    stringifyResult: (result) => `${JSON.stringify(result, markLongStrings)}\n`,
    formatError: (_, error) => presentError(error, log, requestIds.get(error as object)),
    plugins: [...quietPlugins(), { requestDidStart: () => Promise.resolve(listener) }],
  });
  await apollo.start();
  return apollo;
}
