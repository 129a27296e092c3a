import { InputError } from '../../../model/input-error';
import { nameKey } from '../../../model/names';
import { readMatchLine } from '../cells/match-line';
import { isUnplayedStatus } from '../cells/scores';
import type { FileKind } from '../import-options';
import type { Notes } from '../notes';
import { findOutcome } from './find-outcome';
import { findSides, sidesOf } from './find-sides';
import { layOutEntries } from './lay-out-entries';
import { describeColumns, isAbout, unclearColumns, type Layout } from './layout';
import { namesPlayers } from './read-heading';
import { cellAt, isNumeric, isText, variety, type Column } from './table';

export type TableKind = Extract<FileKind, 'ENTRIES' | 'RESULTS' | 'RIVALRIES'>;

export interface Context {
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
      : kindOfMatches(layout, context);
  if (kind === 'RESULTS') {
    if (context.kind && !hasOutcome(layout, notes) && !layout.table.hasHeader)
      nameWinnersFirst(layout, notes);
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

function hasOutcome(layout: Layout, notes: Notes): boolean {
  const sides = sidesOf(layout);
  const isWritten = sides.length === 1 && sides[0].values.some((cell) => readMatchLine(cell)?.result);
  return isWritten || findOutcome(layout, sides, notes);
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

/** Pairs with no outcome are either fixtures, which only name players, or matches that are wanted. */
function kindOfMatches(layout: Layout, { isPlayer, notes }: Context): 'RESULTS' | 'RIVALRIES' {
  const { columns, hasHeader } = layout.table;
  const sides = sidesOf(layout);
  const isWish = ({ meaning, heading }: Column): boolean =>
    ['earliestRound', 'latestRound', 'weight', 'required', 'rivalry'].includes(meaning?.topic ?? '') ||
    /^rival/i.test(heading);
  if (layout.hasAny('ROUND', 'EARLIEST_ROUND', 'LATEST_ROUND', 'WEIGHT', 'REQUIRED')) return 'RIVALRIES';
  const hasScores = columns.some(
    ({ meaning }) => meaning?.side === 'winner' || ['score', 'result'].includes(meaning?.topic ?? ''),
  );
  if (!hasScores && columns.some(isWish)) return 'RIVALRIES';
  if (
    hasOutcome(layout, notes) ||
    columns.some((column) => column.content === 'date' || isAbout('date')(column))
  )
    return 'RESULTS';

  const pairs = layout.table.rows
    .map((row) => {
      const line = sides.length === 1 ? readMatchLine(cellAt(row, sides[0])) : undefined;
      return (line ? [line.first, line.second] : sides.map((side) => cellAt(row, side))).map(nameKey).sort();
    })
    .filter(([a, b]) => a && b);
  const names = new Set(pairs.flat());
  // A knockout has fewer matches than players, and its pairs do not meet twice.
  const isSchedule =
    pairs.length > names.size || new Set(pairs.map((pair) => pair.join('\n'))).size < pairs.length * 0.6;
  const areKnown = [...names].some(isPlayer);
  if (!hasHeader && sides.length === 2 && (isSchedule || !areKnown)) {
    throw InputError.at(
      'kind',
      `The pairs of names in ${describeColumns(sides)} have no headings and no scores. ` +
        'Give the "kind" option: RIVALRIES if they are matches that you want, or RESULTS if the first name is the winner.',
    );
  }
  const numbers = hasHeader
    ? []
    : layout.free((column) => isNumeric(column) && column.index > sides[0].index);
  if (numbers.length > 0)
    throw unclearColumns(
      `The numbers in ${describeColumns(numbers)} have no heading.`,
      'whether they are the ROUND, the WEIGHT or the RESULT',
    );

  notes.warn(
    isSchedule
      ? 'The pairs have no results, and were read as fixtures. If they are matches that you want, give the "kind" option RIVALRIES.'
      : 'The pairs have no results, and were read as rivalries. If they are only fixtures, give the "kind" option RESULTS.',
  );
  return isSchedule ? 'RESULTS' : 'RIVALRIES';
}
