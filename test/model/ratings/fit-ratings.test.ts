import fc from 'fast-check';
import { AVERAGE_RATING, fitRatings } from '../../../src/model/ratings/fit-ratings';
import { headToHead } from '../../../src/model/ratings/head-to-head';

const record = (first, second, firstPoints, secondPoints) => ({ first, second, firstPoints, secondPoints });
const chance = (a, b) => 1 / (1 + 10 ** ((b - a) / 400));

/** The best fit is the one at which every player is expected to take just the points that they took. */
function worstSurplus(playerCount, games) {
  const ratings = fitRatings(playerCount, headToHead(games));
  const surplus = ratings.map((rating) => 0.5 - chance(rating, AVERAGE_RATING));
  for (const { first, second, firstPoints, secondPoints } of games) {
    const gain = firstPoints - (firstPoints + secondPoints) * chance(ratings[first], ratings[second]);
    surplus[first] += gain;
    surplus[second] -= gain;
  }
  return Math.max(...surplus.map(Math.abs));
}

describe('fitted ratings', () => {
  it('put a side that takes ten games in eleven 400 points ahead', () => {
    const [a, b] = fitRatings(2, [record(0, 1, 100_000, 10_000)]);
    expect(a - b).toBeCloseTo(400, 1);
    expect(a + b).toBeCloseTo(2 * AVERAGE_RATING, 1);
  });

  it('are finite for the unbeaten, alike for like groups that never met, and average with no games', () => {
    const ratings = fitRatings(5, [record(0, 1, 10, 0), record(3, 2, 0, 10)]);
    expect(ratings[0]).toBeGreaterThan(1700);
    expect(ratings[0]).toBeLessThan(2000);
    expect(ratings[2]).toBeCloseTo(ratings[0], 3);
    expect(ratings[4]).toBe(AVERAGE_RATING);
  });

  it('expect every player to take the points that they took', () => {
    const points = fc.constantFrom(0, 0, 0.5, 1, 3, 200);
    const game = fc.tuple(fc.nat(11), fc.nat(11), points, points).filter(([a, b]) => a !== b);
    fc.assert(
      fc.property(fc.array(game, { maxLength: 60, size: 'max' }), (games) => {
        expect(
          worstSurplus(
            12,
            games.map((fields) => record(...fields)),
          ),
        ).toBeLessThan(1e-3);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  it('settle on a ladder of 4,096 players, each of whom beat only the next', () => {
    const ladder = Array.from({ length: 4095 }, (_, player) => record(player, player + 1, 12, 0));
    expect(worstSurplus(4096, ladder)).toBeLessThan(1e-3);
  });
});

describe('a head-to-head record', () => {
  it('sums the games of a pair, whoever was at home', () => {
    const games = [record(2, 0, 1, 0), record(0, 2, 0.5, 0.5), record(0, 1, 1, 0)];
    expect(headToHead(games)).toEqual([record(0, 1, 1, 0), record(0, 2, 0.5, 1.5)]);
  });
});
