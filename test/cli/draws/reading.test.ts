import path from 'node:path';
import fc from 'fast-check';
import { parseJson } from '../../../cli/draws/parse-json';
import { readTextFile } from '../../../cli/draws/read-text-file';
import { InputError } from '../../../src/model/input-error';
import { useFiles } from '../../support/command';

const write = useFiles();
const TEXT = '{"players": ["Zoë", "李娜"]}';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('a file for the command', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16 with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16 without', utf16(TEXT)],
    ['big-endian UTF-16 with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['big-endian UTF-16 without', utf16(TEXT).swap16()],
  ])('is read in %s', async (_, bytes) => {
    expect(await readTextFile(write('cup.json', bytes))).toBe(TEXT);
  });

  it('is refused in a code page, where a guess could misspell a name', async () => {
    await expect(readTextFile(write('cup.json', Buffer.from('["Zoë"]', 'latin1')))).rejects.toThrow(
      /Save it as UTF-8/,
    );
  });

  it('is refused if it is a folder', async () => {
    await expect(readTextFile(path.dirname(write('cup.json', '')))).rejects.toThrow(/is a folder/);
  });
});

describe('a syntax error in JSON', () => {
  it.each([
    ['{"players": ["Ada" "Bo"]}', /^line 1, column 20: .*Add a comma/],
    ['{\r\n"players": [“Ada”]}', /^line 2, column 13: .*straight double quotes/],
    ['{"players": [] // none\n}', /^line 1, column 16: .*Remove the comment/],
    ['{"players": ["Ada"', /^line 1, column 19: .*at its end.*Close the list/],
    ['Ada,2100\nBo,1950', /^line 1, column 1: .*marquee import/],
    [' \n', /is empty/],
  ])('in %j has its place and its remedy', async (text, message) => {
    await expect(parseJson(text)).rejects.toThrow(message);
  });

  it('is bad input however deep it lies', async () => {
    await expect(parseJson('['.repeat(200_000))).rejects.toThrow(InputError);
  });

  it('is placed wherever a file is cut short', async () => {
    const property = fc.asyncProperty(
      fc.dictionary(fc.string(), fc.jsonValue()),
      fc.nat(),
      async (value, cut) => {
        const text = JSON.stringify(value, null, 1);
        await expect(parseJson(text.slice(0, 1 + (cut % (text.length - 1))))).rejects.toThrow(
          /^line \d+, column \d+/,
        );
      },
    );
    await fc.assert(property, { seed: 1 });
  });
});
