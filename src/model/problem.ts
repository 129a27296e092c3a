import { standardDraw, standardSlots, type Slots } from './bracket';
import { combine, hasLines, type ConstraintKind, type Constraints } from './constraints';
import type { Arc, Predictions } from './predictions';
import type { ByeRule, Goal, PredictionBasis } from './problem-file';
import type { Preference, Rule } from './rules/rule';

export interface Player {
  readonly name: string;
  readonly rating?: number;
  readonly labels?: Readonly<Record<string, string | readonly string[]>>;
}

/** A wanted match, from its predicted winner to its predicted loser. */
export interface Rivalry extends Arc {
  readonly earliestRound: number;
  readonly latestRound: number;
  readonly weight: number;
  /** True for every rivalry under the goal `ALL`. */
  readonly required: boolean;
}

/** A checked problem. Players are known by rank, and 0 is the strongest. */
export interface Problem extends Constraints {
  readonly players: readonly Player[];
  /** The number of slots: the next power of two. */
  readonly size: number;
  readonly rounds: number;
  readonly predictions: Predictions;
  /** What decides a pair that no upset does. */
  readonly predictionBasis: PredictionBasis;
  /** In the order of the problem file. */
  readonly rivalries: readonly Rivalry[];
  readonly goal: Goal;
  /** How many players are shown as seeds. */
  readonly seeds: number;
  readonly byes: ByeRule;
  /** The problem's constraints are what these two are lowered to. */
  readonly rules: readonly Rule[];
  readonly preferences: readonly Preference[];
}

export const roundsFor = (playerCount: number): number => 32 - Math.clz32(Math.max(1, playerCount) - 1);

export const isRated = ({ players }: Problem): boolean => players.every(({ rating }) => rating !== undefined);

export const totalWeight = (rivalries: readonly Rivalry[]): number =>
  rivalries.reduce((total, { weight }) => total + weight, 0);

/** The required rivalries, which the paper calls demands. */
export const demandsOf = ({ rivalries }: Problem): Rivalry[] => rivalries.filter(({ required }) => required);

/** The question whether some bracket keeps the rules and plays all of these. */
export const demanding = (problem: Problem, rivalries: readonly Rivalry[]): Problem => ({
  ...problem,
  goal: 'ALL',
  rivalries: rivalries.map((rivalry) => (rivalry.required ? rivalry : { ...rivalry, required: true })),
});

/** The problem with these rules and preferences in place of its own. */
export const withRules = (
  problem: Omit<Problem, 'rules' | 'preferences' | ConstraintKind>,
  rules: readonly Rule[],
  preferences: readonly Preference[] = [],
): Problem => ({
  ...problem,
  ...combine([...rules, ...preferences].map(({ constraints }) => constraints)),
  rules,
  preferences,
});

export const withoutPreferences = (problem: Problem): Problem => ({
  ...problem,
  preferences: [],
  preferredGroups: [],
  preferredPlaces: [],
});

/** The standard draw: on its printed lines where lines matter, and otherwise with the stronger side on top. */
export function standardDrawOf(problem: Problem): Slots {
  const { players, size } = problem;
  if (!hasLines(problem)) return standardDraw(players.length, size);
  const slots = new Array<number | null>(size).fill(null);
  standardSlots(size)
    .slice(0, players.length)
    .forEach((slot, rank) => (slots[slot] = rank));
  return slots;
}
