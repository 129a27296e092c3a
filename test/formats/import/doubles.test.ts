import { load, refusal } from './importing';

const PAIRS = ['Ada / Bo', 'Cy / Di', 'Ed / Flo'];
/** The winners come first. The second game has Ada and Bo the other way round. */
const GAMES = [
  ['Ada', 'Bo', 'Cy', 'Di'],
  ['Bo', 'Ada', 'Ed', 'Flo'],
  ['Cy', 'Di', 'Ed', 'Flo'],
];
const inOrder = (a, b, c, d) => `${a},${b},${c},${d},11,7`;
const write = (header, line) => [header, ...GAMES.map((game) => line(...game))].filter(Boolean).join('\n');

describe('doubles results', () => {
  it.each<[string, (...names) => string]>([
    ['Player 1,Player 2,Player 3,Player 4,Score 1,Score 2', inOrder],
    ['Team A Player 1,Team A Player 2,Team B Player 1,Team B Player 2,Team A Score,Team B Score', inOrder],
    ['Player 1 Team 1,Player 2 Team 1,Player 1 Team 2,Player 2 Team 2,Score 1,Score 2', inOrder],
    ['A1,A2,B1,B2,Score A,Score B', inOrder],
    ['t1p1,t1p2,t2p1,t2p2,score1,score2', inOrder],
    ['Player,Partner,Opponent 1,Opponent 2,For,Against', inOrder],
    ['Player 1,Partner,Player 2,Partner,Score 1,Score 2', inOrder],
    ['red_defense,red_offense,blue_defense,blue_offense,red_score,blue_score', inOrder],
    ['Team 1,,Team 2,,Score 1,Score 2', inOrder],
    ['', inOrder],
    ['Home 1,Away 1,Home 2,Away 2,Score', (a, b, c, d) => `${a},${c},${b},${d},21-15`],
    ['Player 1,Player 2,Partner 1,Partner 2,Winner', (a, b, c, d) => `${a},${c},${b},${d},${a}`],
    ['Player A1,Player A2,Player B1,Player B2,Winner', (a, b, c, d) => `${a},${b},${c},${d},A`],
    ['Loser,Loser partner,Winner,Winner partner', (a, b, c, d) => `${c},${d},${a},${b}`],
    [
      'w_player1,w_p1_country,w_player2,w_rank,l_player1,l_player2,score',
      (a, b, c, d) => `${a},WAL,${b},1,${c},${d},21-9`,
    ],
    ['Winners,Losers', (a, b, c, d) => `${a} / ${b},${c} / ${d}`],
    ['', (a, b, c, d) => `${a} / ${b} beat ${c} / ${d} 6-1 6-2`],
  ])('make one player of each pair under %j', async (header, line) => {
    const { names, report } = await load(write(header, line));
    expect([names, report.summary]).toEqual([PAIRS, expect.stringContaining('Read 3 results')]);
  });

  it('are paired as the columns are named', async () => {
    const roles = ['PLAYER_1', 'PLAYER_2', 'PLAYER_1', 'PLAYER_2'];
    const text = write('W,X,Y,Z,Score', (a, b, c, d) => `${a},${c},${b},${d},2-0`);
    const columns = roles.map((role, at) => ({ column: String(at + 1), role }));
    expect((await load(text, { columns })).names).toEqual(PAIRS);
  });

  it('find the pairs of a tournament in either order', async () => {
    const into = { players: ['Flo & Ed', 'Di/Cy', 'Bo / Ada'] };
    const { names } = await load(write('A1,A2,B1,B2,Score A,Score B', inOrder), { into });
    expect(names).toEqual(into.players.toReversed());
  });

  it('go by the names of teams that have them', async () => {
    const header = 'Team 1 player 1,Team 1 player 2,Team 1,Team 2 player 1,Team 2 player 2,Team 2,Score';
    expect((await load(`${header}\nAda,Bo,Owls,Cy,Di,Larks,2-0`)).names).toEqual(['Owls', 'Larks']);
  });
});

describe('a doubles entry list', () => {
  it.each([
    'Player 1,Player 2,Seed\nCy,Di,2\nAda,Bo,1\nEd,Flo,',
    'Name,Partner\nAda,Bo\nCy,Di\nEd,Flo',
    'No.,Player A,Player B,Points\n1,Ed,Flo,10\n2,Ada,Bo,90\n3,Cy,Di,50',
    'Spieler 1;Verein 1;Spieler 2;Verein 2\nAda;Nord;Bo;Süd\nCy;Ost;Di;Ost\nEd;West;Flo;Nord',
    "Timestamp,Your name,Partner's name\n2025-01-01 9:00,Ada,Bo\n2025-01-01 9:05,Cy,Di\n2025-01-02 8:00,Bo,Ada\n2025-01-03 8:00,Ed,Flo",
    'Rank,Player 1,Player 2,Country\n3,Ed,Flo,WAL\n1,Ada,Bo,SCO\n2,Cy,Di,WAL',
  ])('is read from %j', async (text) => {
    expect((await load(text)).names).toEqual(PAIRS);
  });

  it('gives a pair the labels of both, and the mean of their ratings', async () => {
    const { players } = await load(
      'Name,Club,Rating,Partner,Partner club,Partner rating\nAda,North,1900,Bo,Quay,1700\nCy,East,1500,Di,East,',
    );
    expect(players).toEqual([
      { name: 'Ada / Bo', rating: 1800, labels: { club: ['North', 'Quay'] } },
      { name: 'Cy / Di', rating: 1500, labels: { club: 'East' } },
    ]);
    expect((await load('Pair,Country\nAda / Bo,WAL/SCO\nCy / Di,WAL')).players[0].labels).toEqual({
      country: ['WAL', 'SCO'],
    });
  });

  it('joins the halves of both names', async () => {
    const text = 'Seed,First name 1,Last name 1,First name 2,Last name 2\n1,Ada,Ng,Bo,Li\n2,Cy,Wu,Di,Ho';
    expect((await load(text)).names).toEqual(['Ada Ng / Bo Li', 'Cy Wu / Di Ho']);
  });

  it('warns of a person in two pairs, and of one in none', async () => {
    const { warnings } = await load('Name,Partner\nAda,Bo\nCy,Ada\nEd,Flo\nGil,TBD');
    expect(warnings).toMatch(/In two pairs.*"Ada"/);
    expect(warnings).toContain('No partner is given for "Gil"');
  });

  it('is told from rivalries by its kind, where nothing else tells', async () => {
    const text = 'Player 1,Player 2\nAda,Bo\nCy,Di\nEd,Flo';
    expect((await load(text)).warnings).toContain('if they are partners, ENTRIES');
    expect((await load(text, { kind: 'ENTRIES' })).names).toEqual(PAIRS);
  });

  it('with a line for each member is refused with advice that works', async () => {
    const text = 'No,Name\n1,Ada\n,Bo\n2,Cy\n,Di\n3,Ed\n,Flo';
    expect((await refusal(text)).message).toMatch(/two lines.*B \("Name"\) is the NAME.* D is the NAME too/);
    const columns = ['B', 'D'].map((column) => ({ column, role: 'NAME' }));
    expect((await load(text, { columns })).names).toEqual(PAIRS);
    expect((await load(text, { kind: 'ENTRIES' })).names).toHaveLength(6);
  });
});
