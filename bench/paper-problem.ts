import type { ProblemFile, RivalryEntry } from '../src/model/problem-file';
import { Random } from '../src/solver/random';
import { nameOf } from './problems/field';

/** A kind of problem. Its seeds are the cases. */
export interface Family {
  readonly players: number;
  readonly upsets: number;
  readonly goal: 'ALL' | 'MAX_WEIGHT';
  /** Whether the upsets are rivalries. If not, the bracket may need them all the same. */
  readonly demanded: boolean;
}

interface Match {
  readonly winner: number;
  readonly loser: number;
  readonly round: number;
}

const WANTED_SHARE = 0.8;
const TIMED_SHARE = 0.3;

/**
 * Most of the matches of a random bracket with a few upsets in it, and some of them in their rounds. For an odd seed,
 * one loser is then given another rival, so that the answer may be no. The players must be a power of two.
 */
export function paperProblem({ players, upsets, goal, demanded }: Family, seed: number): ProblemFile {
  const random = new Random(seed);
  const matches = playWithUpsets(players, upsets, random);
  const surprises = matches.filter(({ winner, loser }) => winner > loser);
  const wanted = matches.filter(({ winner, loser }) => winner < loser && random.next() < WANTED_SHARE);
  const last = wanted.at(-1);
  if (seed % 2 === 1 && last) wanted[wanted.length - 1] = { ...last, winner: random.below(last.loser) };

  const rivalries = [...wanted, ...(demanded ? surprises : [])].map(
    ({ winner, loser, round }): RivalryEntry => ({
      players: [nameOf(winner), nameOf(loser)],
      ...(random.next() < TIMED_SHARE && { round }),
    }),
  );
  return {
    players: Array.from({ length: players }, (_, rank) => nameOf(rank)),
    upsets: surprises.map(({ winner, loser }) => [nameOf(winner), nameOf(loser)]),
    rivalries: goal === 'ALL' ? rivalries : weightedPairs(players, random),
    goal,
  };
}

function playWithUpsets(players: number, upsets: number, random: Random): Match[] {
  const isUpset = random.shuffle(Array.from({ length: players - 1 }, (_, match) => match < upsets));
  const matches: Match[] = [];
  let entrants = random.shuffle([...Array(players).keys()]);
  for (let round = 1; entrants.length > 1; round++) {
    const through: number[] = [];
    for (let top = 0; top < entrants.length; top += 2) {
      const [a, b] = [entrants[top], entrants[top + 1]];
      const winner = isUpset[matches.length] ? Math.max(a, b) : Math.min(a, b);
      matches.push({ winner, loser: a + b - winner, round });
      through.push(winner);
    }
    entrants = through;
  }
  return matches;
}

/** Twice as many rivalries as any bracket could play. */
function weightedPairs(players: number, random: Random): RivalryEntry[] {
  const pairs: [string, string][] = [];
  for (let a = 0; a < players; a++) for (let b = 0; b < a; b++) pairs.push([nameOf(a), nameOf(b)]);
  return random
    .shuffle(pairs)
    .slice(0, 2 * (players - 1))
    .map((pair) => ({ players: pair, weight: 1 + random.below(20) }));
}
