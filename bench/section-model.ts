/**
 * The baseline for seeds, lines and groups, as one would write it for a general solver. It has a binary for each section
 * and each player who could win it, and one for each rivalry and section in which it could be the last match. Seeds
 * are put on the lines of their tiers, which loses no bracket and spares the solver its mirror images.
 */
import type { ModelData } from 'highs';
import { countsIn } from '../src/model/play-out';
import type { Problem } from '../src/model/problem';
import { withSeedsOnLines } from '../src/solver/lines/seeds-on-lines';
import { binaryProgramme, runHighs, type DirectResult, type Row } from './integer-programme';

export const solveBySections = (problem: Problem, seconds: number): Promise<DirectResult> =>
  runHighs(modelOf(withSeedsOnLines(problem)), seconds);

function modelOf(problem: Problem): ModelData {
  const { players, size, rounds, rankedByes, predictions, places, groups, champion } = problem;
  const ranks = [...players.keys()];
  const gains: number[] = [];
  const rows: Row[] = [];
  /** By section, numbered as in a heap, and player: the column that says they win it. */
  const winners = Array.from({ length: 2 * size }, () => new Map<number, number>());
  const termsOf = (section: number, some: readonly number[], factor: number): Row['terms'] =>
    some.flatMap((rank): Row['terms'] => {
      const column = winners[section].get(rank);
      return column === undefined ? [] : [[column, factor]];
    });
  const addRow = (lower: number, upper: number, ...terms: Row['terms'][]): number =>
    rows.push({ lower, upper, terms: terms.flat() });
  const sectionsAt = (level: number): number[] =>
    Array.from({ length: size >> level }, (_, index) => (size >> level) + index);

  for (const line of sectionsAt(0)) {
    const mayStand = (entrant: number): boolean =>
      places.every(({ members, slots }) => !members.includes(entrant) || slots.includes(line - size));
    for (const rank of ranks.filter(mayStand)) winners[line].set(rank, gains.push(0) - 1);
    addRow(mayStand(players.length) ? 0 : 1, 1, termsOf(line, ranks, 1));
  }
  for (const rank of ranks) addRow(1, 1, ...sectionsAt(0).map((line) => termsOf(line, [rank], 1)));

  for (let section = size - 1; section > 0; section--) {
    const halves = [2 * section, 2 * section + 1];
    for (const rank of ranks.filter((rank) => halves.some((half) => winners[half].has(rank)))) {
      winners[section].set(rank, gains.push(0) - 1);
      const wins = termsOf(section, [rank], 1);
      addRow(-Infinity, 0, wins, ...halves.map((half) => termsOf(half, [rank], -1)));
      // Whoever wins has not met a conqueror, nor anybody at all if they must have a bye here.
      const mustHaveBye = 2 * section >= size && rank < rankedByes;
      const barred = ranks.filter(
        (other) => other !== rank && (mustHaveBye || predictions.beats(other, rank)),
      );
      const isThere = mustHaveBye ? halves.flatMap((half) => termsOf(half, [rank], 1)) : wins;
      for (const half of halves) addRow(-Infinity, 1, isThere, termsOf(half, barred, 1));
    }
    addRow(1, 1, termsOf(section, ranks, 1));
  }
  if (champion !== undefined) addRow(1, 1, termsOf(1, [champion], 1));

  for (const { members, untilRound } of groups) {
    const level = untilRound - 1;
    for (const section of sectionsAt(level)) {
      const lines = sectionsAt(0).filter((line) => line >> level === section);
      addRow(-Infinity, 1, ...lines.map((line) => termsOf(line, members, 1)));
    }
  }

  for (const rivalry of problem.rivalries) {
    const { winner, loser, weight, required } = rivalry;
    const plays: Row['terms'] = [];
    for (let round = 1; round <= rounds; round++) {
      // The winner comes out of this half, and the loser out of the other.
      for (const half of countsIn(rivalry, round) ? sectionsAt(round - 1) : []) {
        if (!winners[half].has(winner) || !winners[half ^ 1].has(loser)) continue;
        const play: Row['terms'] = [[gains.push(weight) - 1, 1]];
        addRow(-Infinity, 0, play, termsOf(half, [winner], -1));
        addRow(-Infinity, 0, play, termsOf(half ^ 1, [loser], -1));
        plays.push(...play);
      }
    }
    addRow(Number(required), 1, plays);
  }
  return binaryProgramme(gains, rows);
}
