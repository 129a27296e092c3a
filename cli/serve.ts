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
    `Open ${url}/app in a browser to make a draw.`,
    `Marquee is running at ${url}, where you can explore its API, ${url}/graphql.`,
    ...(databaseUrl ? [] : [`Its data is in ${dataDir}.`]),
    'Ctrl-C stops it.',
  ].join('\n');
}
