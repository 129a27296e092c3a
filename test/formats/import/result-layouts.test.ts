import { load, refusal } from './importing';

/** Each layout writes these games. Ada beats Bo and Cy, Cy loses to Bo, Di draws with Cy and loses to Bo. */
const GAMES = [
  ['Cy', 'Ada', 0, 2],
  ['Ada', 'Bo', 3, 1],
  ['Bo', 'Cy', 1, 0],
  ['Di', 'Cy', 2, 2],
  ['Di', 'Bo', 1, 4],
] as const;
const DECIDED = GAMES.filter(([, , x, y]) => x !== y);

const write = (header, line, games = GAMES) =>
  [
    header,
    ...games.map(([a, b, x, y], at) =>
      line({ a, b, x, y, at, pick: (win, draw, loss) => (x > y ? win : x < y ? loss : draw) }),
    ),
  ]
    .filter(Boolean)
    .join('\n');
const clean = (games?) =>
  write('Home,Away,Home score,Away score', ({ a, b, x, y }) => `${a},${b},${x},${y}`, games);
const twoScores =
  (separator) =>
  ({ a, b, x, y }) =>
    [a, b, x, y].join(separator);

describe('results', () => {
  it.each<[string, string, (game) => string]>([
    [
      'football codes',
      'Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR,HTHG,HTAG,B365H',
      (g) => `E0,1${g.at}/08/24,${g.a},${g.b},${g.x},${g.y},${g.pick('H', 'D', 'A')},0,9,1.5`,
    ],
    [
      'behinds beside goals',
      'Home.Team,Home.Goals,Home.Behinds,Home.Points,Away.Team,Away.Goals,Away.Behinds,Away.Points',
      (g) => `${g.a},1,${g.x + 6},${g.x + 12},${g.b},2,${g.y},${g.y + 12}`,
    ],
    ['for and against', 'Team,Opponent,For,Against', twoScores(',')],
    ['French phrases', "Équipe à domicile;Équipe à l'extérieur;Buts domicile;Buts extérieur", twoScores(';')],
    ['a score after each name', '', (g) => `${g.a} ${g.x} ${g.b} ${g.y}`],
    ['a score after each name, and a comma', '', (g) => `${g.a} ${g.x}, ${g.b} ${g.y}`],
    [
      'short football codes',
      'Country,League,Home,Away,HG,AG,Res',
      (g) => `Wales,First,${g.a},${g.b},${g.x},${g.y},${g.pick('H', 'D', 'A')}`,
    ],
    [
      'full and half time',
      'Round,Date,Team 1,HT,FT,Team 2',
      (g) => `1,(Sat) 3 Aug 2024,${g.a},0-9,${g.x}-${g.y},${g.b}`,
    ],
    [
      'a count of games after each name',
      'Team 1,FT,Team 2',
      (g) => `${g.a} (${g.at + 1}),${g.x}-${g.y},${g.b} (${g.at + 2})`,
    ],
    [
      'numbered sides among forecasts',
      'date,team1,team2,elo1,elo2,proj_score1,proj_score2,score1,score2,result1',
      (g) => `2024-01-01,${g.a},${g.b},1500,1600,9,0,${g.x},${g.y},${g.pick(1, 0.5, 0)}`,
    ],
    ['one result for the first side', 'team1,team2,result1', (g) => `${g.a},${g.b},${g.pick(1, 0.5, 0)}`],
    [
      'visitors first, with PTS twice',
      'Date,Visitor/Neutral,PTS,Home/Neutral,PTS,,Attend.',
      (g) => `"Tue, Oct 22, 2024",${g.b},${g.y},${g.a},${g.x},Box Score,19156`,
    ],
    ['a repeated heading renamed', 'Visitor,G,Home,G.1', (g) => `${g.b},${g.y},${g.a},${g.x}`],
    [
      'winner or tie',
      'Week,Day,Date,Winner/tie,,Loser/tie,Pts,Pts,YdsW',
      (g) =>
        `1,Sun,2024-09-08,${g.pick(g.a, g.a, g.b)},@,${g.pick(g.b, g.b, g.a)},${Math.max(g.x, g.y)},${Math.min(g.x, g.y)},300`,
    ],
    [
      'a winner column',
      'id,team1,team2,toss_winner,result,winner,win_by_runs',
      (g) => `${g.at},${g.a},${g.b},${g.a},${g.pick('normal', 'tie', 'normal')},${g.pick(g.a, '', g.b)},10`,
    ],
    [
      'a sentence',
      'Team 1,Team 2,Result',
      (g) => `${g.a},${g.b},${g.pick(`${g.a} won by 5 runs`, 'Match drawn', `${g.b} won by 2 wickets`)}`,
    ],
    [
      'chess',
      'White,Black,Result,WhiteElo,BlackElo',
      (g) => `${g.a},${g.b},${g.pick('1-0', '1/2-1/2', '0-1')},2000,1900`,
    ],
    [
      'chess pairings',
      'Bo.;No.;Name;Rtg;Pts.;Result;Pts.;Name;Rtg;No.',
      (g) => `${g.at + 1};3;${g.a};2000;0;${g.pick('1 - 0', '½ - ½', '0 - 1')};4;${g.b};1900;7`,
    ],
    [
      'the colour of the winner',
      'id,winner,white_id,white_rating,black_id,black_rating',
      (g) => `x${g.at},${g.pick('white', 'draw', 'black')},${g.a},1500,${g.b},1400`,
    ],
    [
      'ids beside names',
      'home_team_id,home_team_name,away_team_id,away_team_name,home_team_goal_count,away_team_goal_count',
      (g) => `7,${g.a},8,${g.b},${g.x},${g.y}`,
    ],
    ['a diary', 'Player,Opponent,W/L', (g) => `${g.a},${g.b},${g.pick('W', 'D', 'L')}`],
    [
      'a letter before the score',
      'Team,Opponent,Result',
      (g) => `${g.a},${g.b},${g.pick('W', 'T', 'L')} ${Math.max(g.x, g.y)}-${Math.min(g.x, g.y)}`,
    ],
    ['for and against', 'Team,Opponent,GF,GA', twoScores(',')],
    ['lettered sides', 'Player A,Player B,Winner', (g) => `${g.a},${g.b},${g.pick('A', 'draw', 'B')}`],
    ['short sides', 'P1,P2,P1 Score,P2 Score', twoScores(',')],
    ['pools codes', 'Home,Away,Result', (g) => `${g.a},${g.b},${g.pick('1', 'X', '2')}`],
    ['scores under Home and Away', 'Home Team,Away Team,Home,Away', twoScores(',')],
    [
      'a shoot-out',
      'Home,Score,Away',
      (g) => `${g.a},${g.pick('', '(4) ', '')}${g.x}–${g.y}${g.pick('', ' (3)', '')},${g.b}`,
    ],
    ['two rows of headings', 'Home,,Away,\nTeam,Score,Team,Score', (g) => `${g.a},${g.x},${g.b},${g.y}`],
    [
      'a column for each set',
      'Player 1,Player 2,Set 1,Set 2,Set 3',
      (g) => `${g.a},${g.b},${g.pick('11-5,9-11,11-9', '11-5,5-11,', '5-11,5-11,')}`,
    ],
    ['the match in one cell', 'Date,Match,Score', (g) => `2024-01-01,${g.a} - ${g.b},${g.x}-${g.y}`],
    [
      'German',
      'Spieltag;Heimmannschaft;Gastmannschaft;Ergebnis',
      (g) => `1;${g.a};${g.b};${g.x}:${g.y} (0:9)`,
    ],
    ['German goals', 'Heim;Gast;Tore Heim;Tore Gast', twoScores(';')],
    ['scores that became times', 'Heim;Gast;Ergebnis', (g) => `${g.a};${g.b};0${g.x}:0${g.y}:00`],
    ['French', 'Équipe domicile;Équipe extérieur;Buts domicile;Buts extérieur', twoScores(';')],
    ['Spanish', 'Local;Visitante;Goles local;Goles visitante', twoScores(';')],
    ['Italian', 'Squadra di casa;Squadra ospite;Risultato', (g) => `${g.a};${g.b};${g.x} - ${g.y}`],
    ['Dutch', 'Thuisploeg;Uitploeg;Uitslag', (g) => `${g.a};${g.b};${g.x}-${g.y}`],
    ['Portuguese', 'mandante,visitante,mandante_Placar,visitante_Placar', twoScores(',')],
    ['an unknown language', 'Koti,Vieras,Tulos', (g) => `${g.a},${g.b},${g.x}-${g.y}`],
    ['one heading over both scores', 'Heim;Gast;Tore;;', (g) => `${g.a};${g.b};${g.x};:;${g.y}`],
    [
      'lines with times',
      'Matchday 1',
      (g) => `  15.00  ${g.a}  ${g.x}-${g.y} (0-0)  ${g.b}`.replace(/ +/g, ' '),
    ],
    ['no headings', '', twoScores(',')],
    ['no headings, with dates', '', (g) => `2024-01-0${g.at + 1}\t${g.a}\t${g.x}\t${g.b}\t${g.y}`],
    ['no headings, one score', '', (g) => `${g.a};${g.x}:${g.y};${g.b}`],
    ['lines with the score between', '', (g) => `${g.a} ${g.x}-${g.y} ${g.b}`],
    ['lines with the score after', '', (g) => `${g.a} - ${g.b} ${g.x}:${g.y}`],
    [
      'lines in words',
      '',
      (g) => g.pick(`${g.a} beat ${g.b}`, `${g.a} drew with ${g.b}`, `${g.b} def. ${g.a} 6-1, 6-2`),
    ],
  ])('reads %s', async (_, header, line) => {
    const { problem, report } = await load(write(header, line));
    expect(report.kind).toBe('RESULTS');
    expect(problem).toEqual((await load(clean())).problem);
  });

  it.each<[string, string, (game) => string]>([
    ['winners and losers', 'Winner,Loser', (g) => g.pick(`${g.a},${g.b}`, '', `${g.b},${g.a}`)],
    [
      'tennis',
      'tourney_name,winner_id,winner_name,winner_ioc,loser_id,loser_name,loser_ioc,score,winner_rank_points,loser_rank_points',
      (g) => `Open,1,${g.pick(g.a, '', g.b)},WAL,2,${g.pick(g.b, '', g.a)},SCO,6-7(4) 3-0 RET,5,5`,
    ],
    [
      'tennis with level sets',
      'Winner,Loser,WRank,LRank,WPts,LPts,W1,L1,Wsets,Lsets',
      (g) => `${g.pick(g.a, '', g.b)},${g.pick(g.b, '', g.a)},1,2,900,${900 + g.at},6,4,1,1`,
    ],
    [
      'sets in one cell',
      'Player 1,Player 2,Score',
      (g) => `${g.a},${g.b},${g.pick('0-6 7-6(5) 7-5', '', '6-0 6-7(2) 4-6')}`,
    ],
    [
      'a winner beside a score that has the winner first',
      'Player 1,Player 2,Winner,Score',
      (g) => `${g.a},${g.b},${g.pick(g.a, '', g.b)},6-1 6-1`,
    ],
  ])('reads %s', async (_, header, line) => {
    expect((await load(write(header, line, DECIDED))).problem).toEqual((await load(clean(DECIDED))).problem);
  });

  it('ranks the clean file as the games say', async () => {
    const { names, report } = await load(clean());
    expect(names).toEqual(['Ada', 'Bo', 'Di', 'Cy']);
    expect(report.summary).toMatch(/^Read 5 results among 4 names, and added 4 players/);
  });

  it.each(['', '-', '?', 'v', 'P-P', 'postponed', '15:30', '+:-', 'w/o', '*'])(
    'lets a fixture marked "%s" name players and count for nothing',
    async (mark) => {
      const played = write('Home,Away,Result', ({ a, b, x, y }) => `${a},${b},${x}-${y}`);
      const { ratings, report } = await load(`${played}\nCy,Ed,${mark}\nDi,Ada,${mark}`);
      expect(ratings).toEqual({ ...(await load(played)).ratings, Ed: undefined });
      expect(report.skippedRows.map(({ row }) => row)).toEqual([7, 8]);
    },
  );

  it('does not count the 0-0 of a match that is only scheduled', async () => {
    const { report } = await load(
      'Home,Away,Home score,Away score,Status\nAda,Bo,1,0,FINISHED\nBo,Cy,0,0,SCHEDULED',
    );
    expect(report.summary).toMatch(/^Read 1 result among 3 names/);
  });

  it('takes no player from a bye or from a place that is still open', async () => {
    const { names } = await load(`${clean()}\nEd,BYE,,\nWinner of match 3,TBD,,\n1A,W49,,`);
    expect(names).toEqual(['Ada', 'Bo', 'Di', 'Cy', 'Ed']);
  });

  it.each([
    'Note: walkovers are left out, as are friendlies',
    '\nResults are provisional, and may change',
    '\nWon,Lost\n3,4',
  ])('counts no game for the footer %j', async (footer) => {
    expect((await load(`Winner,Loser\nAda,Bo\nAda,Cy\nBo,Cy\n${footer}`)).names).toEqual(['Ada', 'Bo', 'Cy']);
  });

  it('counts a last game between newcomers, after an empty row', async () => {
    expect((await load('Winner,Loser\nAda,Bo\nAda,Cy\n\nDi,Ed')).names).toHaveLength(5);
  });

  it('takes no player from a footer', async () => {
    const text = `${clean()}\nWinner SF1,Winner 49,,\nTotal games,5,,\nExported by the club,1 May 2025`;
    expect((await load(text)).problem).toEqual((await load(clean())).problem);
  });

  it('reads a schedule with no results as names only', async () => {
    const { problem } = await load('Date,Home,Away\n2025-01-01,Ada,Bo\n2025-01-01,Cy,Di');
    expect(problem).toEqual({ players: ['Ada', 'Bo', 'Cy', 'Di'] });
  });

  it('gives the first number of a score to the visitors where they are listed first', async () => {
    const { names, warnings } = await load('Visitor,Home,Score\nAda,Bo,3-1');
    expect(names).toEqual(['Ada', 'Bo']);
    expect(warnings).toContain('first number of each score was given to column A');
  });

  it('says which columns it used and ignored, and which rows it skipped', async () => {
    const { report } = await load(
      'Winter league\n\nHome,Away,Referee,Score\nAda,Bo,Kim,2-1\nHome,Away,Referee,Score\nBo,Bo,Kim,1-1\nBo,Cy,Lee,1-0\nCy,Ada,Lee,who knows\nTotal,,,3',
    );
    expect(report.columns.map(({ letter, role }) => `${letter} ${role}`)).toEqual([
      'A PLAYER_1',
      'B PLAYER_2',
      'C IGNORED',
      'D RESULT',
    ]);
    expect(report.skippedRows).toEqual([
      { row: 1, reason: 'above the headings' },
      { row: 5, reason: 'the headings again' },
      { row: 6, reason: 'the same player on both sides' },
      { row: 8, reason: expect.stringContaining('cannot be read') },
      { row: 9, reason: 'totals' },
    ]);
  });

  it.each(['2-Jan', '02. Jan', '01/02/2025', '2025-02-01', 'Feb-01'])(
    'refuses a score that has become the date %s',
    async (date) => {
      const { message } = await refusal(`Home,Away,Score\nAda,Bo,1-0\nBo,Cy,0-0\nCy,Ada,${date}`);
      expect(message).toMatch(/^row 4, column C: .* is a date where a score belongs/);
    },
  );

  it('refuses numbers that may be scores until the columns are named', async () => {
    const text = write('Home,Away,Mål H,Mål B', twoScores(','));
    expect((await refusal(text)).message).toMatch(
      /columns C \("Mål H"\) and D \("Mål B"\) may be scores.*"columns" option/,
    );
    const columns = [
      { column: 'mål h', role: 'SCORE_1' },
      { column: 'D', role: 'SCORE_2' },
    ];
    expect((await load(text, { columns })).problem).toEqual((await load(clean())).problem);
  });

  it('refuses bare pairs of names until the kind is given', async () => {
    const text = 'Ada,Bo\nBo,Cy\nAda,Cy';
    expect((await refusal(text)).message).toContain('"kind" option');
    expect((await load(text, { kind: 'RESULTS' })).ratings.Ada).toBeGreaterThan(1600);
  });

  it.each([
    ['Home,Away,Goals\nAda,Bo,3\nBo,Cy,1', 'It is not clear from column C'],
    ['Date,Opponent,Result\n2025-01-01,Bo,W\n2025-01-02,Cy,L', 'It is not clear who plays whom'],
  ])('refuses the half-told results %j', async (text, message) => {
    expect((await refusal(text)).message).toContain(message);
  });

  it('does not take ranking points for a level score', async () => {
    const { names } = await load('Winner,Loser,WPts,LPts\nBo,Ada,900,900\nBo,Cy,900,1200\nCy,Ada,1200,900');
    expect(names).toEqual(['Bo', 'Cy', 'Ada']);
  });

  it('refuses a result column that does not say who won', async () => {
    expect((await refusal('Home,Away,Result\nAda,Bo,good\nBo,Cy,bad')).message).toMatch(
      /^row 2, column C: "good" does not say who won/,
    );
  });

  it.each([
    [[{ column: 'Elo', role: 'RATING' }], 'There is no column "Elo"'],
    [
      [
        { column: 'A', role: 'WINNER' },
        { column: '1', role: 'LOSER' },
      ],
      'two roles',
    ],
    [[{ column: 'C', role: 'SCORE_1' }], 'One side has more'],
    [[{ column: 'C', role: 'GOALS' }], 'Expected NAME'],
  ])('refuses the choice of columns %j', async (columns, message) => {
    expect((await refusal(clean(), { columns })).message).toContain(message);
  });
});
