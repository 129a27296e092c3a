import fc from 'fast-check';
import type { LiveDraw } from '../../../src/model/live/live-draw';
import { rivalryFates } from '../../../src/model/live/rivalry-fates';
import { after, FIELD, liveDraws, seededDraw, withResult } from '../../support/draws';

const draw = seededDraw(
  {
    players: FIELD.slice(0, 4),
    rivalries: [{ players: ['Ada', 'Di'] }, { players: ['Di', 'Cy'] }, { players: ['Ada', 'Bo'], round: 1 }],
  },
  true,
);
const states = (live: LiveDraw) => rivalryFates(live).map(({ state }) => state);

/** Each rivalry's chance, by playing out every future. */
function chancesOverAllFutures(live: LiveDraw): number[] {
  const next = live.matches.find(({ state }) => state === 'READY');
  if (!next) {
    const played = live.matches.filter(({ state }) => state === 'PLAYED').map(({ rivalry }) => rivalry);
    return live.problem.rivalries.map((_, index) => Number(played.includes(index)));
  }
  const [a, b] = next.entrants.map((rank) => live.problem.players[rank!].rating!);
  const chance = 1 / (1 + 10 ** ((b - a) / 400));
  const [ifTop, ifBottom] = next.entrants.map((winner) =>
    chancesOverAllFutures(withResult(live, { ...next, winner: winner! })),
  );
  return ifTop.map((share, index) => chance * share + (1 - chance) * ifBottom[index]);
}

describe('the fate of a rivalry', () => {
  it('is lost from the start if the two can meet only in another round', () => {
    expect(states(draw)).toEqual(['POSSIBLE', 'POSSIBLE', 'LOST']);
  });

  it('is played whoever wins, and stays possible while both are in', () => {
    expect(states(after(draw, 'Di'))).toEqual(['PLAYED', 'POSSIBLE', 'LOST']);
  });

  it('is lost when the match is forfeited', () => {
    expect(states(after(draw, 'Di by forfeit'))[0]).toBe('LOST');
    expect(states(after(draw, 'Di out'))[0]).toBe('LOST');
  });

  it('is lost once either is out, even if they meet for third place', () => {
    expect(states(after(draw, 'Ada', 'Bo', 'Cy'))[1]).toBe('LOST');
  });

  it('has no chance without ratings until it is settled', () => {
    expect(rivalryFates(after(draw, 'Di')).map(({ chance }) => chance)).toEqual([1, undefined, 0]);
  });

  it('has the chance that playing out every future gives', () => {
    const property = fc.property(liveDraws([3, 4, 5, 6, 7, 8]), (live) => {
      const expected = chancesOverAllFutures(live);
      rivalryFates(live).forEach(({ state, chance }, index) => {
        expect(chance).toBeCloseTo(expected[index], 12);
        expect(state === 'LOST').toBe(expected[index] === 0);
      });
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
  });
});
