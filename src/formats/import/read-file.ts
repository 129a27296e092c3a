import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import type { ImportOptions } from './import-options';
import type { ImportReport } from './import-report';
import { looksLikeJson, readProblemFile } from './kinds/read-problem-file';
import { Notes } from './notes';
import { readRows, type Reading } from './read-rows';
import { decodeText } from './text/decode-text';
import { readTextTable } from './text/read-text-table';
import { chooseSheet } from './workbook/choose-sheet';

export type FileReading = Reading & {
  readonly source: Pick<ImportReport, 'encoding' | 'separator' | 'sheet'>;
};

/** How files begin that people may mistake for a table, in Latin-1. */
const FOREIGN_FILES: readonly (readonly [RegExp, string])[] = [
  [/^\xD0\xCF\cQ\xE0/, 'an old .xls workbook, or one with a password'],
  [/^%PDF-/, 'a PDF'],
  [/^(?:\x89PNG|\xFF\xD8\xFF|GIF8[79]a)/, 'a picture'],
  [/^\{\\rtf/, 'a rich-text document'],
  [/^(?:\xEF\xBB\xBF)?\s*<(?:!doctype|html|table|\?xml)/i, 'a web page or XML'],
  [/^(?:\xEF\xBB\xBF)?\s*\[(?:Event|Site|White) "/, 'a PGN file of chess games'],
];
/** Control characters, but for tabs, line ends, and the zeros that pad some exports. */
const BINARY = /[^\P{Cc}\t\n\v\f\r\0]/gu;
const SNIFFED_BYTES = 2048;

/** Tells by its content what a file is, whatever it is called, and reads it. */
export async function readFile(
  bytes: Uint8Array,
  options: ImportOptions,
  isPlayer: (name: string) => boolean,
): Promise<FileReading> {
  if (bytes.length > LIMITS.fileBytes) throw fileTooLarge();
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.toString('hex', 0, 4) === '504b0304') {
    // Loaded on need, so that a CSV file does not wait for it.
    const { readWorkbook } = await import('./workbook/read-workbook');
    const { name, reading } = chooseSheet(await readWorkbook(buffer), options.sheet, (rows) =>
      readRows(rows, options, isPlayer),
    );
    return { ...reading, source: { sheet: name } };
  }

  const start = buffer.toString('latin1', 0, SNIFFED_BYTES);
  const foreign = FOREIGN_FILES.find(([signature]) => signature.test(start));
  if (foreign) throw notATable(foreign[1]);
  if (isBinary(start.replace(/[\x7F-\xFF]/g, '?')) && !/^(?:\xFF\xFE|\xFE\xFF)|\0/.test(start)) {
    throw notATable('not text');
  }
  const { text, encoding, warning } = decodeText(buffer, options.encoding);
  if (isBinary(text.slice(0, SNIFFED_BYTES))) throw notATable('not text');
  const reading = readText(text, options, isPlayer);
  if (warning) reading.notes.warn(warning);
  return { ...reading, source: { encoding, ...reading.source } };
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

function readText(text: string, options: ImportOptions, isPlayer: (name: string) => boolean): FileReading {
  if (options.kind === 'PROBLEM' || (options.kind === undefined && looksLikeJson(text))) {
    return {
      contents: { kind: 'PROBLEM', problem: readProblemFile(text) },
      columns: [],
      notes: new Notes(),
      source: {},
    };
  }
  const { rows, separator } = readTextTable(text, options.separator, isPlayer);
  const reading = readRows(rows, options, isPlayer);
  if (
    separator === 'none' &&
    options.separator === undefined &&
    reading.contents.kind === 'ENTRIES' &&
    reading.contents.entries.some(({ name }) => name.includes(','))
  ) {
    reading.notes.warn(
      'The commas were read as part of the names. If they separate columns, give "," as the "separator" option.',
    );
  }
  return { ...reading, source: separator === 'none' ? {} : { separator } };
}
