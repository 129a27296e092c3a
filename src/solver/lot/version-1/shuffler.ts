/**
 * Fills the slots at random, so that every legal bracket has one and the same chance. Trying until a bracket is legal
 * is therefore an exact lot.
 *
 * Each pot is shuffled over its slots. Seeds and byes would seldom come right by luck, so they are then placed one at
 * a time. That is fair because each has as many slots to choose from, whatever was chosen before. A slot that turns out
 * to be taken spoils the try: choosing again is the usual way to make a draw unfair.
 */
import { isOfTheBest, type LotRules } from './lot-rules';
import type { Pots } from './pots';
import type { Stream } from './stream';

export class Shuffler {
  /** The entrant in each slot, after a try. */
  readonly entrants: Int32Array;
  private readonly slotOf: Int32Array;
  /** For each of the best players: the level of a section that they share with no better player. */
  private readonly clearance: number[];
  /** By node of the bracket's tree: whether the section holds one of those who were placed. */
  private readonly isHeld: Uint8Array;
  private readonly hasBye: Uint8Array;
  private isSpoiled = false;

  constructor(
    private readonly rules: LotRules,
    private readonly pots: Pots,
    private readonly stream: Stream,
  ) {
    const { size, rankedByes, groups } = rules;
    this.entrants = new Int32Array(size);
    this.slotOf = new Int32Array(size);
    this.isHeld = new Uint8Array(2 * size);
    this.hasBye = new Uint8Array(size / 2);
    this.clearance = new Array<number>(rankedByes).fill(1);
    for (const { members, untilRound } of groups.filter(isOfTheBest)) {
      for (const rank of members) this.clearance[rank] = Math.max(this.clearance[rank] ?? 0, untilRound - 1);
    }
  }

  /** False if the try is spoiled. */
  tryOnce(): boolean {
    this.isSpoiled = false;
    this.isHeld.fill(0);
    this.shufflePots();
    this.placeTheBest();
    this.placeByes();
    return !this.isSpoiled;
  }

  private shufflePots(): void {
    for (const { entrants, slots } of this.pots.all) {
      for (let index = 0; index < slots.length; index++) {
        const other = index === 0 ? 0 : this.stream.below(index + 1);
        if (other < index) this.put(this.entrants[slots[other]], slots[index]);
        this.put(entrants[index], slots[other]);
      }
    }
  }

  private placeTheBest(): void {
    const { size } = this.rules;
    this.clearance.forEach((level, rank) => {
      if (this.pots.ofEntrant[rank] === this.pots.open) {
        let slot = this.stream.below(size);
        while (this.isHeld[(size + slot) >> level]) slot = this.stream.below(size);
        this.move(rank, slot);
      }
      for (let node = size + this.slotOf[rank]; node > 0; node >>= 1) this.isHeld[node] = 1;
    });
  }

  private placeByes(): void {
    const { size, playerCount, rankedByes } = this.rules;
    this.hasBye.fill(0);
    for (let bye = playerCount; bye < size && this.pots.ofEntrant[bye] === this.pots.open; bye++) {
      const slot = rankedByes > 0 ? this.slotOf[bye - playerCount] ^ 1 : this.slotInMatchWithoutBye();
      this.move(bye, slot);
      this.hasBye[slot >> 1] = 1;
      this.isHeld[size + this.slotOf[bye]] = 1;
    }
  }

  private slotInMatchWithoutBye(): number {
    for (;;) {
      const slot = this.stream.below(this.rules.size);
      if (!this.hasBye[slot >> 1]) return slot;
    }
  }

  /** The entrant changes places with whoever stands there, if that one is free to move. */
  private move(entrant: number, slot: number): void {
    if (this.pots.ofSlot[slot] !== this.pots.open || this.isHeld[this.rules.size + slot]) {
      this.isSpoiled = true;
      return;
    }
    this.put(this.entrants[slot], this.slotOf[entrant]);
    this.put(entrant, slot);
  }

  private put(entrant: number, slot: number): void {
    this.entrants[slot] = entrant;
    this.slotOf[entrant] = slot;
  }
}
