import type { Command } from 'commander';
import { LIMITS } from '../src/model/limits';
import { ALGORITHM_NAMES } from '../src/solver/algorithm';
import { addOutputFlags } from './draws/output-flags';
import type { SolveFlags } from './draws/read-solve-options';

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .summary('find a bracket for each problem file')
    .description('Finds a bracket for each problem file, with no database. Ctrl-C keeps the best one so far.')
    .argument('<file...>', 'problem files; - reads standard input')
    .option('--algorithm <name>', `${ALGORITHM_NAMES.join(', ')} (default: AUTO)`)
    .option('--time-limit <seconds>', `for each file (default: ${LIMITS.defaultSolveSeconds})`)
    .option('--stall <seconds>', 'end a search that has not improved for this long (default: never)')
    .option('--seed <number>', 'for the random choices of a search (default: 0)')
    .option('--no-explain', 'do not shrink a conflict until it is minimal')
    .option('--no-balance', 'do not spread the strong players');

  addOutputFlags(command, 'print one outcome a line, as JSON').action(
    async (files: string[], flags: SolveFlags) => {
      const { solveFiles } = await import('./draws/solve-files');
      await solveFiles(files, flags);
    },
  );
}
