import { readDraw } from '../../../model/reading/read-draw';
import { NONE, toArborescence } from '../arborescence';
import { readFullField } from './read-full-field';

/**
 * Proposition 1, one way: the arcs of a bracket's spanning binomial arborescence, as `[winner, loser]` pairs from
 * round 1 to the final. `slots` are names from top to bottom.
 */
export function bracketToArborescence(file: unknown, slots: readonly (string | null)[]): [string, string][] {
  const problem = readFullField(file);
  const { players } = problem;
  const { conqueror, height } = toArborescence(problem, readDraw(problem, slots));
  return [...players.keys()]
    .filter((rank) => conqueror[rank] !== NONE)
    .sort((a, b) => height[a] - height[b])
    .map((rank) => [players[conqueror[rank]].name, players[rank].name]);
}
