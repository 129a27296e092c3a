import { parse } from 'csv-parse/sync';
import { exportDraw } from '../../../src/formats/export/export-draw';
import type { ExportFormat } from '../../../src/formats/export/export-format';
import { liveDraw } from '../../../src/model/live/live-draw';
import { readDraw } from '../../../src/model/reading/read-draw';
import { readProblem } from '../../../src/model/reading/read-problem';
import { bracketView } from '../../../src/pages/bracket-view';
import { FIELD, seededDraw } from '../../support/draws';
import { names } from '../../support/problems';

/** Without lines, this would be turned to put Ada at the top. */
const ON_LINES = ['Bo', null, 'Flo', 'Di', 'Ed', 'Cy', null, 'Ada'];
const NUMBERED = ON_LINES.map((name, slot) => `${slot + 1} ${name ?? 'bye'}`);

function drawOf(slots: (string | null)[]) {
  const problem = readProblem({ players: FIELD.slice(0, 6), places: [{ players: ['Ada'], lines: [8] }] });
  return liveDraw(problem, readDraw(problem, slots));
}
const exported = (format: ExportFormat, draw = drawOf(ON_LINES)) => exportDraw(format, { title: '', draw });
const pairsIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, line, name]) => `${line} ${name}`);

describe('everyone stands on their true line', () => {
  test('in the text', () => {
    expect(pairsIn(exported('TEXT'), /^ +(\d)\. +\d? (\w+)/gm)).toEqual(NUMBERED);
  });

  test('on the page', () => {
    const { text } = bracketView('', drawOf(ON_LINES));
    expect(pairsIn(text, /Line <\/span>(\d).*?class="name">(\w+)/g)).toEqual(NUMBERED);
  });

  test('in the CSV', () => {
    const rows = parse<Record<string, string>>(exported('CSV'), { columns: true });
    const sides = rows.flatMap((row) =>
      [1, 2].map((n) => `${row[`line_${n}`]} ${row[`player_${n}`] || 'bye'}`),
    );
    expect(sides.slice(0, 9)).toEqual([...NUMBERED, '1 Bo']);
  });

  test('in the JSON', () => {
    const { slots, matches } = JSON.parse(exported('JSON'));
    expect(slots).toEqual(ON_LINES);
    expect(matches.slice(3).map(({ lines }) => lines)).toEqual([
      [7, 8],
      [1, null],
      [null, 8],
      [null, null],
    ]);
  });

  test('for brackets-manager', () => {
    const { match, participant } = JSON.parse(exported('BRACKETS_MANAGER'));
    const sides = match.slice(0, 4).flatMap((row) => [row.opponent1, row.opponent2]);
    expect(sides.filter(Boolean).map(({ id, position }) => `${position} ${participant[id].name}`)).toEqual(
      NUMBERED.filter((side) => !side.endsWith('bye')),
    );
  });

  test('in the seed list, which is refused rather than mirrored', () => {
    // The standard draw has the seeds 1 8 5 4 3 6 7 2 from the top.
    expect(exported('SEED_LIST')).toBe('Bo\nAda\nEd\nDi\nFlo\nCy\n');
    const byeAbove = drawOf([null, 'Bo', ...ON_LINES.slice(2)]);
    expect(() => exported('SEED_LIST', byeAbove)).toThrow(/No seed list gives this draw.*STANDARD_LINES/);
  });
});

test.each([2, 8, 64])('a poster of %i numbers its lines down each side', (count) => {
  const svg = exported('SVG', seededDraw({ players: names(count) }));
  const numbers = [.../<g class="lines".*/.exec(svg)![0].matchAll(/x="(\d+)" y="([\d.]+)"[^>]*>(\d+)/g)];
  const placed = numbers.map((found) => found.slice(1).map(Number));
  expect(placed.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(([, , line]) => line)).toEqual(
    Array.from({ length: count }, (_, slot) => slot + 1),
  );
});
