/**
 * A Metropolis–Hastings chain over all ways to fill the pots, legal or not. A bracket's weight is halved for each unit
 * of its cost, so the legal ones weigh the same whatever the prices are. It passes through illegal brackets because
 * little else lets a rivalry change its round, or a club its quarters.
 */
import type { Board } from './board';
import type { LotRules } from './lot-rules';
import type { Pots } from './pots';
import type { Stream } from './stream';

/** Past this change of cost no word can alter the verdict, so the powers of two stop there. */
const MOST_CHANGE = 48;
const POWERS_OF_TWO = Float64Array.from({ length: MOST_CHANGE + 1 }, (_, power) =>
  Number(1n << BigInt(power)),
);
const NOBODY = -1;

export class Chain {
  constructor(
    private readonly rules: LotRules,
    private readonly pots: Pots,
    private readonly board: Board,
    private readonly stream: Stream,
  ) {}

  run(steps: number): void {
    const { size, rounds, demands } = this.rules;
    for (let step = 0; step < steps; step++) {
      // One word holds the step's three tosses and, in its leading zeros, the level.
      const word = this.stream.word();
      const level = Math.min(Math.clz32(word) - 1, rounds - 1);
      if (demands.length === 0 || (word & 1) === 0) {
        this.step(this.stream.below(size), NOBODY, level, false);
        continue;
      }
      const { winner, loser } = demands[this.stream.below(demands.length)];
      const mover = (word & 2) === 0 ? winner : loser;
      this.step(mover, winner + loser - mover, level, (word & 4) === 0);
    }
  }

  /** Offers the mover's section another place: anywhere in their pot or, if aimed, next to their rival's section. */
  private step(mover: number, rival: number, level: number, isAimed: boolean): void {
    const { board, pots, stream } = this;
    const pot = pots.ofEntrant[mover];
    const { slots } = pots.all[pot];
    const from = board.slotOf[mover];
    const to = isAimed
      ? board.slotOf[rival] ^ (1 << level) ^ stream.below(1 << level)
      : slots[stream.below(slots.length)];
    if (to === from || pots.ofSlot[to] !== pot) return;

    const before = board.cost;
    const forth = this.oddsOfOffering(to, rival, level, slots.length);
    board.exchange(from, to, level);
    const back = this.oddsOfOffering(from, rival, level, slots.length);
    if (!isAccepted(stream.word(), board.cost - before, forth, back)) board.exchange(from, to, level);
  }

  /** In proportion to the chance that a step with this mover, rival and level picks this slot. */
  private oddsOfOffering(slot: number, rival: number, level: number, potSize: number): number {
    const isBeside = rival !== NOBODY && (slot ^ this.board.slotOf[rival]) >> level === 1;
    return (1 << level) + (isBeside ? potSize : 0);
  }
}

/** Whether (word + 1) / 2^31 ≤ back / forth / 2^rise. Doubles hold these products exactly. */
function isAccepted(word: number, rise: number, forth: number, back: number): boolean {
  const power = POWERS_OF_TWO[Math.min(Math.abs(rise), MOST_CHANGE)];
  const drawn = (word + 1) * forth;
  const limit = 2 ** 31 * back;
  return rise >= 0 ? drawn * power <= limit : drawn <= limit * power;
}
