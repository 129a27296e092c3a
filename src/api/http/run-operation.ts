import { pipeline } from 'node:stream/promises';
import { HeaderMap, type ApolloServer } from '@apollo/server';
import type { RequestHandler, Response } from 'express';
import { nextSlice } from '../../platform/next-slice';
import type { Context } from '../context';
import { joinPieces, piecesOf, type Piece } from '../json-text';
import { LARGE_BYTES } from '../limits/shares';
import type { RequestGate } from '../request-gate';
import { holdSlot } from './hold-slot';

/** How long a client may take nothing of a large answer. */
const STALL_MS = 60_000;

async function sendLarge(response: Response, pieces: Piece[], { account, shares }: Context): Promise<void> {
  if (!(await holdSlot(shares.largeAnswers, response))) return;
  async function* written(): AsyncGenerator<string> {
    for (const piece of pieces) {
      await nextSlice(account);
      yield piece();
    }
  }
  // It fails only if the client has gone.
  await pipeline(written, response.setTimeout(STALL_MS)).catch(() => {});
}

/** Has Apollo run an operation that was admitted. Its own middleware would hold the whole answer in memory twice. */
export function runOperation(gate: RequestGate, apollo: ApolloServer<Context>): RequestHandler {
  return async (request, response) => {
    const context = gate.contextFor(response.locals.requestInfo);
    const {
      status = 200,
      headers,
      body,
    } = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: {
        method: request.method,
        headers: new HeaderMap(Object.entries(request.headers).map(([name, value]) => [name, String(value)])),
        search: request.url.replace(/^[^?]*/, ''),
        body: request.body,
      },
      context: () => Promise.resolve(context),
    });
    if (body.kind !== 'complete') {
      throw new Error('The schema has nothing to defer, yet the answer came in parts.');
    }
    response.status(status).setHeaders(headers);
    const pieces = piecesOf(body.string);
    if (context.meter.answerBytes > LARGE_BYTES && !context.meter.excess) {
      await sendLarge(response, pieces, context);
    } else response.end(joinPieces(pieces));
  };
}
