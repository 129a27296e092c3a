import { strToU8, zipSync } from 'fflate';
import { load, refusal, workbook } from './importing';

const ENTRIES = [['Spring Open'], [], [null, 'Name', 'Elo'], [null, 'Bo', 1800], [null, 'Ada', 1900.5]];
const RESULTS = [
  ['Date', 'Winner', 'Loser'],
  [new Date('2024-03-14'), 'Ed', 'Cy'],
  [new Date('2024-03-15'), 'Cy', 'Di'],
];
const NOTES = [['Notes'], ['Ask the secretary about late entries']];
const scored = (score) =>
  workbook({
    Games: [
      ['Home', 'Away', 'Score'],
      ['Bo', 'Cy', '1-0'],
      ['Bo', 'Ada', score],
    ],
  });

describe('a workbook', () => {
  it('is read from its only table, and says which sheets were left', async () => {
    const { ratings, report, warnings } = await load(workbook({ Notes: NOTES, Entries: ENTRIES, Spare: [] }));
    expect(ratings).toEqual({ Ada: 1900.5, Bo: 1800 });
    expect(report).toMatchObject({
      sheet: 'Entries',
      skippedRows: [{ row: 1 }],
      columns: [{ letter: 'B' }, { letter: 'C' }],
    });
    expect(warnings).toContain('and not "Notes"');
  });

  it('with two tables is refused until one is named', async () => {
    const bytes = workbook({ Entries: ENTRIES, Results: RESULTS });
    expect((await refusal(bytes)).message).toMatch(/"Entries" and "Results" could each be .*"sheet" option/);
    expect((await load(bytes, { sheet: 'results', since: '2024-03-15' })).names).toEqual(['Cy', 'Di']);
    expect((await load(bytes, { sheet: '1' })).names).toEqual(['Ada', 'Bo']);
    expect((await refusal(bytes, { sheet: '3' })).message).toContain('There is no sheet "3"');
  });

  it('gives back a score that became a time, and refuses one that became a date', async () => {
    expect((await load(scored(new Date('1899-12-30T01:02Z')))).names).toEqual(['Ada', 'Bo', 'Cy']);
    expect((await refusal(scored(new Date('2025-02-01')))).message).toMatch(/^row 3, column C: .* is a date/);
  });

  it('is refused if it is cut short, or is another kind of archive', async () => {
    expect((await refusal(workbook({ Entries: ENTRIES }).subarray(0, 500))).message).toContain('damaged');
    expect((await refusal(zipSync({ 'word/document.xml': strToU8('<a/>') }))).message).toContain(
      'not an .xlsx workbook',
    );
  });
});
