import stringWidth from 'string-width';
import { percentage } from '../../src/formats/export/percentage';
import { meetingRound, roundName, slotsByRank, type Slots } from '../../src/model/bracket';
import { describeRivalry } from '../../src/model/broken-rules';
import type { Problem } from '../../src/model/problem';
import type { Chances, Score } from '../../src/model/score';

/** The terminal has room for the favourites only; `--json` has everybody. */
const FAVOURITES = 8;
const LAST_STAGES = 4;

/** Paragraphs on the rivalries that are played and left out, and on the chances. */
export function describeBracket(
  problem: Problem,
  slots: Slots,
  { leftOut = [], chances }: Partial<Pick<Score, 'leftOut' | 'chances'>>,
): string[] {
  const { players, rivalries, rounds } = problem;
  const slotOf = slotsByRank(slots, players.length);
  const isLeftOut = new Set(leftOut);
  const played = [['Rivalries played', 'Round']];
  const missed = [['Left out under the predictions']];
  if (chances) for (const [heading] of [played, missed]) heading.push('Chance');

  rivalries.forEach((rivalry, index) => {
    const chance = chances ? [percentage(chances.rivalries[index])] : [];
    const [a, b] = [rivalry.winner, rivalry.loser];
    const round = roundName(meetingRound(slotOf[a], slotOf[b]), rounds);
    if (isLeftOut.has(index)) missed.push([describeRivalry(problem, rivalry), ...chance]);
    else played.push([`${players[a].name} v ${players[b].name}`, round, ...chance]);
  });
  return [played, missed, chances ? favourites(problem, chances) : []]
    .filter((rows) => rows.length > 1)
    .map(table);
}

function favourites({ players, rounds }: Problem, chances: Chances): string[][] {
  const shown = Math.min(LAST_STAGES, rounds);
  const stages = Array.from({ length: shown - 1 }, (_, index) =>
    roundName(rounds - shown + 2 + index, rounds),
  );
  const rows = chances.players
    .map((reach, rank) => ({ name: players[rank].name, reach }))
    .sort((a, b) => b.reach[rounds] - a.reach[rounds])
    .slice(0, FAVOURITES)
    .map(({ name, reach }) => [name, ...reach.slice(-shown).map(percentage)]);
  return [["Favourites' chances", ...stages, 'Title'], ...rows];
}

/** Rows under a heading row, in columns. */
export function table([heading, ...body]: string[][]): string {
  const rows = [heading, ...body.map(([first, ...rest]) => [`  ${first}`, ...rest])];
  const widths = heading.map((_, column) => Math.max(...rows.map((row) => stringWidth(row[column]))));
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat(widths[column] - stringWidth(cell));
  return rows.map((row) => row.map(padded).join('   ').trimEnd()).join('\n');
}
