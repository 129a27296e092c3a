import fc from 'fast-check';
import { encode } from 'iconv-lite';
import { COLUMN_ROLES, FILE_KINDS } from '../../../src/formats/import/import-options';
import { InputError } from '../../../src/model/input-error';
import { printable } from '../../../src/model/names';
import { readProblem } from '../../../src/model/reading/read-problem';
import { load, workbook } from './importing';

const RUNS = { seed: 6, numRuns: 400 };
const NAMES = ['Ada', 'Bo', 'Cy', 'Zoë Müller', 'Reik, Tomás'];
const HEADINGS = [
  'Name',
  'Rating',
  'Seed',
  'Club',
  'First name',
  'Last name',
  'Home',
  'Away',
  'Winner',
  'Loser',
  'Opponent',
  'Score',
  'Result',
  'Home goals',
  'Away goals',
  'Date',
  'Round',
  'Weight',
  'Match',
  'Rival',
  'Set 1',
  'Pts',
  '1',
  '2',
  '3',
];
const VALUES = [
  '',
  '',
  '-',
  '0',
  '1',
  '2',
  '½',
  '1900',
  '1.250',
  '-3',
  '1e999',
  '2-1',
  '1-2',
  '1-0-2',
  '6-4 6-3',
  'W',
  'x',
  '2-Jan',
  '01/02/2024',
  'final',
  'Ada v Bo',
  'Bo 2-1 Cy',
  '1. Ada',
  'Bo (1500)',
  'BYE',
  'Total',
  '"',
  '# note',
  '\u001B[31m',
  '__proto__',
];
const SAMPLES = [
  'Name,Rating,Club\nAda,1900,North\nBo,1800,South\nZoë Müller,1700,North',
  'Date;Home;Away;Score\n01.02.2024;Ada;Bo;2:1\n02.02.2024;Bo;Cy;0:0\n03.02.2024;Cy;Ada;1:3',
  ',Ada,Bo,Cy\nAda,,2-1,1-0\nBo,1-2,,3-0\nCy,0-1,0-3,',
  'Rival 1,Rival 2,Round,Weight\nAda,Bo,final,2\nBo,Cy,1,1',
  '{"players": ["Ada", {"name": "Bo", "rating": 1}], "upsets": [["Bo", "Ada"]]}',
].map((text) => Buffer.from(text));

const cell = fc.oneof(
  fc.constantFrom(...NAMES),
  fc.constantFrom(...VALUES),
  fc.constantFrom(...NAMES, ...HEADINGS),
);
const table = fc
  .tuple(
    fc.array(fc.constantFrom(...HEADINGS, ...NAMES, ''), { maxLength: 6 }),
    fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 8 }),
    fc.constantFrom(';', '\t', ',', '   '),
  )
  .map(([header, rows, separator]) => [header, ...rows].map((row) => row.join(separator)).join('\n'));

const damaged = fc
  .tuple(
    fc.constantFrom(...SAMPLES, workbook({ A: [['Name'], ['Ada'], ['Bo']] })),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.uint8Array({ maxLength: 3 })), { maxLength: 4 }),
  )
  .map(([sample, edits]) =>
    edits.reduce((bytes, [where, cut, insert]) => {
      const at = where % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + cut)]);
    }, sample),
  );

const tournament = fc.constantFrom(
  { players: [] },
  { players: ['Cy', 'Bo', 'Ada'] },
  {
    players: [{ name: 'Di', rating: 2000 }, { name: 'Bo', rating: 1900.25 }, 'Ada'],
    upsets: [['Ada', 'Bo']],
    rivalries: [{ players: ['Bo', 'Ada'], round: 1 }],
  },
);
const options = fc.oneof(
  fc.record({ into: tournament }),
  fc.record(
    {
      into: tournament,
      kind: fc.constantFrom(...FILE_KINDS),
      columns: fc.array(
        fc.record({ column: fc.constantFrom('A', 'B', 'C', 'Name'), role: fc.constantFrom(...COLUMN_ROLES) }),
        { maxLength: 3 },
      ),
      since: fc.constant('2024-01-15'),
      addPlayers: fc.boolean(),
    },
    { requiredKeys: ['into'] },
  ),
);

async function expectSoundOrRefused(content, given) {
  const before = JSON.stringify(given.into);
  const outcome = await load(content, given).catch((error) => error);
  expect(JSON.stringify(given.into)).toBe(before);
  if (!('problem' in outcome)) {
    if (!(outcome instanceof InputError)) throw outcome;
    for (const { message } of outcome.faults) expect(message).toBe(printable(message));
    return;
  }
  if (outcome.names.length >= 2) readProblem(outcome.problem);
  for (const warning of outcome.report.warnings) expect(warning).toBe(printable(warning));
}

describe('any input gives a sound tournament or a refusal', () => {
  it.each<[string, fc.Arbitrary<unknown>]>([
    ['bytes', fc.uint8Array({ maxLength: 200, size: 'max' })],
    ['text', fc.string({ unit: 'binary', maxLength: 100, size: 'max' })],
    ['jumbled tables', table],
    ['damaged files', damaged],
  ])('%s', (_, content) => fc.assert(fc.asyncProperty(content, options, expectSoundOrRefused), RUNS));

  it.each(['1', '1-', '1 ', '(', '"', 'a ', 'é', '.', '- ', '6-4 '])('a long run of %j', async (piece) => {
    const run = piece.repeat(40_000);
    for (const text of [
      run,
      `Home;Away;Score\nAda;Bo;${run}`,
      `Name;Rating\nAda;${run}`,
      `Ada v Bo ${run.slice(0, 380)}x`,
    ]) {
      await expectSoundOrRefused(text, { into: { players: [] } });
    }
  });
});

describe('a season of results', () => {
  const name = fc.constantFrom(...NAMES);
  const season = fc.array(
    fc.tuple(name, name, fc.nat(3), fc.nat(3)).filter(([a, b]) => a !== b),
    { minLength: 1, maxLength: 25 },
  );
  const write = (games, separator = ',', end = '\n') =>
    [['Home', 'Away', 'Home goals', 'Away goals'], ...games]
      .map((row) =>
        row.map((value) => (String(value).includes(separator) ? `"${value}"` : value)).join(separator),
      )
      .join(end);

  it('gives one tournament however it is saved, and in whatever order', () =>
    fc.assert(
      fc.asyncProperty(
        season,
        fc.constantFrom(';', '\t', '|', ','),
        fc.constantFrom('\r\n', '\r', '\n\n'),
        fc.constantFrom('utf-16', 'windows-1252', 'utf-8'),
        async (games, separator, end, encoding) => {
          const saved = encode(
            `Winter league, all results${end}${write(games.toReversed(), separator, end)}`,
            encoding,
          );
          expect((await load(saved)).problem).toEqual((await load(write(games))).problem);
        },
      ),
      { ...RUNS, numRuns: 100 },
    ));

  it('changes nothing the second time, and nor does any other file', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(
          season.map(write),
          fc.constantFrom(...SAMPLES, 'Home,Away\nAda,Bo\nCy,Di', 'Seed,Name\n2,Ed\n1,Ada', 'Ed\nAda'),
        ),
        tournament,
        fc.boolean(),
        async (content, into, addPlayers) => {
          const first = await load(content, { into, addPlayers }).catch(() => undefined);
          fc.pre(first !== undefined);
          expect((await load(content, { into: first!.problem, addPlayers })).problem).toEqual(first!.problem);
        },
      ),
      RUNS,
    ));
});
