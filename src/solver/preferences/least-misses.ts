/**
 * What counting alone says of the preferences: each is bounded by itself, and the bounds are added. A bracket that
 * meets the sum meets every one of them, and no bracket misses less. docs/preferences.md has the argument.
 */
import type { Group, PreferredGroup } from '../../model/constraints';
import type { Misses } from '../../model/misses';
import { demandsOf, withoutPreferences, type Problem } from '../../model/problem';
import { intersection, intersects } from '../bit-set';
import { Lines } from '../lines/lines';
import { fewestPairs, Seating } from '../lines/seating';

/** The rivals within a group are split in every possible way if there are no more than this many. */
const MOST_RIVALS_SPLIT = 8;

export class LeastMisses {
  readonly misses: Misses;
  /** For each preferred group and each level below its round: the fewest clashes within the sections of that level. */
  private readonly byGroup: number[][];
  private readonly lines: Lines;
  /** By `winner * size + loser`: the first round in which a required rivalry counts. */
  private readonly firstRounds: Map<number, number>;

  constructor(private readonly problem: Problem) {
    const { rounds, size, preferredGroups } = problem;
    this.lines = new Lines(problem);
    this.firstRounds = new Map(demandsOf(problem).map((r) => [r.winner * size + r.loser, r.earliestRound]));
    this.byGroup = preferredGroups.map((group) => this.fewestClashes(group));
    const misses = new Array<number>(rounds + 1).fill(0);
    misses[0] = this.fewestMisplaced();
    for (const fewest of this.byGroup) {
      for (let round = 1; round < fewest.length; round++) misses[round] += fewest[round] - fewest[round - 1];
    }
    this.misses = misses;
  }

  /** A problem without preferences, whose rules every bracket keeps that misses no more than this. */
  asHardRules(): Problem {
    const { problem } = this;
    const groups = problem.preferredGroups.map(({ members, exempt }, index): Group => {
      const excused = new Set(exempt.map(([, loser]) => loser));
      const untilRound = this.byGroup[index].lastIndexOf(0) + 1;
      return { members: members.filter((member) => !excused.has(member)), untilRound };
    });
    return {
      ...withoutPreferences(problem),
      groups: [
        ...problem.groups,
        ...groups.filter((group) => group.untilRound > 1 && group.members.length > 1),
      ],
      places: [...problem.places, ...(this.misses[0] === 0 ? problem.preferredPlaces : [])],
    };
  }

  /** Whoever cannot be given a line of their own that keeps all their places is misplaced once at least. */
  private fewestMisplaced(): number {
    const { rooms, preferredRooms } = this.lines;
    const wanted = preferredRooms.flatMap((preferred, entrant) =>
      preferred.length > 0
        ? [preferred.reduce((bits, room) => intersection(bits, room.bits), rooms[entrant].bits)]
        : [],
    );
    return new Seating(wanted).addSeats();
  }

  private fewestClashes({ members, untilRound, exempt }: PreferredGroup): number[] {
    const { size, rankedByes } = this.problem;
    const fewest = [0];
    for (let level = 1; level < untilRound; level++) {
      const rivals = exempt.filter(([winner, loser]) => this.mayShare(winner, loser, level));
      const onLines = fewestPairs(members.map((member) => this.lines.rooms[member].sections(level)));
      // Whoever has a bye is alone in round 1, and leaves one match fewer to the rest.
      const playing = level === 1 ? members.filter((member) => member >= rankedByes) : members;
      const sections = level === 1 ? size / 2 - rankedByes : size >> level;
      const byCounting = fewestClashesAmong(playing.length, sections, rivals);
      // Rules that leave a member no line at all leave no bracket to bound.
      fewest.push(Math.max(fewest[level - 1], byCounting, onLines < Infinity ? onLines - rivals.length : 0));
    }
    return fewest;
  }

  /** False where the rules plainly keep two rivals out of one section of this level. */
  private mayShare(winner: number, loser: number, level: number): boolean {
    const { size, rankedByes, groups } = this.problem;
    const { rooms } = this.lines;
    const parts = ({ members, untilRound }: Group): boolean =>
      untilRound > level && members.includes(winner) && members.includes(loser);
    return (
      (level > 1 || Math.min(winner, loser) >= rankedByes) &&
      (this.firstRounds.get(winner * size + loser) ?? 1) <= level &&
      intersects(rooms[winner].sections(level), rooms[loser].sections(level)) &&
      !groups.some(parts)
    );
  }
}

/** The fewest clashes among so many members in so many sections, if these pairs of them never clash. */
function fewestClashesAmong(count: number, sections: number, exempt: PreferredGroup['exempt']): number {
  const rivals = [...new Set(exempt.flat())];
  if (rivals.length > MOST_RIVALS_SPLIT) return pairsAfterFilling([], count, sections) - exempt.length;

  const sectionOf = new Map<number, number>();
  const split = (sizes: readonly number[], next: number): number => {
    if (next === rivals.length) {
      const excused = exempt.filter(([a, b]) => sectionOf.get(a) === sectionOf.get(b)).length;
      return pairsAfterFilling(sizes, count - rivals.length, sections) - excused;
    }
    let fewest = Infinity;
    for (let section = 0; section <= sizes.length && section < sections; section++) {
      sectionOf.set(rivals[next], section);
      fewest = Math.min(fewest, split(sizes.toSpliced(section, 1, (sizes[section] ?? 0) + 1), next + 1));
    }
    return fewest;
  };
  return split([], 0);
}

/** The pairs who share a section, when some sections have these sizes and so many others each join the emptiest. */
function pairsAfterFilling(sizes: readonly number[], others: number, sections: number): number {
  let pairs = sizes.reduce((total, size) => total + (size * (size - 1)) / 2, 0);
  for (let depth = 0, left = others; left > 0; depth++) {
    const joining = Math.min(left, sections - sizes.filter((size) => size > depth).length);
    pairs += joining * depth;
    left -= joining;
  }
  return pairs;
}
