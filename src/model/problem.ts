import type { Arc, Predictions } from './predictions';
import type { ByeRule, Goal } from './problem-file';

export interface Player {
  readonly name: string;
  readonly rating?: number;
  readonly labels?: Readonly<Record<string, string>>;
}

/** A wanted match, from its predicted winner to its predicted loser. */
export interface Rivalry extends Arc {
  readonly earliestRound: number;
  readonly latestRound: number;
  readonly weight: number;
  /** True for every rivalry under the goal `ALL`. */
  readonly required: boolean;
}

/** The rule that an apart group comes from, so that a reason can name it. */
export type ApartOrigin =
  | { readonly kind: 'seeds' }
  | { readonly kind: 'players' }
  | { readonly kind: 'label'; readonly label: string; readonly value: string };

/** No two members may stand in one section of 2^(untilRound - 1) slots. */
export interface ApartGroup {
  readonly members: readonly number[];
  readonly untilRound: number;
  readonly origin: ApartOrigin;
}

/** A checked problem. Players are known by rank, and 0 is the strongest. */
export interface Problem {
  readonly players: readonly Player[];
  /** The number of slots: the next power of two. */
  readonly size: number;
  readonly rounds: number;
  readonly predictions: Predictions;
  /** In the order of the problem file. */
  readonly rivalries: readonly Rivalry[];
  readonly goal: Goal;
  readonly champion: number | undefined;
  /** How many players are seeded; 0 for none. `apart` already holds their groups. */
  readonly seeds: number;
  readonly apart: readonly ApartGroup[];
  readonly byes: ByeRule;
  /** The ranks below this must have a bye. */
  readonly resting: number;
}

export const roundsFor = (playerCount: number): number => 32 - Math.clz32(Math.max(1, playerCount) - 1);

export const isChanceGoal = (goal: Goal): boolean =>
  goal === 'MAX_EXPECTED_WEIGHT' || goal === 'MAX_CHANCE_OF_ALL';

export const isRated = ({ players }: Problem): boolean => players.every(({ rating }) => rating !== undefined);

export const totalWeight = (rivalries: readonly Rivalry[]): number =>
  rivalries.reduce((total, { weight }) => total + weight, 0);

/** Seeding as apart groups: the best 2 until the final, the best 4 until the semi-finals, and so on. */
export function seedGroups(seeds: number, rounds: number): ApartGroup[] {
  const groups: ApartGroup[] = [];
  for (let top = 2, untilRound = rounds; top <= seeds; top *= 2, untilRound--) {
    groups.push({
      members: Array.from({ length: top }, (_, rank) => rank),
      untilRound,
      origin: { kind: 'seeds' },
    });
  }
  return groups;
}
