const TUNING = {
  /** What a constraint gains each time that it is found violated, in violations. */
  gain: 0.5,
  /** The share of that which is kept from each time to the next. */
  kept: 0.95,
};

/**
 * How much more than one violation it costs to break each constraint of a kind. Those that stay violated cost more
 * and more, until the search breaks several easy ones to be rid of one that is hard.
 */
export class Urgency {
  readonly of: Float64Array;
  /** What the swap last proposed would add to the urgency of all that is violated. */
  added = 0;

  constructor(count: number) {
    this.of = new Float64Array(count);
  }

  raise(violated: readonly number[]): void {
    const { of } = this;
    for (let index = 0; index < of.length; index++) of[index] *= TUNING.kept;
    for (const index of violated) of[index] += TUNING.gain;
  }

  clear(): void {
    this.of.fill(0);
  }
}
