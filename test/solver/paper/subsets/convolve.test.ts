import fc from 'fast-check';
import { countBits } from '../../../../src/solver/bits';
import { convolve } from '../../../../src/solver/paper/subsets/convolve';

const setsOf = (players: number, size: number) =>
  [...Array(2 ** players).keys()].filter((set) => countBits(set) === size);
const table = (players: number, family: number[]) => {
  const marks = new Int32Array(2 ** players);
  for (const set of family) marks[set] = 1;
  return marks;
};

describe('convolve', () => {
  it('counts the ways to cut each set into one from each family', () => {
    const family = fc.subarray(setsOf(6, 2));
    const counts = fc.property(family, family, (first, second) => {
      const result = table(6, first);
      convolve(result, table(6, second));
      for (const set of setsOf(6, 4)) {
        expect(result[set]).toBe(
          first.filter((part) => (part & set) === part && second.includes(set ^ part)).length,
        );
      }
    });
    fc.assert(counts, { seed: 1 });
  });

  it('does not overflow on every half of 16 players', () => {
    const halves = setsOf(16, 8);
    const result = table(16, halves);
    convolve(result, table(16, halves));
    expect(result.at(-1)).toBe(12_870);
  });
});
