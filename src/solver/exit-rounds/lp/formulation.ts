/**
 * The integer programme. It follows each player up through the types of section that they win, and has no column
 * for a match unless it is a candidate's. A player who holds a section does exactly one of these next:
 *
 * - a *win* over the holder of a section of some type, or a bye, after which they hold the two together;
 * - a *play*: they lose to a rival, which uses one of that rival's wins over this type;
 * - a *spare loss*, to anybody. For the holder of the whole draw, that is the title.
 *
 * Each type is won as often as the draw has sections of it. The wins that no play uses are spare too. That the spare
 * losers of a type can be matched to its spare winners is left to the cuts. docs/engine.md has the argument.
 */
import { addAll, add, bitSetOf, has, intersects, type BitSet } from '../../bit-set';
import type { Lines } from '../../lines/lines';
import type { SectionType } from '../../lines/section-types';
import type { CandidateRivalries } from '../candidate-rivalries';
import { Sum, type Row } from './row';

/** The matches in which the holders of one type of section lose. */
export interface Pool {
  readonly level: number;
  /** By player: the column of their spare loss. */
  readonly spareLoss: Map<number, number>;
  /** By player: their spare wins, which are their wins here less the plays that use them. */
  readonly spareWins: Map<number, Sum>;
}

/** One way for a player to end. Exactly one of theirs is taken. */
export interface Exit {
  readonly column: number;
  readonly level: number;
  /** The index of the candidate that they lose, or -1. */
  readonly candidate: number;
}

export class Formulation {
  /** By column: the weight that it plays. */
  readonly weights: number[] = [];
  readonly rows: Row[] = [];
  readonly pools: Pool[] = [];
  /** By player. */
  readonly exits: Exit[][];
  /** By candidate. */
  readonly plays: Exit[][];
  /** `through[player][level]`: the columns of their wins and byes there. */
  readonly through: number[][][];
  /** By type and player: what they do next, less how they came there. For a line, nothing comes before. */
  private readonly flows: Map<number, Sum>[];

  constructor(
    readonly candidates: CandidateRivalries,
    readonly lines: Lines,
  ) {
    const { field, all } = candidates;
    const { types } = lines;
    const players = [...field.problem.players.keys()];
    this.exits = players.map(() => []);
    this.plays = all.map(() => []);
    this.through = players.map(() => Array.from({ length: field.rounds }, () => []));
    this.flows = Array.from({ length: types.count }, () => new Map<number, Sum>());
    for (const { id, starts } of types.all[0]) {
      for (const player of players) {
        if (lines.allows(player, starts[0])) this.flows[id].set(player, new Sum());
      }
    }

    for (let level = 0; level < field.rounds; level++) this.addRound(level);
    for (const [player, flow] of this.flows[types.root.id]) {
      if (candidates.mayGoOutSpare(player, field.rounds)) this.addExit(player, flow, field.rounds, -1);
    }
    for (const player of players) this.rows.push(this.standsOn(player, types.all[0]).between(1, 1));
    for (const { id } of types.all.slice(1).flat()) {
      for (const flow of this.flows[id].values()) this.rows.push(flow.between(0, 0));
    }
  }

  /** Whether the player stands on a line of one of these types. */
  standsOn(player: number, lineTypes: readonly SectionType[], sum = new Sum()): Sum {
    for (const { id } of lineTypes) sum.addSum(this.flows[id].get(player), 1);
    return sum;
  }

  private addRound(level: number): void {
    const { all } = this.lines.types;
    const pools = new Map<SectionType, Pool & { readonly mayWin: BitSet }>();
    for (const type of all[level]) {
      pools.set(type, { level, spareLoss: new Map(), spareWins: new Map(), mayWin: this.conquerorsOf(type) });
    }
    for (const joined of all[level + 1]) {
      const [first, second] = joined.halves!;
      const won = new Sum();
      this.addWins(first, second, joined, pools.get(second)!, won);
      if (first !== second) this.addWins(second, first, joined, pools.get(first)!, won);
      this.rows.push(won.between(joined.starts.length, joined.starts.length));
    }
    for (const [type, pool] of pools) {
      this.addLosses(type, pool);
      this.pools.push(pool);
    }
  }

  /** Who may beat somebody who could go out holding this type. */
  private conquerorsOf({ id, level }: SectionType): BitSet {
    const { field, domains } = this.candidates;
    const conquerors = bitSetOf(field.playerCount);
    for (const loser of this.flows[id].keys()) {
      if (!(domains.options[loser] & (1 << level))) continue;
      if (domains.parent[loser] >= 0) add(conquerors, domains.parent[loser]);
      else addAll(conquerors, field.conquerorsOf(loser, level));
    }
    return conquerors;
  }

  private addWins(
    own: SectionType,
    other: SectionType,
    joined: SectionType,
    pool: Pool & { mayWin: BitSet },
    won: Sum,
  ): void {
    const { field, domains } = this.candidates;
    const { playerCount, size, rankedByes } = field;
    const { level } = own;
    const isByeBeside = level === 0 && playerCount < size && this.lines.allows(playerCount, other.starts[0]);
    for (const [player, flow] of this.flows[own.id]) {
      if (domains.options[player] >> (level + 1) === 0) continue;
      const advance = (): number => {
        const column = this.weights.push(0) - 1;
        flow.add(column, 1);
        sumOf(this.flows[joined.id], player).add(column, -1);
        won.add(column, 1);
        this.through[player][level].push(column);
        return column;
      };
      const mustHaveBye = level === 0 && player < rankedByes;
      if (isByeBeside && (mustHaveBye || rankedByes === 0)) advance();
      if (!mustHaveBye && has(pool.mayWin, player)) sumOf(pool.spareWins, player).add(advance(), 1);
    }
  }

  private addLosses({ id, level }: SectionType, { spareLoss, spareWins }: Pool): void {
    const { candidates } = this;
    const { field, all, lostBy } = candidates;
    const winners = bitSetOf(field.playerCount, spareWins.keys());
    const rivals = new Set<number>();
    for (const [player, flow] of this.flows[id]) {
      for (const candidate of lostBy[player]) {
        const { winner, levels } = all[candidate];
        if (!(levels & (1 << level)) || !has(winners, winner)) continue;
        spareWins.get(winner)!.add(this.addExit(player, flow, level, candidate), -1);
        rivals.add(winner);
      }
      if (candidates.mayGoOutSpare(player, level) && intersects(field.conquerorsOf(player, level), winners)) {
        spareLoss.set(player, this.addExit(player, flow, level, -1));
      }
    }
    for (const winner of rivals) this.rows.push(spareWins.get(winner)!.between(0, Infinity));
    // At any other level the numbers of sections see to it that there are as many losers as winners.
    if (level > 0) return;
    const balance = new Sum();
    for (const column of spareLoss.values()) balance.add(column, 1);
    for (const wins of spareWins.values()) balance.addSum(wins, -1);
    this.rows.push(balance.between(0, 0));
  }

  private addExit(player: number, flow: Sum, level: number, candidate: number): number {
    const column = this.weights.push(candidate < 0 ? 0 : this.candidates.all[candidate].weight) - 1;
    const exit = { column, level, candidate };
    flow.add(column, 1);
    this.exits[player].push(exit);
    if (candidate >= 0) this.plays[candidate].push(exit);
    return column;
  }
}

function sumOf(sums: Map<number, Sum>, player: number): Sum {
  if (!sums.has(player)) sums.set(player, new Sum());
  return sums.get(player)!;
}

/** The share of these exits that a solution takes, at the levels from `from` up to `to`, which is left out. */
export function shareOf(exits: readonly Exit[], values: Float64Array, from = 0, to = Infinity): number {
  let share = 0;
  for (const { column, level } of exits) {
    if (level >= from && level < to) share += values[column];
  }
  return share;
}

export function addExits(sum: Sum, exits: readonly Exit[], from = 0, to = Infinity): Sum {
  for (const { column, level } of exits) {
    if (level >= from && level < to) sum.add(column, 1);
  }
  return sum;
}
