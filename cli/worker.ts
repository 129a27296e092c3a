import type { Command } from 'commander';
import type { Flags } from '../src/platform/config';
import { SetupError } from '../src/platform/setup-error';
import { workersOption } from './shared-options';

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('solve jobs from DATABASE_URL and, if it is set, REDIS_URL')
    .addOption(workersOption())
    .action(async (flags: Flags) => {
      const { readConfig } = await import('../src/platform/config');
      const { runUntilStopped } = await import('./run-until-stopped');
      const config = readConfig(process.env, flags);
      if (!config.databaseUrl) {
        throw new SetupError('A worker needs the database that the API uses: set DATABASE_URL.');
      }
      if (config.workers === 0) throw new SetupError('A worker needs --workers of 1 or more.');
      await runUntilStopped(async () => {
        const { startRuntime } = await import('./start-runtime');
        const runtime = await startRuntime(config);
        console.error(`Marquee is solving jobs, ${config.workers} at a time. Ctrl-C stops it.`);
        return runtime;
      });
    });
}
