import * as library from '../../src';
import { Random } from '../../src/solver/random';
import { names, randomProblem, versus } from '../support/problems';

const { solve, scoreDraw, InputError } = library;

function weighted(playerCount: number) {
  const random = new Random(playerCount);
  const rivalries = names(playerCount).flatMap((_, a) =>
    names(a).flatMap((_, b) =>
      random.next() < 4 / playerCount ? [versus(a + 1, b + 1, { weight: 1 + random.below(50) })] : [],
    ),
  );
  return { players: names(playerCount), rivalries, goal: 'MAX_WEIGHT' };
}

test('the library exports what it has promised', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'arborescenceToBracket',
    'bracketToArborescence',
    'drawLot',
    'prepareLot',
    'rankByFewestUpsets',
    'reduceTournamentFixing',
    'scoreDraw',
    'solve',
  ]);
});

test('one seed gives one bracket', async () => {
  const file = weighted(48);
  const [first, second] = [await solve(file, { seed: 9 }), await solve(file, { seed: 9 })];
  expect(first.status).toBe('OPTIMAL');
  expect(second.slots).toEqual(first.slots);
});

test('a cancelled solve keeps its best bracket, under a proven bound', async () => {
  const file = weighted(200);
  const seen = [];
  const outcome = await solve(file, {
    onProgress: (progress) => seen.push(progress),
    isCancelled: () => seen.at(-1)?.value > 1000,
  });
  expect(outcome.status).toBe('FEASIBLE');
  expect(outcome.value).toBeGreaterThanOrEqual(seen.at(-1).value);
  expect(outcome.bound).toBeGreaterThan(outcome.value);
  expect(scoreDraw(file, outcome.slots)).toMatchObject({
    value: outcome.value,
    leftOut: outcome.leftOut,
    brokenRules: [],
  });
  for (const { slots, value } of seen.filter((progress) => progress.slots)) {
    expect(scoreDraw(file, slots).value).toBe(value);
  }
});

test('a solve that is stopped before it has a bracket or a proof claims neither', async () => {
  const file = { players: names(64), seeds: 16, rivalries: [versus(1, 40)] };
  const outcome = await solve(file, { algorithm: 'EXIT_ROUNDS', isCancelled: () => true });
  expect(outcome).toEqual({ status: 'UNKNOWN', algorithm: 'EXIT_ROUNDS', solveMs: expect.any(Number) });
});

test('a bracket has chances exactly when every player is rated', async () => {
  const players = [
    { name: 'Ada', rating: 1800 },
    { name: 'Bo', rating: 1400 },
  ];
  const rivalries = [{ players: ['Ada', 'Bo'] }];
  const { slots } = await solve({ players, rivalries });
  expect(scoreDraw({ players, rivalries }, slots).chances).toEqual({
    rivalries: [1],
    players: [
      [1, expect.closeTo(10 / 11)],
      [1, expect.closeTo(1 / 11)],
    ],
  });
  expect(scoreDraw({ players: [players[0], 'Bo'], rivalries }, slots)).not.toHaveProperty('chances');
});

test('under a chance goal, impossible hard rules are refuted in a large field too', async () => {
  const { players } = randomProblem(1, { playerCounts: [40] });
  const rivalries = [versus(1, 3, { required: true }), versus(5, 6), versus(2, 3, { required: true })];
  expect(await solve({ players, rivalries, goal: 'MAX_EXPECTED_WEIGHT' })).toMatchObject({
    status: 'INFEASIBLE',
    conflict: { rivalries: [0, 2], minimal: true },
  });
});

test.each([{ timeLimitSeconds: 0 }, { timeLimitSeconds: 3601 }, { seed: 0.5 }, { algorithm: 'FAST' }])(
  '%j is bad input',
  async (options) => {
    await expect(solve({ players: names(2) }, options)).rejects.toThrow(InputError);
  },
);

test('what is certain has a chance of exactly 1', async () => {
  const { players } = randomProblem(1, { playerCounts: [5] });
  expect(await solve({ players, goal: 'MAX_CHANCE_OF_ALL' })).toMatchObject({ status: 'OPTIMAL', value: 1 });
});

test('a long list that can be played has some chance before annealing begins', async () => {
  const { players } = randomProblem(1, { playerCounts: [128] });
  const rivalries = names(63)
    .flatMap((_, a) => [versus(a + 1, 2 * a + 2), versus(a + 1, 2 * a + 3)])
    .slice(0, 14);
  let last;
  const options = {
    onProgress: (progress) => (last = progress),
    isCancelled: () => last?.phase === 'annealing',
  };
  expect((await solve({ players, rivalries, goal: 'MAX_CHANCE_OF_ALL' }, options)).value).toBeGreaterThan(0);
});

test.each([
  [true, { status: 'INFEASIBLE' }],
  [false, { status: 'OPTIMAL', misplaced: 1 }],
])(
  'a player of a large field with two places that share no line (required: %s)',
  async (required, outcome) => {
    const places = [
      { players: ['P9'], lines: [1] },
      { players: ['P9'], lines: [2], required },
    ];
    const file = { players: names(64), places, rivalries: [versus(1, 2)], goal: 'MAX_WEIGHT' };
    expect(await solve(file)).toMatchObject(outcome);
  },
);
