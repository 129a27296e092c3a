/** What a reading does not use is put to use where the file shows how, and is otherwise named. */
import { load, refusal } from './importing';

const lines = (...rows) => rows.join('\n');
const roles = (choices) => ({ columns: Object.entries(choices).map(([column, role]) => ({ column, role })) });
const facts = ({ problem, report }) => ({ ...problem, games: /(\d+) result/.exec(report.summary)?.[1] });

describe('Ada beating Bo and Cy, and Bo beating Cy,', () => {
  const expected = async () => facts(await load('Winner,Loser\nAda,Bo\nBo,Cy\nAda,Cy'));
  const remarked = (heading, remark) => `Winner,Loser,${heading}\nAda,Bo,\nBo,Cy,\nAda,Cy,\nCy,Ada,${remark}`;

  it.each([
    [
      'winners under an unknown heading',
      'Home,Away,Score 1,Score 2,Zwycięzca\nAda,Bo,2,0,Ada\nCy,Bo,1,2,Bo\nCy,Ada,0,0,Ada',
    ],
    ['losers', 'Home,Away,Score 1,Score 2,Loser\nAda,Bo,2,0,Bo\nCy,Bo,0,0,Cy\nCy,Ada,0,0,Cy'],
    ['"Won" beside an opponent', 'Team,Opponent,Won\nAda,Bo,1\nBo,Cy,1\nCy,Ada,0'],
    ['teams H and A', 'team_a,team_h,team_a_score,team_h_score\nBo,Ada,0,2\nCy,Bo,0,1\nAda,Cy,1,0'],
    ['goals for and against', 'Équipe;Adversaire;Buts pour;Buts contre\nAda;Bo;2;0\nBo;Cy;1;0\nCy;Ada;0;1'],
    [
      'teams beside their squads',
      'Home players,Away players,Home team,Away team,Score\nAl Li,Ed Ng,Ada,Bo,2-0\nEd Wu,Jo Ek,Bo,Cy,2-0\nJo Ny,Al Oz,Cy,Ada,0-2',
    ],
    ['visitors and hosts by turns', 'VH,Team,Score\nV,Bo,7\nH,Ada,9\nV,Cy,3\nH,Bo,4\nV,Ada,8\nH,Cy,2'],
    ['a walkover beside a name', 'Home,Away,HG,AG\nAda,Bo,2,0\nBo,Cy,2,0\nAda,Cy,2,0\nCy,Ada (w/o),3,0'],
    ['a forfeit beside a score', 'Home,Away,HG,AG\nAda,Bo,2,0\nBo,Cy,2,0\nAda,Cy,2,0\nCy,Ada,3,0 (ff)'],
    ['a Dutch remark', remarked('Opmerking', 'niet gespeeld')],
    ['a bye in the notes', remarked('Notes', 'Bye')],
    ['a copy with its number', 'Bout,Winner,Loser\n1,Ada,Bo\n2,Bo,Cy\n3,Ada,Cy\n3,Ada,Cy'],
    [
      'a copy that was fetched later',
      'id,winner,loser,scraped_at\na,Ada,Bo,2025-02-01\nb,Bo,Cy,2025-02-01\nc,Ada,Cy,2025-02-01\nb,Bo,Cy,2025-02-08',
    ],
    ['scorers in brackets', 'Ada 2 (Reik 12, Oss 77) Bo 0\nBo 1 (Dorn 5) Cy 0\nCy 0 Ada 3 (Reik 3)'],
    [
      'a crosstable with single spaces',
      'No  Name   1 2 3  Pts\n1   Ada    * 1 1  2\n2   Bo     0 * 1  1\n3   Cy     0 0 *  0',
    ],
    [
      'a list for each column in JSON',
      JSON.stringify({ winner: ['Ada', 'Bo', 'Ada'], loser: ['Bo', 'Cy', 'Cy'] }),
    ],
  ])('is read from %s', async (_, text) => {
    expect(facts(await load(text))).toEqual(await expected());
  });

  it.each([
    [
      'countries for players',
      'winner_ioc,loser_ioc,winner_nm,loser_nm\nHUN,EST,Ada,Bo\nEST,EST,Bo,Cy\nHUN,EST,Ada,Cy',
      /"winner_nm"/,
    ],
    [
      'entry codes for players',
      'winner_entry,loser_entry,victor_full,beaten_full\n,Q,Ada,Bo\nWC,,Bo,Cy\n,,Ada,Cy',
      /"columns" option/,
    ],
  ])('is not read with %s, and is once the columns are named', async (_, text, cause) => {
    expect((await refusal(text)).message).toMatch(cause);
    expect(facts(await load(text, roles({ C: 'WINNER', D: 'LOSER' })))).toEqual(await expected());
  });

  it('is counted twice from a block that comes twice, with advice that works', async () => {
    const text = 'Home,Away,Score\n' + 'Ada,Bo,2-0\nBo,Cy,1-0\nCy,Ada,0-1\n'.repeat(2);
    expect((await load(text)).warnings).toMatch(/row 5, may be the same as an earlier row.* option ONCE/);
    expect(facts(await load(text, { repeats: 'ONCE' }))).toEqual(await expected());
  });
});

describe('the order Ada, Bo, Cy, Di', () => {
  it.each([
    [
      'a line of a form above the headings',
      'Event:,Cup,Date:,2025-03-01,Club:,North\nPlayer,Elo\nBo,1800\nAda,1900\nCy,1700\nDi,1600',
    ],
    [
      'details above a pasted list',
      'Tournament: Spring Open\nVenue: Quay Hall\nArbiter: Jan Pahl\n\nAda\nBo\nCy\nDi',
    ],
    ['seeds with a word before them', 'Team,Tournament seed\nBo,2\nCy,3\nDi,4\nAda,1'],
    ['points for seeding', 'Name,Seeding points\nBo,80\nAda,90\nCy,70\nDi,60'],
    ['seeds that look like games', 'Name,Seed\nBo,W02\nAda,W01\nDi,W04\nCy,W03'],
    ['a tie with no figures', 'Rank,Name\n1,Ada\n2,Bo\n,Cy\n3,Di'],
    ['pasted standings', '1. Ada 9\n2. Bo 4\nCy 4\n4. Di 0'],
    ['strokes', '#,Player,Score\n1,Ada,68\n2,Bo,70\n3,Cy,71\n4,Di,75'],
    [
      'the last matchday',
      'Jornada,Pos,Equipo\n1,1,Di\n1,2,Cy\n1,3,Bo\n1,4,Ada\n2,1,Ada\n2,2,Bo\n2,3,Cy\n2,4,Di',
    ],
    [
      'a registration that was cancelled',
      'Name,Registration\nAda,Complete\nEd,Cancelled\nBo,Complete\nCy,Complete\nDi,Complete',
    ],
  ])('is read from %s', async (_, text) => {
    expect((await load(text)).names).toEqual(['Ada', 'Bo', 'Cy', 'Di']);
  });

  it('leaves out those with "no" in a column that is given as the status', async () => {
    const { names } = await load('Name,Paid\nAda,yes\nEd,no\nBo,yes\nCy,yes\nDi,yes', roles({ B: 'STATUS' }));
    expect(names).toEqual(['Ada', 'Bo', 'Cy', 'Di']);
  });

  it('is read from lines of names and clubs once the names are chosen', async () => {
    const text = 'Name,Rating\nAda,1900\nNorth,\nBo,1800\nQuay,\nCy,1700\nMill,\nDi,1600\nNorth,';
    expect((await refusal(text)).message).toMatch(/two lines/);
    expect((await load(text, roles({ A: 'NAME' }))).names).toEqual(['Ada', 'Bo', 'Cy', 'Di']);
  });
});

describe('the report', () => {
  it.each([
    [
      'a remark in another language',
      'Winner,Loser,Uwagi\nAda,Bo,\nBo,Cy,\nAda,Cy,\nCy,Ada,walkower',
      /"Uwagi"\) says "walkower"/,
    ],
    ['a code among blanks', 'Name,Status\nAda,\nBo,W\nCy,', /"Status"\) says "W"/],
    ['a footnote', 'Home,Away,Score\nAda,Bo,2-0\nBo,Cy,3-0*', /mark in "3-0\*"/],
    [
      'places under an unknown heading',
      'Sija,Name,Elo\n1,Ada,1500\n2,Bo,1900\n,Cy,1700\n4,Di,2000',
      /"Sija"\) were not used/,
    ],
    ['a row for each partner', 'Seed,Player\n1,Ada\n1,Bo\n2,Cy\n2,Di\n3,Ed\n3,Fay', /a doubles pair/],
    [
      'a name with two ranks',
      'Poll,Rank,Name\nEarly,1,Ada\nEarly,2,Bo\nLate,1,Bo\nLate,2,Ada',
      /more than one rank/,
    ],
    ['a place for a qualifier', 'Ada\nQualifier 1\nBo', /hold a place.*"Qualifier 1"/],
    [
      'places that were left out',
      'Home,Away,Score\nAda,Bo,1-0\nWinner Top Half,Tvåa grupp B,',
      /not for players: "Winner Top Half" and "Tvåa grupp B"/,
    ],
    [
      'columns that share no name',
      'Winner,Loser\nAda Li,Ng B.\nBo Ng,Wu C.\nAda Li,Wu C.\nCy Wu,Ng B.\nBo Ng,Li A.',
      /No name stands on both sides/,
    ],
    ['a club with and without its umlaut', 'Name,Verein\nAda,München\nBo,Muenchen', /may be one/],
    [
      'matches in JSON that were not read',
      JSON.stringify({ teams: [{ name: 'Ada' }, { name: 'Bo' }], spelade: [{ hemma: 'Ada', borta: 'Bo' }] }),
      /matches in "spelade"/,
    ],
  ])('names %s', async (_, text, warning) => {
    expect((await load(text)).warnings).toMatch(warning);
  });

  it.each([
    'Name,Rating,Title\nAda,2300,FM\nBo,1900,\nCy,1800,',
    'Name,Rating,Registration number\nAda,1900,A3\nBo,1800,A2\nCy,1700,A1',
    'Player,H/A\nAda,H\nBo,A\nCy,H\nDi,A',
    'Jean-Pierre\nPierre-Yves\nJean-Luc\nAnne-Marie\nMarie-Claire',
  ])('has no warning for %j', async (text) => {
    expect((await load(text)).report.warnings).toEqual([]);
  });
});

it.each([' mot ', '-', ' spelar mot '])(
  'lines with the same names around %j are no entry list',
  async (joiner) => {
    const text = lines(...['Ada,Bo', 'Cy,Di', 'Bo,Cy', 'Di,Ada'].map((pair) => pair.replace(',', joiner)));
    expect((await refusal(text)).message).toMatch(/look like matches/);
    expect((await load(text, { kind: 'ENTRIES' })).names).toHaveLength(4);
  },
);

it.each([
  'Rank,Name,Country,Name,Country\n1,Ada,HUN,Bo,EST\n2,Cy,NOR,Di,NOR',
  'Pair,Player A,Player B\n1,Ada,Bo\n2,Cy,Di',
  'Seed,Woman,Man\n1,Ada,Bo\n2,Cy,Di',
])('%j lists two pairs', async (text) => {
  expect((await load(text)).names).toEqual(['Ada / Bo', 'Cy / Di']);
});

it('reads the grid of each group', async () => {
  const grid = (a, b, c) => lines(`,${a},${b},${c}`, `${a},x,1,1`, `${b},0,x,1`, `${c},0,0,x`, '');
  const read = await load(lines(grid('Ada', 'Bo', 'Cy'), grid('Di', 'Ed', 'Fay')));
  expect(facts(read)).toEqual(
    facts(await load('Winner,Loser\nAda,Bo\nAda,Cy\nBo,Cy\nDi,Ed\nDi,Fay\nEd,Fay')),
  );
  expect(read.warnings).toMatch(/2 separate groups/);
});
