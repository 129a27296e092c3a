/** Files that other programs write. Each tells of the same three games, and some of a fourth that was not played. */
import { load, refusal } from './importing';

const GAMES = [
  ['Ada', 'Bo', 2, 0],
  ['Bo', 'Cy', 3, 1],
  ['Cy', 'Ada', 0, 1],
] as const;
const NAMES = ['Ada', 'Bo', 'Cy'];
const idOf = (name) => NAMES.indexOf(name) + 70;
const each = (write) => GAMES.map(([a, b, x, y], at) => write({ a, b, x, y, at, winner: x > y ? a : b }));
const expected = async () => (await load('Winner,Loser\nAda,Bo\nBo,Cy\nAda,Cy')).problem;

describe('matches in JSON', () => {
  it.each<[string, unknown]>([
    [
      'a flat list',
      each(({ a, b, x, y }) => ({ HomeTeam: a, AwayTeam: b, HomeTeamScore: x, AwayTeamScore: y })),
    ],
    [
      'rounds of matches',
      {
        name: 'Cup',
        rounds: each(({ a, b, x, y, at }) => ({
          name: `Day ${at}`,
          matches: [{ team1: { key: 'k', name: a, code: 'X' }, team2: { name: b }, score1: x, score2: y }],
        })),
      },
    ],
    [
      'scores as pairs',
      {
        matches: each(({ a, b, x, y }) => ({
          round: 'Final',
          team1: a,
          team2: b,
          score: { ht: [0, 0], ft: [1, 1], et: [x, y] },
        })),
      },
    ],
    [
      'nested scores and a status',
      {
        competition: { id: 1, name: 'League' },
        matches: [
          ...each(({ a, b, x, y, at }) => ({
            id: at,
            utcDate: '2025-08-09T14:00:00Z',
            status: 'FINISHED',
            homeTeam: { id: idOf(a), name: a, shortName: 'H', tla: 'HHH' },
            awayTeam: { id: idOf(b), name: b, shortName: 'A', tla: 'AAA' },
            score: {
              winner: x > y ? 'HOME_TEAM' : 'AWAY_TEAM',
              halfTime: { home: 0, away: 5 },
              fullTime: { home: x, away: y },
            },
            referees: [{ id: 9, name: 'Kim' }],
          })),
          {
            status: 'TIMED',
            homeTeam: { name: 'Cy' },
            awayTeam: { name: 'Bo' },
            score: { fullTime: { home: null, away: null } },
          },
        ],
      },
    ],
    [
      'sides under one key',
      {
        response: each(({ a, b, x, y, at }) => ({
          fixture: { id: at, date: '2025-08-09' },
          league: { name: 'L' },
          teams: { home: { name: a, winner: x > y }, away: { name: b, winner: y > x } },
          goals: { home: x, away: y },
        })),
      },
    ],
    [
      'ids of wrapped participants',
      {
        tournament: {
          name: 'Weekly',
          participants: NAMES.map((name, at) => ({ participant: { id: idOf(name), name, seed: 3 - at } })),
          matches: [
            ...each(({ a, b, x, y, winner }) => ({
              match: {
                state: 'complete',
                round: 1,
                player1_id: idOf(a),
                player2_id: idOf(b),
                winner_id: idOf(winner),
                scores_csv: `${x}-${y}`,
                forfeited: null,
              },
            })),
            {
              match: {
                state: 'complete',
                player1_id: 72,
                player2_id: 70,
                winner_id: 72,
                scores_csv: '',
                forfeited: true,
              },
            },
          ],
        },
      },
    ],
    [
      'slots',
      {
        data: {
          event: {
            sets: {
              nodes: each(({ a, b, x, y, winner }) => ({
                winnerId: idOf(winner),
                slots: [
                  [a, x],
                  [b, y],
                ].map(([name, value]) => ({
                  entrant: { id: idOf(name), name },
                  standing: { stats: { score: { value } } },
                })),
              })),
            },
          },
        },
      },
    ],
    [
      'competitors',
      {
        events: each(({ a, b, x, y }) => ({
          name: `${b} at ${a}`,
          competitions: [
            {
              competitors: [
                [a, x],
                [b, y],
              ].map(([displayName, score]) => ({ team: { displayName }, score: String(score) })),
            },
          ],
        })),
      },
    ],
    [
      'players beside games',
      {
        players: NAMES.map((name) => ({ id: idOf(name), name })),
        games: each(({ a, b, x, y }) => ({ white: idOf(a), black: idOf(b), result: x > y ? '1-0' : '0-1' })),
      },
    ],
    ['rows', [['Home', 'Away', 'Score'], ...each(({ a, b, x, y }) => [a, b, `${x}-${y}`])]],
    [
      'lines',
      each(({ a, b, x, y }) =>
        JSON.stringify({
          status: 'resign',
          players: { white: { user: { name: a }, rating: 1500 }, black: { user: { name: b }, rating: 1600 } },
          winner: x > y ? 'white' : 'black',
        }),
      ).join('\n'),
    ],
  ])('are read from %s', async (_, json) => {
    expect((await load(typeof json === 'string' ? json : JSON.stringify(json))).problem).toEqual(
      await expected(),
    );
  });
});

describe('players in JSON', () => {
  it.each<[string, unknown]>([
    [
      'wrapped participants',
      [3, 1, 2].map((seed) => ({ participant: { id: seed + 50, name: NAMES[seed - 1], seed } })),
    ],
    [
      'players with other keys',
      { players: NAMES.map((name, at) => ({ id: at, name, elo: 1900 - at, club: 'North' })).reverse() },
    ],
    ['teams', { name: 'League', teams: NAMES, venues: [{ name: 'Moor Lane' }] }],
    [
      'records under their ids',
      { entrants: Object.fromEntries(NAMES.map((name) => [idOf(name), { gamerTag: name }])) },
    ],
    [
      'a draw with no results',
      {
        participants: NAMES.map((name) => ({ id: idOf(name), name })),
        matches: [{ player1_id: 71, player2_id: 72, winner_id: null }],
      },
    ],
  ])('are read from %s', async (_, json) => {
    expect((await load(JSON.stringify(json))).names).toEqual(NAMES);
  });

  it('are read in place of the matches on request', async () => {
    const json = JSON.stringify({ teams: ['Cy', 'Bo', 'Ada'], matches: [{ winner: 'Ada', loser: 'Bo' }] });
    expect((await load(json)).report).toMatchObject({ sheet: 'matches', sheets: ['teams', 'matches'] });
    expect((await load(json, { sheet: 'teams' })).names).toEqual(['Cy', 'Bo', 'Ada']);
  });

  it.each([
    [{ version: 3, colour: 'red' }, /not a problem file.*"version" and "colour"/],
    [{ players: NAMES, rivalrys: [] }, /Did you mean "rivalries"/],
    [{ players: [{ name: 'Ada', ratng: 1 }, 'Bo'] }, /Did you mean "rating"/],
  ])('are not made up from %j', async (json, message) => {
    expect((await refusal(JSON.stringify(json))).message).toMatch(message);
  });
});

describe('a PGN file', () => {
  const game = (white, black, result, more = '') =>
    `[Event "Spring \\"Open\\""]\n[Date "2025.03.??"]\n[White "${white}"]\n[Black "${black}"]\n[Result "${result}"]\n${more}\n1. e4 {[%clk 0:03:00]} e5 ${result}\n`;

  it('gives its games, without the unfinished and the forfeited', async () => {
    const games = [
      ...each(({ a, b, x, y }) => game(a, b, x > y ? '1-0' : '0-1', '[Termination "Time forfeit"]\n')),
      game('Cy', 'Bo', '*'),
      game('Cy', 'Ada', '1-0', '[Termination "unplayed"]\n'),
    ];
    expect((await load(games.join('\n'))).problem).toEqual(await expected());
  });
});

describe('a Swiss tournament', () => {
  const RATED = [2000, 1900, 1800, 1700].map((rating, at) => ({
    name: ['Ada', 'Bo', 'Cy', 'Di'][at],
    rating,
  }));
  /** Ada beats Cy and draws with Bo. Di beats Bo, and beats Cy by forfeit. */
  const table = (header, cells, separator = ';') =>
    [
      header,
      ...RATED.map(({ name, rating }, at) => [at + 1, name, rating, ...cells[at].split('|')].join(separator)),
    ].join('\n');
  const trf = (rounds) =>
    [
      '012 Spring Rapid',
      '062 4',
      ...RATED.map(
        ({ name, rating }, at) =>
          `001    ${at + 1} m FM ${name.padEnd(33)} ${rating} ${' '.repeat(26)}  1.0    ${at + 1}  ${rounds[at]}`,
      ),
    ].join('\r\n');
  const wallChart = [
    ' Pair | Player Name | Total | Round | Round |\n Num | ID / Rtg (Pre->Post) | Pts | 1 | 2 |',
    ...['W   3|D   2', 'L   4|D   1', 'L   1|F   4', 'W   2|X   3'].map(
      (rounds, at) =>
        ` ${at + 1} | ${RATED[at].name} | 1.0 |${rounds}|\n NY | 1234567${at} / R: 1500P12->${RATED[at].rating}P14 | N:2 |W |B |`,
    ),
  ].join('\n------------\n');

  it.each([
    ['colours', table('No.;Name;Rtg;1.Rd;2.Rd', ['3w1|2b½', '4b0|1w½', '1b0|4w-', '2w1|3b+'])],
    ['letters', table('#,Name,Rating,Rd 1,Rd 2', ['W3|D2', 'L4|D1', 'L1|F4', 'W2|X3'], ',')],
    ['signs', table('Pl\tNom\tElo\tR 1\tR 2', ['+ 3B|= 2N', '- 4N|= 1B', '- 1N|<', '+ 2B|>'], '\t')],
    [
      'three columns a round',
      table('No.;Name;Rtg;1.Rd;;;2.Rd;;', ['3|w|1|2|b|½', '4|b|0|1|w|½', '1|b|0|4|w|-', '2|w|1|3|b|+']),
    ],
    [
      'TRF',
      trf(['   3 w 1     2 b =  0000 - U', '   4 b 0     1 w =', '   1 b 0     4 w -', '   2 w 1     3 b +']),
    ],
    ['a wall chart', wallChart],
  ])('in %s keeps its ratings, and has its upsets', async (_, text) => {
    const { problem, report } = await load(text);
    expect(problem).toEqual({ players: RATED, upsets: [['Di', 'Bo']] });
    expect(report.summary).toContain('Read 3 results');
    const games = await load('White,Black,Result\nAda,Cy,1-0\nAda,Bo,½-½\nDi,Bo,1-0');
    expect((await load(text, { kind: 'RESULTS' })).problem).toEqual(games.problem);
    expect((await load(text, { kind: 'ENTRIES' })).problem).toEqual({ players: RATED });
  });

  it('keeps the only game that has been played', async () => {
    const { problem } = await load(trf(['', '   4 b 0', '', '   2 w 1']));
    expect(problem).toEqual({ players: RATED, upsets: [['Di', 'Bo']] });
  });

  it('keeps a round of which few games have been played', async () => {
    const { report } = await load(
      'No,Name,R1,R2\n1,Ada,4w1,\n2,Bo,5b1,3w0\n3,Cy,6w1,2b1\n4,Di,1b0,\n5,Ed,2w0,\n6,Flo,3b0,',
    );
    expect(report.summary).toContain('Read 4 results');
  });

  it('finds opponents by whichever number the rows agree on', async () => {
    const { problem } = await load(
      'Rk,SNo,Name,R1,R2\n1,2,Ada,4w1,1b0\n2,1,Bo,3b1,2w1\n3,4,Cy,2b0,3w1\n4,3,Di,1w0,4b0',
    );
    expect(problem.upsets).toEqual([['Bo', 'Ada']]);
  });
});
