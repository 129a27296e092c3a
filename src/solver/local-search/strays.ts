import type { BracketTree } from './bracket-tree';
import { IndexSet } from './index-set';
import { Urgency } from './urgency';

/** Counts how far the entrants are off their lines, by some measure, and knows who they are. */
export class Strays {
  total = 0;
  readonly entrants: IndexSet;
  /** By entrant. */
  readonly urgency: Urgency;

  constructor(
    private readonly tree: BracketTree,
    private readonly costOf: (entrant: number, position: number) => number,
  ) {
    this.entrants = new IndexSet(tree.size);
    this.urgency = new Urgency(tree.size);
    this.reload();
  }

  reload(): void {
    this.total = 0;
    this.entrants.clear();
    this.urgency.clear();
    this.tree.entrantAt.forEach((entrant, position) => {
      const cost = this.costOf(entrant, position);
      this.total += cost;
      if (cost > 0) this.entrants.add(entrant);
    });
  }

  /** What a swap, not yet made, adds to the total. */
  addedBy(a: number, b: number, isCommitting = false): number {
    const { tree } = this;
    this.urgency.added = 0;
    if (tree.areAlike(a, b)) return 0;
    const startA = tree.startOf(a);
    const startB = tree.startOf(b);
    let added = 0;
    for (let offset = (1 << tree.levelOf(a)) - 1; offset >= 0; offset--) {
      added += this.move(startA + offset, startB + offset, isCommitting);
      added += this.move(startB + offset, startA + offset, isCommitting);
    }
    return added;
  }

  /** Follows a swap, before the tree makes it. */
  commit(a: number, b: number): void {
    this.total += this.addedBy(a, b, true);
  }

  private move(from: number, to: number, isCommitting: boolean): number {
    const entrant = this.tree.entrantAt[from];
    const cost = this.costOf(entrant, to);
    if (isCommitting && cost > 0) this.entrants.add(entrant);
    if (isCommitting && cost === 0) this.entrants.delete(entrant);
    const added = cost - this.costOf(entrant, from);
    this.urgency.added += added * this.urgency.of[entrant];
    return added;
  }
}
