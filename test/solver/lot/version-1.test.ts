/** People hold lots that this method drew. If a test here fails, mend the code: the vectors are never edited. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { drawLot } from '../../../src';
import { LOT_WAYS } from '../../../src/solver/lot/version-1/draw';
import { Stream } from '../../../src/solver/lot/version-1/stream';
import { wordsOf } from '../../../src/solver/lot/version-1/text';

const vectors = fs
  .readFileSync(path.join(__dirname, '../../../docs/lot-vectors.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe('version 1 of the lot', () => {
  it.each(vectors)('draws what it always has: $about', ({ terms, sha256, lots }) => {
    for (const { text, way, slots } of lots) expect(drawLot(terms, text)).toEqual({ slots, way, sha256 });
  });

  it('has a vector for each way', () => {
    expect(new Set(vectors.flatMap(({ lots }) => lots.map(({ way }) => way)))).toEqual(new Set(LOT_WAYS));
  });

  it('has the words, key and stream of the example in docs/lot.md', () => {
    const problem =
      '{"players":["Ada","Bo","Cy","Di"],"goal":"MAX_WEIGHT","rivalries":[],"byes":"ANY","places":[],"apart":[]}';
    const words = wordsOf('Draw 007: 3, 14-15.');
    const key = createHash('sha256').update(`marquee-lot 1\n${problem}\n${words}`).digest();
    const stream = new Stream(key);
    const start = ['Ada', 'Bo', 'Cy', 'Di'];
    const terms = { method: 'marquee-lot', version: 1, problem: JSON.parse(problem), misses: [], start };
    const page = fs.readFileSync(path.join(__dirname, '../../../docs/lot.md'), 'utf8');
    const firstWords = [stream.word(), stream.word(), stream.word()].join(', ');
    for (const part of [
      problem,
      words,
      key.toString('hex'),
      firstWords,
      drawLot(terms, words).slots.join(', '),
    ]) {
      expect(page).toContain(part);
    }
  });

  it('uses nothing of the solver, no clock, and no function that machines may round differently', () => {
    const folder = path.join(__dirname, '../../../src/solver/lot/version-1');
    for (const file of fs.readdirSync(folder)) {
      const code = fs.readFileSync(path.join(folder, file), 'utf8');
      expect(code).not.toMatch(/from '(?!\.\/|(\.\.\/){3}model\/|node:crypto)/);
      expect(code).not.toMatch(
        /\b(Date|performance|Intl|localeCompare)\b|Math\.(?!min|max|abs|sign|floor|ceil|clz32)/,
      );
    }
  });
});
