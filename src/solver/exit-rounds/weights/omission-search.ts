/**
 * For a short list: tries to play all of it, and where some candidates cannot be played together, tries again without
 * each of those in turn. The heaviest set goes first. So its weight is a bound at all times, and the first set that
 * can be played is the best.
 */
import { totalWeight } from '../../../model/problem';
import type { SearchContext } from '../../search-context';
import { coreOf, shrink, type Answer } from '../../shrink';
import type { Candidate, CandidateRivalries } from '../candidate-rivalries';
import { Searches } from '../searches';

const TUNING = {
  /** With more candidates it does not start, and with more sets waiting it gives up. */
  mostCandidates: 64,
  mostWaiting: 256,
  /** What a set costs that needs no search. */
  movesPerSet: 32,
  /** A set's longest turn, as a share of the moves that are left. */
  longestTurn: 1 / 8,
};

/** Stands for the brackets that play no candidate but these, and among them all of `kept`. */
interface CandidateSet {
  readonly played: readonly Candidate[];
  readonly kept: readonly Candidate[];
  readonly weight: number;
}

export class OmissionSearch {
  /** Between them they have every bracket that is better than the best. The heaviest comes last. */
  private readonly waiting: CandidateSet[];
  /** Candidates that cannot all be played. */
  private readonly cores: (readonly Candidate[])[] = [];
  private movesLeft = 0;
  /** Most lists are settled by the first set that needs a search. After it, most answers are no. */
  private expectsNo = false;

  constructor(private readonly candidates: CandidateRivalries) {
    const { all } = candidates;
    this.waiting = [{ played: all, kept: all.filter(({ required }) => required), weight: totalWeight(all) }];
  }

  /** The context must have a bracket. */
  async run(moves: number, context: SearchContext): Promise<void> {
    const { candidates, waiting, cores } = this;
    if (candidates.all.length > TUNING.mostCandidates) return;
    this.movesLeft = moves;
    while (this.movesLeft > 0 && waiting.length <= TUNING.mostWaiting && !context.isSpent()) {
      const heaviest = waiting.at(-1);
      context.prove(Math.max(candidates.roundDown(heaviest?.weight ?? 0), context.best!.value));
      if (!heaviest || context.hasMostValue()) return;
      const { played } = heaviest;
      this.movesLeft -= TUNING.movesPerSet;
      let core = cores.find((known) => known.every((candidate) => played.includes(candidate)));
      if (!core) {
        core = await this.tryToPlay(played, context);
        if (!core) return;
        cores.push(core);
      }
      this.split(waiting.pop()!, core, context.best!.value);
    }
  }

  /** Returns a core if they cannot be played. If they can, it offers the bracket. */
  private async tryToPlay(
    played: readonly Candidate[],
    context: SearchContext,
  ): Promise<readonly Candidate[] | undefined> {
    const { field } = this.candidates;
    const searches = Searches.open(field, played, context.best!.slots);
    if (!searches) {
      const ask = (items: readonly Candidate[]): Answer =>
        Searches.open(field, items) ? 'open' : 'impossible';
      return (await shrink(coreOf(played), ask, () => context.isSpent())).items;
    }
    const longestTurn = Math.max(searches.moves, TUNING.longestTurn * this.movesLeft);
    const decision = this.expectsNo
      ? searches.refute(longestTurn, context)
      : searches.run(longestTurn, context);
    this.movesLeft -= searches.moves / 2;
    if (typeof decision !== 'string') this.candidates.offer(decision, context);
    this.expectsNo = true;
    if (decision !== 'impossible') return undefined;
    return played.filter((candidate) => searches.blamed.includes(candidate));
  }

  /** A bracket leaves out some of the core. It belongs to the new set that omits the first of those. */
  private split(set: CandidateSet, core: readonly Candidate[], best: number): void {
    const choices = core.filter((candidate) => !set.kept.includes(candidate));
    choices.sort((a, b) => a.weight - b.weight);
    choices.forEach((omitted, index) => {
      const played = set.played.filter((candidate) => candidate !== omitted);
      const weight = totalWeight(played);
      const kept = [...set.kept, ...choices.slice(0, index)];
      if (this.candidates.couldBeat(weight, best)) this.waiting.push({ played, kept, weight });
    });
    this.waiting.sort((a, b) => a.weight - b.weight);
  }
}
