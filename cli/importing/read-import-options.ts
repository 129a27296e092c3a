import { checkOptions } from '../../src/formats/import/check-options';
import type { ImportOptions } from '../../src/formats/import/import-options';
import { renameOptions } from '../../src/formats/import/remedies';
import { InputError } from '../../src/model/input-error';
import { quote } from '../../src/model/names';

export interface ImportFlags extends Omit<ImportOptions, 'kind' | 'columns' | 'dateOrder' | 'repeats'> {
  readonly into?: string;
  readonly kind?: string;
  readonly columns?: string[];
  readonly dateOrder?: string;
  readonly repeats?: string;
}

/** head-to-head is HEAD_TO_HEAD, and player1 is PLAYER_1. */
const asConstant = (word: string | undefined): string | undefined =>
  word
    ?.trim()
    .toUpperCase()
    .replace(/[- ]|(?<=[A-Z])(?=\d)/g, '_');

const asFlag = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The importer names an option as the API does; on the command line it is a flag. */
export const inFlagTerms = (sentence: string): string => renameOptions(sentence, asFlag);

export const asFlagPath = (path: string): string =>
  path.replace(
    /^(kind|columns|sheet|encoding|separator|since|dateOrder|division|repeats)\b.*/,
    (_, option: string) => asFlag(option),
  );

export function readImportOptions(flags: ImportFlags): ImportOptions {
  const { sheet, encoding, separator, since, division, addPlayers } = flags;
  // A heading may hold commas of its own, so only one that follows a role ends a choice.
  const choices = (flags.columns ?? []).flatMap((list) => list.split(/(?<==[\w -]+),/));
  const columns = choices.map((choice) => {
    const [, column, role] = /^(.+)=([^=]+)$/s.exec(choice) ?? [];
    if (role === undefined) {
      throw InputError.at('columns', `Write ${quote(choice)} as COLUMN=ROLE, such as Elo=rating.`);
    }
    return { column: column.trim(), role: asConstant(role) };
  });
  const named = {
    kind: asConstant(flags.kind),
    dateOrder: asConstant(flags.dateOrder),
    repeats: asConstant(flags.repeats),
    columns,
  };
  return checkOptions({ sheet, encoding, separator, since, division, addPlayers, ...named } as ImportOptions);
}
