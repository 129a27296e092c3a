/** The few things that solvers know. Every rule is lowered to these, so a new rule need not touch a solver. */

/** No two members may stand in one section of 2^(untilRound - 1) slots. */
export interface Group {
  readonly members: readonly number[];
  readonly untilRound: number;
}

export interface Constraints {
  /** The ranks below this must have a bye. */
  readonly rankedByes: number;
  readonly groups: readonly Group[];
  /** Who must win under the predictions. */
  readonly champion: number | undefined;
}

export type ConstraintKind = keyof Constraints;

/** All that several rules ask, together. */
export function combine(parts: readonly Partial<Constraints>[]): Constraints {
  return {
    rankedByes: parts.reduce((most, part) => Math.max(most, part.rankedByes ?? 0), 0),
    groups: parts.flatMap((part) => part.groups ?? []),
    champion: parts.find((part) => part.champion !== undefined)?.champion,
  };
}
