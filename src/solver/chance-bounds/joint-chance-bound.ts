/**
 * An upper bound on MAX_CHANCE_OF_ALL. Rivalries that are all played form a forest, as each player loses once. In
 * each tree one rivalry comes last, and every other must be won by the player nearer to that one. The bound is the
 * best choice of last rivalry and of rounds for each tree, if every round without a rivalry were against the weakest
 * who could be there, or a bye. It is 0 where the rivalries cannot be played whoever wins.
 */
import type { Problem, Rivalry } from '../../model/problem';
import { DisjointSets } from '../disjoint-sets';
import { rivalriesByPlayer, type AdjacencyLists } from '../local-search/adjacency-lists';
import type { BestCase } from './best-case';

export function jointChanceBound(problem: Problem, bestCase: BestCase): number {
  const byPlayer = rivalriesByPlayer(problem);
  const trees = treesOf(problem);
  if (!trees || !haveRoom(problem, byPlayer)) return 0;
  const ways = new EasiestWays(problem, bestCase, byPlayer);
  let logBound = 0;
  for (const tree of trees) {
    let best = -Infinity;
    for (const last of tree) {
      const { winner, loser } = problem.rivalries[last];
      for (const round of bestCase.roundsFor(problem.rivalries[last])) {
        best = Math.max(best, ways.logChance(winner, last, round) + ways.logChance(loser, last, round));
      }
    }
    logBound += best;
  }
  // A chance too small for a double is still not 0.
  return logBound === -Infinity ? 0 : Math.max(Number.MIN_VALUE, Math.exp(logBound));
}

/** The indexes of the rivalries in each tree, or nothing if there is a cycle. */
function treesOf({ players, rivalries }: Problem): Iterable<number[]> | undefined {
  const sets = new DisjointSets(players.length);
  if (!rivalries.every(({ winner, loser }) => sets.join(winner, loser))) return undefined;
  const trees = new Map<number, number[]>();
  rivalries.forEach(({ winner }, index) => {
    const leader = sets.leaderOf(winner);
    if (!trees.get(leader)?.push(index)) trees.set(leader, [index]);
  });
  return trees.values();
}

/** A player with k rivalries must reach round k. This also keeps the work on subsets of rivalries small. */
function haveRoom({ players, size, rounds }: Problem, byPlayer: AdjacencyLists): boolean {
  const counts = players.map((_, rank) => byPlayer.of(rank).length).sort((a, b) => b - a);
  return counts.every((count, place) => count <= rounds && (count === 0 || place < size >> (count - 1)));
}

class EasiestWays {
  private readonly known = new Map<number, number>();

  constructor(
    private readonly problem: Problem,
    private readonly bestCase: BestCase,
    private readonly byPlayer: AdjacencyLists,
  ) {}

  /** At best, that a player comes to their last rivalry in a round, with all of the tree behind them played. */
  logChance(player: number, last: number, round: number): number {
    const { rivalries, rounds } = this.problem;
    const key = (2 * last + Number(player === rivalries[last].winner)) * (rounds + 1) + round;
    let logChance = this.known.get(key);
    if (logChance === undefined) this.known.set(key, (logChance = this.bestOrder(player, last, round)));
    return logChance;
  }

  /** Round by round, the best log chance for each set of the player's other rivalries that is behind them. */
  private bestOrder(player: number, last: number, lastRound: number): number {
    const earlier = this.byPlayer.of(player).filter((index) => index !== last);
    if (earlier.length >= lastRound) return -Infinity;
    const best = new Float64Array(1 << earlier.length).fill(-Infinity, 1);
    for (let round = 1; round < lastRound; round++) {
      const idle = Math.log(this.bestCase.againstWeakest(player, round));
      const wins = Array.from(earlier, (index) => this.logWin(player, index, round));
      for (let set = best.length - 1; set >= 0; set--) {
        best[set] += idle;
        for (let i = 0; i < wins.length; i++) {
          if ((set >> i) & 1) best[set] = Math.max(best[set], best[set ^ (1 << i)] + wins[i]);
        }
      }
    }
    return best[best.length - 1];
  }

  private logWin(player: number, index: number, round: number): number {
    const rivalry: Rivalry = this.problem.rivalries[index];
    if (!this.bestCase.mayPlay(rivalry, round)) return -Infinity;
    const rival = rivalry.winner + rivalry.loser - player;
    return Math.log(this.bestCase.beats(player, rival)) + this.logChance(rival, index, round);
  }
}
