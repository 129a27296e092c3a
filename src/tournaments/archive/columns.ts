/** The kinds of value that an archive carries. */
import { BROKEN_RULE_KINDS } from '../../model/broken-rules';
import { printable } from '../../model/names';
import { isAbsent, type InputReader } from '../../model/reading/input-reader';
import { lineFault, type LineKind } from '../results/one-line';
import type { IdNumbers, NewIds } from './ids';

export type Row = Record<string, unknown>;

export interface Reading {
  readonly reader: InputReader;
  readonly ids: NewIds;
  /** The new ids of the tournament and the rows that hold the present one. */
  readonly parentIds: readonly string[];
}

export interface Column {
  /** What stands in the archive for a stored value that is not null. Default: the value. */
  write?(stored: unknown, numbers: IdNumbers): unknown;
  /** What to store for an untrusted value. Notes a fault if it will not do. */
  read(path: string, value: unknown, reading: Reading): unknown;
}

const LARGEST_INTEGER = 2 ** 31 - 1;

export const optional = (column: Column): Column => ({
  ...column,
  read: (path, value, reading) => (isAbsent(value) ? null : column.read(path, value, reading)),
});

export const name: Column = { read: (path, value, { reader }) => reader.name(path, value) };

/** Absent is false. */
export const flag: Column = { read: (path, value, { reader }) => reader.boolean(path, value) ?? false };

export const choice = (choices: readonly string[]): Column => ({
  read: (path, value, { reader }) => reader.choice(path, value ?? '', choices),
});

/** An archive can only say that a bracket was drawn by lot. Only the server that drew it can vouch for that. */
export const origin: Column = {
  write: (stored) => (stored === 'LOT' ? 'LOT_ELSEWHERE' : stored),
  read: (path, value, { reader }) =>
    reader.choice(path, value, ['ARRANGED', 'BY_HAND', 'LOT_ELSEWHERE']) ?? 'BY_HAND',
};

export function readWholeNumber(
  reader: InputReader,
  path: string,
  value: unknown,
  least: number,
): number | undefined {
  const fits =
    typeof value === 'number' && Number.isInteger(value) && value >= least && value <= LARGEST_INTEGER;
  return fits ? value : reader.expected(path, `a whole number from ${least}`, value);
}

export const wholeNumber = (least: number): Column => ({
  read: (path, value, { reader }) => readWholeNumber(reader, path, value, least),
});

export const oneLine = (kind: LineKind): Column => ({
  read(path, value, { reader }) {
    if (typeof value !== 'string') return reader.expected(path, `a ${kind} in quotes`, value);
    const fault = lineFault(kind, value);
    return fault ? reader.fault(path, fault) : value.trim() || null;
  },
});

/** More than the longest that the service writes. */
const LONGEST_SENTENCE = 20_000;

export const sentence: Column = {
  read(path, value, { reader }) {
    const fits = typeof value === 'string' && value.length <= LONGEST_SENTENCE && printable(value) === value;
    return fits ? value : reader.expected(path, `one line of up to ${LONGEST_SENTENCE} characters`, value);
  },
};

export const brokenRules: Column = {
  read: (path, value, reading) =>
    reading.reader.list(path, value).map((item, index) => {
      const given = reading.reader.record(`${path}[${index}]`, item, ['rule', 'message']) ?? {};
      return {
        rule: choice(BROKEN_RULE_KINDS).read(`${path}[${index}].rule`, given.rule, reading),
        message: sentence.read(`${path}[${index}].message`, given.message, reading),
      };
    }),
};

export const moment: Column = {
  write: (stored) => new Date(stored as string).toISOString(),
  read(path, value, { reader }) {
    // Only a real date comes back from a Date as it went in.
    const isMoment =
      typeof value === 'string' && /^[12]\d{3}-/.test(value) && new Date(value).toJSON() === value;
    return isMoment ? value : reader.expected(path, 'a moment such as "2026-05-30T14:00:00.000Z"', value);
  },
};

/** The id of a row of an earlier list, within the same parent. */
export const link = (table: string): Column => ({
  write: (stored, numbers) => numbers.of(table, stored as string),
  read(path, value, { reader, ids, parentIds }) {
    const row = ids.find(table, value);
    if (row && parentIds.includes(row.parentId)) return row.id;
    return reader.expected(path, `the id of a ${table.toLowerCase()} that is listed here`, value);
  },
});

/** The id of a player or rivalry, which the tournament need not have any more. */
export const looseLink = (table: string): Required<Column> => ({
  write: (stored, numbers) => numbers.of(table, stored as string),
  read: (path, value, { reader, ids }) => ids.findOrMake(table, readWholeNumber(reader, path, value, 1) ?? 0),
});

export const playerLink = looseLink('Player');
