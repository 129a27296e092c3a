import type { PreferredGroup } from '../../model/constraints';
import type { Problem } from '../../model/problem';
import type { Random } from '../random';
import type { BracketTree } from './bracket-tree';
import type { GroupPairs } from './group-pairs';
import type { Moves } from './moves';
import type { Violations } from './violations';

const TUNING = {
  /** How many members one move looks through for one who stands too near their group. */
  probes: 16,
  /** For a player off their preferred lines: the share of swaps that look for a better place than a random one. */
  displaceStray: 0.2,
  /** Where preferred groups have rivals: the share of swaps that bring two of them together. */
  joinRivals: 0.2,
};

/** Draws swaps against what is violated or missed. */
export class Aim {
  private readonly hardGroups: GroupAim | undefined;
  private readonly preferredGroups: GroupAim | undefined;
  private readonly exempt: PreferredGroup['exempt'];

  constructor(
    private readonly problem: Problem,
    private readonly tree: BracketTree,
    private readonly violations: Violations,
    private readonly moves: Moves,
    private readonly random: Random,
  ) {
    const { pairs, preferences } = violations;
    this.hardGroups = pairs && new GroupAim(pairs, true, tree, moves, random);
    if (preferences && problem.preferredGroups.length > 0) {
      this.preferredGroups = new GroupAim(preferences.pairs, false, tree, moves, random);
    }
    this.exempt = problem.preferredGroups.flatMap(({ exempt }) => exempt);
  }

  /** Each kind of constraint gets its share of the swaps by how often it is broken. */
  draw(): void {
    const { tree, moves, random } = this;
    const { play, strays, pairCount, preferences } = this.violations;
    const { champion, rivalries } = this.problem;
    const strayCount = strays?.entrants.size ?? 0;
    const hard = play.unplayed.size + strayCount + pairCount + (champion === undefined ? 0 : 1);
    const missed = Math.min(Math.ceil(preferences?.excess ?? 0), 2 * hard + 1);

    let choice = random.below(hard + missed);
    if (choice < play.unplayed.size) return moves.forPlay(rivalries[play.unplayed.members[choice]], play);
    choice -= play.unplayed.size;
    if (choice < strayCount) {
      const entrant = strays!.entrants.members[choice];
      return moves.sendInto(entrant, tree.lines.rooms[entrant]);
    }
    choice -= strayCount;
    if (choice < pairCount) return this.hardGroups!.draw();
    choice -= pairCount;
    if (choice < missed) return this.atPreference();
    if (champion === undefined) return moves.displace(random.below(tree.size));
    const level = random.below(tree.rounds);
    moves.changeWay(play.winner[tree.sectionOf(champion, level) ^ 1], level);
  }

  private atPreference(): void {
    const { tree, moves, random, exempt, preferredGroups } = this;
    const { strays, isTooMisplaced } = this.violations.preferences!;
    if (isTooMisplaced && (!preferredGroups || random.below(2) === 0)) {
      const entrant = random.pick(strays.entrants.members);
      if (random.happens(TUNING.displaceStray)) moves.displace(entrant);
      else moves.sendInto(entrant, random.pick(tree.lines.preferredRooms[entrant]));
    } else if (exempt.length > 0 && random.happens(TUNING.joinRivals)) {
      const [winner, loser] = random.pick(exempt);
      const rivalry = {
        winner,
        loser,
        earliestRound: 1,
        latestRound: tree.rounds,
        weight: 1,
        required: false,
      };
      moves.forChance(rivalry, this.violations.play);
    } else preferredGroups!.draw();
  }
}

/** Finds a member who stands too near their group, and sends them to where it is thinnest. */
class GroupAim {
  constructor(
    private readonly pairs: GroupPairs,
    private readonly isHard: boolean,
    private readonly tree: BracketTree,
    private readonly moves: Moves,
    private readonly random: Random,
  ) {}

  draw(): void {
    const { pairs, moves, random } = this;
    const { overloaded, groups } = pairs;
    const group = overloaded.size > 0 ? random.pick(overloaded.members) : random.below(groups.length);
    const { members } = groups[group];
    const first = random.below(members.length);
    for (let probe = 0; probe < Math.min(TUNING.probes, members.length); probe++) {
      const player = members[(first + probe) % members.length];
      const from = this.isHard ? this.wayOutOfSection(player, group) : this.thinnerHalf(player, group);
      if (from !== 0) return moves.send(player, this.thinnestLine(player, group, from));
    }
    moves.displace(members[first]);
  }

  /** If the player shares their section with the group: a section nearby or far off that has room. Otherwise 0. */
  private wayOutOfSection(player: number, group: number): number {
    const { tree, pairs } = this;
    const level = pairs.groups[group].untilRound - 1;
    if (pairs.membersIn(group, tree.sectionOf(player, level)) < 2) return 0;
    for (let above = level + this.random.below(tree.rounds - level); above < tree.rounds; above++) {
      const other = tree.sectionOf(player, above) ^ 1;
      if (pairs.membersIn(group, other) < 1 << (above - level)) return other;
    }
    return 1;
  }

  /** The highest section beside one of the player's that has two members fewer, or 0 if the group is evenly split. */
  private thinnerHalf(player: number, group: number): number {
    const { tree, pairs } = this;
    for (let level = tree.rounds - 1; level > 0; level--) {
      const own = tree.sectionOf(player, level);
      const count = pairs.membersIn(group, own);
      if (count < 2) return 0;
      const lowest = tree.sectionOf(player, Math.min(level, pairs.groups[group].untilRound - 1));
      if (count - pairs.membersIn(group, own ^ 1) > 1 && pairs.membersIn(group, lowest) > 1) return own ^ 1;
    }
    return 0;
  }

  /** Goes down by the halves with fewer members, for as long as they have a line for the player. */
  private thinnestLine(player: number, group: number, from: number): number {
    const { tree, pairs, random } = this;
    const room = tree.lines.rooms[player];
    let position = random.below(tree.size);
    for (let section = from; ;) {
      const start = tree.startOf(section);
      const drawn = room.draw(random, start, start + (1 << tree.levelOf(section)));
      if (drawn < 0) return position;
      position = drawn;
      if (section >= tree.size || pairs.membersIn(group, section) === 0) return position;
      const lead = pairs.membersIn(group, 2 * section) - pairs.membersIn(group, 2 * section + 1);
      section = 2 * section + (lead === 0 ? random.below(2) : Number(lead > 0));
    }
  }
}
