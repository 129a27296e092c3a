/** `npm run bench -- [SECTION...] [--plot FILE]`: the solver's benchmarks, printed as Markdown. */
import { cpus } from 'node:os';
import { Argument, Command } from 'commander';
import { benchmarkGrowth } from './growth';
import { benchmarkLotFairness, benchmarkLotTimes } from './lots/benchmark-lots';
import { benchmarkPaper } from './paper';
import { benchmarkRedraws } from './redraws';
import { benchmarkStartUp } from './start-up';
import { benchmarkExpected, benchmarkSeeded, benchmarkWeighted } from './values';
import { benchmarkVerdicts } from './verdicts';

interface Options {
  readonly plot?: string;
}

const SECTIONS: Record<string, (options: Options) => void | Promise<void>> = {
  verdicts: benchmarkVerdicts,
  weighted: benchmarkWeighted,
  seeded: benchmarkSeeded,
  expected: benchmarkExpected,
  growth: ({ plot }) => benchmarkGrowth(plot),
  command: benchmarkStartUp,
  paper: benchmarkPaper,
  redraws: benchmarkRedraws,
  lots: benchmarkLotTimes,
  fairness: benchmarkLotFairness,
};

async function run(named: string[], options: Options): Promise<void> {
  console.log(
    `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model}`,
  );
  for (const section of named.length > 0 ? named : Object.keys(SECTIONS)) await SECTIONS[section](options);
}

void new Command('npm run bench --')
  .addArgument(
    new Argument('[section...]', 'what to measure; everything by default').choices(Object.keys(SECTIONS)),
  )
  .option('--plot <file>', 'write the plot of the growth section there, as SVG')
  .action(run)
  .parseAsync();
