import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { chooseSheet, tableLikeness } from './choose-sheet';
import { looksLikeJson, parseJson } from './json/parse-json';
import { readJson } from './json/read-json';
import type { Contents } from './contents';
import type { ReadContext } from './notes';
import { readRows } from './read-rows';
import { decodeText } from './text/decode-text';
import { readTextTable } from './text/read-text-table';

/** How files begin that people may mistake for a table, in Latin-1. */
const FOREIGN_FILES: readonly (readonly [RegExp, string])[] = [
  [/^\xD0\xCF\cQ\xE0/, 'an old .xls workbook, or one with a password'],
  [/^%PDF-/, 'a PDF'],
  [/^(?:\x89PNG|\xFF\xD8\xFF|GIF8[79]a)/, 'a picture'],
  [/^\{\\rtf/, 'a rich-text document'],
  [/^(?:\xEF\xBB\xBF)?\s*<(?:!doctype|html|table|\?xml)/i, 'a web page or XML'],
];
/** Control characters, but for tabs, line ends, and the zeros that pad some exports. */
const BINARY = /[^\P{Cc}\t\n\v\f\r\0]/gu;
const SNIFFED_BYTES = 2048;

/** Tells by its content what a file is, whatever it is called, and reads it. */
export async function readFile(bytes: Uint8Array, context: ReadContext): Promise<Contents> {
  if (bytes.length > LIMITS.fileBytes) throw fileTooLarge();
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.toString('hex', 0, 4) === '504b0304') {
    // Loaded on need, so that a CSV file does not wait for it.
    const { readWorkbook } = await import('./workbook/read-workbook');
    return readRows(chooseSheet(await readWorkbook(buffer), 'sheet', tableLikeness, context).rows, context);
  }

  const start = buffer.toString('latin1', 0, SNIFFED_BYTES);
  const foreign = FOREIGN_FILES.find(([signature]) => signature.test(start));
  if (foreign) throw notATable(foreign[1]);
  if (isBinary(start.replace(/[\x7F-\xFF]/g, '?')) && !/^(?:\xFF\xFE|\xFE\xFF)|\0/.test(start)) {
    throw notATable('not text');
  }
  const { text, encoding, warning } = decodeText(buffer, context.options.encoding);
  if (isBinary(text.slice(0, SNIFFED_BYTES))) throw notATable('not text');
  context.notes.see({ encoding });
  if (warning) context.notes.warn(warning);
  return readText(text, context);
}

const fileTooLarge = (): InputError =>
  InputError.at(
    '',
    `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MB. Leave out the rows or columns that you do not need.`,
    'LIMIT_EXCEEDED',
  );

const notATable = (what: string): InputError =>
  InputError.at('', `The file is ${what}. Save the table as .xlsx or CSV.`);

const isBinary = (text: string): boolean => (text.match(BINARY)?.length ?? 0) > Math.max(2, text.length / 50);

function readText(text: string, context: ReadContext): Contents {
  const { options, notes } = context;
  if (options.kind === 'PROBLEM' || looksLikeJson(text)) {
    // Text that only starts like JSON is read as a list or a table, once the user has said that it is one.
    const json = parseJson(text, options.kind !== undefined && options.kind !== 'PROBLEM');
    if (json !== undefined) return readJson(json, context);
  }
  const { rows, separator } = readTextTable(text, options.separator, context);
  if (separator !== 'none') notes.see({ separator });
  const contents = readRows(rows, context);
  const hasCommas = contents.kind === 'ENTRIES' && contents.entries.some(({ name }) => name.includes(','));
  if (separator === 'none' && options.separator === undefined && hasCommas) {
    notes.warn(
      'The commas were read as part of the names. If they separate columns, give "," as the "separator" option.',
    );
  }
  return contents;
}
