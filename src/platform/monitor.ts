import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics } from 'prom-client';
import { checkHealth } from './health';
import { explainListenError } from './listen-error';
import type { Services } from './services';

const SETTINGS = { host: 'MARQUEE_METRICS_HOST', port: 'MARQUEE_METRICS_PORT' };

export interface Monitor {
  readonly port: number;
  close(): Promise<void>;
}

/** Serves /metrics on a port apart from the public one, and /healthz too, since a worker has no other. */
export async function startMonitor(services: Services, port: number): Promise<Monitor> {
  const host = services.config.metricsHost;
  const server = createServer((request, response) => {
    answer(services, request.url?.split('?')[0], response).catch((err: unknown) => {
      services.log.error({ err }, 'Could not gather the metrics');
      response.writeHead(500).end();
    });
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw explainListenError(error, { host, port }, SETTINGS);
  });
  collectDefaultMetrics({ register: services.metrics.registry });

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function answer(services: Services, path: string | undefined, response: ServerResponse): Promise<void> {
  if (path === '/metrics') {
    const { registry } = services.metrics;
    const text = await registry.metrics();
    response.writeHead(200, { 'content-type': registry.contentType }).end(text);
  } else if (path === '/healthz') {
    const health = await checkHealth(services);
    const status = health.database && health.queue ? 200 : 503;
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(health));
  } else {
    response.writeHead(404).end();
  }
}
