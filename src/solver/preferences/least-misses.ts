/**
 * What counting alone says of the preferences: each is bounded by itself, and the bounds are added. A bracket that
 * meets the sum meets every one of them, and no bracket misses less. docs/preferences.md has the argument.
 */
import type { Group, PreferredGroup } from '../../model/constraints';
import type { Misses } from '../../model/misses';
import { demandsOf, withoutPreferences, type Problem } from '../../model/problem';
import { intersection, intersects } from '../bit-set';
import { DisjointSets } from '../disjoint-sets';
import { Contenders } from '../lines/contenders';
import { Lines } from '../lines/lines';
import { fewestPairs, Seating } from '../lines/seating';
import { withSeedsOnLines } from '../lines/seeds-on-lines';

type Pairs = PreferredGroup['exempt'];

/** A group's rivals and tied members are split in every possible way if there are no more than this many. */
const MOST_SPLIT = 8;

export class LeastMisses {
  readonly misses: Misses;
  /** For each preferred group and each level below its round: the fewest clashes within the sections of that level. */
  readonly byGroup: number[][];
  private readonly lines: Lines;
  /** By `winner * size + loser`: the first round in which a required rivalry counts. */
  private readonly firstRounds: Map<number, number>;
  /** For each level and player: who they surely share a section of that level with, named by one of them. */
  private readonly bundles: Int32Array[];

  constructor(private readonly problem: Problem) {
    const { rounds, size, preferredGroups } = problem;
    this.lines = new Lines(problem);
    this.firstRounds = new Map(demandsOf(problem).map((r) => [r.winner * size + r.loser, r.earliestRound]));
    this.bundles = preferredGroups.length > 0 ? bundlesOf(problem) : [];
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
      const byCounting = fewestClashesAmong(
        playing.length,
        sections,
        rivals,
        tiedPairs(playing, this.bundles[level]),
      );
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

/** A required rivalry that cannot wait beyond round k puts its two, and all who are tied to them, in a section of level k. */
function bundlesOf(problem: Problem): Int32Array[] {
  const seeded = withSeedsOnLines(problem);
  const demands = demandsOf(problem);
  const contenders = demands.length > 0 ? new Contenders(seeded, new Lines(seeded)) : undefined;
  const lastRounds = demands.map(({ winner, loser, latestRound }) =>
    Math.min(latestRound, contenders!.highestOf(winner), contenders!.highestOf(loser) + 1),
  );
  const sets = new DisjointSets(problem.players.length);
  return Array.from({ length: problem.rounds }, (_, level) => {
    demands.forEach(({ winner, loser }, index) => lastRounds[index] <= level && sets.join(winner, loser));
    return Int32Array.from(problem.players.keys(), (player) => sets.leaderOf(player));
  });
}

function tiedPairs(members: readonly number[], bundleOf: Int32Array): Pairs {
  const bundles = new Map<number, number[]>();
  return members.flatMap((member) => {
    const earlier = bundles.get(bundleOf[member]) ?? [];
    bundles.set(bundleOf[member], [...earlier, member]);
    return earlier.map((other) => [other, member] as const);
  });
}

/** The fewest clashes among so many members in so many sections, if some pairs never clash and some must share one. */
function fewestClashesAmong(count: number, sections: number, exempt: Pairs, tied: Pairs): number {
  const named = [...new Set([...exempt, ...tied].flat())];
  if (named.length > MOST_SPLIT) {
    return Math.max(pairsAfterFilling([], count, sections), tied.length) - exempt.length;
  }

  const sectionOf = new Map<number, number>();
  const isTogether = ([a, b]: Pairs[number]): boolean => sectionOf.get(a) === sectionOf.get(b);
  const split = (sizes: readonly number[], next: number): number => {
    if (next === named.length) {
      if (!tied.every(isTogether)) return Infinity;
      return pairsAfterFilling(sizes, count - named.length, sections) - exempt.filter(isTogether).length;
    }
    let fewest = Infinity;
    for (let section = 0; section <= sizes.length && section < sections; section++) {
      sectionOf.set(named[next], section);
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
