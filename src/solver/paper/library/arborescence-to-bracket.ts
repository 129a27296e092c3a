import type { Problem } from '../../../model/problem';
import { InputReader } from '../../../model/reading/input-reader';
import { Roster } from '../../../model/reading/roster';
import { NONE, toSlots, type Arborescence } from '../arborescence';
import { readFullField } from './read-full-field';

/**
 * Proposition 1, the other way: a bracket, as names from top to bottom, whose matches are exactly these
 * `[winner, loser]` pairs. Throws an InputError unless they are a spanning binomial arborescence of the predictions.
 */
export function arborescenceToBracket(file: unknown, arcs: readonly (readonly [string, string])[]): string[] {
  const problem = readFullField(file);
  return toSlots(readArborescence(problem, arcs)).map((rank) => problem.players[rank!].name);
}

function readArborescence({ players, size, predictions }: Problem, arcs: unknown): Arborescence {
  const reader = new InputReader();
  const roster = new Roster(reader, players);
  if (!Array.isArray(arcs) || arcs.length !== size - 1) {
    reader.expected('arcs', `a list of ${size - 1}, with one arc into each player but the champion`, arcs);
    reader.finish();
  }

  const parents = new Int32Array(size).fill(NONE);
  reader.list('arcs', arcs).forEach((arc, index) => {
    const path = `arcs[${index}]`;
    const pair = roster.pair(path, arc, 'a pair of names: [winner, loser]');
    if (!pair) return;
    const [winner, loser] = pair;
    if (!predictions.beats(winner, loser)) {
      reader.fault(
        path,
        `${roster.quoted(loser)} is predicted to beat ${roster.quoted(winner)}. Put the winner first.`,
      );
    } else if (parents[loser] !== NONE) {
      reader.fault(
        path,
        `${roster.quoted(loser)} already loses to ${roster.quoted(parents[loser])}. Keep one of the two.`,
      );
    } else parents[loser] = winner;
  });
  reader.finish();

  const wins = new Int32Array(size);
  for (const parent of parents) if (parent !== NONE) wins[parent]++;
  const victimsWins = players.map((): number[] => []);
  parents.forEach((parent, rank) => parent !== NONE && victimsWins[parent].push(wins[rank]));
  victimsWins.forEach((counts, rank) => {
    if (counts.sort((a, b) => a - b).every((count, round) => count === round)) return;
    reader.fault(
      'arcs',
      `The players whom ${roster.quoted(rank)} beats do not fit one to a round. Give the first no wins, the next one win, and so on.`,
    );
  });
  reader.finish();
  return { conqueror: parents, height: Int8Array.from(wins) };
}
