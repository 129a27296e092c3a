import { bitsBelow, highestBit } from '../../bits';
import type { Narrowing } from './narrowing';

/** Exactly size / 2^h players have height h or more. */
export function countHeights(state: Narrowing): void {
  const { options, parent, lowest } = state;
  const { playerCount, rounds, size } = state.field;
  const withFloor = new Int32Array(rounds + 1);
  const withCeiling = new Int32Array(rounds + 1);
  for (let player = 0; player < playerCount; player++) {
    withFloor[lowest[player]]++;
    withCeiling[highestBit(options[player])]++;
  }
  for (let height = rounds, must = 0, can = 0; height > 0; height--) {
    const places = size >> height;
    must += withFloor[height];
    can += withCeiling[height];
    if (must > places || can < places) return state.fail(-1);
    if (must === can) continue;
    for (let player = 0; must === places && player < playerCount; player++) {
      const isCounted =
        lowest[player] >= height || (parent[player] >= 0 && couldTakeSiblingsPlace(state, player, height));
      if (!isCounted) state.keep(player, bitsBelow(height));
    }
    for (let player = 0; can === places && player < playerCount; player++) {
      if (options[player] >> height) state.keep(player, -1 << height);
    }
  }
}

/** Whether some sibling was counted at this height only for want of room below. */
function couldTakeSiblingsPlace(state: Narrowing, player: number, height: number): boolean {
  for (let child = state.firstChild[state.parent[player]]; child >= 0; child = state.nextSibling[child]) {
    if (state.lowest[child] >= height && state.options[child] & bitsBelow(height)) return true;
  }
  return false;
}
