/**
 * Known facts, written in random layouts. Each file must be read as a plain file of the same facts is, or be refused
 * with advice that gives that reading when it is followed. None may be read in another way.
 */
import fc from 'fast-check';
import { columnLetter } from '../../../src/formats/import/sheet';
import { InputError } from '../../../src/model/input-error';
import { load } from './importing';

const RUNS = Number(process.env.LAYOUT_RUNS ?? 300);
const SEED = Number(process.env.LAYOUT_SEED ?? 15);
const NAME_SETS = [
  [
    'Ilse Varnum',
    'Odo Prewitt',
    'Mara Quill',
    'Teo Baskin',
    'Pia Lorne',
    'Rune Askew',
    'Sol Day',
    'Una White',
  ],
  ['Aldby Town', 'Brill', '1. FC Korbe', 'Dunster 04', 'Elmet Rovers', 'Fearn', 'Real Gaya', 'Holm FF'],
  [
    'Varnum, Ilse',
    'Núñez, José',
    "O'Neil, Kit",
    'Quill, Mara',
    'Li, Bo',
    'de Wit, Jan',
    'Öz, Can',
    'Ng, Ada',
  ],
  ['moth', 'kiln', 'xX_brisk_Xx', 'Zephyr9', 'Dr.Q', 'lowtide', 'NOVA', 'p1xel'],
];

/** The random choices of one file. */
function chooser(next: () => number) {
  const below = (count: number) => next() % count;
  const shuffled = <Item>(items: readonly Item[]) =>
    items
      .map((item) => ({ item, key: next() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  return {
    below,
    shuffled,
    oneIn: (count: number) => below(count) === 0,
    pick: <Item>(items: readonly Item[]) => items[below(items.length)],
  };
}

/** A column of a file, with the role that a user would give it. */
const column = (heading, role, cellOf) => ({ heading, role, cellOf });
const both = (headings, roles, cellOf) =>
  [0, 1].map((side) => column(headings[side], roles[side], (row) => cellOf(row, side)));

function results({ below, oneIn, pick, shuffled }) {
  const people = pick(NAME_SETS);
  const isDoubles = oneIn(4);
  const sides = isDoubles
    ? [0, 2, 4, 6].map((at) => people.slice(at, at + 2))
    : people.slice(0, 4 + below(5)).map((name) => [name]);
  const games = Array.from({ length: 8 + below(12) }, (_, at) => ({
    id: 500 + at,
    date: `2025-03-${10 + at}`,
    sides: shuffled(sides).slice(0, 2),
    score: shuffled([0, 1, 2, 3, 4]).slice(0, 2),
    isWalkover: at > 4 && oneIn(6),
  }));
  const winner = ({ score }) => (score[0] > score[1] ? 0 : 1);
  const nameOf = (game, side) => game.sides[side].join(' / ');
  const PLAYERS = ['PLAYER_1', 'PLAYER_2'];
  const scores = (headings) => both(headings, ['SCORE_1', 'SCORE_2'], (game, side) => game.score[side]);
  const outcome = () =>
    pick([
      scores(
        pick([
          ['Score 1', 'Score 2'],
          ['FTHG', 'FTAG'],
          ['Tore Heim', 'Tore Gast'],
          ['Mål H', 'Mål B'],
        ]),
      ),
      [column(pick(['Score', 'Result', 'Ergebnis', 'Tulos']), 'RESULT', ({ score }) => score.join('-'))],
      [column(pick(['Winner', 'WinningTeam', 'Voittaja']), 'WINNER', (game) => nameOf(game, winner(game)))],
    ]);

  const shape = isDoubles ? 'doubles' : pick(['sides', 'sides', 'winners', 'own accounts']);
  const columns = {
    doubles: () => [
      ...pick([
        ['Player 1', 'Player 2', 'Player 3', 'Player 4'],
        ['Home 1', 'Home 2', 'Away 1', 'Away 2'],
        ['team_a_player_1', 'team_a_player_2', 'team_b_player_1', 'team_b_player_2'],
        ['Pelaaja', 'Pari', 'Vastus', 'Vastuspari'],
      ]).map((heading, at) => column(heading, PLAYERS[at >> 1], (game) => game.sides[at >> 1][at % 2])),
      ...outcome(),
    ],
    sides: () => [
      ...both(
        pick([
          ['Home', 'Away'],
          ['P1', 'P2'],
          ['Team1', 'Team2'],
          ['Koti', 'Vieras'],
        ]),
        PLAYERS,
        nameOf,
      ),
      ...outcome(),
    ],
    winners: () =>
      both(
        pick([
          ['Winner', 'Loser'],
          ['winner_name', 'loser_name'],
          ['Sieger', 'Verlierer'],
        ]),
        ['WINNER', 'LOSER'],
        (game, side) => nameOf(game, side ^ winner(game)),
      ),
    'own accounts': () => [
      ...both(
        pick([
          ['Team', 'Opponent'],
          ['Player', 'Opp'],
        ]),
        PLAYERS,
        nameOf,
      ),
      ...scores(
        pick([
          ['GF', 'GA'],
          ['Scored', 'Conceded'],
          ['Points', 'Opp points'],
        ]),
      ),
    ],
  }[shape]();

  const walkover = pick(['Walkover', 'w/o', 'Forfeit', 'won by default', 'Cancelled']);
  const ordinary = pick(['', 'Completed']);
  const hasCopies = oneIn(5);
  const others = [
    column(pick(['Comment', 'Status', 'Notes', 'Lisätiedot']), 'STATUS', (game) =>
      game.isWalkover ? walkover : ordinary,
    ),
    column(pick(['Date', 'Datum']), 'DATE', ({ date }) => date),
    ...(hasCopies ? [column('MatchID', 'IGNORED', ({ id }) => id)] : []),
    ...shuffled([
      column('Venue', 'IGNORED', ({ id }) => ['Moor Lane', 'The Rec', 'Mill Road'][id % 3]),
      column('Referee', 'IGNORED', ({ id }) => ['Kim Roe', 'Lee Orr'][id % 2]),
      column('B365H', 'IGNORED', ({ id }) => ['1.1', '2.2', '1.2'][id % 3]),
      column('Attendance', 'IGNORED', ({ id }) => id * 7),
      column('winner_entry', 'IGNORED', ({ id }) => ['', '', 'WC', 'Q'][id % 4]),
      column('Team1Players', 'IGNORED', ({ id }) => `['A Ng', 'B Li ${id}']`),
    ]).slice(0, below(4)),
  ];
  const at = below(others.length + 1);
  const mirrors = games.map((game) => ({
    ...game,
    sides: game.sides.toReversed(),
    score: game.score.toReversed(),
  }));
  const rows = [
    ...games,
    ...(shape === 'own accounts' ? mirrors : []),
    ...(hasCopies ? games.slice(0, 2) : []),
  ];
  const plain = games.map((game) => [
    nameOf(game, 0),
    nameOf(game, 1),
    game.isWalkover ? '' : game.score.join('-'),
  ]);
  return {
    kind: 'RESULTS',
    columns: [...others.slice(0, at), ...columns, ...others.slice(at)],
    rows,
    plain: [['Home', 'Away', 'Score'], ...plain],
  };
}

function entries({ below, oneIn, pick, shuffled }) {
  const people = shuffled(pick(NAME_SETS));
  const isDoubles = oneIn(4);
  const sides = isDoubles ? [0, 2, 4, 6].map((at) => people.slice(at, at + 2)) : people.map((name) => [name]);
  const out = 1 + below(sides.length * 2);
  const all = sides.map((members, at) => ({
    members,
    rank: at + 1,
    isTied: at > 0 && oneIn(3),
    isOut: at === out,
  }));
  const code = pick(['#', '[#]', 'W0#', '#.']);
  const order = pick([
    column(pick(['Seed', 'Seeding', 'Setzplatz']), 'SEED', ({ rank }) => code.replace('#', rank)),
    column(pick(['Rating', 'Elo', 'Rtg']), 'RATING', ({ rank }) => 2200 - 50 * rank),
    {
      ...column(pick(['Rank', 'Pos', 'Rk.']), 'SEED', ({ rank, isTied }) => (isTied ? '' : rank)),
      isInOrder: true,
    },
  ]);
  const headings = isDoubles
    ? pick([
        ['Player 1', 'Player 2'],
        ['Name', 'Partner'],
      ])
    : [pick(['Name', 'Player', 'Team', 'Teilnehmer', 'Nimi'])];
  const [inWord, outWord] = pick([
    ['Confirmed', 'Withdrawn'],
    ['', 'withdrew'],
    ['Paid', 'Waiting list'],
  ]);
  const others = shuffled([
    order,
    column(pick(['Status', 'Notes']), 'STATUS', ({ isOut }) => (isOut ? outWord : inWord)),
    ...shuffled([
      column('E-mail', 'IGNORED', ({ rank }) => `p${rank}@example.org`),
      column('Born', 'IGNORED', ({ rank }) => `199${rank}-01-02`),
      column('Shirt', 'IGNORED', ({ rank }) => ['S', 'M', 'XL'][rank % 3]),
    ]).slice(0, below(3)),
  ]);
  const at = below(others.length + 1);
  const names = headings.map((heading, member) => column(heading, 'NAME', ({ members }) => members[member]));
  const plain = all
    .filter(({ isOut }) => !isOut)
    .map((row) => [row.members.join(' / '), order.role === 'RATING' ? order.cellOf(row) : '']);
  return {
    kind: 'ENTRIES',
    columns: [...others.slice(0, at), ...names, ...others.slice(at)],
    rows: order.isInOrder ? all : shuffled(all),
    plain: [['Name', 'Rating'], ...plain],
  };
}

const separated = (rows, separator) =>
  rows.map((cells) =>
    cells.map((cell) => (String(cell).includes(separator) ? `"${cell}"` : cell)).join(separator),
  );

function write({ columns, rows }, { oneIn, pick }) {
  const recase = pick([
    (text) => text,
    (text) => text,
    (text) => text.toUpperCase(),
    (text) => text.toLowerCase(),
  ]);
  const headings = columns.map(({ heading }) => recase(heading));
  const cells = rows.map((row) => columns.map(({ cellOf }) => cellOf(row)));
  if (oneIn(6)) {
    return JSON.stringify({
      data: cells.map((row) => Object.fromEntries(row.map((cell, at) => [headings[at], cell]))),
    });
  }
  const lines = [
    ...(oneIn(3) ? ['Valley Open 2025', ''] : []),
    ...separated([headings, ...cells], pick([',', ';', '\t', '|'])),
    ...(oneIn(3) ? ['', 'Exported on 1 April 2025'] : []),
  ];
  const encoding = pick(['utf8', 'utf8', 'utf16le']);
  return Buffer.from((encoding === 'utf8' ? '' : '\uFEFF') + lines.join(pick(['\n', '\r\n'])), encoding);
}

/** What a user does with a refusal: gives the first option that it names. */
function follow({ remedies }, { kind, columns }) {
  const choices = columns.map(({ role }, at) => ({ column: columnLetter(at), role }));
  const remedy = remedies.find(({ option }) => option === 'columns' || option === 'kind');
  return remedy.option === 'kind' ? { kind } : { columns: choices };
}

const facts = ({ problem, report }) => ({ ...problem, games: /(\d+) result/.exec(report.summary)?.[1] });

it.each([
  ['results', results],
  ['entry lists', entries],
])('%s in random layouts are read rightly, or refused with advice that works', async (_, invent) => {
  let refused = 0;
  const property = fc.asyncProperty(
    fc.infiniteStream(fc.noBias(fc.nat())),
    fc.context(),
    async (numbers, log) => {
      const random = chooser(() => numbers.next().value);
      const file = invent(random);
      const content = write(file, random);
      log.log(content.toString().replaceAll('\0', ''));
      const read = await load(content).catch((error) => {
        if (!(error instanceof InputError)) throw error;
        refused++;
        log.log(error.message);
        return load(content, follow(error.faults[0], file));
      });
      expect(facts(read)).toEqual(facts(await load(separated(file.plain, ';').join('\n'))));
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
  // Refusing everything would never be wrong either.
  expect(refused).toBeLessThan(RUNS / 3);
});
