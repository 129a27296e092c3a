/**
 * Stores every kind of rule that has no column or table of its own, so that a new kind needs no migration.
 *
 * In a problem file such a rule is either a list of entries or a plain value. An entry is an object that names its
 * players, if any, under `players`; each has a row. A plain value, such as `tiers`, names nobody and has one row.
 */
import type { ProblemFile } from '../../model/problem-file';
import { isAbsent, isRecord } from '../../model/reading/input-reader';
import { RULE_KEYS, type RuleKey } from '../../model/rules/rules';

const STORED_ELSEWHERE = ['byes', 'seeds', 'champion', 'apart'] as const satisfies RuleKey[];

export type RowKind = Exclude<RuleKey, (typeof STORED_ELSEWHERE)[number]>;

export const ROW_KINDS = RULE_KEYS.filter(
  (key): key is RowKind => !STORED_ELSEWHERE.some((own) => own === key),
);

export interface RuleRow {
  readonly id: string;
  readonly kind: RowKind;
  readonly playerIds: readonly string[];
  /** The rest of an entry, or the plain value. */
  readonly terms: unknown;
}

export const isEntry = (row: RuleRow): row is RuleRow & { terms: Record<string, unknown> } =>
  isRecord(row.terms);

/** In one form, so that equal terms are equal as text too. */
export const tidyTerms = (terms: unknown): unknown =>
  isRecord(terms)
    ? Object.fromEntries(
        Object.keys(terms)
          .sort()
          .flatMap((key) => (isAbsent(terms[key]) ? [] : [[key, terms[key]]])),
      )
    : terms;

/** The rows for one key of a problem file. An empty list has none. */
export function rowsOfRule(
  kind: RowKind,
  value: unknown,
  idOf: (name: string) => string,
): Omit<RuleRow, 'id'>[] {
  if (isAbsent(value)) return [];
  if (!Array.isArray(value) || !value.every(isRecord)) return [{ kind, playerIds: [], terms: value }];
  return value.map(({ players, ...terms }) => ({
    kind,
    playerIds: ((players ?? []) as string[]).map(idOf),
    terms: tidyTerms(terms),
  }));
}

/** The keys of a problem file that these rows stand for. */
export function rulesOfRows(
  rows: readonly RuleRow[],
  nameOf: (playerId: string) => string,
): Pick<ProblemFile, RowKind> {
  const rules: Partial<Record<RowKind, unknown>> = {};
  for (const row of rows) {
    const { kind, playerIds } = row;
    if (isEntry(row)) {
      const entries = (rules[kind] ??= []) as unknown[];
      entries.push({ ...(playerIds.length > 0 && { players: playerIds.map(nameOf) }), ...row.terms });
    } else rules[kind] = row.terms;
  }
  return rules as Pick<ProblemFile, RowKind>;
}
