import type { Command } from 'commander';
import type { Config, Flags } from '../src/platform/config';
import { dataDirOption, workersOption } from './shared-options';

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the API, and solve its jobs unless --workers is 0')
    .option('--port <port>', 'the port to listen on (default: 4000)')
    .option('--host <host>', 'the address to listen on (default: 127.0.0.1)')
    .addOption(dataDirOption())
    .addOption(workersOption())
    .action(async (flags: Flags) => {
      const { readConfig } = await import('../src/platform/config');
      const { runUntilStopped } = await import('./run-until-stopped');
      const config = readConfig(process.env, flags);
      await runUntilStopped(async () => {
        const { startServer } = await import('./start-server');
        const server = await startServer(config);
        console.error(greeting(server.url, config));
        return server;
      });
    });
}

function greeting(url: string, { databaseUrl, dataDir }: Config): string {
  return [
    `Marquee is running at ${url}, with its API at ${url}/graphql.`,
    ...(databaseUrl ? [] : [`Its data is in ${dataDir}.`]),
    'Next, open the first address in a browser and run the worked example. Ctrl-C stops it.',
  ].join('\n');
}
