import fc from 'fast-check';
import { exportDraw } from '../../../src/formats/export/export-draw';
import { seedOrder } from '../../../src/formats/export/to-seed-list';
import { standardDraw, type Slots } from '../../../src/model/bracket';
import { liveDraw } from '../../../src/model/live/live-draw';
import { FIELD, liveDraws, seededDraw } from '../../support/draws';
import { names } from '../../support/problems';

/** The same text for two draws exactly when they differ only in which way up their sections are. */
const shapeOf = (slots: readonly unknown[]): string =>
  slots.length === 1
    ? String(slots[0])
    : `(${[shapeOf(slots.slice(0, slots.length / 2)), shapeOf(slots.slice(slots.length / 2))].sort()})`;
const byesOf = (slots: Slots) => shapeOf(slots.map((rank) => rank === null));

describe('a seed list', () => {
  it.each([2, 3, 6, 20, 128])('of the standard draw of %i is the ranking, either way up', (count) => {
    const { problem, slots } = seededDraw({ players: names(count) });
    for (const draw of [liveDraw(problem, slots), liveDraw(problem, slots.toReversed())]) {
      expect(exportDraw('SEED_LIST', { title: '', draw })).toBe(`${names(count).join('\n')}\n`);
    }
  });

  it('gives the draw again under standard seeding, whenever the byes allow it', () => {
    const outcomes = new Set<boolean>();
    const property = fc.property(liveDraws([2, 5, 6, 8, 10, 12, 13, 20, 32]), (draw) => {
      const { problem, slots } = draw;
      const standard = standardDraw(problem.players.length, problem.size);
      const order = seedOrder(draw);
      outcomes.add(order !== undefined);
      if (!order) expect(byesOf(slots)).not.toBe(byesOf(standard));
      else expect(shapeOf(standard.map((seed) => (seed === null ? null : order[seed])))).toBe(shapeOf(slots));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
    expect(outcomes.size).toBe(2);
  });

  it('is refused, with the reason, when both byes are in one half', () => {
    const draw = liveDraw(seededDraw({ players: FIELD.slice(0, 6) }).problem, [0, null, 1, null, 2, 3, 4, 5]);
    expect(() => exportDraw('SEED_LIST', { title: '', draw })).toThrow(/No seed list gives this draw.*byes/);
  });
});
