import type { Slots } from '../../../model/bracket';
import { Annealer } from '../../annealing/annealer';
import type { SearchContext } from '../../search-context';
import type { CandidateRivalries } from '../candidate-rivalries';
import { movesBeforeLp, Prover } from '../lp/prover';
import { suitsClauses } from '../section-clauses';
import { OmissionSearch } from './omission-search';
import { PriceBound } from './price-bound';
import { WeightSearch } from './weight-search';

const TUNING = {
  firstMovesPerPlayer: 50,
  /** A step of the price bound is given for so many moves and players. */
  movesPerPriceStep: 4,
  /** The first turns are too short to get rid of violations that were cheap to make. */
  firstStrictness: 8,
  /** The search does best when violations are only just too dear to keep, so strictness follows how a turn ended. */
  relax: 1 / 1.5,
  tighten: 2,
  /** The moves of the search by omission, beside the weight search's. */
  omissionShare: 16,
  /** The LP's time, beside that of the searches. */
  lpShare: 3,
  /**
   * A gap is wide if it is over this share of the bound, and more than one rivalry. Under groups HiGHS then starts
   * with the least share, and falls back towards it after each turn that closes less than `leastGain` of the gap.
   */
  wideGap: 0.02,
  leastGain: 0.1,
  leastLpShare: 0.25,
};

/**
 * Improves on a bracket that keeps the rules, until it is proven best. The searches, the price bound and the LP take
 * turns that double in length, so the answer is good at once, whenever time runs out.
 */
export class WeightMaximiser {
  /** The length of the next turn. */
  moves: number;
  private readonly prices: PriceBound;
  private readonly prover: Prover;
  private readonly annealer: Annealer | undefined;
  private readonly omissions: OmissionSearch | undefined;
  private earnedShare = TUNING.leastLpShare;
  private strictness = TUNING.firstStrictness;

  /** Its brackets and bounds go to the context. It must be disposed of. */
  constructor(
    private readonly candidates: CandidateRivalries,
    start: Slots,
    private readonly context: SearchContext,
  ) {
    const { field } = candidates;
    candidates.offer(start, context);
    this.moves = TUNING.firstMovesPerPlayer * field.playerCount;
    this.prices = new PriceBound(candidates);
    this.prices.improve(1, context);
    if (suitsClauses(field)) this.omissions = new OmissionSearch(candidates);
    this.prover = new Prover(candidates);
    if (field.hasSections) this.annealer = new Annealer(field.problem, context, start);
  }

  async takeTurn(): Promise<void> {
    const { candidates, context, moves } = this;
    const { field } = candidates;
    const isOver = (): boolean => context.isSettled() || context.isSpent();
    this.moves *= 2;
    context.enter('improving');
    const search = new WeightSearch(candidates, context.best!.slots, context.random);
    const isSound = search.cool(moves, this.strictness, context);
    this.strictness = Math.max(1, this.strictness * (isSound ? TUNING.relax : TUNING.tighten));
    await this.omissions?.run(moves * TUNING.omissionShare, context);
    const steps = this.annealer ? moves * field.stepsPerMove : 0;
    this.annealer?.follow(this.prover.hints);
    if (!isOver()) this.annealer?.advance(steps);
    const effort = moves + steps;
    this.prices.improve(moves / field.playerCount / TUNING.movesPerPriceStep, context);
    if (isOver() || !(await this.prover.estimate(effort * TUNING.lpShare, context))) return;
    if (effort >= movesBeforeLp(field, candidates.all.length, context) && !isOver()) await this.prove(effort);
  }

  dispose(): void {
    this.prover.dispose();
  }

  /** Branching seldom closes a wide gap that comes of groups, so there it has to earn its time from the searches. */
  private async prove(effort: number): Promise<void> {
    const { context } = this;
    const gap = (): number => context.bound - context.best!.value;
    const before = gap();
    const isWide = before > Math.max(TUNING.wideGap * context.bound, this.candidates.heaviest);
    const share = isWide && !this.prover.knowsEveryRule ? this.earnedShare : TUNING.lpShare;
    context.enter('proving');
    const isSettled = await this.prover.run(effort * share, context);
    if (isSettled) context.prove(context.best!.value);
    const hasEarned = gap() < (1 - TUNING.leastGain) * before;
    this.earnedShare = hasEarned ? TUNING.lpShare : Math.max(TUNING.leastLpShare, this.earnedShare / 2);
  }
}
