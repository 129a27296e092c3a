import type { Command } from 'commander';
import type { Flags } from '../src/platform/config';
import { dataDirOption } from './shared-options';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('write the whole database to a new file; the service may keep running')
    .argument('<file>', 'the file to write, or - for standard output')
    .addOption(dataDirOption())
    .action(async (file: string, flags: Flags) => {
      const { writeBackup, writeBackupFile } = await import('../src/platform/backup/write-backup');
      const { readConfig } = await import('../src/platform/config');
      const { reachDatabase } = await import('../src/platform/reach-database');

      const rows = await reachDatabase(readConfig(process.env, flags), { create: false }, (url) =>
        file === '-' ? writeBackup(url, process.stdout) : writeBackupFile(url, file),
      );
      console.error(`Backed up ${rows} rows.`);
    });
}
