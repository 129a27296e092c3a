import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { startPostgres } from '../../src/platform/embedded/start-postgres';
import { besideBare } from './beside-bare';
import { growth } from './growth';
import { Lab } from './lab';
import type { Figure } from './load';
import { memory } from './memory';
import { neighbours } from './neighbours';
import { scaling } from './scaling';
import { subscribers } from './subscribers';

/*
 * The service's speed, as ratios within one run: `npm run bench:api [-- PART...]`. It runs its own PostgreSQL, which
 * also holds the queue, prints a Markdown table, and exits with 1 if a ratio misses its target.
 */
const PARTS = new Map(Object.entries({ bare: besideBare, neighbours, subscribers, growth, scaling, memory }));

function report({ name, measured, ratio, target }: Figure): void {
  const [holds, wanted] =
    'atLeast' in target
      ? [ratio >= target.atLeast, `≥ ${target.atLeast}`]
      : [ratio <= target.atMost, `≤ ${target.atMost}`];
  console.log(`| ${name} | ${measured} | ${ratio.toFixed(2)} | ${wanted}${holds ? '' : ', missed'} |`);
  if (!holds) process.exitCode = 1;
}

async function main(names: string[]): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'marquee-bench-'));
  const postgres = await startPostgres(folder, ['max_connections=200']);
  const lab = new Lab(postgres.url);
  console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}\n`);
  console.log('| What | Measured | Ratio | Target |\n| --- | --- | --- | --- |');
  const cleanUp = async (): Promise<void> => {
    await lab.stopAll();
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void cleanUp().finally(() => process.exit(1)));
  }
  try {
    for (const name of names) {
      for await (const figure of PARTS.get(name)!(lab)) report(figure);
      await lab.stopAll();
    }
  } finally {
    await cleanUp();
  }
}

const named = process.argv.slice(2);
if (named.every((name) => PARTS.has(name))) void main(named.length > 0 ? named : [...PARTS.keys()]);
else {
  console.error(`Name any of these parts, or none for all: ${[...PARTS.keys()].join(', ')}.`);
  process.exitCode = 2;
}
