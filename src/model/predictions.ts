/** A predicted result between two ranks. */
export interface Arc {
  readonly winner: number;
  readonly loser: number;
}

/** The ranks from the highest rated down, with the unrated last. Equals keep their order. */
export function orderByRating(players: readonly { readonly rating?: number | null }[]): number[] {
  const ratings = players.map(({ rating }) => rating ?? Number.MIN_SAFE_INTEGER);
  return [...ratings.keys()].sort((a, b) => ratings[b] - ratings[a]);
}

/** Who is predicted to beat whom: the paper's tournament digraph, one bit a pair. */
export class Predictions {
  /** The length of one row, in 32-bit words. */
  readonly words: number;
  /** Row v is the set of players who beat v. */
  readonly conquerors: Int32Array;
  private listedUpsets: readonly Arc[] | undefined;

  /** Whoever comes first in `order` wins every pair that `results` does not settle. By default that is the ranking. */
  constructor(
    readonly playerCount: number,
    results: Iterable<Arc> = [],
    order?: readonly number[],
  ) {
    const words = (playerCount + 31) >> 5;
    const conquerors = new Int32Array(playerCount * words);
    const earlier = new Int32Array(words);
    for (let position = 0; position < playerCount; position++) {
      const rank = order ? order[position] : position;
      conquerors.set(earlier, rank * words);
      earlier[rank >> 5] |= 1 << rank;
    }
    for (const { winner, loser } of results) {
      conquerors[loser * words + (winner >> 5)] |= 1 << winner;
      conquerors[winner * words + (loser >> 5)] &= ~(1 << loser);
    }
    this.words = words;
    this.conquerors = conquerors;
  }

  beats(a: number, b: number): boolean {
    return ((this.conquerors[b * this.words + (a >> 5)] >>> a) & 1) === 1;
  }

  /** Each pair that the lower ranked player wins, by its loser. Predictions from ratings can have millions. */
  get upsets(): readonly Arc[] {
    return (this.listedUpsets ??= this.firstUpsets(Infinity));
  }

  /** The length of `upsets`, without making the list. */
  countUpsets(): number {
    let count = 0;
    for (let loser = 0; loser < this.playerCount; loser++) {
      for (let winner = loser + 1; winner < this.playerCount; winner++) {
        if (this.beats(winner, loser)) count++;
      }
    }
    return count;
  }

  firstUpsets(most: number): Arc[] {
    const { playerCount, words, conquerors } = this;
    const upsets: Arc[] = [];
    for (let loser = 0; loser < playerCount; loser++) {
      for (let word = loser >> 5; word < words; word++) {
        for (let rest = conquerors[loser * words + word]; rest !== 0; rest &= rest - 1) {
          const winner = 32 * word + 31 - Math.clz32(rest & -rest);
          if (winner > loser && upsets.push({ winner, loser }) >= most) return upsets;
        }
      }
    }
    return upsets;
  }
}
