import { startApi } from '../src/api/start-api';
import type { Config } from '../src/platform/config';
import { explainListenError } from '../src/platform/listen-error';
import { startRuntime, type Runtime } from './start-runtime';

export interface Server extends Runtime {
  /** With no slash at the end. */
  readonly url: string;
}

/** All that `marquee serve` runs. */
export async function startServer(config: Config): Promise<Server> {
  let url = '';
  const runtime = await startRuntime(config, async (services) => {
    const api = await startApi(services).catch((error: unknown) => {
      throw explainListenError(error, config, { host: '--host', port: '--port' });
    });
    url = api.url;
    services.log.info({ app: `${url}/app`, url }, 'Listening');
    return api;
  });
  return { ...runtime, url };
}
