import type { Command } from 'commander';
import type { ImportFlags } from './importing/read-import-options';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .summary('turn entry lists, results and rivalries into a problem file')
    .description(
      'Reads CSV, text, .xlsx, JSON, TRF, PGN and problem files in order, and prints the problem file. How each was read goes to standard error.',
    )
    .argument('<file...>', 'files to read; - reads standard input')
    .option('--into <file>', 'start from this problem file; the flags below do not apply to it')
    .option('--kind <kind>', 'entries, results, head-to-head, rivalries or problem')
    .option(
      '--columns <column=role>',
      'what a column holds, as in Elo=rating or B=winner; may be repeated',
      collect,
    )
    .option('--sheet <name>', "a workbook's sheet or a list in JSON, by name or number")
    .option('--encoding <name>', 'such as windows-1250')
    .option('--separator <character>', 'or tab, spaces or none')
    .option('--since <date>', 'count only results from this day on, as YYYY-MM-DD')
    .option('--date-order <order>', 'day-first or month-first, for dates such as 01/02/2024')
    .option('--division <name>', 'read only this division, event or group')
    .option('--repeats <rule>', 'once or each: how to count rows that seem to tell of one game')
    .option('--add-players', 'let results and rivalries add players to those of earlier files')
    .action(async (files: string[], flags: ImportFlags) => {
      const { importFiles } = await import('./importing/import-files');
      await importFiles(files, flags);
    });
}
