/** The few things that solvers know. Every rule is lowered to these, so a new rule need not touch a solver. */

/** No two members may stand in one section of 2^(untilRound - 1) slots. */
export interface Group {
  readonly members: readonly number[];
  readonly untilRound: number;
}

/** A group that is kept apart as far as possible. Any two members who meet before its round clash. */
export interface PreferredGroup extends Group {
  /** The pairs of members who never clash. */
  readonly exempt: readonly (readonly [number, number])[];
}

/** Each member stands in one of these slots. The byes can be members too: they are ranked after every player. */
export interface Place {
  readonly members: readonly number[];
  readonly slots: readonly number[];
}

export interface Constraints {
  /** The ranks below this must have a bye. */
  readonly rankedByes: number;
  readonly groups: readonly Group[];
  readonly places: readonly Place[];
  /** Who must win under the predictions. */
  readonly champion: number | undefined;
  readonly preferredGroups: readonly PreferredGroup[];
  readonly preferredPlaces: readonly Place[];
}

export type ConstraintKind = keyof Constraints;

/** All that several rules ask, together. */
export function combine(parts: readonly Partial<Constraints>[]): Constraints {
  return {
    rankedByes: parts.reduce((most, part) => Math.max(most, part.rankedByes ?? 0), 0),
    groups: parts.flatMap((part) => part.groups ?? []),
    places: parts.flatMap((part) => part.places ?? []),
    champion: parts.find((part) => part.champion !== undefined)?.champion,
    preferredGroups: parts.flatMap((part) => part.preferredGroups ?? []),
    preferredPlaces: parts.flatMap((part) => part.preferredPlaces ?? []),
  };
}

/** Whether it matters on which line a player stands. If so, no section of a bracket may be turned upside down. */
export const hasLines = ({ places, preferredPlaces }: Constraints): boolean =>
  places.length + preferredPlaces.length > 0;

export const hasPreferences = ({ preferredGroups, preferredPlaces }: Constraints): boolean =>
  preferredGroups.length + preferredPlaces.length > 0;

/** The members of each section in which the group has more than it may. */
export function sharedSections({ members, untilRound }: Group, slotOf: Int32Array): number[][] {
  const bySection = new Map<number, number[]>();
  for (const rank of members) {
    if (slotOf[rank] < 0) continue;
    const section = slotOf[rank] >> (untilRound - 1);
    if (!bySection.get(section)?.push(rank)) bySection.set(section, [rank]);
  }
  return [...bySection.values()].filter((together) => together.length > 1);
}
