import { describeColumns } from '../table/layout';
import { holdsCodesOrSquads, holdsNames, shareNames, type Column } from '../table/table';
import type { Reading } from './score-reading';

/** Says, as a clause, how the columns that a reading leaves over would explain the file as well, if they would. */
export const findRival = (reading: Reading): string | undefined => betterNames(reading) ?? moreNames(reading);

/** Codes such as WC and Q, or whole squads, were taken where other columns have names. */
function betterNames({ layout, columns }: Reading): string | undefined {
  if (columns.length === 0 || !columns.every(holdsCodesOrSquads)) return undefined;
  // "Home" and "Name" mean what they say, even of teams called Red and Blue.
  if (columns.every(({ meaning }) => meaning && meaning.doubt < 2)) return undefined;
  const others = layout.free(holdsNames);
  return others.length > 0 ? `the cells in ${describeColumns(others)} look more like names` : undefined;
}

/** "Player 3" beside "Player 1" and "Player 2" is in the match too, unlike an umpire who is one of the players. */
function moreNames({ kind, layout, columns }: Reading): string | undefined {
  const mayHaveMore = kind === 'ENTRIES' ? !layout.table.hasHeader : columns.length > 1;
  if (!mayHaveMore) return undefined;
  const stem = ({ heading }: Column): string => heading.toLowerCase().replace(/[^\p{L}]|\b\p{L}\b/gu, '');
  const areAlike = (a: Column, b: Column): boolean =>
    stem(a) === stem(b) && (a.heading !== '' || shareNames(a, b));
  const others = layout.free(
    (other) => holdsNames(other) && columns.some((column) => areAlike(other, column)),
  );
  return others.length > 0 ? `the players in ${describeColumns(others)} are left out` : undefined;
}
