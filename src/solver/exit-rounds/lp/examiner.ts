import { slotsByRank, type Slots } from '../../../model/bracket';
import { sharedSections } from '../../../model/constraints';
import { bitSetOf, intersection } from '../../bit-set';
import { Seating } from '../../lines/seating';
import { NONE, toSlots, type Arborescence } from '../../paper/arborescence';
import type { SearchContext } from '../../search-context';
import { coreOf, shrink, type Answer } from '../../shrink';
import type { Candidate } from '../candidate-rivalries';
import { answerOf } from '../decision';
import { Searches } from '../searches';
import { addExits, shareOf, type Formulation } from './formulation';
import { Sum, type Row } from './row';

/** The longest turn that is spent on shortening the first cut. It is too short for anything but propagation. */
const FIRST_PATIENCE = 256;

/**
 * Turns the LP's solutions into brackets. The LP may know of a group only that its members cannot meet too early, or
 * be chained together. So where its own bracket breaks one, the searches are asked whether the same candidates can be
 * played some other way. If not, a few of them are to blame, and a cut forbids playing all of those together.
 */
export class Examiner {
  /** For each set of candidates that has been searched for in vain, the longest turn. */
  private readonly tried = new Map<string, number>();
  private cutCount = 0;

  /** A share that is within `tolerance` of 0 or 1 counts as whole. */
  constructor(
    private readonly formulation: Formulation,
    private readonly tolerance = 1e-6,
  ) {}

  /** Offers the bracket of a whole solution, if that keeps the groups. Otherwise it is still a good start. */
  offerWhole(values: Float64Array, context: SearchContext): { isOffered: boolean; slots: Slots } {
    const { field } = this.formulation.candidates;
    const slots = field.onLines(toSlots(this.readSolution(values)));
    if (!slots) throw new Error('A whole solution of the LP does not fit its lines.');
    const slotOf = slotsByRank(slots, field.playerCount);
    const isOffered = field.groups.every((group) => sharedSections(group, slotOf).length === 0);
    if (isOffered) this.formulation.candidates.offer(slots, context);
    return { isOffered, slots };
  }

  /** Where a solution plays each candidate wholly or not at all: offers a bracket that does, or returns a cut. */
  async search(
    values: Float64Array,
    moves: number,
    context: SearchContext,
    start = context.best?.slots,
  ): Promise<Row[]> {
    const { candidates, plays } = this.formulation;
    const { field, all } = candidates;
    const shares = plays.map((own) => shareOf(own, values));
    if (shares.some((share) => share > this.tolerance && share < 1 - this.tolerance)) return [];
    const key = shares.map(Math.round).join('');
    if ((this.tried.get(key) ?? 0) >= moves) return [];
    this.tried.set(key, moves);

    const played = all.filter((_, candidate) => shares[candidate] > 0.5);
    const searches = Searches.open(field, played, start);
    const decision = searches?.run(moves, context) ?? 'impossible';
    if (typeof decision !== 'string') candidates.offer(decision, context);
    if (decision !== 'impossible') return [];
    this.tried.delete(key);
    // One cut often ends the matter, however long. The more are needed, the more it pays to make them short.
    const patience = Math.min(moves, FIRST_PATIENCE * 2 ** this.cutCount++);
    const ask = (items: readonly Candidate[]): Answer =>
      answerOf(Searches.open(field, items)?.refute(patience, context) ?? 'impossible');
    const blamed = played.filter((candidate) => searches?.blamed.includes(candidate) ?? true);
    const { items } = await shrink(coreOf(blamed), ask, () => context.isSpent());
    const sum = items.reduce((total, item) => addExits(total, plays[all.indexOf(item)]), new Sum());
    return [sum.between(-Infinity, items.length - 1)];
  }

  /** The plays say who beats their losers, and a matching in each pool who beats the rest. No Hall cut is violated. */
  private readSolution(values: Float64Array): Arborescence {
    const { candidates, exits, pools } = this.formulation;
    const { field, all } = candidates;
    const taken = exits.map((own) => own.find(({ column }) => values[column] > 0.5)!);
    const conqueror = Int32Array.from(taken, ({ candidate }) =>
      candidate < 0 ? NONE : all[candidate].winner,
    );
    for (const { level, spareLoss, spareWins } of pools) {
      const losers = [...spareLoss.keys()].filter((player) => values[spareLoss.get(player)!] > 0.5);
      const winners = [...spareWins.keys()].filter((player) => spareWins.get(player)!.valueAt(values) > 0.5);
      const free = bitSetOf(field.playerCount, winners);
      const seating = new Seating(
        losers.map((loser) => intersection(field.conquerorsOf(loser, level), free)),
      );
      if (seating.addSeats() > 0) throw new Error('A whole solution of the LP breaks a Hall cut.');
      for (const [winner, [guest]] of seating.guestsAt) conqueror[losers[guest]] = winner;
    }
    return { conqueror, height: Int8Array.from(taken, ({ level }) => level) };
  }
}
