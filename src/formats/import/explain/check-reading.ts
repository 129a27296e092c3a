/**
 * A reading has to explain the file. Headings and cells only suggest one, and this decides whether it stands:
 *
 * 1. It is scored by how much of the file it uses, how full its columns are, and how much its names look like names.
 * 2. The columns that it leaves over must not explain the file as well.
 * 3. Whatever else is left over, and may matter, is named in the report.
 *
 * A reading that fails is refused. Once the user has said what the file is, or where its names are, it stands, and the
 * doubt is only a warning. That is why the advice in these refusals always works.
 */
import { InputError } from '../../../model/input-error';
import { quoteSome, type ReadContext } from '../notes';
import { nothingToImport } from '../sheet';
import { describeColumns, unclearColumns } from '../table/layout';
import { holdsNames } from '../table/table';
import { findRival } from './find-rival';
import { describeLeftOvers } from './left-overs';
import { oddNames, scoreReading, type Reading } from './score-reading';

/** Headings that say where the names are count for something, so a reading with none needs a higher score. */
const LEAST_SCORE = { headed: 0.5, unheaded: 0.75 };

export function checkReading(reading: Reading, { options, notes }: ReadContext): void {
  const { kind, layout, columns } = reading;
  if (reading.names.length === 0) throw noNames(reading);
  for (const sentence of describeLeftOvers(reading)) notes.warn(sentence);
  const { score, weakness } = scoreReading(reading, notes);
  const least = columns.every(({ meaning }) => meaning) ? LEAST_SCORE.headed : LEAST_SCORE.unheaded;
  const doubt = score < least ? weakness : findRival(reading);
  if (doubt === undefined) {
    const odd = oddNames(reading);
    if (odd.length > 0) {
      notes.warn(`Taken for players, though they do not look like names: ${quoteSome(odd)}.`);
    }
    return;
  }
  if (options.kind || columns.every((column) => layout.isChosen(column))) {
    notes.warn(`The file was read as you asked, but ${doubt}.`);
    return;
  }

  const taken = kind === 'ENTRIES' ? 'an entry list' : 'a list of matches';
  const remedy =
    layout.table.columns.length > 1
      ? 'Say where the names are in the "columns" option.'
      : 'Save it as a table with headings.';
  throw InputError.at(
    'kind',
    `The file was not understood. Read as ${taken}, with the names in ${describeColumns(columns)}, ${doubt}. ` +
      `${remedy} If this reading is right, give the "kind" option ${kind}.`,
  );
}

function noNames({ kind, layout, columns }: Reading): InputError {
  if (columns.length === 0 || layout.free(holdsNames).length === 0) return nothingToImport();
  return unclearColumns(
    `No players were found in ${describeColumns(columns)}.`,
    kind === 'ENTRIES' ? 'which is the NAME' : 'which are PLAYER_1 and PLAYER_2, or WINNER and LOSER',
  );
}
