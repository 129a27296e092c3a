import type { Slots } from '../model/bracket';
import { Random } from './random';

export interface Found {
  readonly slots: Slots;
  readonly value: number;
}

export interface SearchContextOptions {
  readonly seconds: number;
  readonly seed?: number;
  readonly isCancelled?: () => boolean;
  /** Called when the phase, the best bracket or the bound changes, and now and then while none does. */
  readonly onChange?: (context: SearchContext) => void;
}

const HEARTBEAT_MS = 250;

/**
 * What every algorithm is given besides its problem: the deadline, cancellation, randomness, and a place for
 * progress. The clock may stop a search but must never steer it, or one seed would not give one bracket:
 * schedules and hand-overs count steps.
 */
export class SearchContext {
  readonly random: Random;
  phase = 'starting';
  /** The best bracket so far that keeps every rule. */
  best: Found | undefined;
  /** The least upper bound that has been proven. */
  bound = Infinity;

  private readonly startedAt = performance.now();
  private reportedAt = this.startedAt;

  constructor(private readonly options: SearchContextOptions) {
    this.random = new Random(options.seed ?? 0);
  }

  get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  get remainingMs(): number {
    return Math.max(0, 1000 * this.options.seconds - this.elapsedMs);
  }

  /** Whether time is up or the user has cancelled. It reads the clock: ask every few hundred steps. */
  isSpent(): boolean {
    const now = performance.now();
    if (now - this.reportedAt >= HEARTBEAT_MS) this.report();
    return now - this.startedAt >= 1000 * this.options.seconds || this.options.isCancelled?.() === true;
  }

  /** Names what the solver is doing, in a word or two for the user. */
  enter(phase: string): void {
    if (phase === this.phase) return;
    this.phase = phase;
    this.report();
  }

  /** Keeps a bracket if it is the best so far. It must keep every rule, and not be changed afterwards. */
  offer(slots: Slots, value: number): void {
    if (this.best && value <= this.best.value) return;
    this.best = { slots, value };
    this.report();
  }

  /** Records a proof that no bracket is worth more than this. */
  prove(bound: number): void {
    if (bound >= this.bound) return;
    this.bound = bound;
    this.report();
  }

  /** A context for a side question: it ends with this one, and keeps its own best bracket and bound. */
  aside(): SearchContext {
    return new SearchContext({
      seconds: this.remainingMs / 1000,
      seed: this.random.below(2 ** 30),
      isCancelled: () => this.isSpent(),
    });
  }

  private report(): void {
    this.reportedAt = performance.now();
    this.options.onChange?.(this);
  }
}
