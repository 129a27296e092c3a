/** The best that the lines leave open to each player, whoever wins: whom they could meet, and their chance there. */
import { strengthsOf } from '../../model/chances';
import { countsIn } from '../../model/play-out';
import type { Problem, Rivalry } from '../../model/problem';
import { addAll, bitSetOf, has, membersOf, type BitSet } from '../bit-set';
import { Lines, type Room } from '../lines/lines';
import type { SectionType } from '../lines/section-types';
import { withSeedsOnLines } from '../lines/seeds-on-lines';
import { WeakestWinners } from './weakest-winners';

/** The sections that could be beside a player's in one round. */
interface Beside {
  readonly types: readonly SectionType[];
  readonly players: BitSet;
  readonly weakestFirst: readonly number[];
}

export class BestCase {
  readonly weakestFirst: readonly number[];
  private readonly strength: Float64Array;
  private readonly problem: Problem;
  private readonly lines: Lines;
  /** By type: who may stand in such a section. */
  private readonly occupants: BitSet[] = [];
  private readonly winners: WeakestWinners;
  private readonly besides = new Map<Room, Beside[]>();
  private readonly groupsOf: Set<number>[];

  constructor(given: Problem) {
    const problem = withSeedsOnLines(given);
    const players = [...problem.players.keys()];
    this.problem = problem;
    this.lines = new Lines(problem);
    this.strength = strengthsOf(problem);
    this.weakestFirst = players.toSorted((a, b) => this.strength[a] - this.strength[b]);
    for (const { id, halves, starts } of this.lines.types.all.flat()) {
      const onLine = halves ? [] : players.filter((player) => this.lines.allows(player, starts[0]));
      this.occupants[id] = bitSetOf(players.length, onLine);
      for (const half of halves ?? []) addAll(this.occupants[id], this.occupants[half.id]);
    }
    this.winners = new WeakestWinners(
      problem,
      this.lines.types,
      this.strength,
      ({ id }) => membersOf(this.occupants[id]),
      (line) => this.mayBeBye(line),
    );
    this.groupsOf = players.map(() => new Set());
    problem.groups.forEach(({ members }, group) => members.forEach((rank) => this.groupsOf[rank].add(group)));
  }

  beats(player: number, other: number): number {
    return this.strength[player] / (this.strength[player] + this.strength[other]);
  }

  mayHaveBye(player: number): boolean {
    const { rankedByes } = this.problem;
    const isOpen = rankedByes === 0 || player < rankedByes;
    return isOpen && this.beside(player, 1).types.some((line) => this.mayBeBye(line));
  }

  mayMeet(a: number, b: number, round: number): boolean {
    const { rankedByes, groups } = this.problem;
    if (a === b || (round === 1 && Math.min(a, b) < rankedByes)) return false;
    for (const group of this.groupsOf[a]) {
      if (round < groups[group].untilRound && this.groupsOf[b].has(group)) return false;
    }
    return has(this.beside(a, round).players, b);
  }

  /** Whether the rivalry could be played in this round, and count. */
  mayPlay(rivalry: Rivalry, round: number): boolean {
    return countsIn(rivalry, round) && this.mayMeet(rivalry.winner, rivalry.loser, round);
  }

  roundsFor(rivalry: Rivalry): number[] {
    const rounds = Array.from({ length: this.problem.rounds }, (_, level) => level + 1);
    return rounds.filter((round) => this.mayPlay(rivalry, round));
  }

  /** The chance of getting through a round against the weakest who could be there. */
  againstWeakest(player: number, round: number): number {
    if (round === 1 && this.mayHaveBye(player)) return 1;
    const { weakestFirst } = this.beside(player, round);
    const weakest = weakestFirst.find((other) => this.mayMeet(player, other, round));
    return weakest === undefined ? 0 : this.beats(player, weakest);
  }

  /** The most that it can be on the whole, since the weakest seldom come through. */
  getsThrough(player: number, round: number): number {
    const most = this.againstWeakest(player, round);
    if (round === 1) return most;
    const chances = this.beside(player, round).types.map((type) =>
      this.winners.chanceAgainst(type, this.strength[player]),
    );
    return Math.min(most, Math.max(0, ...chances));
  }

  private mayBeBye({ starts }: SectionType): boolean {
    const { players, size } = this.problem;
    return players.length < size && this.lines.allows(players.length, starts[0]);
  }

  private beside(player: number, round: number): Beside {
    const room = this.lines.rooms[player];
    if (!this.besides.has(room)) this.besides.set(room, []);
    return (this.besides.get(room)![round] ??= this.findBeside(player, round));
  }

  private findBeside(player: number, round: number): Beside {
    const types = this.lines.types.all[round].flatMap(({ halves }) =>
      halves!.filter((_, side) => has(this.occupants[halves![1 - side].id], player)),
    );
    const players = bitSetOf(this.strength.length);
    for (const { id } of types) addAll(players, this.occupants[id]);
    const weakestFirst = membersOf(players).sort((a, b) => this.strength[a] - this.strength[b]);
    return { types: [...new Set(types)], players, weakestFirst };
  }
}
