/** What a refusal or a report says where a file leaves room for doubt. */
import { load, refusal } from './importing';

const lines = (...rows) => rows.join('\n');

describe('text that is not understood', () => {
  it.each([
    ['standings with single spaces', '1 Ada 10 7 2 1 23\n2 Bo 10 6 2 2 20\n3 Cy 10 1 1 8 4'],
    ['settings', '[event]\nname=Spring Open\nrounds=5\nAda\nBo'],
    ['YAML', 'players:\n  - name: Ada\n    rating: 1900\n  - name: Bo\n    rating: 1800'],
    ['a diary', "Sat Mar 1\n(Kim 16')\nSat Mar 8\n(Lee 84')"],
  ])('is refused as %s, until its kind is given', async (_, text) => {
    const { faults } = await refusal(text);
    expect(faults[0].message).toMatch(/not understood.*do not look like names.*"kind" option ENTRIES/);
    expect((await load(text, { kind: 'ENTRIES' })).warnings).toContain('read as you asked');
  });

  it('is refused with what was seen in each column', async () => {
    const { faults } = await refusal('Home,Away,Mål H,Mål B\nAda,Bo,2,0\nBo,Cy,2,1');
    expect(faults[0]).toMatchObject({
      path: 'columns',
      seen: {
        separator: ',',
        columns: [
          { letter: 'A', role: 'PLAYER_1', samples: ['Ada', 'Bo'] },
          { letter: 'B', role: 'PLAYER_2' },
          { letter: 'C', heading: 'Mål H', role: 'IGNORED', samples: ['2'] },
          { letter: 'D' },
        ],
      },
    });
  });

  it('is refused where a third player would be left out', async () => {
    const text = 'Player 1,Player 2,Player 3,Winner\nAda,Bo,Cy,Ada\nBo,Cy,Di,Bo';
    expect((await refusal(text)).message).toContain('column C ("Player 3") are left out');
  });
});

describe('several lists in one file', () => {
  const history = (old, recent, heading = 'Date') =>
    lines(
      `${heading},Rank,Country,Points`,
      ...[`${recent},1,Bo,9`, `${recent},2,Ada,8`],
      ...[`${old},1,Ada,7`, `${old},2,Bo,6`, `${old},3,Cy,5`],
    );

  it.each([
    ['2024-12-30', '2025-01-06', 'Date'],
    ['20241230', '20250106', 'rank_date'],
    ['30/12/2024', '06/01/2025', 'Date'],
    ['Dec 2024', 'Jan 2025', 'Month'],
    ['2023/24', '2024/25', 'Season'],
    ['9', '10', 'Week'],
  ])('give the ranking of %s only on request, and otherwise that of %s', async (old, recent, heading) => {
    const text = history(old, recent, heading);
    expect(await load(text)).toMatchObject({
      names: ['Bo', 'Ada'],
      warnings: expect.stringContaining('latest'),
    });
    const options = { columns: [{ column: 'A', role: 'DIVISION' }], division: old };
    expect((await load(text, options)).names).toEqual(['Ada', 'Bo', 'Cy']);
  });

  it('are refused if their dates have no sure order', async () => {
    expect((await refusal(history('01/02/2025', '02/01/2025'))).message).toContain('several dates');
  });

  it.each([
    'Name,Category\nAda,Open\nCy,Under 12\nBo,Open\nDi,Under 12',
    'Name,Rating\nOpen section,\nAda,1900\nBo,1800\nUnder 12 section,\nCy,1000\nDi,900',
    'Div,Home,Away,Score\nOpen,Ada,Bo,1-0\nOpen,Bo,Ada,0-2\nUnder 12,Cy,Di,1-0\nUnder 12,Di,Cy,1-1',
  ])('are offered as divisions in %j', async (text) => {
    const { report, warnings } = await load(text);
    expect([report.divisions.length, warnings]).toEqual([2, expect.stringContaining('"division" option')]);
    expect((await load(text, { division: report.divisions[1] })).names).toEqual(['Cy', 'Di']);
    expect((await refusal(text, { division: 'Seniors' })).message).toMatch(/no division "Seniors".*"Open/);
  });
});

describe('the report', () => {
  const ROUND = ['Ada,Bo', 'Ada,Cy', 'Bo,Cy'];

  it('names groups that never met, and ratings that rest on little', async () => {
    const regulars = lines('Winner,Loser', ...ROUND, ...ROUND, ...ROUND);
    expect((await load(regulars)).warnings).toBe('');
    expect((await load(lines(regulars, 'Di,Ed'))).warnings).toMatch(/never met.*"Di" and "Ed"/);
    expect((await load(lines(regulars, 'Di,Ada'))).warnings).toMatch(/few games.*: "Di" \(1 game\)\./);
  });

  it('lists what changed in those who were there', async () => {
    const into = {
      players: [
        { name: 'Ada', rating: 2100, labels: { club: 'North' } },
        { name: 'Bo', rating: 1800 },
        { name: 'Cy', rating: 1200 },
      ],
    };
    const { report, warnings } = await load('Name,Rating,Club\nAda,1400,South', { into });
    expect(report.changes).toEqual([
      { name: 'Ada', detail: 'rating', before: '2100', after: '1400' },
      { name: 'Ada', detail: 'club', before: 'North', after: 'South' },
      { name: 'Ada', detail: 'rank', before: '1', after: '2' },
      { name: 'Bo', detail: 'rank', before: '2', after: '1' },
    ]);
    expect(report.summary).toContain('added 0 players. Changed 2 players');
    expect(warnings).toContain('"Ada": rating from 2100 to 1400, club from "North" to "South"');
    expect((await load('Name,Rating\nDi,2500', { into })).report.changes).toEqual([]);
  });

  it.each([
    ['Name,Club\nAda,St. Ives T.T.C.\nBo,St Ives TTC', /label "club".*"St. Ives T.T.C." and "St Ives TTC"/],
    ['Name,Club\nAda,Old-Mill\nBo,Oldmill', /"Old-Mill" and "Oldmill"/],
    ['Name,Club\nAda,ＴＣ North\nBo,TC North', /reading "TC North" as "ＴＣ North"/],
    ['Winner,Loser\nCorrow Utd,Ada\nCorrow United,Bo', /may be one: "Corrow U\w+" and "Corrow U\w+"/],
    ["Winner,Loser\nO'Neil,Ada\nO’Neil,Bo", /reading "O’Neil" as "O'Neil"/],
    ['Ada\n\u3164\nBo', /Nothing shows of the name "<U\+3164>"/],
    ['Ada\n<b>Bo</b>\nCy', /HTML tags in "<b>Bo<\/b>"/],
  ])('points out the spelling in %j', async (text, warning) => {
    expect((await load(text)).warnings).toMatch(warning);
  });

  it('offers no player who is like no name', async () => {
    const { report, warnings } = await load('Winner,Loser\nAda,Zebedee', {
      into: { players: ['Ada', 'Bo'] },
    });
    expect([report.unmatchedNames[0].isAlike, warnings.includes('nearest')]).toEqual([false, false]);
  });
});

describe('two spellings of a name', () => {
  it('are refused where each has a column to itself, until the kind is given', async () => {
    const text = lines(
      'Home,Away,Score',
      'Ada,Corrow Utd,1-0',
      'Bo,Corrow Utd,1-0',
      'Corrow United,Ada,1-0',
      'Corrow United,Bo,2-2',
      'Ada,Bo,1-0',
    );
    expect((await refusal(text)).message).toMatch(/"Corrow Utd".*"Corrow United".*"kind" option RESULTS/);
    expect((await load(text, { kind: 'RESULTS' })).names).toHaveLength(4);
  });

  it.each(['Ada\u202FNg', 'Ada  Ng', 'Ａｄａ Ng', 'Ada\u200B Ng'])(
    'are one in a problem file, as with %j',
    async (other) => {
      const file = (listed, named) => ({ players: [listed, 'Bo'], rivalries: [{ players: [named, 'Bo'] }] });
      for (const given of [file(other, 'Ada Ng'), file('Ada Ng', other)]) {
        expect((await load(JSON.stringify(given))).problem).toEqual(file('Ada Ng', 'Ada Ng'));
      }
    },
  );

  it('stay two players where a tournament has both', async () => {
    const into = { players: ['Ada\u00A0Ng', 'Ada Ng', 'Bo\u00A0Li'] };
    expect((await load(JSON.stringify(into))).problem).toEqual(into);
    expect((await load('Name,Rating\nAda Ng,1900\nBo Li,1800', { into })).names).toEqual([
      'Ada Ng',
      'Bo\u00A0Li',
      'Ada\u00A0Ng',
    ]);
  });
});
