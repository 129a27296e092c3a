import type { LiveDraw } from '../../../src/model/live/live-draw';
import { standings } from '../../../src/model/live/standings';
import { after, FIELD, seededDraw } from '../../support/draws';

const table = (draw: LiveDraw) =>
  standings(draw)
    .map(({ rank, place }) => `${place ?? '-'} ${FIELD[rank]}`)
    .join(', ');
const four = seededDraw({ players: FIELD.slice(0, 4) }, true);

describe('standings', () => {
  it('give one place to all who go out in one round', () => {
    const draw = after(seededDraw({ players: FIELD.slice(0, 6) }), 'Ed', 'Cy', 'Ed', 'Bo', 'Ed');
    expect(table(draw)).toBe('1 Ed, 2 Bo, 3 Ada, 3 Cy, 5 Di, 5 Flo');
  });

  it('count wins, but not byes or walkovers', () => {
    const draw = after(seededDraw({ players: FIELD.slice(0, 6) }), 'Di out', 'Cy by forfeit');
    expect(standings(draw).slice(0, 3)).toEqual([
      { rank: 0, place: undefined, round: 3, wins: 0 },
      { rank: 1, place: undefined, round: 2, wins: 0 },
      { rank: 2, place: undefined, round: 2, wins: 1 },
    ]);
  });

  it('hold third and fourth open until their match, below all who can still win', () => {
    expect(table(after(four, 'Di'))).toBe('- Di, - Bo, - Cy, - Ada');
    expect(table(after(four, 'Di', 'Bo', 'Bo'))).toBe('1 Bo, 2 Di, - Ada, - Cy');
    expect(table(after(four, 'Di', 'Bo', 'Cy'))).toBe('- Bo, - Di, 3 Cy, 4 Ada');
  });

  it('have no champion when both finalists forfeit', () => {
    expect(table(after(four, 'Ada', 'Bo', 'Ada out', 'Cy'))).toBe('2 Ada, 2 Bo, 3 Cy, 4 Di');
  });

  it('put two who forfeit a semi-final below the one who lost the other', () => {
    expect(table(after(four, 'Ada out', 'Bo'))).toBe('1 Bo, 3 Cy, 4 Ada, 4 Di');
  });
});
