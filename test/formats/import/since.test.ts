import { load, refusal } from './importing';

describe('results since a date', () => {
  const dated = (old, recent) => `Date;Winner;Loser\n${old};Bo;Ada\n${old};Bo;Cy\n${recent};Ada;Bo`;

  it.each([
    ['2024-03-14', '2024-03-15T19:45:00Z'],
    ['14/03/2024', '01/04/24'],
    ['03/14/2024', '4/1/2024 19:45'],
    ['01.03.2024', 'Mo. 01.04.2024'],
    ['Thu Mar 14 2024', '15 March 2024'],
    ['14. März 2024', 'mardi 2 avril 2024'],
    ['31-Dec-99', '15-Mar-24'],
    ['20240314', '20240315'],
    ['45365.9', '45366'],
    ['1710374400', '1710460800000'],
    ['2023', '2025'],
  ])('leaves out %s and keeps %s', async (old, recent) => {
    const { names, report } = await load(dated(old, recent), { since: '2024-03-15' });
    expect(names).toEqual(['Ada', 'Bo']);
    expect(report.skippedRows).toEqual([2, 3].map((row) => ({ row, reason: 'before 2024-03-15' })));
  });

  it('refuses a date that reads both ways only where that matters', async () => {
    const text = dated('01/02/2024', '02/04/2024');
    expect((await load(text, { since: '2024-02-02' })).names).toEqual(['Ada', 'Bo']);
    expect((await refusal(text, { since: '2024-03-15' })).message).toMatch(
      /^row 4, column A: .* 2024-04-02 or 2024-02-04.*"dateOrder"/,
    );
    expect((await load(text, { since: '2024-03-15', dateOrder: 'DAY_FIRST' })).names).toEqual(['Ada', 'Bo']);
  });

  it.each([
    ['Home,Away,Score\nAda,Bo,2-1', '2024-01-01', 'needs dates'],
    [dated('September 5', 'September 6'), '2024-01-01', 'not a date with a year'],
    [dated('2020-01-01', '2020-01-02'), '2024-01-01', 'Give an earlier date'],
    ['Home,Away,Score\nAda,Bo,2-1', '2024-02-30', 'Expected a date'],
  ])('refuses what it cannot filter (%#)', async (text, since, message) => {
    expect((await refusal(text, { since })).message).toContain(message);
  });
});
