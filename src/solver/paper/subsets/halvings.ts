import type { Problem } from '../../../model/problem';
import { lowestBit } from '../../bits';

/** Seeds and keep-apart groups, as a test on the set of players in a section. */
export class Crowding {
  /** `keptFrom[round][player]`: who may not share with them a section that ends in this round. */
  private readonly keptFrom: number[][];

  constructor({ players, rounds, groups }: Problem) {
    this.keptFrom = Array.from({ length: rounds + 1 }, () => players.map(() => 0));
    for (const { members, untilRound } of groups) {
      const group = members.reduce((set, member) => set | (1 << member), 0);
      for (let round = 1; round < untilRound; round++) {
        for (const member of members) this.keptFrom[round][member] |= group ^ (1 << member);
      }
    }
  }

  forbids(section: number, round: number): boolean {
    const keptFrom = this.keptFrom[round];
    for (let rest = section; rest !== 0; rest &= rest - 1) {
      if ((keptFrom[lowestBit(rest)] & section) !== 0) return true;
    }
    return false;
  }
}
