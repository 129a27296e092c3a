import { quote } from '../../../model/names';
import { groupBy, shareOf } from '../sheet';
import { describeColumns } from '../table/layout';
import { cellAt, holdsCodesOrSquads, holdsNames, shareNames, type Column } from '../table/table';
import type { Reading } from './score-reading';

/** Says, as a clause, how another reading would explain the file as well, if one would. */
export const findRival = (reading: Reading): string | undefined =>
  betterNames(reading) ?? moreNames(reading) ?? matchesInNames(reading);

/** Codes such as WC and Q, whole squads, or the players' countries were taken where other columns have names. */
function betterNames({ layout, columns }: Reading): string | undefined {
  // "Home" and "Name" mean what they say, even of teams called Red and Blue.
  const areCodes = columns.some((column) => holdsCodesOrSquads(column) && (column.meaning?.doubt ?? 2) >= 2);
  // A country does not play itself, but two of its players do.
  const areLabels =
    columns.length === 2 &&
    columns.every(({ meaning }) => meaning?.topic === 'label') &&
    layout.table.rows.some(
      (row) => cellAt(row, columns[0]) !== '' && cellAt(row, columns[0]) === cellAt(row, columns[1]),
    );
  if (!areCodes && !areLabels) return undefined;
  const free = layout.free(holdsNames);
  const others = areCodes ? free : free.filter((a) => free.some((b) => a !== b && shareNames(a, b)));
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

/**
 * Whatever joins them, and in whatever language, "Ada mot Bo" and "Bo mot Cy" are matches: the same few names stand
 * on both sides of it. A slash, a plus sign or "and" joins partners instead.
 */
function matchesInNames({ kind, names }: Reading): string | undefined {
  if (kind !== 'ENTRIES' || names.length < 3) return undefined;
  const joiners = names[0].match(/(?<= )[^\p{Lu}\d/&+]+(?= )|[-–—_:]/gu) ?? [];
  const joinsSides = (joiner: string): boolean => {
    // First names are hyphenated in either order too, so a mark takes more evidence than a word.
    const isWord = /\p{L}/u.test(joiner);
    const split = names.map((name) => name.split(isWord ? ` ${joiner} ` : joiner));
    const sides = split.flat().map((side) => side.trim());
    if (split.some(({ length }) => length !== 2) || sides.some((side) => !/\p{L}{2}/u.test(side))) {
      return false;
    }
    const games = [...groupBy(sides, (side) => side).values()];
    const changeSides = split.some(([first]) => split.some(([, second]) => second.trim() === first.trim()));
    return shareOf(games, ({ length }) => length > 1) >= (isWord ? 0.5 : 0.75) && changeSides;
  };
  const joiner = joiners.find((word) => word !== 'and' && joinsSides(word));
  return joiner && `its lines look like matches, with the same names on both sides of ${quote(joiner)}`;
}
