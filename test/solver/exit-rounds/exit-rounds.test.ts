import fc from 'fast-check';
import { playOut } from '../../../src/model/play-out';
import { readProblem } from '../../../src/model/reading/read-problem';
import { Field } from '../../../src/solver/exit-rounds/field';
import { decideBySearch } from '../../../src/solver/exit-rounds/searches';
import { SearchContext } from '../../../src/solver/search-context';
import { Random } from '../../../src/solver/random';
import { solve } from '../../../src/solver/solve';
import { bestValue } from '../../support/exhaustive';
import { names, problems, randomProblem, versus } from '../../support/problems';

const options = { algorithm: 'EXIT_ROUNDS', timeLimitSeconds: 600, balance: false, explain: false } as const;
const verdict = ({ status, value }) => ({ status, value });

/** A field with upsets, and the matches of a random bracket of it. */
function plant(playerCount: number, seed: number) {
  const random = new Random(seed);
  const players = names(playerCount);
  const upsets = players.flatMap((name, rank) =>
    players
      .slice(Math.max(0, rank - 12), rank)
      .flatMap((stronger) => (random.next() < 0.25 ? [[name, stronger]] : [])),
  );
  const problem = readProblem({ players, upsets });
  const ranks = [...players.keys()];
  const playing = random.shuffle(ranks.slice(problem.rankedByes));
  const pairs = [
    ...ranks.slice(0, problem.rankedByes).map((rank) => [rank, null]),
    ...playing.flatMap((rank, index) => (index % 2 ? [] : [[rank, playing[index + 1]]])),
  ];
  const slots = random.shuffle(pairs).flat();
  const { conqueror, exitRound } = playOut(problem, slots);
  const losers = random.shuffle(ranks.filter((rank) => conqueror[rank] >= 0));
  const matches = losers.map((rank) => versus(conqueror[rank] + 1, rank + 1, { round: exitRound[rank] }));
  return { players, upsets, matches, slots, rounds: problem.rounds };
}

test.each([false, true])(
  'it agrees with exhaustive search up to 8 players; with lines: %s',
  async (lines) => {
    await fc.assert(
      fc.asyncProperty(problems({ lines }), async (file) => {
        const value = bestValue(readProblem(file)) ?? undefined;
        expect(verdict(await solve(file, options))).toEqual({
          status: value === undefined ? 'INFEASIBLE' : 'OPTIMAL',
          value,
        });
      }),
      { seed: 4, numRuns: 300 },
    );
  },
);

test.each([false, true])('it agrees with SUBSET_DP from 9 to 16 players; with lines: %s', async (lines) => {
  await fc.assert(
    fc.asyncProperty(problems({ playerCounts: [9, 11, 12, 14, 16], lines }), async (file) => {
      const expected = await solve(file, { ...options, algorithm: 'SUBSET_DP' });
      expect(verdict(await solve(file, options))).toEqual(verdict(expected));
    }),
    { seed: 5, numRuns: 40 },
  );
});

test.each([20, 64, 100, 256, 1000, 4096])('it finds a planted bracket of %i players', async (playerCount) => {
  const { players, upsets, matches } = plant(playerCount, playerCount);
  const rivalries = matches
    .slice(0, 0.7 * playerCount)
    .map((match, index) => (index % 4 ? { players: match.players } : match));
  expect(await solve({ players, upsets, rivalries }, options)).toMatchObject({
    status: 'OPTIMAL',
    leftOut: [],
  });
});

test('it keeps clubs in separate quarters while it plays planted rivalries', async () => {
  const { players, upsets, matches, slots, rounds } = plant(64, 1);
  const apart = names(8).map((_, club) => ({
    players: [0, 16, 32, 48].map((quarter) => players[slots[quarter + club]]),
    untilRound: rounds - 1,
  }));
  const rivalries = matches.slice(0, 20).map((match) => ({ players: match.players }));
  expect(await solve({ players, upsets, rivalries, apart }, options)).toMatchObject({
    status: 'OPTIMAL',
    leftOut: [],
  });
});

test.each([
  ['whole', (random) => 1 + random.below(100)],
  ['fractional', (random) => 1 + 99 * random.next()],
  ['very unequal', (random) => 10 ** random.below(7)],
])('it proves the best of twice as many rivalries as players, with %s weights', async (_, weigh) => {
  const random = new Random(6);
  const wanted = new Map(
    [1, 2, 3]
      .flatMap((seed) => plant(40, seed).matches)
      .map(({ players }) => [players.toSorted().join(), players]),
  );
  const rivalries = [...wanted.values()].map((players) => ({ players, weight: weigh(random) }));
  const { players, upsets } = plant(40, 1);
  const outcomes = await Promise.all(
    [1, 2].map((seed) => solve({ players, upsets, rivalries, goal: 'MAX_WEIGHT' }, { ...options, seed })),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(['OPTIMAL', 'OPTIMAL']);
  expect(outcomes[0].value).toBeCloseTo(outcomes[1].value, 6);
  expect(outcomes[0].leftOut.length).toBeGreaterThan(40);
});

test('it refuses the chance goals, and says what would take them', async () => {
  await expect(solve(randomProblem(1, { goals: ['MAX_CHANCE_OF_ALL'] }), options)).rejects.toThrow(
    'EXIT_ROUNDS takes the goals ALL and MAX_WEIGHT, not MAX_CHANCE_OF_ALL. Choose AUTO or ANNEALING.',
  );
});

test('a no that comes of many pairs in different halves is found within a few turns', () => {
  // The pairs form a ring of five, which two halves cannot part.
  const ring = [3, 6, 9, 12, 15];
  const apart = ring.map((rank, index) => ({
    players: [`P${rank}`, `P${ring[(index + 1) % 5]}`],
    untilRound: 4,
  }));
  const field = new Field(readProblem({ players: names(16), apart }));
  expect(decideBySearch(field, [], new SearchContext({ seconds: 600 }), 2048)).toBe('impossible');
});
