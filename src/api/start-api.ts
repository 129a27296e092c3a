import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Services } from '../platform/services';
import { RequestGate } from './request-gate';
import { startApollo } from './http/start-apollo';
import { createApp } from './http/create-app';
import { IncomingRequest } from './sockets/incoming-request';
import { serveSockets } from './sockets/serve-sockets';

export interface Api {
  /** Where it listens, such as `http://127.0.0.1:4000`. */
  readonly url: string;
  /** Stops listening, ends live connections, and lets the requests in hand finish. */
  close(): Promise<void>;
}

const DRAIN_MS = 15_000;
/** Longer than the minute for which proxies commonly keep an idle connection, so they never reuse a closed one. */
const KEEP_ALIVE_MS = 65_000;

async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  // `close` ends only the connections that are idle at that moment.
  const sweep = setInterval(() => server.closeIdleConnections(), 25);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** Serves GraphQL over HTTP and WebSocket, the pages and /healthz. */
export async function startApi(services: Services): Promise<Api> {
  const { host, port } = services.config;
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const gate = new RequestGate(services);
  const apollo = await startApollo(gate.schema, services.log);
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS, IncomingMessage: IncomingRequest },
    createApp(gate, apollo, closing.signal),
  );
  // A client that is never idle would otherwise keep its connection, and the process, until the deadline.
  server.prependListener('request', (_, response) => {
    if (closing.signal.aborted) response.setHeader('Connection', 'close');
  });
  serveSockets(server, gate, closing.signal);
  await once(server.listen(port, host), 'listening');

  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      closing.abort();
      await drain(server);
      await apollo.stop();
    },
  };
}
