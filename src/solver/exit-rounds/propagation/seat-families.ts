import { bitsBelow, bitsBetween, countBits, highestBit, lowestBit } from '../../bits';
import type { Narrowing } from './narrowing';

/** Siblings have distinct heights, all below their parent's. */
export function seatFamilies(state: Narrowing): void {
  const { options, parent, firstChild, nextSibling, lowest, busy } = state;
  firstChild.fill(-1);
  busy.fill(0);
  for (let player = 0; player < parent.length; player++) {
    lowest[player] = lowestBit(options[player]);
    if (parent[player] < 0) continue;
    state.keep(player, bitsBelow(highestBit(options[parent[player]])));
    nextSibling[player] = firstChild[parent[player]];
    firstChild[parent[player]] = player;
  }
  for (let player = parent.length - 1; player >= 0 && !state.hasFailed; player--) {
    const first = firstChild[player];
    if (first < 0) continue;
    if (nextSibling[first] < 0) {
      state.keep(player, -2 << lowestBit(options[first]));
      if (countBits(options[first]) === 1) busy[player] = options[first];
    } else {
      raiseParent(state, player);
      reserveLevels(state, player);
    }
  }
}

/** Seats the children as low as they go, earliest deadline first. The parent stands above them all. */
function raiseParent(state: Narrowing, player: number): void {
  const { options, firstChild, nextSibling, lowest } = state;
  let taken = 0;
  for (let deadline = 0; deadline < state.field.rounds; deadline++) {
    for (let child = firstChild[player]; child >= 0; child = nextSibling[child]) {
      if (options[child] >> deadline !== 1) continue;
      lowest[child] = lowestBit(~taken & (-1 << lowestBit(options[child])));
      if (lowest[child] > deadline) return state.fail(child);
      taken |= 1 << lowest[child];
    }
  }
  state.keep(player, -2 << highestBit(taken));
}

/** Children who fill a range of levels between them leave it to nobody else. */
function reserveLevels(state: Narrowing, player: number): void {
  const { options, nextSibling, busy } = state;
  const first = state.firstChild[player];
  let lows = 0;
  let highs = 0;
  for (let child = first; child >= 0; child = nextSibling[child]) {
    lows |= options[child] & -options[child];
    highs |= 1 << highestBit(options[child]);
  }
  for (; lows !== 0; lows &= lows - 1) {
    for (let ends = highs & -(lows & -lows); ends !== 0; ends &= ends - 1) {
      const range = bitsBetween(lowestBit(lows), lowestBit(ends));
      let count = 0;
      let filled = 0;
      for (let child = first; child >= 0; child = nextSibling[child]) {
        if (options[child] & ~range) continue;
        count++;
        filled |= options[child];
      }
      if (count > countBits(filled)) return state.fail(player);
      if (count < countBits(filled)) continue;
      busy[player] |= filled;
      for (let child = first; child >= 0; child = nextSibling[child]) {
        if (options[child] & ~range) state.keep(child, ~filled);
      }
    }
  }
}
