import { Option } from 'commander';

export const dataDirOption = (): Option =>
  new Option('--data-dir <dir>', 'where the embedded database is, with no DATABASE_URL (default: .marquee)');

export const workersOption = (): Option =>
  new Option('--workers <n>', 'solves at a time (default: one fewer than the cores, from 1 to 4)');
