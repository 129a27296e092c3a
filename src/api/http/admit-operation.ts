import type { RequestHandler, Response } from 'express';
import { OperationTypeNode } from 'graphql';
import { InputError } from '../../model/input-error';
import { nextSlice } from '../../platform/next-slice';
import { LARGE_BYTES } from '../limits/shares';
import type { RequestGate } from '../request-gate';
import { accountOf } from '../request-info';
import { holdSlot } from './hold-slot';
import { bodyReader, parseRequest } from './read-request';

const METHODS = ['GET', 'POST'];

function wrongMethod(response: Response, allowed: string[], message: string): InputError {
  response.status(405).setHeader('Allow', allowed.join(', '));
  return InputError.at('', message);
}

/** Reads a GraphQL request within its caller's share and the limits, the cheapest checks first. */
export function admitOperation({ services, shares, queries }: RequestGate): RequestHandler {
  const { limits } = services.config;
  const readBody = bodyReader(limits);

  return async (request, response, next) => {
    const { requestInfo } = response.locals;
    const account = accountOf(requestInfo);
    response.setHeader('Cache-Control', 'no-store');
    if (!METHODS.includes(request.method)) throw wrongMethod(response, METHODS, 'Send a GET or a POST.');
    if (requestInfo.caller && !(await holdSlot(shares.operations, response))) return;
    const body = await readBody(request, response);
    // Those without a token may share an address, so one who sends slowly must hold nothing. Their bodies are small.
    if (!requestInfo.caller && !(await holdSlot(shares.operations, response))) return;
    const bytes = body?.length ?? request.url.length;
    if (bytes > LARGE_BYTES) {
      if (!(await holdSlot(shares.largeBodies, response))) return;
      await nextSlice(account);
    }
    const asked = parseRequest(request, body, limits);
    request.body = asked;

    const { type, summary } = await queries.admit(asked, bytes, account);
    response.locals.operation = summary;
    if (type === OperationTypeNode.SUBSCRIPTION) {
      throw InputError.at(
        '',
        'A subscription needs a WebSocket. Connect to this address with a graphql-ws client.',
      );
    }
    if (type === OperationTypeNode.MUTATION && !body) {
      throw wrongMethod(response, ['POST'], 'A mutation cannot be sent by GET. Send it by POST.');
    }
    next();
  };
}
