import { strengthsOf } from '../../model/chances';
import type { Problem } from '../../model/problem';
import type { BracketTree } from '../local-search/bracket-tree';
import { Journal } from './journal';

/** Each entrant's chance of coming out of their section at each level, worked out one section at a time. */
export class Survival extends Journal {
  /** How many pairs of players it has looked at: the measure of its work. */
  pairs = 0;

  private readonly strength: Float64Array;
  private readonly logStrength: Float64Array;
  /** Those who can come out of the two halves of a section, packed together for the inner loop. */
  private readonly contenders: Int32Array;
  private readonly arrives: Float64Array;
  private readonly force: Float64Array;
  private readonly wins: Float64Array;

  constructor(
    problem: Problem,
    private readonly tree: BracketTree,
  ) {
    super((tree.rounds + 1) * tree.size);
    this.cells.fill(1, 0, tree.playerCount);
    this.strength = strengthsOf(problem);
    this.logStrength = this.strength.map(Math.log);
    this.contenders = new Int32Array(tree.size);
    this.arrives = new Float64Array(tree.size);
    this.force = new Float64Array(tree.size);
    this.wins = new Float64Array(tree.size);
  }

  /** Works out a section's chances from those of its halves. */
  play(section: number): void {
    const { tree, arrives, force, wins } = this;
    const level = tree.levelOf(section);
    const first = tree.startOf(section);
    const middle = this.gather(first, level, 0);
    const end = this.gather(first + (1 << (level - 1)), level, middle);
    for (let a = 0; a < middle; a++) {
      const own = force[a];
      const arrivesA = arrives[a];
      let share = 0;
      for (let b = middle; b < end; b++) {
        const scale = 1 / (own + force[b]);
        share += arrives[b] * scale;
        wins[b] += arrivesA * scale;
      }
      wins[a] = share;
    }
    const isBye = middle === 0 || middle === end;
    for (let i = 0; i < end; i++) {
      this.set(level * tree.size + this.contenders[i], isBye ? 1 : arrives[i] * force[i] * wins[i]);
    }
    this.pairs += middle * (end - middle) + (4 << level);
  }

  /** Like `play`, in linear time and roughly: each half faces one opponent, of the other half's typical strength. */
  estimate(section: number): void {
    const { tree, arrives, force, wins } = this;
    const level = tree.levelOf(section);
    const first = tree.startOf(section);
    const middle = this.gather(first, level, 0);
    const end = this.gather(first + (1 << (level - 1)), level, middle);
    const top = this.typicalStrength(0, middle);
    const bottom = this.typicalStrength(middle, end);
    let total = 0;
    for (let i = 0; i < end; i++) {
      wins[i] = (arrives[i] * force[i]) / (force[i] + (i < middle ? bottom : top));
      total += wins[i];
    }
    for (let i = 0; i < end; i++) this.set(level * tree.size + this.contenders[i], wins[i] / total);
    this.pairs += 6 << level;
  }

  /** Makes it certain who comes out of a section. */
  settle(section: number, winner: number): void {
    const { size, entrantAt } = this.tree;
    const level = this.tree.levelOf(section);
    const first = this.tree.startOf(section);
    for (let position = first; position < first + (1 << level); position++) {
      this.set(level * size + entrantAt[position], entrantAt[position] === winner ? 1 : 0);
    }
    this.pairs += 2 << level;
  }

  /** A player's chance of beating whoever comes out of a section. */
  chanceAgainst(player: number, section: number): number {
    const { size, entrantAt } = this.tree;
    const level = this.tree.levelOf(section);
    const first = this.tree.startOf(section);
    const own = this.strength[player];
    let chance = 0;
    for (let position = first; position < first + (1 << level); position++) {
      const arrives = this.cells[level * size + entrantAt[position]];
      if (arrives > 0) chance += (arrives * own) / (own + this.strength[entrantAt[position]]);
    }
    this.pairs += 2 << level;
    return level === 0 && entrantAt[first] >= this.tree.playerCount ? 1 : chance;
  }

  private typicalStrength(from: number, to: number): number {
    let mean = 0;
    for (let i = from; i < to; i++) mean += this.arrives[i] * this.logStrength[this.contenders[i]];
    return Math.exp(mean);
  }

  /** Packs one half of a section from place `count` on, and returns the place after it. */
  private gather(first: number, level: number, count: number): number {
    const { size, entrantAt } = this.tree;
    for (let position = first; position < first + (1 << (level - 1)); position++) {
      const entrant = entrantAt[position];
      const arrives = this.cells[(level - 1) * size + entrant];
      if (arrives === 0) {
        if (this.cells[level * size + entrant] !== 0) this.set(level * size + entrant, 0);
        continue;
      }
      this.contenders[count] = entrant;
      this.arrives[count] = arrives;
      this.force[count] = this.strength[entrant];
      this.wins[count++] = 0;
    }
    return count;
  }
}
