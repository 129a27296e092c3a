import type { Slots } from '../model/bracket';
import { compareMisses, NO_MISSES, type Misses } from '../model/misses';
import type { Verdict } from './algorithm';
import { isAsGood } from './local-search/tolerance';
import { Random } from './random';

export interface Found {
  readonly slots: Slots;
  readonly value: number;
  readonly misses: Misses;
}

export interface SearchContextOptions {
  readonly seconds: number;
  readonly stallSeconds?: number;
  readonly seed?: number;
  readonly isCancelled?: () => boolean;
  /** Called when the phase, the best bracket or the bound changes, and now and then while none does. */
  readonly onChange?: (context: SearchContext) => void;
}

const HEARTBEAT_MS = 250;
/** A search has stalled for as long as neither its value nor its bound has moved by more than this share. */
const LEAST_GAIN = 0.001;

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
  /** No bracket misses its preferences by less. Where nothing is proven, it is empty. */
  leastMisses = NO_MISSES;

  private readonly startedAt = performance.now();
  private reportedAt = this.startedAt;
  /** How things stood at the last gain. */
  private gain: { readonly at: number; readonly best: Found; readonly bound: number } | undefined;

  /** `solve` is shared by all the contexts of one solve. */
  constructor(
    private readonly options: SearchContextOptions,
    readonly solve = { hasLoadedLp: false },
  ) {
    this.random = new Random(options.seed ?? 0);
  }

  get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  get remainingMs(): number {
    return Math.max(0, 1000 * this.options.seconds - this.elapsedMs);
  }

  /** Whether time is up, the search has stalled or the user has cancelled. It reads the clock: ask now and then. */
  isSpent(): boolean {
    const { seconds, stallSeconds = Infinity, isCancelled } = this.options;
    const now = performance.now();
    if (now - this.reportedAt >= HEARTBEAT_MS) this.report();
    if (this.gain && now - this.gain.at >= 1000 * stallSeconds) return true;
    return now - this.startedAt >= 1000 * seconds || isCancelled?.() === true;
  }

  /** Names what the solver is doing, in a word or two for the user. */
  enter(phase: string): void {
    if (phase === this.phase) return;
    this.phase = phase;
    this.report();
  }

  /** Fewer misses come first, and then more value. */
  wouldImprove(value: number, misses: Misses): boolean {
    return !this.best || (compareMisses(misses, this.best.misses) || this.best.value - value) < 0;
  }

  /** Keeps a bracket if it is the best so far. It must keep every rule, and not be changed afterwards. */
  offer(slots: Slots, value: number, misses = NO_MISSES): void {
    if (!this.wouldImprove(value, misses)) return;
    this.best = { slots, value, misses };
    this.noteGain();
    this.report();
  }

  /** Records a proof that no bracket is worth more than this, unless it misses more than the best one does. */
  prove(bound: number): void {
    if (bound >= this.bound) return;
    this.bound = bound;
    this.noteGain();
    this.report();
  }

  hasFewestMisses(): boolean {
    return this.best?.misses.every((count, kind) => count === (this.leastMisses[kind] ?? 0)) ?? false;
  }

  hasMostValue(): boolean {
    return this.best !== undefined && isAsGood(this.best.value, this.bound);
  }

  /** Whether the best bracket has met every bound. */
  isSettled(): boolean {
    return this.hasFewestMisses() && this.hasMostValue();
  }

  /** What a search can claim that has only its bounds to go by. */
  verdict(): Verdict {
    return this.isSettled() ? { status: 'OPTIMAL', slots: this.best!.slots } : { status: 'STOPPED' };
  }

  /** What a search can claim that has left out nothing better than the best bracket. */
  verdictWhenExhausted(): Verdict {
    return this.best ? { status: 'OPTIMAL', slots: this.best.slots } : { status: 'INFEASIBLE' };
  }

  /** A context for a side question: it ends with this one, and keeps its own best bracket and bound. */
  aside(): SearchContext {
    return new SearchContext(
      {
        seconds: this.remainingMs / 1000,
        seed: this.random.below(2 ** 30),
        isCancelled: () => this.isSpent(),
      },
      this.solve,
    );
  }

  private noteGain(): void {
    const { best, bound, gain } = this;
    if (!best) return;
    const hasGained =
      !gain ||
      compareMisses(best.misses, gain.best.misses) < 0 ||
      best.value > gain.best.value * (1 + LEAST_GAIN) ||
      bound < gain.bound * (1 - LEAST_GAIN);
    if (hasGained) this.gain = { at: performance.now(), best, bound };
  }

  private report(): void {
    this.reportedAt = performance.now();
    this.options.onChange?.(this);
  }
}
