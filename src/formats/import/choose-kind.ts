import { listsPairs } from './entries/find-pairs';
import type { TableKind } from './import-options';
import { findSides } from './matches/find-sides';
import { kindOfMatches } from './matches/kind-of-matches';
import type { ReadContext } from './notes';
import { describeColumns, isAbout, unclearColumns, type Layout } from './table/layout';
import { namesPlayers } from './table/read-heading';
import { holdsNames, isText, variety } from './table/table';

/** A table with two sides is one of matches, and their columns get their roles here. Any other is an entry list. */
export function chooseKind(layout: Layout, context: ReadContext): TableKind {
  const { options, isPlayer, notes } = context;
  if (options.kind ? options.kind === 'ENTRIES' : isList(layout)) return 'ENTRIES';
  if (!findSides(layout, context)) {
    if (!options.kind && !hasOneSide(layout)) return 'ENTRIES';
    throw unclearColumns(
      `It is not clear who plays whom in ${describeColumns(layout.table.columns)}.`,
      'which are PLAYER_1 and PLAYER_2, or WINNER and LOSER',
    );
  }

  return options.kind === 'RESULTS' || options.kind === 'RIVALRIES'
    ? options.kind
    : kindOfMatches(layout, isPlayer, notes);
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
