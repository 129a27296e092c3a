import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { splitSeparated } from '../../../src/formats/import/text/split-separated';

const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ';', '\t', '\n', ' '), maxLength: 6 });
const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
const trimmed = (rows) => rows.map((cells) => cells.map((text) => text.trim()));

describe('splitting CSV', () => {
  it('gives back any uneven table that a CSV library wrote', () => {
    fc.assert(
      fc.property(table, fc.constantFrom(',', ';', '\t'), fc.boolean(), (rows, delimiter, quoted) => {
        const text = stringify(rows, { delimiter, quoted, eof: false });
        expect(trimmed(splitSeparated(text, delimiter, 1))).toEqual(trimmed(rows));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('keeps a quotation mark that wraps no whole cell as text', () => {
    expect(splitSeparated('5\' 11",Ada\n"Ace" Bo,Cy "Di"', ',', 1)).toEqual([
      ['5\' 11"', 'Ada'],
      ['"Ace" Bo', 'Cy "Di"'],
    ]);
  });
});
