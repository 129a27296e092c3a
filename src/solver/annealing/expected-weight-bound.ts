/**
 * An upper bound on MAX_EXPECTED_WEIGHT. Let x be the chance that a rivalry is played in a given round. In any bracket:
 * 1. A rivalry has one round, and there x is at most the product of its players' best chances of getting that far.
 * 2. A player's x in one round add up to no more than their best chance of getting that far.
 * 3. A player loses once at most: their x, each times the chance of losing that match, add up to 1 or less.
 * Putting a price on 2 and 3 leaves each rivalry to choose its round alone. Any prices give a bound (Lagrange),
 * and subgradient steps look for the prices that give the least.
 */
import { strengthsOf } from '../../model/chances';
import { totalWeight, type Problem } from '../../model/problem';
import type { SearchContext } from '../search-context';
import { firstRoundOf } from '../local-search/moves';

const ITERATIONS = 200;
const SHRINK = 0.975;

export function expectedWeightBound(problem: Problem, context: SearchContext): number {
  const { rivalries, rounds, rankedByes } = problem;
  const playerCount = problem.players.length;
  const strength = strengthsOf(problem);
  // One row of limits for each round, then one for losing.
  const limit = bestReach(problem, strength);
  const losing = rounds * playerCount;
  limit.fill(1, losing);
  const price = new Float64Array(limit.length);
  const used = new Float64Array(limit.length);

  let least = totalWeight(rivalries);
  let stride = least / Math.max(1, rivalries.length) / 4;
  for (let iteration = 0; iteration < ITERATIONS && !context.isSpent(); iteration++, stride *= SHRINK) {
    let bound = 0;
    used.fill(0);
    for (const rivalry of rivalries) {
      const { winner: a, loser: b } = rivalry;
      const aLoses = strength[b] / (strength[a] + strength[b]);
      const net = rivalry.weight - aLoses * price[losing + a] - (1 - aLoses) * price[losing + b];
      let most = 0;
      let chosen = -1;
      for (let round = firstRoundOf(rivalry, rankedByes); round <= rivalry.latestRound; round++) {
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

/**
 * The most that each player's chance of reaching each round can be. A match favours the stronger side, so the winner
 * of a section is, by induction, at least as strong in distribution as an entrant drawn from it by lot, with two
 * tickets for a bye. The easiest section therefore is no easier than a lot among the weakest players.
 */
function bestReach({ players, size, rounds, rankedByes }: Problem, strength: Float64Array): Float64Array {
  const playerCount = players.length;
  const freeByes = size - playerCount - rankedByes;
  const weakestFirst = players.map((_, rank) => rank).sort((a, b) => strength[a] - strength[b]);
  const reach = new Float64Array((rounds + 1) * playerCount).fill(1, 0, playerCount);
  for (let rank = 0; rank < playerCount; rank++) {
    const tickets: number[] = [];
    for (let i = 0, byes = freeByes; i < playerCount && 4 * tickets.length < size; i++) {
      const other = weakestFirst[i];
      if (other === rank) continue;
      const chance = strength[rank] / (strength[rank] + strength[other]);
      tickets.push(chance);
      if (other < rankedByes || byes-- > 0) tickets.push(chance);
    }
    for (let round = 1, sum = 0, drawn = 0; round < rounds; round++) {
      while (drawn < 1 << (round - 1)) sum += tickets[drawn++];
      const wins = round === 1 && (rank < rankedByes || freeByes > 0) ? 1 : sum / drawn;
      reach[round * playerCount + rank] = reach[(round - 1) * playerCount + rank] * wins;
    }
  }
  return reach;
}
