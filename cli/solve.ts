import type { Command } from 'commander';
import { LIMITS } from '../src/model/limits';
import { addOutputFlags } from './draws/output-flags';
import type { SolveFlags } from './draws/read-solve-options';
import { addSearchFlags } from './shared-options';

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .summary('find a bracket for each problem file')
    .description('Finds a bracket for each problem file, with no database. Ctrl-C keeps the best one so far.')
    .argument('<file...>', 'problem files; - reads standard input')
    .option(
      '--near <draw>',
      `mend this draw: keep its results, and move as few players as possible (--stall is then ${LIMITS.defaultNearStallSeconds} by default)`,
    )
    .option('--redraw', 'with --near: pair the survivors of its last finished round afresh');
  addSearchFlags(command).option('--no-balance', 'do not spread the strong players');

  addOutputFlags(command, 'print one outcome a line, as JSON').action(
    async (files: string[], flags: SolveFlags) => {
      if (flags.near !== undefined || flags.redraw) {
        const { solveNear } = await import('./draws/solve-near');
        return solveNear(files, flags);
      }
      const { solveFiles } = await import('./draws/solve-files');
      await solveFiles(files, flags);
    },
  );
}
