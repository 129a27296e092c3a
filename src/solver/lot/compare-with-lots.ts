/** Who pays for an arranged draw: its chances beside their mean over fair lots, under the same rules but no rivalry. */
import type { Slots } from '../../model/bracket';
import { reachChances, rivalryChances } from '../../model/chances';
import { InputError } from '../../model/input-error';
import { isRated, type Problem } from '../../model/problem';
import { drawerOf } from './draw-lot';
import { settleLot } from './prepare-lot';

export const COMPARISON = { usualSeconds: 3, mostLots: 1000, fewestLots: 5 } as const;

export const NEEDS_RATINGS = 'A comparison with fair lots needs a rating for every player. Rate them all.';

/** One figure in the bracket, its mean over the lots, and the standard error of that mean. */
export interface Estimate {
  readonly bracket: number;
  readonly lots: number;
  readonly error: number;
}

export interface PlayerComparison {
  readonly rank: number;
  /** The chance of getting through round 1, by a win or a bye. */
  readonly firstRound: Estimate;
  /** How many rounds they can expect to get through. */
  readonly rounds: Estimate;
  readonly title: Estimate;
}

export interface Comparison {
  readonly lotCount: number;
  /** The sum of each rivalry's weight times its chance of being played. */
  readonly expectedWeight: Estimate;
  /** By what the bracket adds to their `rounds`: whoever gains most is first, and whoever loses most last. */
  readonly players: readonly PlayerComparison[];
}

/** A running mean and variance of each of several figures, by Welford's method. */
class Means {
  count = 0;
  private readonly means: Float64Array;
  private readonly squares: Float64Array;

  constructor(private readonly own: readonly number[]) {
    this.means = new Float64Array(own.length);
    this.squares = new Float64Array(own.length);
  }

  add(figures: readonly number[]): void {
    this.count++;
    figures.forEach((figure, index) => {
      const gap = figure - this.means[index];
      this.means[index] += gap / this.count;
      this.squares[index] += gap * (figure - this.means[index]);
    });
  }

  estimate(index: number): Estimate {
    const error = Math.sqrt(this.squares[index] / (this.count - 1) / this.count);
    return { bracket: this.own[index], lots: this.means[index], error };
  }
}

/** The expected weight, and then three figures for each player. */
function figuresOf(problem: Problem, slots: Slots): number[] {
  const reach = reachChances(problem, slots);
  const weight = rivalryChances(problem, slots, reach).reduce(
    (total, chance, index) => total + chance * problem.rivalries[index].weight,
    0,
  );
  const ofPlayer = (rank: number): number[] => [
    reach[1][rank],
    reach.slice(1).reduce((total, row) => total + row[rank], 0),
    reach[problem.rounds][rank],
  ];
  return [weight, ...problem.players.flatMap((_, rank) => ofPlayer(rank))];
}

/** Draws the same lots in the same order each time, as many as `seconds` allow. Throws an InputError if too few. */
export async function compareWithLots(problem: Problem, slots: Slots, seconds: number): Promise<Comparison> {
  if (!isRated(problem)) throw InputError.at('', NEEDS_RATINGS);
  const endsAt = performance.now() + 1000 * seconds;
  const tooFew = InputError.at(
    '',
    `Fewer than ${COMPARISON.fewestLots} lots could be drawn under these rules in ${seconds} s. Allow more time.`,
    'LIMIT_EXCEEDED',
  );
  const preferredGroups = problem.preferredGroups.map((group) => ({ ...group, exempt: [] }));
  const withoutRivalries = { ...problem, rivalries: [], preferredGroups };
  const { status, terms } = await settleLot(withoutRivalries, {
    timeLimitSeconds: seconds / 3,
    explain: false,
  });
  if (status === 'INFEASIBLE') {
    throw InputError.at('', 'No bracket keeps these rules, so there is no lot to compare with. Relax them.');
  }
  if (!terms) throw tooFew;

  const draw = drawerOf(terms);
  const means = new Means(figuresOf(problem, slots));
  const stopIfLate = (): void => {
    if (performance.now() > endsAt) throw tooFew;
  };
  try {
    while (means.count < COMPARISON.mostLots) {
      stopIfLate();
      means.add(figuresOf(problem, draw(`comparison ${means.count}`, stopIfLate).slots));
    }
  } catch (error) {
    if (error !== tooFew || means.count < COMPARISON.fewestLots) throw error;
  }

  const players = problem.players.map((_, rank): PlayerComparison => {
    const [firstRound, rounds, title] = [1, 2, 3].map((offset) => means.estimate(3 * rank + offset));
    return { rank, firstRound, rounds, title };
  });
  const gain = ({ rounds }: PlayerComparison): number => rounds.bracket - rounds.lots;
  players.sort((a, b) => gain(b) - gain(a));
  return { lotCount: means.count, expectedWeight: means.estimate(0), players };
}
