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
    let round = this.tree.levelOf(a) + 1;
    let outOfA = winner[b];
    let outOfB = winner[a];
    for (; a >> 1 !== b >> 1; a >>= 1, b >>= 1, round++) {
      outOfA = this.advance(outOfA, a, round);
      outOfB = this.advance(outOfB, b, round);
    }
    this.count(winner[a], winner[b], round, -1);
    this.count(outOfA, outOfB, round, 1);
    if (isCommitting) {
      winner[a] = outOfA;
      winner[b] = outOfB;
    }
    let through = this.decide(outOfA, outOfB);
    for (a >>= 1; a > 1 && through !== winner[a]; a >>= 1) through = this.advance(through, a, ++round);
    if (isCommitting) winner[a] = through;
  }

  /** Who wins the next match, if this entrant comes out of the section. */
  private advance(entrant: number, section: number, round: number): number {
    const { winner } = this;
    if (entrant === winner[section]) return winner[section >> 1];
    const opponent = winner[section ^ 1];
    this.count(winner[section], opponent, round, -1);
    this.count(entrant, opponent, round, 1);
    if (this.isCommitting) winner[section] = entrant;
    return this.decide(entrant, opponent);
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
