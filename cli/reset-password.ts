import type { Command } from 'commander';
import type { Flags } from '../src/platform/config';
import { dataDirOption } from './shared-options';

export function addResetPasswordCommand(program: Command): void {
  program
    .command('reset-password')
    .description('give an account a new random password, print it, and end its tokens and invitations')
    .argument('<email>', "the account's address")
    .addOption(dataDirOption())
    .action(async (email: string, flags: Flags) => {
      const { resetPassword } = await import('../src/accounts/reset-password');
      const { readConfig } = await import('../src/platform/config');
      const { createDatabase, createPool } = await import('../src/platform/database');
      const { createLog } = await import('../src/platform/log');
      const { migrate } = await import('../src/platform/migrations');
      const { reachDatabase } = await import('../src/platform/reach-database');

      const password = await reachDatabase(readConfig(process.env, flags), { create: false }, async (url) => {
        await migrate(url);
        const pool = createPool(url, 1, createLog('silent'));
        try {
          return await resetPassword(await createDatabase(pool), email);
        } finally {
          await pool.end();
        }
      });
      console.error(
        'The account has this password now, and its log-ins, API tokens and invitations have ended:',
      );
      console.log(password);
    });
}
