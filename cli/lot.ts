import type { Command } from 'commander';
import { addOutputFlags } from './draws/output-flags';
import type * as actions from './lots/lot-files';
import type { DrawFlags, NowFlags, PrepareFlags } from './lots/lot-flags';
import { addSearchFlags } from './shared-options';

const loadActions = (): Promise<typeof actions> => import('./lots/lot-files');

const addSettlingFlags = (command: Command): Command =>
  addSearchFlags(command.argument('<file>', 'a problem file; - reads standard input')).option(
    '--same-rivalries-as <draw>',
    'also require the rivalries that this draw plays, such as the outcome of a solve',
  );

export function addLotCommand(program: Command): void {
  const lot = program
    .command('lot')
    .summary('draw by lot, so that anyone can check it')
    .description('Draws a bracket by lot among those that keep the rules. `lot FILE` is `lot now FILE`.');

  const now = lot.command('now', { isDefault: true }).description('prepare and draw, with a random text');
  addSettlingFlags(now).option('--terms <path>', 'keep the terms in this new file');
  addOutputFlags(now, 'print the lot, its text and its terms as one line of JSON').action(
    async (file: string, flags: NowFlags) => (await loadActions()).drawNow(file, flags),
  );

  addSettlingFlags(lot.command('prepare').description('settle the rules, and write the terms of a lot'))
    .option('--out <path>', 'write the terms to this new file (default: standard output)')
    .option('--json', 'print the status with the terms, or with the conflict, as one line of JSON')
    .action(async (file: string, flags: PrepareFlags) => (await loadActions()).prepareFile(file, flags));

  const draw = lot
    .command('draw')
    .description('draw the lot that these terms and this text give, or check one by drawing it again')
    .argument('<terms>', 'a file of terms; - reads standard input')
    .argument('<text...>', 'such as the numbers of a lottery')
    .option('--sha256 <digest>', 'refuse terms other than those that were announced with this digest');
  addOutputFlags(draw, 'print the lot as one line of JSON').action(
    async (file: string, words: string[], flags: DrawFlags) =>
      (await loadActions()).drawFromFile(file, words.join(' '), flags),
  );
}
