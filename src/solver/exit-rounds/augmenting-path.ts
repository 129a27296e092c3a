import { highestBit, lowestBit } from '../bits';
import type { Field } from './field';

/** One level's matching, as far as a search through it needs to know. Sets of winners have a row for each level. */
export interface Pairings {
  /** The winners who have no victim. */
  readonly idle: Int32Array;
  /** The winners whose victim could lose to somebody else. */
  readonly flexible: Int32Array;
  /** At `level * playerCount + winner`: whom the winner beats there, or -1. */
  readonly victim: Int32Array;
}

/** Looks for a chain of losers who each take the next one's winner, and the last an idle winner. */
export class AugmentingPath {
  /** After a search that succeeds: the last loser, and for each loser the one before. */
  last = -1;
  readonly displacedBy: Int32Array;

  private readonly unvisited: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly field: Field,
    private readonly pairings: Pairings,
  ) {
    this.displacedBy = new Int32Array(field.playerCount);
    this.unvisited = new Int32Array(field.words);
    this.queue = new Int32Array(field.playerCount);
  }

  /** The idle winner at the end of a chain from this loser, or -1. */
  find(start: number, level: number): number {
    const { field, unvisited, queue, displacedBy } = this;
    const { idle, flexible, victim } = this.pairings;
    const { words, playerCount } = field;
    const rows = field.conquerors[level];
    const base = level * words;
    // Conquerors are mostly the stronger, so in a large field few words lie between these and a loser's last.
    let firstIdle = 0;
    let firstUnvisited = 0;
    while (firstIdle < words && idle[base + firstIdle] === 0) firstIdle++;

    queue[0] = start;
    for (let head = 0, tail = 1; head < tail; head++) {
      const loser = queue[head];
      const row = loser * words;
      const lastWord = field.lastConquerorWord(loser);
      // The weakest idle winner, which leaves the strong for losers who have less choice.
      for (let word = lastWord; word >= firstIdle; word--) {
        const found = rows[row + word] & idle[base + word];
        if (found === 0) continue;
        this.last = loser;
        return (word << 5) + highestBit(found);
      }

      if (head === 0) for (let word = 0; word < words; word++) unvisited[word] = flexible[base + word];
      for (let word = firstUnvisited; word <= lastWord; word++) {
        let found = rows[row + word] & unvisited[word];
        for (unvisited[word] ^= found; found !== 0; found &= found - 1) {
          const displaced = victim[level * playerCount + (word << 5) + lowestBit(found)];
          displacedBy[displaced] = loser;
          // The weakest goes next: they have the most conquerors.
          queue[tail] = displaced;
          if (displaced > queue[head + 1]) {
            queue[tail] = queue[head + 1];
            queue[head + 1] = displaced;
          }
          tail++;
        }
      }
      while (firstUnvisited < words && unvisited[firstUnvisited] === 0) firstUnvisited++;
    }
    return -1;
  }
}
