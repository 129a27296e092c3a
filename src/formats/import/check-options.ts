import { encodingExists } from 'iconv-lite';
import { InputReader, isAbsent } from '../../model/reading/input-reader';
import { isIsoDay } from './cells/dates';
import {
  COLUMN_ROLES,
  DATE_ORDERS,
  FILE_KINDS,
  REPEAT_RULES,
  type ColumnChoice,
  type ImportOptions,
} from './import-options';

const KEYS = [
  'kind',
  'columns',
  'sheet',
  'encoding',
  'separator',
  'since',
  'dateOrder',
  'division',
  'repeats',
  'addPlayers',
];
const MOST_CHOICES = 200;
/** iconv-lite knows these too, but they are not character sets. */
const BINARY_CODECS = /base\W*64|hex|internal|^\W*(?:constructor|proto)/i;

const isEncoding = (name: string): boolean => !BINARY_CODECS.test(name) && encodingExists(name);
const isSeparator = (text: string): boolean => /^(?:tab|spaces|none|[^"\r\n\p{L}\p{N}\p{Cs}])$/u.test(text);

/** Throws an InputError with every fault in the options, and returns them without nulls. */
export function checkOptions(options: ImportOptions): ImportOptions {
  const reader = new InputReader();
  const given = reader.record('', options, KEYS) ?? {};
  const text = (key: string, wanted: string, accepts: (value: string) => boolean): string | undefined => {
    const value = given[key];
    if (isAbsent(value)) return undefined;
    return typeof value === 'string' && accepts(value) ? value : reader.expected(key, wanted, value);
  };
  const checked = {
    kind: reader.choice('kind', given.kind, FILE_KINDS),
    columns: reader.list('columns', given.columns, MOST_CHOICES).flatMap((item, index) => {
      return readChoice(reader, `columns[${index}]`, item) ?? [];
    }),
    sheet: text('sheet', "a sheet's name or number", (name) => name !== ''),
    encoding: text('encoding', 'an encoding such as utf-8 or windows-1250', isEncoding),
    separator: text('separator', 'one punctuation mark, "tab", "spaces" or "none"', isSeparator),
    since: text('since', 'a date such as 2024-08-31', isIsoDay),
    dateOrder: reader.choice('dateOrder', given.dateOrder, DATE_ORDERS),
    division: text('division', "a division's name", (name) => name.trim() !== ''),
    repeats: reader.choice('repeats', given.repeats, REPEAT_RULES),
    addPlayers: reader.boolean('addPlayers', given.addPlayers),
  };
  reader.finish();
  return checked;
}

function readChoice(reader: InputReader, path: string, item: unknown): ColumnChoice | undefined {
  const choice = reader.record(path, item, ['column', 'role']);
  if (!choice) return undefined;
  const column = reader.name(`${path}.column`, choice.column);
  const role = reader.choice(`${path}.role`, choice.role ?? '', COLUMN_ROLES);
  return column && role ? { column, role } : undefined;
}
