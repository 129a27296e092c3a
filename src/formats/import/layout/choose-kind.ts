import { isUnplayedStatus } from '../cells/scores';
import type { FileKind } from '../import-options';
import type { Notes } from '../notes';
import { findOutcome } from './find-outcome';
import { findSides, sidesOf } from './find-sides';
import { kindOfMatches } from './kind-of-matches';
import { layOutEntries } from './lay-out-entries';
import { describeColumns, isAbout, unclearColumns, type Layout } from './layout';
import { namesPlayers } from './read-heading';
import { isText, variety } from './table';

export type TableKind = Extract<FileKind, 'ENTRIES' | 'RESULTS' | 'RIVALRIES'>;

interface Context {
  readonly kind: TableKind | undefined;
  readonly isPlayer: (name: string) => boolean;
  readonly notes: Notes;
}

/** Works out what kind of table this is, and gives its columns their roles. */
export function chooseKind(layout: Layout, context: Context): TableKind {
  const { isPlayer, notes } = context;
  const isList =
    context.kind === 'ENTRIES' ||
    (!context.kind && (layout.hasAny('NAME', 'FIRST_NAME', 'LAST_NAME') || listsTeams(layout)));
  const areSidesChosen = layout.hasAny('PLAYER_1', 'PLAYER_2');
  if (isList || !findSides(layout, isPlayer, context.kind !== undefined)) {
    if (!isList && (context.kind || hasOneSide(layout))) {
      throw unclearColumns(
        `It is not clear who plays whom in ${describeColumns(layout.table.columns)}.`,
        'which are PLAYER_1 and PLAYER_2, or WINNER and LOSER',
      );
    }
    layOutEntries(layout, notes);
    return 'ENTRIES';
  }

  const kind =
    context.kind === 'RESULTS' || context.kind === 'RIVALRIES'
      ? context.kind
      : kindOfMatches(layout, isPlayer, notes);
  if (kind === 'RESULTS') {
    if (context.kind && !findOutcome(layout, notes) && !layout.table.hasHeader) {
      nameWinnersFirst(layout, notes);
    }
    if (!areSidesChosen) orientScores(layout, notes);
    layout.fill('STATUS', (column) => isAbout('status')(column) && column.values.some(isUnplayedStatus));
    layout.fill(
      'DATE',
      (column) =>
        isAbout('date')(column) &&
        column.content !== 'empty' &&
        !(isText(column) && /day/i.test(column.heading)),
    );
    layout.fill('DATE', ({ content }) => content === 'date');
  } else {
    layout.fill('EARLIEST_ROUND', isAbout('earliestRound'));
    layout.fill('LATEST_ROUND', isAbout('latestRound'));
    layout.fill('ROUND', isAbout('round'));
    layout.fill('WEIGHT', isAbout('weight'));
    layout.fill('REQUIRED', isAbout('required'));
  }
  return kind;
}

/** "Team name, Player 1, Player 2" lists doubles teams, not matches. */
function listsTeams(layout: Layout): boolean {
  const members = layout.free(
    ({ meaning }) => meaning?.topic === 'player' && (meaning.side === 'first' || meaning.side === 'second'),
  );
  const teams = layout.free((column) => isAbout('team')(column) && isText(column) && variety(column) === 1);
  const outcomes = layout.free(
    ({ meaning }) => meaning?.side === 'winner' || meaning?.topic === 'score' || meaning?.topic === 'result',
  );
  return members.length >= 2 && teams.length === 1 && outcomes.length === 0;
}

/** A column of opponents or winners, and no column of names, is a list of games with a side missing. */
function hasOneSide(layout: Layout): boolean {
  if (layout.hasAny('PLAYER_1', 'PLAYER_2', 'WINNER', 'LOSER')) return true;
  const sided = layout.free(
    (column) => isText(column) && namesPlayers(column.meaning) && !!column.meaning.side,
  );
  return sided.length > 0 && layout.free(isAbout('player', 'team', 'lastName', 'label')).length === 0;
}

function nameWinnersFirst(layout: Layout, notes: Notes): void {
  const [winner, loser] = sidesOf(layout);
  if (!loser || layout.free(({ content }) => content === 'date').length > 0) return;
  layout.set(winner, 'WINNER');
  layout.set(loser, 'LOSER');
  notes.warn('There are no scores, so the first name in each row was taken for the winner.');
}

/** A score in one cell is the home side's first, except in the American layout, where the visitors lead throughout. */
function orientScores(layout: Layout, notes: Notes): void {
  const [home, away] = [layout.get('PLAYER_1'), layout.get('PLAYER_2')];
  if (!home || !away || home.index < away.index || layout.get('RESULT')?.content !== 'score') return;
  const [first, second] = /visitor|road/i.test(away.heading) ? [away, home] : [home, away];
  layout.set(first, 'PLAYER_1');
  layout.set(second, 'PLAYER_2');
  notes.warn(
    `The first number of each score was given to ${describeColumns([first])}. To change that, say which is PLAYER_1 in the "columns" option.`,
  );
}
