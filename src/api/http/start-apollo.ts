import { ApolloServer, type GraphQLRequestListener } from '@apollo/server';
import type { Response } from 'express';
import type { GraphQLSchema } from 'graphql';
import type { Log } from '../../platform/log';
import type { Context } from '../context';
import { presentError } from '../errors';
import { withJsonTexts } from '../json-text';
import { LARGE_BYTES } from '../limits/shares';
import { holdSlot } from './hold-slot';
import { QUIET_APOLLO, quietPlugins } from './quiet-apollo';

/** How long a client may take nothing of a large answer. */
const STALL_MS = 60_000;

export type HttpContext = Context & { readonly response: Response };

export async function startApollo(schema: GraphQLSchema, log: Log): Promise<ApolloServer<HttpContext>> {
  // `formatError` is not told which request an error belongs to.
  const requestIds = new WeakMap<object, string>();
  const listener: GraphQLRequestListener<HttpContext> = {
    didEncounterErrors({ errors, contextValue }) {
      for (const error of errors) requestIds.set(error, contextValue.requestInfo.requestId);
      return Promise.resolve();
    },
    async willSendResponse({ response, contextValue }) {
      const { meter, shares } = contextValue;
      if (meter.excess) {
        response.body = {
          kind: 'single',
          singleResult: { data: null, errors: [presentError(meter.excess, log)] },
        };
      } else if (meter.answerBytes > LARGE_BYTES) {
        if (await holdSlot(shares.largeAnswers, contextValue.response)) {
          contextValue.response.setTimeout(STALL_MS);
        }
        await meter.paceBytes(meter.answerBytes);
      }
    },
  };
  const apollo = new ApolloServer<HttpContext>({
    ...QUIET_APOLLO,
    schema,
    logger: log,
    // The query gate has validated it, within bounds of time.
    dangerouslyDisableValidation: true,
    // A forged request gains nothing, since a browser adds no token by itself.
    csrfPrevention: false,
    stringifyResult: (result) => `${withJsonTexts(JSON.stringify(result))}\n`,
    formatError: (_, error) => presentError(error, log, requestIds.get(error as object)),
    plugins: [...quietPlugins(), { requestDidStart: () => Promise.resolve(listener) }],
  });
  await apollo.start();
  return apollo;
}
