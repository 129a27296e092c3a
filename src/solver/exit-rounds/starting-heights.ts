import type { Bounds } from './bounds';
import type { Field } from './field';

/** The lowest heights, with the strongest promoted until every height has its number. The searches start here. */
export function startingHeights(
  { playerCount, rounds, size }: Field,
  { parent, options, lowest }: Bounds,
): Int8Array {
  const heights = lowest.slice();
  /** How many more players must reach each height. */
  const vacancies = Int32Array.from({ length: rounds + 1 }, (_, height) => size >> height);
  for (let player = 0; player < playerCount; player++) {
    for (let height = heights[player]; height > 0; height--) vacancies[height]--;
  }

  // Those who are free go first, then those whose demand allows the height, and at last anybody.
  const passes: ((player: number, height: number) => boolean)[] = [
    (player, height) => parent[player] < 0 && (options[player] & (1 << height)) !== 0,
    (player, height) => (options[player] & (1 << height)) !== 0,
    () => true,
  ];
  for (let height = rounds; height > 0; height--) {
    // Nobody can be promoted through a height that is full.
    let highestFull = Math.max(0, vacancies.lastIndexOf(0, height - 1));
    for (const mayRise of passes) {
      for (let player = 0; player < playerCount && vacancies[height] > 0; player++) {
        if (heights[player] >= height || heights[player] < highestFull || !mayRise(player, height)) continue;
        for (let step = heights[player] + 1; step <= height; step++) {
          vacancies[step]--;
          if (vacancies[step] === 0) highestFull = step;
        }
        heights[player] = height;
      }
    }
  }
  return heights;
}
