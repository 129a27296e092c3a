import { strToU8, zipSync } from 'fflate';
import { importFile } from '../../../src/formats/import/import-file';
import { columnLetter } from '../../../src/formats/import/sheet';
import { InputError } from '../../../src/model/input-error';

/** Imports text or bytes; `into` is the tournament so far, and the rest are options. */
export async function load(content, { into = { players: [] }, ...options } = {}) {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const { problem, report } = await importFile(into, { name: 'file', bytes }, options);
  const players = problem.players.map((player) => (typeof player === 'string' ? { name: player } : player));
  return {
    problem,
    report,
    players,
    names: players.map(({ name }) => name),
    ratings: Object.fromEntries(players.map(({ name, rating }) => [name, rating])),
    warnings: report.warnings.join('\n'),
  };
}

/** The InputError that importing this gives. */
export async function refusal(content, options?) {
  const outcome = await load(content, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome as InputError;
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

function cellXml(value, address) {
  if (value === null) return '';
  if (value instanceof Date) {
    return `<c r="${address}" s="1"><v>${(+value - SPREADSHEET_EPOCH) / 86_400_000}</v></c>`;
  }
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

const rowXml = (cells, index) =>
  `<row r="${index + 1}">${cells.map((value, column) => cellXml(value, columnLetter(column) + (index + 1))).join('')}</row>`;

/** An .xlsx file. Each sheet is a list of rows, or the XML of its rows. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="${RELATIONS}/worksheet" Target="worksheets/${at}.xml"/>`).join('')}<Relationship Id="styles" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
  names.forEach((name, at) => {
    const rows = typeof sheets[name] === 'string' ? sheets[name] : sheets[name].map(rowXml).join('');
    parts[`xl/worksheets/${at}.xml`] = `<worksheet ${MAIN}><sheetData>${rows}</sheetData></worksheet>`;
  });
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}
