/**
 * An upper bound on MAX_CHANCE_OF_ALL. Rivalries that are all played form a forest, as each player loses once. In
 * each tree one rivalry comes last, and every other must be won by the player nearer to that one. The bound is the
 * best choice of last rivalry and of rounds for each tree, if every round without a rivalry were against the weakest
 * player of all, or a bye. It is 0 where the rivalries cannot be played whoever wins.
 */
import { strengthsOf } from '../../model/chances';
import { countsIn } from '../../model/play-out';
import type { Problem, Rivalry } from '../../model/problem';
import { DisjointSets } from '../disjoint-sets';
import { rivalriesByPlayer, type AdjacencyLists } from '../local-search/adjacency-lists';
import { firstRoundOf } from '../local-search/moves';

export function jointChanceBound(problem: Problem): number {
  const byPlayer = rivalriesByPlayer(problem);
  const trees = treesOf(problem);
  if (!trees || !haveRoom(problem, byPlayer)) return 0;
  const ways = new EasiestWays(problem, byPlayer);
  let logBound = 0;
  for (const tree of trees) {
    let best = -Infinity;
    for (const last of tree) {
      const { winner, loser, latestRound } = problem.rivalries[last];
      for (
        let round = firstRoundOf(problem.rivalries[last], problem.rankedByes);
        round <= latestRound;
        round++
      ) {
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
  private readonly strength: Float64Array;
  private readonly weakest: readonly number[];
  private readonly known = new Map<number, number>();

  constructor(
    private readonly problem: Problem,
    private readonly byPlayer: AdjacencyLists,
  ) {
    this.strength = strengthsOf(problem);
    this.weakest = problem.players.map((_, rank) => rank).sort((a, b) => this.strength[a] - this.strength[b]);
  }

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
      const idle = this.logWithoutRivalry(player, round);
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
    if (!countsIn(rivalry, round) || round < firstRoundOf(rivalry, this.problem.rankedByes)) return -Infinity;
    const rival = rivalry.winner + rivalry.loser - player;
    return this.logBeats(player, rival) + this.logChance(rival, index, round);
  }

  private logWithoutRivalry(player: number, round: number): number {
    const { players, size, rankedByes } = this.problem;
    if (round === 1 && (player < rankedByes || rankedByes < size - players.length)) return 0;
    return this.logBeats(player, this.weakest[this.weakest[0] === player ? 1 : 0]);
  }

  private logBeats(player: number, other: number): number {
    return -Math.log1p(this.strength[other] / this.strength[player]);
  }
}
