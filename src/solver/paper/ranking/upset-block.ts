import { Predictions, type Arc } from '../../../model/predictions';
import type { SearchContext } from '../../search-context';
import { MovableRanking } from './movable-ranking';
import { RankingSearch } from './ranking-search';
import { packTriangles } from './triangle-packing';
import { upsetsUnder } from './upsets-under';

/**
 * A stretch of a ranking that no upset enters or leaves. Everyone above it beats everyone in it, who beat everyone
 * below, so it can be ranked by itself.
 */
export class UpsetBlock {
  isExact = false;
  /** Among the block's own players, by their positions in the best ranking so far. */
  private predictions: Predictions;

  private constructor(
    readonly first: number,
    public players: readonly number[],
    upsets: readonly Arc[],
  ) {
    this.predictions = new Predictions(
      players.length,
      upsets.map(({ winner, loser }) => ({ winner: winner - first, loser: loser - first })),
    );
  }

  /** The blocks of a ranking, from the top down. A player who is in none is in their right place. */
  static allOf(predictions: Predictions, ranking: readonly number[]): UpsetBlock[] {
    const stretches: { first: number; last: number; upsets: Arc[] }[] = [];
    for (const upset of upsetsUnder(predictions, ranking)) {
      let stretch = stretches.at(-1);
      if (!stretch || upset.loser > stretch.last) {
        stretches.push((stretch = { first: upset.loser, last: upset.winner, upsets: [] }));
      }
      stretch.last = Math.max(stretch.last, upset.winner);
      stretch.upsets.push(upset);
    }
    return stretches.map(
      ({ first, last, upsets }) => new UpsetBlock(first, ranking.slice(first, last + 1), upsets),
    );
  }

  get upsetCount(): number {
    return this.predictions.upsets.length;
  }

  /** Spends about this many steps on a proof, and failing that as many on a better ranking. */
  refine(steps: number, context: SearchContext): void {
    const isSpent = (): boolean => context.isSpent();
    if (this.isExact || steps < this.upsetCount || isSpent()) return;
    const triangles = packTriangles(this.predictions, isSpent);
    this.isExact = triangles.length === this.upsetCount;
    if (this.isExact) return;

    const fewest = new RankingSearch(this.predictions, triangles).run(steps, isSpent);
    if (fewest) {
      this.adopt(fewest);
      this.isExact = true;
      return;
    }
    const movable = new MovableRanking(this.predictions, [...this.players.keys()]);
    movable.shake(steps, context.random, isSpent);
    if (movable.upsetCount < this.upsetCount) this.adopt(movable.ranking);
  }

  private adopt(positions: readonly number[]): void {
    this.players = positions.map((position) => this.players[position]);
    this.predictions = new Predictions(positions.length, upsetsUnder(this.predictions, positions));
  }
}
