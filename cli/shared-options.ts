import { Option, type Command } from 'commander';
import { LIMITS } from '../src/model/limits';
import { ALGORITHM_NAMES } from '../src/solver/algorithm';

export const dataDirOption = (): Option =>
  new Option('--data-dir <dir>', 'where the embedded database is, with no DATABASE_URL (default: .marquee)');

export const workersOption = (): Option =>
  new Option('--workers <n>', 'solves at a time (default: one fewer than the cores, from 1 to 4)');

/** The flags of every command that searches for a bracket. */
export const addSearchFlags = (command: Command): Command =>
  command
    .option('--algorithm <name>', `${ALGORITHM_NAMES.join(', ')} (default: AUTO)`)
    .option('--time-limit <seconds>', `for each file (default: ${LIMITS.defaultSolveSeconds})`)
    .option('--stall <seconds>', 'end a search that has not improved for this long (default: never)')
    .option('--seed <number>', 'for the random choices of a search (default: 0)')
    .option('--no-explain', 'do not shrink a conflict until it is minimal');
