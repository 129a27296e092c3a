import type { Problem } from '../../model/problem';
import { addAll, bitSetOf, has, intersection, membersOf, type BitSet } from '../bit-set';
import type { Lines } from './lines';
import type { SectionType } from './section-types';

/**
 * Who could win each type of section under the predictions: whoever could win one half of it, and beats somebody who
 * could win the other. Under tiers that soon leaves only the seeds, and those who can upset them.
 */
export class Contenders {
  /** By type. */
  private readonly winners: BitSet[] = [];
  private readonly playerCount: number;

  constructor(
    private readonly problem: Problem,
    private readonly lines: Lines,
  ) {
    const players = [...problem.players.keys()];
    this.playerCount = players.length;
    for (const { id, halves, starts } of lines.types.all.flat()) {
      if (halves) {
        this.winners[id] = this.winnersOver(halves[0], halves[1]);
        if (halves[0] !== halves[1]) addAll(this.winners[id], this.winnersOver(halves[1], halves[0]));
      } else {
        const allowed = players.filter((player) => lines.allows(player, starts[0]));
        this.winners[id] = bitSetOf(players.length, allowed);
      }
    }
  }

  /** The most rounds that a player could get through. */
  highestOf(player: number): number {
    return this.lines.types.all.findLastIndex((types) =>
      types.some(({ id }) => has(this.winners[id], player)),
    );
  }

  /** A row for each player: whom they could meet at this level. */
  opponentsAt(level: number): Int32Array {
    const { words } = this.problem.predictions;
    const besides = new Map<SectionType, BitSet>();
    for (const { halves } of this.lines.types.all[level + 1]) {
      halves!.forEach((own, side) => {
        if (!besides.has(own)) besides.set(own, bitSetOf(this.playerCount));
        addAll(besides.get(own)!, this.winners[halves![1 - side].id]);
      });
    }
    const rows = new Int32Array(this.playerCount * words);
    for (const [{ id }, opponents] of besides) {
      for (const player of membersOf(this.winners[id])) {
        for (let word = 0; word < words; word++) rows[player * words + word] |= opponents[word];
      }
    }
    return rows;
  }

  private winnersOver(own: SectionType, other: SectionType): BitSet {
    const { playerCount, problem, lines } = this;
    const mayBeBye =
      other.level === 0 && playerCount < problem.size && lines.allows(playerCount, other.starts[0]);
    if (mayBeBye) return this.winners[own.id].slice();
    const { conquerors, words } = problem.predictions;
    const beating = bitSetOf(playerCount);
    for (const loser of membersOf(this.winners[other.id])) {
      for (let word = 0; word < words; word++) beating[word] |= conquerors[loser * words + word];
    }
    return intersection(this.winners[own.id], beating);
  }
}
