import { sheetsOf } from '../../src/pages/sheets';

describe('the sheets of a bracket', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
    'hold each match of %i rounds once, and each fits a page',
    (rounds) => {
      const sheets = sheetsOf(rounds);
      const places = sheets.flatMap(({ columns }) => columns.flat());
      expect(places).toHaveLength(2 ** rounds - 1);
      expect(new Set(places.map(({ round, position }) => 2 ** (rounds - round) + position)).size).toBe(
        places.length,
      );
      expect(sheets.filter(({ columns }) => columns.length > 5 || columns[0].length > 16)).toEqual([]);
      expect(new Set(sheets.map(({ name }) => name)).size).toBe(sheets.length);
    },
  );

  it('are four sections and the closing rounds for 128 players', () => {
    expect(sheetsOf(7).map(({ columns }) => columns.map(({ length }) => length))).toEqual([
      ...Array(4).fill([16, 8, 4, 2]),
      [4, 2, 1],
    ]);
  });
});
