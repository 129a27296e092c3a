/**
 * A bracket that knows by how much it breaks each rule, and keeps that up to date as entrants change places.
 *
 * Sections are the nodes of a tree in an array: the final is node 1, the halves of node i are 2i and 2i + 1, and slot
 * s is node `size + s`. Rules are numbered: the three below, one for each round's clashes, and then the demands, the
 * groups and the places.
 */
import { meetingRound } from '../../../model/bracket';
import type { Place } from '../../../model/constraints';
import type { Misses } from '../../../model/misses';
import type { LotRules } from './lot-rules';
import type { Pots } from './pots';

export const BYES = 0;
const CHAMPION = 1;
const MISPLACED = 2;
const NONE = -1;

/** A group, with how many of its members each section holds. */
interface CountedGroup {
  readonly rule: number;
  readonly untilRound: number;
  readonly held: Int16Array;
}

/** What one entrant's slot bears on. */
interface Ties {
  readonly groups: CountedGroup[];
  readonly preferredGroups: CountedGroup[];
  readonly exempt: { readonly rival: number; readonly untilRound: number }[];
  readonly places: { readonly rule: number; readonly allows: Uint8Array }[];
}

export class Board {
  /** By node: who comes out of the section. The slots themselves are the nodes from `size` up. */
  private readonly winners: Int32Array;
  readonly slotOf: Int32Array;
  /** By rule: how far it is broken, and what each unit of that costs. */
  readonly violations: Int32Array;
  readonly prices: Int32Array;
  /** The misplaced, and then the clashes of each round. */
  readonly misses: Int32Array;
  readonly firstGroupRule: number;
  /** The sum of `violations`: the bracket is legal when it is 0. */
  total = 0;
  /** Rises and falls with the sum of each violation times its price. Only its changes mean anything. */
  cost = 0;

  private readonly firstDemandRule: number;
  private readonly ties: (Ties | undefined)[];
  /** By entrant: the demand that they must lose. By node: the demand that is played there, and whether byes are wrong. */
  private readonly demandLostBy: Int32Array;
  private readonly demandAt: Int32Array;
  private readonly hasWrongByes: Uint8Array;
  /** The last round whose matches any rule looks at, or 0. */
  private readonly lastRound: number;

  /** `allowed` is the most that a legal bracket may miss. Until the board is filled, all stand in slot 0. */
  constructor(
    private readonly rules: LotRules,
    private readonly pots: Pots,
    private readonly allowed: Misses,
  ) {
    const { size, rounds, demands, groups, places, champion } = rules;
    this.firstDemandRule = MISPLACED + rounds + 1;
    this.firstGroupRule = this.firstDemandRule + demands.length;
    this.violations = new Int32Array(this.firstGroupRule + groups.length + places.length);
    this.prices = new Int32Array(this.violations.length);
    this.misses = new Int32Array(rounds + 1);
    this.winners = new Int32Array(2 * size);
    this.slotOf = new Int32Array(size);
    this.demandLostBy = new Int32Array(size).fill(NONE);
    this.demandAt = new Int32Array(size).fill(NONE);
    this.hasWrongByes = new Uint8Array(size);
    const needsWinners = demands.length > 0 || champion !== undefined;
    this.lastRound = needsWinners ? rounds : Math.min(1, size - rules.playerCount);
    demands.forEach(({ loser }, index) => {
      this.demandLostBy[loser] = index;
      this.add(this.firstDemandRule + index, 1);
    });
    this.ties = new Array<Ties | undefined>(size).fill(undefined);
    this.tieGroups();
    places.forEach((place, index) => this.tiePlace(place, this.firstGroupRule + groups.length + index));
    for (const place of rules.preferredPlaces) this.tiePlace(place, MISPLACED);
  }

  /** The entrant in each slot. It is a view, which changes with the board. */
  get entrants(): Int32Array {
    return this.winners.subarray(this.rules.size);
  }

  fill(entrants: Int32Array): void {
    const { size, rounds } = this.rules;
    for (let slot = 0; slot < size; slot++) this.move(entrants[slot], slot);
    this.playWithin(0, rounds);
    this.settle();
  }

  /**
   * Exchanges the sections of this level around two slots, turned so that those two change places. Two slots of
   * different pots are left as they are. Doing it again undoes it.
   */
  exchange(first: number, second: number, level: number): void {
    const { size } = this.rules;
    const { ofSlot } = this.pots;
    const isOneSection = first >> level === second >> level;
    for (let offset = 0; offset < 1 << level; offset++) {
      const from = first ^ offset;
      const to = second ^ offset;
      if (ofSlot[from] !== ofSlot[to] || (isOneSection && from > to)) continue;
      const entrant = this.winners[size + from];
      const other = this.winners[size + to];
      this.move(entrant, to);
      this.move(other, from);
    }
    this.playWithin(first, level);
    this.playWithin(second, level);
    for (let round = level + 1; round <= this.lastRound; round++) {
      const isFirstNew = this.play((size + first) >> round, round);
      const isSecondNew = this.play((size + second) >> round, round);
      if (!isFirstNew && !isSecondNew) break;
    }
    this.settle();
  }

  private tiesOf(entrant: number): Ties {
    return (this.ties[entrant] ??= { groups: [], preferredGroups: [], exempt: [], places: [] });
  }

  private tieGroups(): void {
    const { size, groups, preferredGroups } = this.rules;
    groups.forEach(({ members, untilRound }, index) => {
      const held = new Int16Array(size >> (untilRound - 1));
      const group = { rule: this.firstGroupRule + index, untilRound, held };
      held[0] = members.length;
      this.add(group.rule, (members.length * (members.length - 1)) / 2);
      for (const member of members) this.tiesOf(member).groups.push(group);
    });
    for (const { members, untilRound, exempt } of preferredGroups) {
      const group = { rule: NONE, untilRound, held: new Int16Array(2 * size) };
      for (let node = size; node > 0; node >>= 1) group.held[node] = members.length;
      for (const member of members) this.tiesOf(member).preferredGroups.push(group);
      for (const [a, b] of exempt) {
        this.tiesOf(a).exempt.push({ rival: b, untilRound });
        this.tiesOf(b).exempt.push({ rival: a, untilRound });
      }
    }
  }

  /** A member whose whole pot lies within the place needs no watching. */
  private tiePlace({ members, slots }: Place, rule: number): void {
    const { all, ofEntrant, ofSlot } = this.pots;
    const place = { rule, allows: new Uint8Array(this.rules.size) };
    const slotsByPot = new Map<number, number>();
    for (const slot of slots) {
      place.allows[slot] = 1;
      slotsByPot.set(ofSlot[slot], (slotsByPot.get(ofSlot[slot]) ?? 0) + 1);
    }
    for (const member of members) {
      const pot = ofEntrant[member];
      if (slotsByPot.get(pot) === all[pot].slots.length) continue;
      this.tiesOf(member).places.push(place);
      this.stray(rule, 1 - place.allows[0]);
    }
  }

  /** Takes an entrant to a slot, and counts what that breaks and misses. Whoever stood there must be moved too. */
  private move(entrant: number, to: number): void {
    const from = this.slotOf[entrant];
    this.slotOf[entrant] = to;
    this.winners[this.rules.size + to] = entrant;
    const ties = this.ties[entrant];
    if (!ties) return;
    for (const { rule, untilRound, held } of ties.groups) {
      const left = from >> (untilRound - 1);
      const entered = to >> (untilRound - 1);
      if (left === entered) continue;
      held[left]--;
      this.add(rule, held[entered] - held[left]);
      held[entered]++;
    }
    for (const { rule, allows } of ties.places) this.stray(rule, allows[from] - allows[to]);
    if (ties.preferredGroups.length > 0) this.countClashes(ties, from, to);
  }

  /** So many more members of a place are off its slots. */
  private stray(rule: number, change: number): void {
    if (rule === MISPLACED) this.misses[0] += change;
    else this.add(rule, change);
  }

  private countClashes({ preferredGroups, exempt }: Ties, from: number, to: number): void {
    const { misses, slotOf } = this;
    for (const { untilRound, held } of preferredGroups) {
      let left = this.rules.size + from;
      let entered = this.rules.size + to;
      for (let round = 1; round < untilRound && left !== entered; round++) {
        held[left]--;
        misses[round] += held[entered ^ 1] - held[left ^ 1];
        held[entered]++;
        left >>= 1;
        entered >>= 1;
      }
    }
    for (const { rival, untilRound } of exempt) {
      const before = meetingRound(from, slotOf[rival]);
      const after = meetingRound(to, slotOf[rival]);
      if (before > 0 && before < untilRound) misses[before]++;
      if (after > 0 && after < untilRound) misses[after]--;
    }
  }

  private playWithin(slot: number, level: number): void {
    const top = (this.rules.size + slot) >> level;
    const lastRound = Math.min(level, this.lastRound);
    for (let round = 1; round <= lastRound; round++) {
      const end = (top + 1) << (level - round);
      for (let node = top << (level - round); node < end; node++) this.play(node, round);
    }
  }

  /** Plays one match again, and says whether it has another winner than before. A bye loses to any player. */
  private play(node: number, round: number): boolean {
    const { playerCount, rankedByes, predictions, demands } = this.rules;
    const higher = Math.min(this.winners[2 * node], this.winners[2 * node + 1]);
    const lower = Math.max(this.winners[2 * node], this.winners[2 * node + 1]);
    const isBye = lower >= playerCount;
    if (round === 1) {
      const isWrong = (isBye ? higher >= playerCount : higher < rankedByes) ? 1 : 0;
      if (isWrong !== this.hasWrongByes[node]) this.add(BYES, 2 * isWrong - 1);
      this.hasWrongByes[node] = isWrong;
    }
    const winner = isBye || predictions.beats(higher, lower) ? higher : lower;

    let played = this.demandLostBy[higher + lower - winner];
    if (played !== NONE) {
      const demand = demands[played];
      if (demand.winner !== winner || round < demand.earliestRound || round > demand.latestRound) {
        played = NONE;
      }
    }
    if (played !== this.demandAt[node]) {
      if (this.demandAt[node] !== NONE) this.add(this.firstDemandRule + this.demandAt[node], 1);
      if (played !== NONE) this.add(this.firstDemandRule + played, -1);
      this.demandAt[node] = played;
    }
    const isNew = winner !== this.winners[node];
    this.winners[node] = winner;
    return isNew;
  }

  /** Brings up to date the rules that look at the whole bracket. */
  private settle(): void {
    const { size, rounds, champion } = this.rules;
    const { allowed, misses } = this;
    if (champion !== undefined) {
      let wins = 0;
      while (wins < rounds && this.winners[(size + this.slotOf[champion]) >> (wins + 1)] === champion) wins++;
      this.set(CHAMPION, rounds - wins);
    }
    if (allowed.length === 0) return;
    this.set(MISPLACED, Math.max(0, misses[0] - allowed[0]));
    for (let round = 1, excess = 0; round <= rounds; round++) {
      excess += misses[round] - allowed[round];
      this.set(MISPLACED + round, Math.max(0, excess));
    }
  }

  private set(rule: number, violation: number): void {
    this.add(rule, violation - this.violations[rule]);
  }

  private add(rule: number, change: number): void {
    if (change === 0) return;
    this.violations[rule] += change;
    this.total += change;
    this.cost += change * this.prices[rule];
  }
}
