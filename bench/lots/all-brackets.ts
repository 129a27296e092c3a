/** The judge of a fair lot. It shares no code with the method. */
import type { Slots } from '../../src/model/bracket';
import { hasLines, hasPreferences } from '../../src/model/constraints';
import { demandsOf, type Problem } from '../../src/model/problem';

interface Section {
  readonly ranks: readonly number[];
  readonly winner: number;
}

const sizeOf = (set: number): number => set.toString(2).replaceAll('0', '').length;

/**
 * Every legal bracket up to mirroring, by halving sets of players. It is for 16 players at most, under rules tight
 * enough to leave few brackets, with no byes, lines or preferences.
 */
export function allBrackets(problem: Problem): Slots[] {
  const { size, rounds, players, predictions, groups, champion } = problem;
  if (size > 16 || size > players.length || hasLines(problem) || hasPreferences(problem)) {
    throw new Error('These brackets cannot be listed.');
  }
  const demands = demandsOf(problem);
  const groupSets = groups.map(({ members }) => members.reduce((set, rank) => set | (1 << rank), 0));
  const mayBeat = (winner: number, loser: number, round: number): boolean =>
    loser !== champion &&
    demands.every(
      (demand) =>
        demand.loser !== loser ||
        (demand.winner === winner && round >= demand.earliestRound && round <= demand.latestRound),
    ) &&
    (round < rounds || demands.every((demand) => demand.loser !== winner));

  const known = new Map<number, Section[]>();
  const sectionsOf = (set: number, round: number): Section[] => {
    const first = 31 - Math.clz32(set);
    if (round === 0) return [{ ranks: [first], winner: first }];
    if (known.has(set)) return known.get(set)!;
    const found: Section[] = [];
    known.set(set, found);
    if (groups.some(({ untilRound }, index) => round < untilRound && sizeOf(set & groupSets[index]) > 1)) {
      return found;
    }
    for (let half = set; half >> first; half = (half - 1) & set) {
      if (sizeOf(half) !== 1 << (round - 1)) continue;
      for (const top of sectionsOf(half, round - 1)) {
        for (const bottom of sectionsOf(set ^ half, round - 1)) {
          const [{ winner }, loser] = predictions.beats(top.winner, bottom.winner)
            ? [top, bottom]
            : [bottom, top];
          if (mayBeat(winner, loser.winner, round)) {
            found.push({ ranks: [...top.ranks, ...bottom.ranks], winner });
          }
        }
      }
    }
    return found;
  };
  return sectionsOf(2 ** size - 1, rounds).map(({ ranks }) => ranks);
}
