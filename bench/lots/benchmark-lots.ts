/** How long a lot takes, and how close the chain comes to a fair one. */
import type { Slots } from '../../src/model/bracket';
import type { ProblemFile } from '../../src/model/problem-file';
import { readProblem } from '../../src/model/reading/read-problem';
import { drawLot } from '../../src/solver/lot/draw-lot';
import { settleLot } from '../../src/solver/lot/prepare-lot';
import type { Terms } from '../../src/solver/lot/terms';
import { median, printHead, printHeading, printRow } from '../figures';
import { problemOf, type Kind } from '../problems/kinds';
import { allBrackets } from './all-brackets';
import { sampleLots } from './sample-lots';
import { difference, Tally } from './tally';

/** A kind of problem, its players, and how many of its rivalries are kept. */
type Case = readonly [kind: Kind, players: number, rivalries: number];

const TIMED: readonly Case[] = [
  ['tiers', 128, 0],
  ['clubs', 128, 0],
  ['seeded', 128, 2],
  ['slam', 128, 0],
  ['slam', 128, 12],
  ['planted', 128, 95],
  ['tiers', 1024, 0],
  ['seeded', 1024, 0],
];
const TIMED_LOTS = 7;

/** Those of 16 players are held against every legal bracket, and the others against as many exact lots. */
const JUDGED: readonly Case[] = [
  ['seeded', 16, 5],
  ['planted', 16, 11],
  ['seeded', 32, 2],
  ['timed', 128, 2],
];
const JUDGED_LOTS = 500;

async function termsOf([kind, players, rivalries]: Case): Promise<Terms> {
  const whole = problemOf(kind, players, 1);
  const file: ProblemFile = { ...whole, goal: 'ALL', rivalries: whole.rivalries!.slice(0, rivalries) };
  const { terms, status } = await settleLot(readProblem(file), {});
  if (!terms) throw new Error(`The lot of ${kind} at ${players} players is ${status}.`);
  return terms;
}

export async function benchmarkLotTimes(): Promise<void> {
  printHeading('Time to draw a lot', `The median CPU time of ${TIMED_LOTS} calls of drawLot.`);
  printHead('kind', 'players', 'rivalries', 'way', 'ms');
  for (const timed of TIMED) {
    const { written } = await termsOf(timed);
    const ways = new Set<string>();
    const times = Array.from({ length: TIMED_LOTS }, (_, index) => {
      const before = process.cpuUsage();
      ways.add(drawLot(written, `lot ${index}`).way);
      const { user, system } = process.cpuUsage(before);
      return (user + system) / 1000;
    });
    printRow(...timed, [...ways].join(', '), median(times));
  }
}

export async function benchmarkLotFairness(): Promise<void> {
  printHeading(
    'Fairness of the chain',
    `Over ${JUDGED_LOTS} lots: the largest gap in how often any pair would meet in any round, and a bound on its p-value.`,
  );
  printHead('kind', 'players', 'rivalries', 'against', 'gap', 'p');
  for (const judged of JUDGED) {
    const terms = await termsOf(judged);
    const lots = (tries: number): Slots[] => sampleLots(terms, JUDGED_LOTS, { tries }).brackets;
    const isSample = terms.problem.size > 16;
    const fair = new Tally(isSample ? lots(Infinity) : allBrackets(terms.problem));
    const seen = new Tally(lots(0));
    const { gap, pValue } = difference(seen, fair, { isSample });
    const against = isSample ? 'exact lots' : `all ${fair.draws.toLocaleString('en-GB')} brackets`;
    printRow(...judged, against, gap.toFixed(3), pValue.toFixed(2));
  }
}
