import { COLUMN_ROLES, DATE_ORDERS, FILE_KINDS, REPEAT_RULES, type ImportOptions } from './import-options';
import type { Remedy, Seen } from './import-report';

/** A user's text stands in quotes too, so an option is known by the words around it. */
const OPTION = /(?<=[Tt]he |right )"(\w+)" option/g;

/** Rewrites each `the "kind" option` in a sentence of the importer's. */
export const renameOptions = (sentence: string, rename: (option: string) => string): string =>
  sentence.replace(OPTION, (_, option: string) => `${rename(option)} option`);

/**
 * The advice in a refusal, for a program. It is taken from the sentence, which names options as `the "kind" option` and
 * their values in capitals, so that a person and a program are never told different things.
 */
export function remediesIn(message: string, { sheets, divisions }: Seen): Remedy[] {
  const capitals = new Set(message.replace(/"[^"]*"/g, '').match(/\b[A-Z][A-Z_\d]+\b/g));
  const namedOrAll = (values: readonly string[]): readonly string[] => {
    const named = [...capitals].filter((word) => values.includes(word));
    return named.length > 0 ? named : values;
  };
  const valuesOf: Record<keyof ImportOptions, readonly string[]> = {
    kind: namedOrAll(FILE_KINDS),
    columns: namedOrAll(COLUMN_ROLES),
    sheet: sheets,
    division: divisions,
    dateOrder: DATE_ORDERS,
    repeats: namedOrAll(REPEAT_RULES),
    encoding: [],
    separator: [],
    since: [],
    addPlayers: [],
  };
  const options = new Set([...message.matchAll(OPTION)].map(([, option]) => option));
  return [...options]
    .filter((option): option is keyof ImportOptions => Object.hasOwn(valuesOf, option))
    .map((option) => ({ option, values: valuesOf[option] }));
}
