import { zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { InputError } from '../../../model/input-error';
import { columnIndex, toRows, type Sheet } from '../sheet';
import { unpack } from './unpack';

const EXCEL_ROWS = 2 ** 20;
const MOST_CELLS = 10_000_000;
/** The address of a row or a cell, and the rest of its tag. */
const ADDRESS = /\sr\s*=\s*["']([^"'<>]*)["']([^<>]*)/g;

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    if (!parts.has('xl/workbook.xml')) {
      throw InputError.at(
        '',
        'This is a zip archive, but not an .xlsx workbook. Save the table as .xlsx or CSV.',
      );
    }
    assertCompact(parts);
    // Packed anew, so that the library sees only what has been measured.
    const sheets = await readExcelFile(Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 })));
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: toRows(data.map((row) => row.map(cellText))),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw InputError.at(
      '',
      'The workbook is damaged. Open it in a spreadsheet, and save it again as .xlsx or CSV.',
    );
  }
}

/** The library fills each sheet out to a rectangle, so one cell in a far corner could exhaust the memory. */
function assertCompact(parts: ReadonlyMap<string, Buffer>): void {
  let cells = 0;
  for (const xml of parts.values()) {
    if (!xml.includes('sheetData')) continue;
    let [lastRow, height, width] = [0, 0, 0];
    for (const [, address, rest] of xml.toString('latin1').matchAll(ADDRESS)) {
      const [, letters, digits] = /^([A-Z]*)(.*)$/s.exec(address)!;
      const row = Number(digits) || 0;
      lastRow = Math.max(lastRow, row);
      if (letters === '' || rest.endsWith('/')) continue;
      height = lastRow;
      width = Math.max(width, columnIndex(letters.slice(0, 8)) + 1);
    }
    cells += lastRow + height * width;
    if (cells > MOST_CELLS || lastRow > EXCEL_ROWS) {
      const message = `The sheets span more than ${MOST_CELLS.toLocaleString('en')} cells. Clear what lies outside the table.`;
      throw InputError.at('', message, 'LIMIT_EXCEEDED');
    }
  }
}

function cellText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null || Number.isNaN(Number(value))) return '';
  // A spreadsheet keeps a time, or a score such as 2:1 that it took for one, as hours since its first day.
  const minutes = Math.round((Number(value) - Date.UTC(1899, 11, 30)) / 60_000);
  if (minutes < 0 || minutes >= 10 * 24 * 60) return new Date(Number(value)).toISOString().slice(0, 10);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}
