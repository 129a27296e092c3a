import fc from 'fast-check';
import { InputError } from '../../src/model/input-error';
import { readProblem } from '../../src/model/reading/read-problem';
import { names, problems } from '../support/problems';

const players = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'];

function refusal(file: unknown) {
  try {
    readProblem(file);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The problem was accepted.');
}

test('a rivalry points from its predicted winner, upsets included, and has every round by default', () => {
  const problem = readProblem({
    players,
    upsets: [['Di', 'Bo']],
    rivalries: [{ players: ['Bo', 'Di'] }, { players: ['Cy', 'Ada'], round: 2, weight: 2.5 }],
  });
  expect(problem).toMatchObject({ size: 8, rounds: 3, rankedByes: 2, goal: 'ALL' });
  expect(problem.rivalries).toEqual([
    { winner: 3, loser: 1, earliestRound: 1, latestRound: 3, weight: 1, required: true },
    { winner: 0, loser: 2, earliestRound: 2, latestRound: 2, weight: 2.5, required: true },
  ]);
});

test('exactly one of any two players is predicted to win, across the words of the table', () => {
  const upsets = [
    ['P33', 'P32'],
    ['P70', 'P1'],
    ['P70', 'P1'],
    ['P2', 'P3'],
  ];
  const { predictions } = readProblem({ players: names(70), upsets });
  const weakerWins = names(70).flatMap((_, a) =>
    names(a).flatMap((_, b) => (predictions.beats(a, b) ? [[a, b]] : [])),
  );
  expect(weakerWins).toEqual([
    [32, 31],
    [69, 0],
  ]);
  expect(predictions.upsets).toHaveLength(2);
  expect([predictions.beats(0, 69), predictions.beats(31, 32), predictions.beats(5, 5)]).toEqual([
    false,
    false,
    false,
  ]);
});

test.each([
  [' ada', 'Ada'],
  ['Zoe\u0308', 'ZOË'],
  ['Straße', 'STRASSE'],
  ['ΟΔΟΣ', 'οδοσ'],
])('%j and %j are one name, shown as typed', (typed, other) => {
  const problem = readProblem({ players: [typed, 'Bo'], champion: other });
  expect([problem.champion, problem.players[0].name]).toEqual([0, typed]);
  expect(refusal({ players: [typed, other] }).message).toContain('is the same name as');
});

test('names that only look alike stay different players', () => {
  expect(readProblem({ players: ['Kırk', 'Kirk', 'Zoe', 'Zoë'] }).players).toHaveLength(4);
});

test('a rule on a label makes one group for each value that players share', () => {
  const clubs = ['North', 'South', ' north', 'East', 'South'];
  const problem = readProblem({
    players: clubs.map((club, rank) => ({ name: players[rank], labels: { Club: club } })),
    apart: [{ label: 'club', untilRound: 2 }],
  });
  expect(problem.groups.map(({ members }) => members)).toEqual([
    [0, 2],
    [1, 4],
  ]);
});

test('every fault comes back at once, each with its path', () => {
  const { faults, code } = refusal({
    players: ['Ada', 'Bo', 'ada', 'Cy\u001b[2J', { name: 'Di', ratng: 3 }],
    upsets: [
      ['Di', 'Bo'],
      ['Bo', 'Di'],
    ],
    rivalries: [
      { players: ['Ada', 'Boo'] },
      { players: ['Bo', 'Bo'] },
      { players: ['Ada', 'Bo'], round: 4 },
      { players: ['Bo', 'Ada'] },
    ],
    seed: 2,
  });
  expect(code).toBe('BAD_USER_INPUT');
  expect(Object.fromEntries(faults.map(({ path, message }) => [path, message]))).toEqual({
    seed: expect.stringContaining('Did you mean "seeds"?'),
    'players[2]': expect.stringContaining('players[0]'),
    'players[3]': '"Cy<U+001B>[2J" holds the control character U+001B. Remove it.',
    'players[4].ratng': expect.stringContaining('Did you mean "rating"?'),
    'upsets[1]': expect.stringContaining('upsets[0] says the opposite'),
    'rivalries[0].players[1]': '"Boo" is not one of the players. Did you mean "Bo"?',
    'rivalries[1].players': expect.stringContaining('cannot play themselves'),
    'rivalries[2].round': expect.stringContaining('a round from 1 to 3'),
    'rivalries[3]': expect.stringContaining('already rivals in rivalries[2]'),
  });
});

const rivalry = (rest: object) => ({ rivalries: [{ players: ['Ada', 'Bo'], ...rest }] });

test.each([
  ['players', { players: ['Ada'] }],
  ['players[0]', { players: [' ', 'Bo'] }],
  ['players[0].rating', { players: [{ name: 'Ada', rating: NaN }, 'Bo'] }],
  ['goal', { goal: 'MAX_EXPECTED_WEIGHT' }],
  ['goal', { goal: 'max' }],
  ['seeds', { seeds: 2.5 }],
  ['seeds', { seeds: 8 }],
  ['byes', { byes: true }],
  ['champion', { champion: 'Nobody' }],
  ['rivalries[0].weight', rivalry({ weight: 0 })],
  ['rivalries[0].required', rivalry({ required: 'yes' })],
  ['rivalries[0].round', rivalry({ round: 1, latestRound: 2 })],
  ['rivalries[0].earliestRound', rivalry({ earliestRound: 3, latestRound: 2 })],
  ['apart[0].best', { apart: [{ players: ['Ada', 'Bo'], best: 1 }] }],
  ['apart[0].players[1]', { apart: [{ players: ['Ada', 'ada'], untilRound: 2 }] }],
  ['apart[0].label', { apart: [{ label: 'club', untilRound: 2 }] }],
])('a bad %s is refused: %j', (path, fields) => {
  expect(refusal({ players, ...fields }).faults.map((fault) => fault.path)).toEqual([path]);
});

test('too many players, or too long a name, is a limit and not a mistake', () => {
  expect(refusal({ players: names(4097) }).code).toBe('LIMIT_EXCEEDED');
  expect(refusal({ players: ['a'.repeat(201), 'Bo'] }).code).toBe('LIMIT_EXCEEDED');
  expect(readProblem({ players: [...names(4095), '🏆'.repeat(200)] }).size).toBe(4096);
});

test('a problem with any one value replaced by nonsense is read or refused, in printable words', () => {
  const nonsense = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: 'binary' }), fc.double());
  const places = (value: object): [Record<string, unknown>, string][] =>
    Object.entries(value).flatMap(([key, inner]) => [
      [value, key],
      ...(typeof inner === 'object' ? places(inner) : []),
    ]);
  let refused = 0;
  fc.assert(
    fc.property(problems(), fc.nat(), nonsense, (file, index, value) => {
      const broken = structuredClone(file);
      const [holder, key] = places(broken)[index % places(broken).length];
      holder[key] = value;
      try {
        readProblem(broken);
      } catch (error) {
        refused++;
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^(\n|\P{Cc})+$/u);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(refused).toBeGreaterThan(500);
});

test('a few short rules cannot stand for millions', () => {
  const players = names(101).map((name) => ({ name, labels: { club: 'North' } }));
  const apart = (count: number) => Array(count).fill({ label: 'club', required: false });
  expect(readProblem({ players, apart: apart(50) }).preferences).toHaveLength(50);
  expect(refusal({ players, apart: apart(51) })).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    faults: [{ path: 'apart', message: expect.stringContaining('"P1" into over 50 groups') }],
  });
  const rivalries = players.flatMap((a, rank) =>
    players.slice(0, rank).map((b) => ({ players: [a.name, b.name] })),
  );
  expect(readProblem({ players, rivalries, apart: apart(39) }).preferredGroups[38].exempt).toHaveLength(5050);
  expect(refusal({ players, rivalries, apart: apart(40) }).code).toBe('LIMIT_EXCEEDED');
});
