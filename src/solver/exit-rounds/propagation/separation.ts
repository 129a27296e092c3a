import type { Narrowing } from './narrowing';

/**
 * Demands may not lead two members of a group into one section. A player who goes out before the group may meet
 * brings all their descendants into their parent's section, so they must stay in if that would make two.
 */
export class Separation {
  /** The members among each player's descendants, and those who are sure to share the player's section. */
  private readonly below: Int32Array;
  private readonly beside: Int32Array;

  constructor(private readonly state: Narrowing) {
    this.below = new Int32Array(state.field.playerCount);
    this.beside = new Int32Array(state.field.playerCount);
  }

  /** The demands must be free of cycles. */
  narrow(): void {
    const { state, below, beside } = this;
    const { options, parent } = state;
    for (const { members, untilRound } of state.field.groups) {
      const late = -1 << (untilRound - 1);
      for (const member of members) {
        for (let player = member, isSure = true; player >= 0; player = parent[player]) {
          below[player]++;
          if (isSure) beside[player]++;
          isSure &&= !(options[player] & late);
        }
      }
      for (const member of members) {
        for (let player = member; parent[player] >= 0; player = parent[player]) {
          const others = beside[parent[player]] - (options[player] & late ? 0 : beside[player]);
          if (below[player] + others > 1) state.keep(player, late);
        }
      }
      for (const member of members) {
        for (let player = member; player >= 0; player = parent[player]) below[player] = beside[player] = 0;
      }
    }
  }
}
