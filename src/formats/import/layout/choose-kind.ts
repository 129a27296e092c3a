import type { FileKind } from '../import-options';
import type { Notes, ReadContext } from '../notes';
import { listsPairs } from './find-doubles';
import { findOutcome } from './find-outcome';
import { findSides, membersOfSides } from './find-sides';
import { findStatus, MATCH_NOT_PLAYED, MATCH_POSTPONED } from './find-status';
import { kindOfMatches } from './kind-of-matches';
import { describeColumns, isAbout, unclearColumns, type Layout } from './layout';
import { namesPlayers } from './read-heading';
import { holdsNames, isText, variety } from './table';

export type TableKind = Extract<FileKind, 'ENTRIES' | 'RESULTS' | 'RIVALRIES'>;

/** Works out what kind of table this is. If it is one of matches, that gives its columns their roles. */
export function chooseKind(layout: Layout, context: ReadContext): TableKind {
  const { options, isPlayer, notes } = context;
  const hasChosenSides = layout.hasAny('PLAYER_1', 'PLAYER_2');
  if (options.kind ? options.kind === 'ENTRIES' : isList(layout)) return 'ENTRIES';
  if (!findSides(layout, context)) {
    if (!options.kind && !hasOneSide(layout)) return 'ENTRIES';
    throw unclearColumns(
      `It is not clear who plays whom in ${describeColumns(layout.table.columns)}.`,
      'which are PLAYER_1 and PLAYER_2, or WINNER and LOSER',
    );
  }

  const kind =
    options.kind === 'RESULTS' || options.kind === 'RIVALRIES'
      ? options.kind
      : kindOfMatches(layout, isPlayer, notes);
  if (kind === 'RIVALRIES') {
    layout.fill('EARLIEST_ROUND', isAbout('earliestRound'));
    layout.fill('LATEST_ROUND', isAbout('latestRound'));
    layout.fill('ROUND', isAbout('round'));
    layout.fill('WEIGHT', isAbout('weight'));
    layout.fill('REQUIRED', isAbout('required'));
    return kind;
  }
  if (options.kind && !findOutcome(layout, notes) && !layout.table.hasHeader) nameWinnersFirst(layout, notes);
  if (!hasChosenSides) {
    orientScores(layout, notes);
    warnOfTeams(layout, notes);
  }
  layout.fill(
    'DATE',
    (column) =>
      isAbout('date')(column) &&
      column.content !== 'empty' &&
      !(isText(column) && /day/i.test(column.heading)),
  );
  layout.fill('DATE', ({ content }) => content === 'date');
  findStatus(layout, notes, MATCH_NOT_PLAYED, MATCH_POSTPONED);
  return kind;
}

function isList(layout: Layout): boolean {
  if (layout.hasAny('NAME', 'FIRST_NAME', 'LAST_NAME')) return true;
  return (
    !layout.hasAny('PLAYER_1', 'PLAYER_2', 'WINNER', 'LOSER', 'MATCH') &&
    (listsTeams(layout) || listsPairs(layout))
  );
}

/** "Team name, Player 1, Player 2" lists doubles teams, not matches. */
function listsTeams(layout: Layout): boolean {
  const members = layout.free(
    ({ meaning }) => meaning?.topic === 'player' && (meaning.side === 'first' || meaning.side === 'second'),
  );
  const teams = layout.free(
    (column) => isAbout('team')(column) && holdsNames(column) && variety(column) === 1,
  );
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

/** A team match that is told player by player explains the file in two ways. */
function warnOfTeams(layout: Layout, notes: Notes): void {
  const teams = layout.free(
    (column) => column.meaning?.topic === 'team' && !!column.meaning.side && holdsNames(column),
  );
  if (teams.length !== 2 || layout.get('PLAYER_1')?.meaning?.topic !== 'player') return;
  notes.warn(
    `The players were rated, and not their teams. For those, say that ${describeColumns(teams)} are PLAYER_1 and PLAYER_2 in the "columns" option.`,
  );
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
