/** Layouts that invite a wrong reading, by kind. Each must give what a plain file of the same facts gives. */
import { load, refusal } from './importing';

const lines = (...rows) => rows.join('\n');
const plain = async (...games) => (await load(lines('Home,Away,Score', ...games))).problem;
const gameCount = ({ report }) => Number(/Read (\d+) result/.exec(report.summary)?.[1]);

describe('the order of an entry list', () => {
  it.each([
    ['shared seeds', 'Name,Seed\nDi,5/8\nBo,2\nEd,\nCy,3/4\nAda,1'],
    ['ranges', 'Name;Seed\nDi;9-16\nCy;5-8\nBo;3-4\nAda;1-2\nEd;-'],
    ['seeds in brackets', 'Seed\tPlayer\n[4]\tDi\nWC\tEd\n[1]\tAda\n[3]\tCy\n[2]\tBo'],
    ['regions', 'Team,Seed\nEd,Z16b\nBo,X02\nAda,Y01\nDi,W11\nCy,Z03'],
    ['words', 'Name,Seeding\nEd,Unseeded\nBo,Seed 2\nAda,Seed 1\nDi,Seed 10\nCy,Seed 3'],
    ['qualifiers', 'Name,Seed\nDi,Q1\nEd,Q2\nBo,2\nAda,1\nCy,3'],
    ['shared places', 'Platz;Name\n3.-4.;Cy\n3.-4.;Di\n1.;Ada\n2.;Bo\n5.;Ed'],
    ['blank ties', 'Pos,Name,Rating,Pts\n1,Ada,1500,4\n,Bo,1900,4\n,Cy,1700,4\n4,Di,2000,1\n,Ed,2100,1'],
    ['ties marked with =', 'Place,Player,Total\n1,Ada,9\n2,Bo,7\n=,Cy,7\n4,Di,3\n5,Ed,0'],
    ['ties that use up no rank', 'Rank,Team,Points\n1,Ada,9\n2,Bo,7\n,Cy,7\n3,Di,3\n4,Ed,0'],
    ['a last tie', 'Rk,Name,Elo,Pts\n1,Ada,1500,4\n2,Bo,1600,3\n3,Cy,1500,2\n4,Di,1400,1\n,Ed,2100,1'],
    ['ties under "No."', 'No.,Name,Club\n1,Ada,N\n2,Bo,N\n,Cy,S\n4,Di,S\n5,Ed,N'],
    ['a draw sheet, whose blanks are unseeded', 'Seed,Name\n1,Ada\n,Di\n3,Cy\n,Ed\n2,Bo'],
    ['a draw sheet with its seeds in order', 'Seed,Name\n1,Ada\n,Cy\n,Di\n,Ed\n2,Bo'],
  ])('is read from %s', async (_, text) => {
    expect((await load(text)).names).toEqual(['Ada', 'Bo', 'Cy', 'Di', 'Ed']);
  });

  it('counts the seeds', async () => {
    const { report } = await load('Name,Seed\nAda,1\nBo,\nCy,2\nDi,Q');
    expect(report).toMatchObject({ seedCount: 2, summary: expect.stringContaining('names 2 seeds') });
  });

  it('refuses a seed that has become a date', async () => {
    expect((await refusal('Name,Seed\nAda,1\nBo,2\nCy,03-Apr')).message).toMatch(
      /^row 4.* is a date where a seed/,
    );
  });

  it.each(['Name,Rank\nAda,3d\nBo,5k\nCy,1k', 'Name,Seed\nAda,top\nBo,low'])(
    'says that %j gives none',
    async (text) => {
      expect((await load(text)).warnings).toContain('No order could be read from column B');
    },
  );
});

const THREE = ['Ada,Bo,2-0', 'Bo,Cy,3-1', 'Cy,Ada,0-1'];

describe('three games', () => {
  it.each([
    [
      'beside odds',
      'Home,Away,Score,1,X,2\nAda,Bo,2-0,2.1,3.2,1.1\nBo,Cy,3-1,1.2,2.2,2.1\nCy,Ada,0-1,2.2,1.1,1.2',
    ],
    [
      'in rows full of words for headings',
      'Home,Away,Score,Kit,Kit 2,Stage name,Sort,Where\nAda,Bo,2-0,Red,Blue,Round,Match,City\nBo,Cy,3-1,White,Black,Group,Game,Club\nCy,Ada,0-1,Red,Black,Round,Match,Town',
    ],
    [
      'beside line-ups',
      'Home team,Away team,Home players,Away players,Score\nAda,Bo,"A Ng; B Li; C Wu","D Ho; E Yu; F Ma",2-0\nBo,Cy,"D Ho; E Yu; G Xi","H Su; I Lu; J Ko",3-1\nCy,Ada,"H Su; I Lu; J Ko","A Ng; B Li; C Wu",0-1',
    ],
    [
      'beside captains',
      'Team 1,Player 1,Team 2,Player 2,Winner\nAda,Kim,Bo,Lee,Ada\nBo,Lee,Cy,Max,Bo\nCy,Max,Ada,Ned,Ada',
    ],
    [
      'and a walkover in the notes',
      'Player 1,Player 2,Score,Notes\nAda,Bo,2-0,\nBo,Cy,3-1,close\nCy,Ada,0-1,\nCy,Ada,3-0,won by walkover',
    ],
    [
      'and a ticked forfeit',
      'Home,Away,Score,Forfeit?\nAda,Bo,2-0,0\nBo,Cy,3-1,0\nCy,Ada,0-1,0\nCy,Ada,3-0,1',
    ],
    [
      'and forfeits beside scores',
      lines('Home,Away,Score', ...THREE, 'Cy,Ada,3-0 (w/o)', 'Cy,Bo,2:0 kampflos', 'Bo,Ada,3-0 awd.'),
    ],
    [
      'and a walkover beside a winner',
      'Player 1,Player 2,Winner,Score\nAda,Bo,Ada,6-1\nBo,Cy,Bo,6-2\nCy,Ada,Ada,6-0\nCy,Ada,Cy,W/O',
    ],
    [
      'and a cancelled one',
      'Winner,Loser,Info\nAda,Bo,\nBo,Cy,Time forfeit\nAda,Cy,Retired\nCy,Ada,Cancelled',
    ],
    [
      'and a disqualification',
      'Winner,Loser,Winner score,Loser score\nAda,Bo,2,0\nBo,Cy,3,1\nAda,Cy,2,1\nCy,Ada,0,-1',
    ],
    [
      'and one that is postponed',
      'Home,Away,Score,Remark\nAda,Bo,2-0,Postponed from May\nBo,Cy,3-1,\nCy,Ada,0-1,\nBo,Ada,0-0,Postponed',
    ],
    [
      'with scores of 0-0 beside a numbered winner',
      'P1,P2,Score 1,Score 2,winner_side\nAda,Bo,2,0,1\nBo,Cy,0,0,1\nCy,Ada,0,0,2',
    ],
    [
      'with unreported scores beside a flag',
      'P1,P2,P1 score,P2 score,P1 won\nAda,Bo,2,0,TRUE\nBo,Cy,-1,-1,TRUE\nCy,Ada,-1,-1,FALSE',
    ],
    ['with missing scores beside a result', 'Home,Away,HG,AG,Result\nAda,Bo,2,0,H\nBo,Cy,,,H\nCy,Ada,0,1,A'],
    ['with 0-0 beside a winner and a loser', 'Winner,Loser,Score\nAda,Bo,2-0\nBo,Cy,0-0\nAda,Cy,0-0'],
    ['in a crosstable with forfeits', ',Ada,Bo,Cy\nAda,x,1 -,1\nBo,0 +,x,1\nCy,0,0,x'],
    [
      'told by both sides',
      'Player,Opponent,Result\nAda,Bo,W\nAda,Cy,W\nBo,Ada,L\nBo,Cy,W\nCy,Ada,L\nCy,Bo,L',
    ],
    [
      'told by some of the sides',
      'Date,Team,Opp,GF,GA\n2025-01-01,Ada,Bo,2,0\n2025-01-03,Ada,Cy,1,0\n2025-01-01,Bo,Ada,0,2\n2025-01-02,Bo,Cy,3,1',
    ],
    [
      'with a row for each side',
      'Game ID,Team,Points\n71,Ada,2\n71,Bo,0\n72,Cy,1\n72,Bo,3\n73,Cy,0\n73,Ada,1',
    ],
    [
      'in a log of matchups',
      'TEAM_NAME,GAME_DATE,MATCHUP,WL\nAda,2025-01-01,Ada vs. Bo,W\nBo,2025-01-01,Bo @ Ada,L\nBo,2025-01-02,Bo vs. Cy,W\nCy,2025-01-02,Cy @ Bo,L\nCy,2025-01-03,Cy vs. Ada,L\nAda,2025-01-03,Ada @ Cy,W',
    ],
    [
      'with codes for the opponents',
      'Week,Team,Opponent,Result\n1,Ada,BOX,W\n3,Ada,CYX,W\n1,Bo,Ada,L\n2,Bo,CYX,W\n2,Cy,BOX,L\n3,Cy,Ada,L',
    ],
    ['with a numbered row pasted twice', 'No,Winner,Loser\n1,Ada,Bo\n2,Bo,Cy\n3,Ada,Cy\n2,Bo,Cy'],
    [
      'with a dated row pasted twice',
      'Date,Home,Away,Score\n1/8/25,Ada,Bo,2-0\n2/8/25,Bo,Cy,3-1\n2/8/25,Bo,Cy,3-1\n3/8/25,Cy,Ada,0-1',
    ],
    [
      'among dates, grounds and scorers',
      "Valley League\n\nMatchday 1\n[Sat Aug/9]\n  15.00  Ada   2-0 (1-0)  Bo   @ Moor Lane, Ada\n     [Kim 16', Lee 71']\nMatchday 2\n[Sun Aug/17]\n  Bo    3-1  Cy\n  Scorers: Max 3, Ned 40\n  Cy    0-1  Ada   Mill Road",
    ],
    [
      'with days in front',
      'Sat 1 March 15:00 Ada 2-0 Bo (Moor Lane)\nSun 2 March Bo 3-1 Cy (The Rec)\n3. März 2025 Cy 0:1 Ada (Mill Road)',
    ],
    [
      'with grounds after commas',
      'Round 1: Ada 2-0 Bo, Moor Lane\nRound 2: Bo 3-1 Cy, The Rec\nRound 3: Cy 0-1 Ada, Mill Road',
    ],
    [
      'with the score last',
      'Week 1\nAda  v  Bo    2-0\nWeek 2\nBo   v  Cy    3-1 a.e.t. (1-1)\nCy   v  Ada   0-1\nBo v Ada  postponed',
    ],
    ['away from home', 'Bo 0 @ Ada 2\nCy 1 @ Bo 3\nAda 1 @ Cy 0'],
    ['with "at"', 'Week 1\nBo 0 at Ada 2\nCy 1 at Bo 3\nAda 1 at Cy 0'],
    [
      'in sentences',
      'Friday 7 March\nAda beat Bo 6-1 6-2\nCy lost to Bo 4-6 2-6\nAda d. Cy 6-4 2-1 ret.\nCy bt Ada w/o',
    ],
    ['with names in two widths', 'Winner,Loser\nAda,Bo\nＢｏ,Cy\nＡｄａ,Cy'],
  ])('are read %s', async (_, text) => {
    const read = await load(text);
    expect([read.problem, gameCount(read)]).toEqual([await plain(...THREE), 3]);
  });
});

describe('a game that seems to come twice', () => {
  it.each([
    ['a return match', 'Home,Away,Score\nAda,Bo,1-0\nBo,Ada,0-1'],
    ['both colours on one day', 'Date,White,Black,Result\n2025-01-01,Ada,Bo,1-0\n2025-01-01,Bo,Ada,0-1'],
    ['a rematch on one evening', 'Date,Winner,Loser\n2025-01-01,Ada,Bo\n2025-01-01,Ada,Bo'],
  ])('counts twice as %s, unless told not to', async (_, text) => {
    const read = await load(text);
    expect([gameCount(read), gameCount(await load(text, { repeats: 'ONCE' }))]).toEqual([2, 1]);
    expect(read.warnings).toContain('"repeats" option ONCE');
  });

  it('counts twice if told to', async () => {
    const text = 'No,Winner,Loser\n1,Ada,Bo\n1,Ada,Bo';
    expect((await load(text)).warnings).toContain('"repeats" option EACH');
    expect(gameCount(await load(text, { repeats: 'EACH' }))).toBe(2);
  });
});

describe('forfeits in a grid', () => {
  it.each([
    ['+', '-'],
    ['+', '0'],
    ['1F', '0F'],
    ['w/o', '0'],
    ['+/-', '-/+'],
  ])('are no games as %s against %s', async (won, lost) => {
    const read = await load(`,Ada,Bo,Cy\nAda,x,1,${lost}\nBo,0,x,1\nCy,${won},0,x`);
    expect(read.problem).toEqual(await plain('Ada,Bo,1-0', 'Bo,Cy,1-0'));
    expect(read.warnings).toContain('1 forfeit');
  });

  it('are not what + and - mean among themselves', async () => {
    expect((await load(',Ada,Bo,Cy\nAda,x,+,+\nBo,-,x,+\nCy,-,-,x')).problem).toEqual(await plain(...THREE));
  });
});

describe('those who do not play', () => {
  it.each([
    ['Winner Pool A', 'Runner-up Pool B'],
    ['1st Group A', '2nd in Group B'],
    ['Group A winner', 'Best 3rd place'],
    ['Sieger HF1', '2. Gruppe B'],
    ['Loser SF 1', 'W QF2'],
    ['Winner M12', 'Pool A #2'],
    ['A1', '3A/B/C'],
    ['Winner Ada/Bo', 'Seed 4'],
    ['Winner A', 'Qualifier 2'],
  ])('include %s and %s in a schedule', async (first, second) => {
    const { names } = await load(`Time,Team 1,Team 2\n9:00,Ada,Bo\n9:30,Cy,Di\n11:00,${first},${second}`);
    expect(names).toEqual(['Ada', 'Bo', 'Cy', 'Di']);
  });

  it('do not include those whose names only sound so', async () => {
    const names = [
      'Michael Winner',
      'Top Gun',
      'First Division XI',
      'Team A',
      'Best Friends',
      'Park Place',
      '2nd Team',
      'Malmö FF',
    ];
    expect((await load(lines('Name', ...names))).names).toEqual(names);
  });

  it.each([
    'Name,Entry status\nAda,Accepted\nEd,WD\nBo,Accepted\nFlo,Waiting list',
    'Name,Withdrawn\nAda,\nEd,x\nBo,no',
    'Name,Active\nAda,TRUE\nEd,FALSE\nBo,TRUE',
    'Name,Event,Notes\nAda,WD,\nEd,WD,withdrew 3 May (injury)\nBo,WD,"replaces Ed, who withdrew"',
    'Name;Bemerkung\nAda;\nEd;zurückgezogen\nBo;',
    'Seed,Name\n1,Ada\nWD,Ed\n2,Bo',
    'Ada\nEd (withdrawn)\nBo\nFlo - WD',
    'Ada\nBo\n\nReserves:\nEd\nFlo',
  ])('include the withdrawn in %j', async (text) => {
    const { names, warnings } = await load(text);
    expect([names, warnings]).toEqual([['Ada', 'Bo'], expect.stringContaining('withdrawn')]);
  });

  it('stay if their status is ignored, and are named if they are players already', async () => {
    const text = 'Name,Status\nAda,in\nBo,Withdrawn\nCy,in';
    expect((await load(text, { columns: [{ column: 'Status', role: 'IGNORED' }] })).names).toHaveLength(3);
    expect((await load(text, { into: { players: ['Ada', 'Bo'] } })).warnings).toMatch(
      /still in the tournament.*"Bo"/,
    );
  });
});

describe('lines of fixtures', () => {
  it.each(['@', 'at', '-', 'x'])('name their sides around "%s"', async (joiner) => {
    const text = lines(
      'Sat 1 March',
      `Ada ${joiner} Bo`,
      `Cy ${joiner} Di`,
      'Sat 8 March',
      `Bo ${joiner} Cy`,
    );
    expect((await load(text)).problem).toEqual({ players: ['Ada', 'Bo', 'Cy', 'Di'] });
  });
});
