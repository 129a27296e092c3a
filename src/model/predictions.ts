/** A predicted result between two ranks. */
export interface Arc {
  readonly winner: number;
  readonly loser: number;
}

/** Who is predicted to beat whom: the paper's tournament digraph, one bit a pair. */
export class Predictions {
  /** The length of one row, in 32-bit words. */
  readonly words: number;
  /** Row v is the set of players who beat v. */
  readonly conquerors: Int32Array;
  /** Each pair that the weaker player wins, once. */
  readonly upsets: readonly Arc[];

  /** The stronger player wins every pair that `results` does not settle the other way. */
  constructor(
    readonly playerCount: number,
    results: Iterable<Arc> = [],
  ) {
    const words = (playerCount + 31) >> 5;
    const conquerors = new Int32Array(playerCount * words);
    for (let rank = 0; rank < playerCount; rank++) {
      const partial = rank * words + (rank >> 5);
      conquerors.fill(-1, rank * words, partial);
      conquerors[partial] = ~(-1 << rank);
    }
    this.words = words;
    this.conquerors = conquerors;

    const upsets: Arc[] = [];
    for (const { winner, loser } of results) {
      if (winner <= loser || this.beats(winner, loser)) continue;
      conquerors[loser * words + (winner >> 5)] ^= 1 << winner;
      conquerors[winner * words + (loser >> 5)] ^= 1 << loser;
      upsets.push({ winner, loser });
    }
    this.upsets = upsets;
  }

  beats(a: number, b: number): boolean {
    return ((this.conquerors[b * this.words + (a >> 5)] >>> a) & 1) === 1;
  }
}
