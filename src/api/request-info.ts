import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Caller } from '../accounts/access';
import type { Config } from '../platform/config';
import { Refusal } from '../platform/refusal';
import { clientAddress } from './limits/client-address';

/** Who is asking, and from where. */
export interface RequestInfo {
  readonly requestId: string;
  /** The client's network address, as the rate limits count it. */
  readonly address: string;
  /** Where the client reaches the service, such as `https://cup.example`. */
  readonly origin: string;
  /** Set once the token has been looked up, if it is valid. */
  caller?: Caller;
}

const REQUEST_ID = /^[\w.:=-]{1,100}$/;
const HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

export function requestInfoOf(request: IncomingMessage, { trustProxy, publicUrl }: Config): RequestInfo {
  const { headers, socket } = request;
  const fromProxy = (name: string): string | undefined =>
    trustProxy > 0 ? headers[name]?.toString().split(',')[0].trim() : undefined;
  const requestId = fromProxy('x-request-id') ?? '';
  const host = fromProxy('x-forwarded-host') ?? headers.host ?? '';
  const scheme = fromProxy('x-forwarded-proto') === 'https' ? 'https' : 'http';
  return {
    requestId: REQUEST_ID.test(requestId) ? requestId : randomUUID(),
    address: clientAddress(request, trustProxy),
    origin: publicUrl ?? `${scheme}://${HOST.test(host) ? host : `localhost:${socket.localPort}`}`,
  };
}

/** Whose share of the process a request uses. Without a token that is its address's. */
export const accountOf = ({ caller, address }: RequestInfo): string => caller?.userId ?? address;

export function requireCaller({ caller }: RequestInfo): Caller {
  if (caller) return caller;
  throw new Refusal(
    'UNAUTHENTICATED',
    'This needs a valid token. Get one from signUp or logIn, and send it as "Authorization: Bearer <token>".',
  );
}
