import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';
import { nameKey, quote } from '../../../model/names';
import { InputReader } from '../../../model/reading/input-reader';
import { looksLikeDate } from '../cells/dates';
import { membersOf, spellingKey } from '../cells/names';
import { isBlank } from '../cells/placeholders';
import { isEntryCode, readSeed, splitSeeds } from '../cells/seeds';
import { labelOf } from './lay-out-entries';
import { describeColumns, unclearColumns, type Layout } from '../table/layout';
import { cellAt, type Column } from '../table/table';
import { quoteSome, type Notes } from '../notes';
import { groupBy, place, type Row } from '../sheet';
import type { Entry, EntryList } from '../contents';
import { findEntrants, nameColumns, saysUnranked, type Entrant } from './entrant-rows';
import { checkName, noteSpellings } from '../table/name-index';
import { numberReader } from '../table/number-reader';
import { findTies, holdsSeeds, isDitto } from './tied-ranks';

interface Listed extends Entrant {
  readonly entry: Entry;
}

/** What federations put around a number: 1850P, 1850*, 1850/12, (1850). */
const ANNOTATED = /^[(=#T~]?(\d+)(?:[a-zA-Z*?.)=]|[pP/-]\d{1,3}| ?\(\w+\)| [A-Z])?$/;

export function readEntries(layout: Layout, notes: Notes): EntryList {
  const reader = new InputReader();
  const { entrants, withdrawn: out } = findEntrants(layout, notes);
  const rows = entrants.map(({ row }) => row);
  const [ratings, seeds, points] = (['RATING', 'SEED', 'POINTS'] as const).map((role) =>
    layout.all(role).map((column) => rows.map(numberCells(column, role, reader, notes))),
  );
  const everybody = [...entrants, ...out].map(({ row }) => row).sort((a, b) => a.number - b.number);
  const ties = findTies(layout, everybody, notes);
  const withdrawn = out.map(({ name }) => name);
  const labelColumns = [...groupBy(layout.all('LABEL'), labelOf)].sort(([a], [b]) => (a < b ? -1 : 1));
  const column = layout.get('SEED');
  const isNumbering = column?.meaning?.topic === 'number' && !layout.isChosen(column);
  const seeded = column && !isNumbering ? undefined : splitSeeds(entrants.map(({ name }) => name));
  if (seeded) notes.warn('The numbers after the names were read as seeds.');
  const listed = entrants.map((entrant, at): Listed => {
    const entry = {
      name: checkName(seeded?.[at].name ?? entrant.name, entrant.path),
      // Federations list the unrated and the unseeded with 0.
      rating: meanOf(ratings.map((column) => column[at] || undefined)),
      seed: seeded ? seeded[at].seed : seeds[0]?.[at] || ties.get(entrant.row),
      points: points[0]?.[at],
      labels: readLabels(entrant, labelColumns),
    };
    return { ...entrant, entry };
  });
  const entries = withoutRepeats(listed, layout, reader, notes);
  reader.finish();
  checkPairs(entries, notes);

  if (seeded || !isNumbering) {
    const seedCount =
      seeded || holdsSeeds(column) ? entries.filter(({ seed }) => seed !== undefined).length : undefined;
    return { entries, withdrawn, seedCount };
  }
  // "No." only numbers the lines, so it gives the order of a bare list and does not overrule ratings.
  const line = (entry: Entry): number => entry.seed ?? Number.MAX_VALUE;
  return {
    entries: entries.sort((a, b) => line(a) - line(b)).map((entry) => ({ ...entry, seed: undefined })),
    withdrawn,
  };
}

/** A pair is rated as the mean of those of its members who are. */
function meanOf(ratings: readonly (number | undefined)[]): number | undefined {
  const known = ratings.filter((rating) => rating !== undefined);
  return known.length > 0 ? known.reduce((sum, rating) => sum + rating) / known.length : undefined;
}

/** A name may come again with the same details. With others it is a namesake's, which is a fault. */
function withoutRepeats(
  listed: readonly Listed[],
  layout: Layout,
  reader: InputReader,
  notes: Notes,
): Entry[] {
  const groups = [...groupBy(listed, ({ name }) => spellingKey(name)).values()];
  if (groups.length > LIMITS.players) {
    const message = `There are more than ${LIMITS.players} players. Leave some out.`;
    throw InputError.at(groups[LIMITS.players][0].path, message, 'LIMIT_EXCEEDED');
  }
  const { divisions } = notes.seen;
  const dates = layout.free(({ content }) => content === 'date').slice(0, 1);
  const otherwise =
    divisions.length > 1
      ? ` To read only one of ${quoteSome(divisions, 4)}, give the "division" option.`
      : dates.length > 0
        ? ` If ${describeColumns(dates)} has several dates for one player, keep the latest.`
        : '';
  if (
    divisions.length < 2 &&
    layout.table.columns.length > 1 &&
    listed.length - groups.length > Math.max(2, groups.length)
  ) {
    throw unclearColumns(
      `Most names in ${describeColumns(nameColumns(layout).flat())} repeat, so this is no entry list.`,
      'which are PLAYER_1 and PLAYER_2, and where the result is',
    );
  }

  const facts = ({ rating, points, labels }: Entry): string =>
    nameKey(JSON.stringify([rating, points, labels]));
  const hasRanks = layout.get('SEED')?.meaning?.topic === 'seed';
  const reranked = new Set<string>();
  const entries = groups.map(([first, ...others]) => {
    let { entry } = first;
    for (const other of others) {
      // Each of a pair may have sent in a row, with their own details first.
      const isPartners = nameKey(membersOf(other.name)[0]) === nameKey(membersOf(first.name)[1] ?? '');
      if (isPartners) entry = joinEntries(entry, other.entry);
      if (isPartners || facts(first.entry) === facts(other.entry)) {
        noteSpellings(first.name, other.name, notes);
        if (hasRanks && !isPartners && other.entry.seed !== entry.seed) reranked.add(first.name);
        notes.skip(other.row.number, 'the same player as an earlier row');
      } else {
        const namesake = `${quote(other.name)} is also in row ${first.row.number}, with other details.`;
        reader.fault(other.path, `${namesake} Remove one row, or make the names differ.${otherwise}`);
      }
    }
    return entry;
  });
  if (reranked.size > 0) {
    notes.warn(
      `Listed with more than one rank, of which the first was used: ${quoteSome([...reranked])}. If the file holds several lists, the "division" option chooses one.`,
    );
  }
  return entries;
}

function joinEntries(first: Entry, second: Entry): Entry {
  const labels = [first, second].flatMap((entry) => Object.entries(entry.labels ?? {}));
  const values = [...groupBy(labels, ([label]) => label)].map(([label, both]): [string, string[]] => [
    label,
    both.flatMap(([, value]) => value),
  ]);
  return { ...first, rating: meanOf([first.rating, second.rating]), labels: toLabels(values) };
}

function checkPairs(entries: readonly Entry[], notes: Notes): void {
  const sides = entries.map(({ name }) => membersOf(name));
  if (sides.filter(({ length }) => length > 1).length <= sides.length / 2) return;
  const twice = [...groupBy(sides.flat(), spellingKey).values()].filter(({ length }) => length > 1);
  if (twice.length > 0) {
    notes.warn(`In two pairs or more, unless they are namesakes: ${quoteSome(twice.map(([name]) => name))}.`);
  }
  const alone = sides.filter(({ length }) => length === 1).flat();
  if (alone.length > 0) notes.warn(`No partner is given for ${quoteSome(alone)}.`);
}

function numberCells(
  column: Column,
  role: 'RATING' | 'SEED' | 'POINTS',
  reader: InputReader,
  notes: Notes,
): (row: Row) => number | undefined {
  const read = numberReader(column, 'thousands', notes);
  const limit = role === 'RATING' ? LIMITS.rating : Infinity;
  const valueOf = (cell: string): number | undefined =>
    role === 'SEED' ? (readSeed(cell) ?? read(cell)) : (read(cell) ?? read(ANNOTATED.exec(cell)?.[1] ?? ''));
  return (row) => {
    const cell = cellAt(row, column);
    if (isBlank(cell) || (role === 'SEED' && (isDitto(cell) || isEntryCode(cell)))) return undefined;
    const isDate = role === 'SEED' && looksLikeDate(cell);
    const value = isDate ? undefined : valueOf(cell);
    if (value === undefined ? saysUnranked(cell) : Math.abs(value) <= limit) return value;
    const remedy = isDate
      ? 'is a date where a seed belongs: spreadsheets turn 3/4 into one. Write 3'
      : value === undefined
        ? 'is not a number. Correct it or empty it'
        : 'is too large for a rating. Correct it';
    return reader.fault(
      place(row.number, column.index),
      `${quote(cell)} ${remedy}, or give the column another role in the "columns" option.`,
    );
  };
}

/** A pair has the labels of both members, from a column each or from one cell such as "North / Quay". */
function readLabels({ row, name }: Entrant, columnsByLabel: readonly [string, Column[]][]): Entry['labels'] {
  const valuesIn = (column: Column): string[] => {
    const cell = cellAt(row, column);
    const values = membersOf(name).length > 1 ? cell.split(/ \/ |(?<=^[A-Z]{2,3})\/(?=[A-Z]{2,3}$)/) : [cell];
    return values
      .filter((value) => !isBlank(value))
      .map((value) => checkName(value, place(row.number, column.index)));
  };
  return toLabels(columnsByLabel.map(([label, columns]) => [label, columns.flatMap(valuesIn)]));
}

function toLabels(valuesByLabel: readonly [string, string[]][]): Entry['labels'] {
  const labels = valuesByLabel.flatMap(([label, all]) => {
    const values = [...groupBy(all, nameKey).values()].map(([value]) => value);
    return values.length === 0 ? [] : [[label, values.length === 1 ? values[0] : values] as const];
  });
  return labels.length > 0 ? Object.fromEntries(labels) : undefined;
}
