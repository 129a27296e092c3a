import type { Slots } from '../../model/bracket';
import { countsIn } from '../../model/play-out';
import type { Problem } from '../../model/problem';
import type { Algorithm, Verdict } from '../algorithm';
import type { SearchContext } from '../search-context';
import { countBits, lowestBit } from '../bits';
import { byes, firstOf, tooManySubsets } from './objections';
import { convolve } from './subsets/convolve';
import { Halvings } from './subsets/halvings';

/**
 * The remark after Theorem 3. A demand only says who may beat its loser, and when. With every other way for them
 * to lose struck out, the two halves of a section no longer constrain each other: the sets that a player can win
 * in one round are the subset convolution of those that they can win in the round before with those that
 * a victim of theirs can. Time and memory O*(2^n).
 */
export const subsetConvolution: Algorithm = {
  name: 'SUBSET_CONVOLUTION',
  covers: {
    ALL: true,
    MAX_WEIGHT: false,
    MAX_EXPECTED_WEIGHT: false,
    MAX_CHANCE_OF_ALL: false,
    rankedByes: false,
    groups: true,
    places: false,
    champion: true,
    preferredGroups: false,
    preferredPlaces: false,
  },
  limit: firstOf(tooManySubsets, byes),

  run(problem: Problem, context: SearchContext): Verdict {
    context.enter('subsets');
    const winners = tabulateWinners(problem, context);
    if (!winners) return { status: 'STOPPED' };
    const everyone = winners.length - 1;
    const wanted = problem.champion === undefined ? everyone : 1 << problem.champion;
    const champions = problem.rivalries.reduce(
      (set, { loser }) => set & ~(1 << loser),
      winners[everyone] & wanted,
    );
    if (champions === 0) return { status: 'INFEASIBLE' };
    return { status: 'OPTIMAL', slots: trace(problem, winners, everyone, lowestBit(champions)) };
  },
};

/** The set of players whom this one may beat in this round. */
function victimsOf({ players, predictions, rivalries }: Problem, winner: number, round: number): number {
  let victims = players.reduce(
    (set, _, rank) => (predictions.beats(winner, rank) ? set | (1 << rank) : set),
    0,
  );
  for (const rivalry of rivalries) {
    if (rivalry.winner !== winner || !countsIn(rivalry, round)) victims &= ~(1 << rivalry.loser);
  }
  return victims;
}

/** For each set whose size is a power of two, the players who can win it. Nothing if time runs out. */
function tabulateWinners(problem: Problem, context: SearchContext): Int32Array | undefined {
  const { size, rounds } = problem;
  const halvings = new Halvings(problem);
  const winners = new Int32Array(1 << size);
  const own = new Int32Array(winners.length);
  const theirs = new Int32Array(winners.length);
  for (let rank = 0; rank < size; rank++) winners[1 << rank] = 1 << rank;

  let halves = setsOfSize(size, 1);
  for (let round = 1; round <= rounds; round++) {
    const sections = setsOfSize(size, 2 ** round).filter((section) => halvings.keepsApart(section, round));
    for (let player = 0; player < size; player++) {
      if (context.isSpent()) return undefined;
      const victims = victimsOf(problem, player, round);
      if (!mark(own, halves, winners, 1 << player) || !mark(theirs, halves, winners, victims)) continue;
      convolve(own, theirs);
      for (const section of sections) if (own[section] > 0) winners[section] |= 1 << player;
    }
    halves = sections;
  }
  return winners;
}

function setsOfSize(playerCount: number, size: number): number[] {
  const sets: number[] = [];
  for (let set = 0; set < 1 << playerCount; set++) if (countBits(set) === size) sets.push(set);
  return sets;
}

/** Makes `family` the sections that one of these players can win, and says whether there is any. */
function mark(family: Int32Array, sections: number[], winners: Int32Array, players: number): boolean {
  family.fill(0);
  for (const section of sections) if ((winners[section] & players) !== 0) family[section] = 1;
  return family.includes(1);
}

/** The table says only that a halving exists, so the bracket is found by looking for it. */
function trace(problem: Problem, winners: Int32Array, section: number, winner: number): Slots {
  const size = countBits(section);
  if (size === 1) return [winner];
  const victims = victimsOf(problem, winner, Math.log2(size));
  for (let top = section; top !== 0; top = (top - 1) & section) {
    const runnersUp = winners[section ^ top] & victims;
    if (2 * countBits(top) !== size || ((winners[top] >> winner) & 1) === 0 || runnersUp === 0) continue;
    return [
      ...trace(problem, winners, top, winner),
      ...trace(problem, winners, section ^ top, lowestBit(runnersUp)),
    ];
  }
  throw new Error('The table of winners promises a halving that does not exist.');
}
