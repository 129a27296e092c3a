/**
 * A quick upper bound on MAX_EXPECTED_WEIGHT. Let x be the chance that a rivalry is played in a given round. In any bracket:
 * 1. A rivalry has one round, and there x is at most the product of its players' best chances of getting that far.
 * 2. A player's x in one round add up to no more than their best chance of getting that far.
 * 3. A player loses once at most: their x, each times the chance of losing that match, add up to 1 or less.
 * Putting a price on 2 and 3 leaves each rivalry to choose its round alone. Any prices give a bound (Lagrange),
 * and subgradient steps look for the prices that give the least.
 */
import { totalWeight, type Problem } from '../../model/problem';
import type { SearchContext } from '../search-context';
import type { BestCase } from './best-case';

const ITERATIONS = 200;
const SHRINK = 0.975;

export function expectedWeightBound(problem: Problem, best: BestCase, context: SearchContext): number {
  const { rivalries, rounds } = problem;
  const playerCount = problem.players.length;
  const roundsOf = rivalries.map((rivalry) => best.roundsFor(rivalry));
  // One row of limits for each round, then one for losing.
  const limit = bestReach(problem, best);
  const losing = rounds * playerCount;
  limit.fill(1, losing);
  const price = new Float64Array(limit.length);
  const used = new Float64Array(limit.length);

  let least = totalWeight(rivalries);
  let stride = least / Math.max(1, rivalries.length) / 4;
  for (let iteration = 0; iteration < ITERATIONS && !context.isSpent(); iteration++, stride *= SHRINK) {
    let bound = 0;
    used.fill(0);
    for (const [index, rivalry] of rivalries.entries()) {
      const { winner: a, loser: b } = rivalry;
      const aLoses = best.beats(b, a);
      const net = rivalry.weight - aLoses * price[losing + a] - (1 - aLoses) * price[losing + b];
      let most = 0;
      let chosen = -1;
      for (const round of roundsOf[index]) {
        const row = (round - 1) * playerCount;
        const profit = limit[row + a] * limit[row + b] * (net - price[row + a] - price[row + b]);
        if (profit <= most) continue;
        most = profit;
        chosen = row;
      }
      if (chosen < 0) continue;
      const chance = limit[chosen + a] * limit[chosen + b];
      bound += most;
      used[chosen + a] += chance;
      used[chosen + b] += chance;
      used[losing + a] += chance * aLoses;
      used[losing + b] += chance * (1 - aLoses);
    }
    for (let cell = 0; cell < price.length; cell++) {
      bound += price[cell] * limit[cell];
      const excess = used[cell] > 0 ? Math.min(1, used[cell] / limit[cell] - 1) : -1;
      price[cell] = Math.max(0, price[cell] + stride * excess);
    }
    least = Math.min(least, bound);
  }
  return least;
}

/** A row for each round, and a spare one: the most that each player's chance of reaching it can be. */
function bestReach({ players, rivalries, rounds }: Problem, best: BestCase): Float64Array {
  const reach = new Float64Array((rounds + 1) * players.length).fill(1, 0, players.length);
  for (const player of new Set(rivalries.flatMap(({ winner, loser }) => [winner, loser]))) {
    for (let round = 1; round < rounds; round++) {
      const cell = round * players.length + player;
      reach[cell] = reach[cell - players.length] * best.getsThrough(player, round);
    }
  }
  return reach;
}
