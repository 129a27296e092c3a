import { highestBit } from '../bits';
import type { BracketTree } from './bracket-tree';

/**
 * A bracket played out under some rule for who wins, with a tally over its matches. A swap changes only the matches
 * above its two sections, and those only until the old winner comes through again, so it is priced in a few steps
 * and without being made.
 */
export abstract class Knockout {
  /** Who comes out of each section. */
  readonly winner: Int32Array;
  /** Whether the matches that are being counted are real, or only proposed. */
  protected isCommitting = false;

  constructor(protected readonly tree: BracketTree) {
    this.winner = new Int32Array(2 * tree.size);
  }

  protected abstract decide(entrant: number, other: number): number;
  /** Adds a match to the tally of the change (sign 1), or takes it off (-1). */
  protected abstract count(entrant: number, other: number, round: number, sign: number): void;

  /** How many rounds an entrant gets through. */
  heightOf(entrant: number): number {
    let height = 0;
    for (let at = this.tree.sectionOf(entrant, 1); at > 0 && this.winner[at] === entrant; at >>= 1) height++;
    return height;
  }

  /** Counts every match of the tree as it stands. */
  protected playAll(): void {
    const { winner, tree } = this;
    this.isCommitting = true;
    winner.set(tree.entrantAt, tree.size);
    for (let section = tree.size - 1; section > 0; section--) {
      this.count(winner[2 * section], winner[2 * section + 1], tree.levelOf(section), 1);
      winner[section] = this.decide(winner[2 * section], winner[2 * section + 1]);
    }
  }

  /** Counts the matches that a swap ends and those that it brings about. */
  protected replay(a: number, b: number, isCommitting: boolean): void {
    const { winner } = this;
    this.isCommitting = isCommitting;
    if (isCommitting) this.swapBeneath(a, b);
    const apart = highestBit(a ^ b);
    const level = this.tree.levelOf(a);
    const sideOfA = a >> apart;
    const sideOfB = b >> apart;
    const oldA = winner[a];
    this.count(winner[sideOfA], winner[sideOfB], level + apart + 1, -1);
    const outOfA = this.climb(winner[b], a, level, sideOfA);
    const outOfB = this.climb(oldA, b, level, sideOfB);
    this.count(outOfA, outOfB, level + apart + 1, 1);
    this.climb(this.decide(outOfA, outOfB), sideOfA >> 1, level + apart + 1, 1);
  }

  /** Who comes out of the section `top`, if this entrant comes out of one within it. */
  private climb(entrant: number, section: number, level: number, top: number): number {
    const { winner } = this;
    for (; entrant !== winner[section]; section >>= 1) {
      const old = winner[section];
      if (this.isCommitting) winner[section] = entrant;
      if (section === top) return entrant;
      const opponent = winner[section ^ 1];
      level++;
      this.count(old, opponent, level, -1);
      this.count(entrant, opponent, level, 1);
      entrant = this.decide(entrant, opponent);
    }
    return winner[top];
  }

  private swapBeneath(a: number, b: number): void {
    const { winner } = this;
    for (let width = 2; a * width < winner.length; width *= 2) {
      for (let offset = 0; offset < width; offset++) {
        const entrant = winner[a * width + offset];
        winner[a * width + offset] = winner[b * width + offset];
        winner[b * width + offset] = entrant;
      }
    }
  }
}
