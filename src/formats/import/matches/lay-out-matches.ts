/** Gives their roles to the columns that stand beside the two sides. */
import type { Notes, ReadContext } from '../notes';
import { findStatus } from '../table/find-status';
import { describeColumns, isAbout, type Layout } from '../table/layout';
import { isText } from '../table/table';
import { findOutcome } from './find-outcome';
import { membersOfSides, sidesOf } from './find-sides';

export function layOutRivalries(layout: Layout): void {
  layout.fill('EARLIEST_ROUND', isAbout('earliestRound'));
  layout.fill('LATEST_ROUND', isAbout('latestRound'));
  layout.fill('ROUND', isAbout('round'));
  layout.fill('WEIGHT', isAbout('weight'));
  layout.fill('REQUIRED', isAbout('required'));
}

export function layOutResults(layout: Layout, { options, notes }: ReadContext): void {
  if (options.kind && !findOutcome(layout, notes) && !layout.table.hasHeader) nameWinnersFirst(layout, notes);
  if (!sidesOf(layout).some((side) => layout.isChosen(side))) orientScores(layout, notes);
  layout.fill(
    'DATE',
    (column) =>
      isAbout('date')(column) &&
      column.content !== 'empty' &&
      !(isText(column) && /day/i.test(column.heading)),
  );
  layout.fill('DATE', ({ content }) => content === 'date');
  findStatus(layout, 'RESULTS');
}

function nameWinnersFirst(layout: Layout, notes: Notes): void {
  const [winner, loser] = membersOfSides(layout);
  if (!loser || layout.free(({ content }) => content === 'date').length > 0) return;
  layout.setAll(winner, 'WINNER');
  layout.setAll(loser, 'LOSER');
  notes.warn('There are no scores, so the first name in each row was taken for the winner.');
}

/** A score in one cell is the home side's first, except in the American layout, where the visitors lead throughout. */
function orientScores(layout: Layout, notes: Notes): void {
  const [home, away] = [layout.get('PLAYER_1'), layout.get('PLAYER_2')];
  if (!home || !away || home.index < away.index || layout.get('RESULT')?.content !== 'score') return;
  const first = /visitor|road/i.test(away.heading) ? away : home;
  if (first === away) {
    const [homes, aways] = membersOfSides(layout);
    layout.setAll(aways, 'PLAYER_1');
    layout.setAll(homes, 'PLAYER_2');
  }
  notes.warn(
    `The first number of each score was given to ${describeColumns([first])}. To change that, say which is PLAYER_1 in the "columns" option.`,
  );
}
