import { InputError } from '../../../model/input-error';
import { isRecord } from '../../../model/reading/input-reader';
import { chooseSheet } from '../choose-sheet';
import type { Contents } from '../contents';
import { namesPlayers, readHeadings } from '../table/read-heading';
import { Notes, quoteSome, type ReadContext } from '../notes';
import { readRows } from '../read-rows';
import type { Row, Sheet } from '../sheet';
import { isAboutPlayers, jsonTables } from './json-tables';
import { isProblemFile, readProblemFile } from './read-problem-file';

const MERIT = { games: 4, players: 3, fixtures: 2, names: 1, nothing: 0 };

/** Reads a problem file, or else the list in another program's JSON that says the most. */
export function readJson(json: unknown, context: ReadContext): Contents {
  const { options, notes } = context;
  if (options.kind === 'PROBLEM' || (!options.kind && isProblemFile(json))) {
    return { kind: 'PROBLEM', problem: readProblemFile(json, notes) };
  }
  const lists = jsonTables(
    Array.isArray(json) && !json.some((item) => typeof item === 'object') ? { players: json } : json,
  );
  const merits = new Map(lists.map((list) => [list, meritOf(list, context)]));
  const useful = lists.filter((list) => merits.get(list)! > MERIT.nothing);
  if (lists.length === 0 || (useful.length === 0 && lists.length > 1 && options.sheet === undefined)) {
    notes.see({ sheets: lists.map(({ name }) => name) });
    const keys =
      isRecord(json) && Object.keys(json).length > 0 ? ` Its keys are ${quoteSome(Object.keys(json))}.` : '';
    throw InputError.at(
      '',
      `This JSON is not a problem file, and has no list of players or matches that could be told.${keys} ` +
        (lists.length > 0
          ? `Give one of ${quoteSome(notes.seen.sheets)} as the "sheet" option, or export`
          : 'Export') +
        ' the players or matches as CSV.',
    );
  }
  const choices = options.sheet === undefined && useful.length > 0 ? useful : lists;
  const contents = readRows(chooseSheet(choices, 'list', (list) => merits.get(list)!, context).rows, context);
  if (contents.kind === 'ENTRIES') {
    const names = new Set(contents.entries.map(({ name }) => name));
    const setsTwoAgainst = ({ cells }: Row): boolean =>
      new Set(cells.filter((cell) => names.has(cell))).size > 1;
    const unread = lists
      .filter((list) => !choices.includes(list) && list.rows.some(setsTwoAgainst))
      .map(({ name }) => name);
    if (unread.length > 0) {
      notes.see({ sheets: [...notes.seen.sheets, ...unread] });
      notes.warn(`There may be matches in ${quoteSome(unread)}. To read those, give the "sheet" option.`);
    }
  }
  return contents;
}

/** Matches that were played say the most. Before any is, the list of players does, since it has their order. */
function meritOf({ name, rows }: Sheet, context: ReadContext): number {
  const meanings = readHeadings(rows[0]?.cells ?? []).filter(namesPlayers);
  const sides = new Set(meanings.flatMap(({ side }) => side ?? []));
  if (sides.size < 2 && !sides.has('opponent')) {
    if (!meanings.some(({ side }) => !side)) return MERIT.nothing;
    if (!isAboutPlayers(name)) return MERIT.names;
    // The players of the whole event, and not those within each match.
    return MERIT.players + 1 / (1 + name.split('.').length);
  }
  if (context.options.kind === 'ENTRIES') return MERIT.nothing;
  try {
    const contents = readRows(rows, { ...context, notes: new Notes() });
    const isPlayed = contents.kind === 'RESULTS' && contents.results.games.length > 0;
    return isPlayed || context.options.kind ? MERIT.games + 1 / (1 + name.split('.').length) : MERIT.fixtures;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // It is still the list to read, and the refusal says what it needs.
    return MERIT.games;
  }
}
