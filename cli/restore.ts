import type { Command } from 'commander';
import type { Flags } from '../src/platform/config';
import { dataDirOption } from './shared-options';

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('load a backup into an empty database, embedded or external')
    .argument('<file>', 'a file that `marquee backup` wrote, or - for standard input')
    .addOption(dataDirOption())
    .action(async (file: string, flags: Flags) => {
      const { openBackupFile, restoreBackup } = await import('../src/platform/backup/restore-backup');
      const { readConfig } = await import('../src/platform/config');
      const { reachDatabase } = await import('../src/platform/reach-database');

      const config = readConfig(process.env, flags);
      const input = file === '-' ? process.stdin : await openBackupFile(file);
      const rows = await reachDatabase(config, { create: true }, (url) => restoreBackup(url, input));
      console.error(`Restored ${rows} rows.`);
    });
}
