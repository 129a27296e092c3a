import fc from 'fast-check';
import type { Goal, ProblemFile, RivalryEntry } from '../../src/model/problem-file';
import { roundsFor } from '../../src/model/problem';
import { Random } from '../../src/solver/random';

/** Players named P1 to Pn, strongest first. */
export const names = (count: number) => Array.from({ length: count }, (_, rank) => `P${rank + 1}`);

/** `versus(1, 4, { round: 2 })` is the rivalry P1 v P4 in round 2. */
export const versus = (a: number, b: number, rest: Partial<RivalryEntry> = {}): RivalryEntry => ({
  players: [`P${a}`, `P${b}`],
  ...rest,
});

export interface Shape {
  playerCounts?: number[];
  goals?: Goal[];
  mostUpsets?: number;
  /** Whether rivalries may ask for no round, one round, or ranges too. */
  rounds?: 'none' | 'exact' | 'ranges';
  /** Whether there may be a champion, seeds, keep-apart groups and free byes. */
  rules?: boolean;
  /** Whether there may be tiers, places and byes on standard lines. */
  lines?: boolean;
  /** Whether places and groups may be preferences. */
  preferences?: boolean;
}

/** A random problem file. Rivalries mostly have different losers, or nearly every problem would be a plain no. */
export function randomProblem(seed: number, shape: Shape = {}): ProblemFile {
  const {
    playerCounts = [2, 3, 4, 5, 6, 7, 8],
    goals = ['ALL', 'MAX_WEIGHT'],
    rounds = 'ranges',
    rules = true,
  } = shape;
  const random = new Random(seed);
  const happens = (chance: number) => random.next() < chance;
  const field = names(random.pick(playerCounts));
  const anyRound = () => 1 + random.below(roundsFor(field.length));
  const goal = random.pick(goals);

  const arcs = random.shuffle(
    field.flatMap((a, rank) => field.slice(rank + 1).map((b): [string, string] => [a, b])),
  );
  const upsetCount = random.below(
    1 + Math.min(shape.mostUpsets ?? Infinity, arcs.length * random.pick([0.1, 0.5])),
  );
  const upsets = arcs.slice(0, upsetCount).map((arc) => arc.reverse() as [string, string]);

  const losers = new Set<string>();
  const wanted = random.shuffle([...arcs]).filter(([, loser]) => {
    const isSecondLoss = losers.has(loser);
    losers.add(loser);
    return !isSecondLoss || happens(goal === 'ALL' ? 0.01 : 0.4);
  });
  const timed = rounds !== 'none' && happens(0.5);
  const rivalries = wanted.slice(0, random.below(wanted.length + 1)).map((arc) => {
    const key = rounds === 'exact' ? 'round' : random.pick(['round', 'earliestRound', 'latestRound']);
    return {
      players: random.shuffle<[string, string]>([...arc]),
      ...(timed && happens(0.3) && { [key]: anyRound() }),
      ...(goal !== 'ALL' && {
        weight: (1 + random.below(12)) / random.pick([1, 1, 4]),
        required: happens(0.1),
      }),
    };
  });

  const players = field.map((name, rank) => ({ name, rating: 2200 - 30 * rank - random.below(60) }));
  const problem: ProblemFile = { players, upsets, rivalries, goal };
  if (!rules) return problem;
  if (happens(0.4)) problem.byes = 'ANY';
  if (happens(0.2)) problem.champion = field[random.below(field.length / 2)];
  if (happens(0.25)) problem.seeds = 2 ** (1 + random.below(Math.log2(field.length) - 1));
  problem.apart = Array.from({ length: random.pick([0, 0, 0, 1, 3]) }, () => ({
    players: random.shuffle([...field]).slice(0, 2 + random.below(3)),
    untilRound: anyRound(),
  }));
  return shape.lines || shape.preferences ? withEventRules(problem, shape, random) : problem;
}

function withEventRules(problem: ProblemFile, shape: Shape, random: Random): ProblemFile {
  const field = names(problem.players.length);
  const rounds = roundsFor(field.length);
  const lines = Array.from({ length: 2 ** rounds }, (_, slot) => slot + 1);
  const some = <Item>(items: Item[], count: number) => random.shuffle([...items]).slice(0, count);
  const place = () => {
    const players = some(field, 1 + random.below(2));
    return { players, lines: some(lines, players.length + random.below(lines.length)) };
  };
  // Lines leave less room, and most of these problems should have a bracket.
  if (problem.goal === 'ALL') problem.rivalries = problem.rivalries.slice(0, random.below(4));
  problem.places = [];
  if (shape.lines) {
    if (random.happens(0.3)) problem.byes = 'STANDARD_LINES';
    if (random.happens(0.2)) problem.seeds = 2 + random.below(field.length - 1);
    if (random.happens(0.6)) {
      problem.tiers = lines.filter((last) => last <= 0.7 * field.length && random.happens(3 / (2 + last)));
    }
    problem.places = Array.from({ length: random.below(3) }, place);
  }
  if (shape.preferences) {
    const pins = some(field, random.pick([0, 0, field.length])).map((name, slot) => ({
      players: [name],
      lines: [slot + 1],
    }));
    for (const entry of [...pins, ...Array.from({ length: random.below(3) }, place)]) {
      problem.places.push({ ...entry, required: false });
    }
    for (let count = random.below(4); count > 0; count--) {
      const players = some(field, 2 + random.below(field.length - 1));
      problem.apart.push({
        players,
        untilRound: rounds - random.below(Math.min(2, rounds)),
        required: false,
      });
    }
  }
  return problem;
}

export const problems = (shape: Shape = {}) =>
  fc.noShrink(fc.noBias(fc.nat())).map((seed) => randomProblem(seed, shape));
