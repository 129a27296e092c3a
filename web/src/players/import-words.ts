import type { ColumnRole, DateOrder, FileKind, RepeatRule } from '../api/generated';
import { reword } from '../lib/words';

export const COLUMN_ROLES: Record<ColumnRole, string> = {
  IGNORED: 'Leave it out',
  NAME: 'Name',
  FIRST_NAME: 'First name',
  LAST_NAME: 'Last name',
  LABEL: 'Club, country or the like',
  RATING: 'Rating',
  SEED: 'Seed or rank',
  POINTS: 'Points in a table',
  DIVISION: 'Division or event',
  STATUS: 'Status, such as withdrawn',
  PLAYER_1: 'First side',
  PLAYER_2: 'Second side',
  MATCH: 'Both sides, as Ada v Bo',
  WINNER: 'Winner',
  LOSER: 'Loser',
  SCORE_1: 'First side’s score',
  SCORE_2: 'Second side’s score',
  RESULT: 'Result, as 2-1',
  DATE: 'Date',
  ROUND: 'A rivalry’s round',
  EARLIEST_ROUND: 'A rivalry’s earliest round',
  LATEST_ROUND: 'A rivalry’s latest round',
  WEIGHT: 'A rivalry’s worth',
  REQUIRED: 'Whether a rivalry is a must',
};

export const FILE_KINDS: Record<FileKind, string> = {
  ENTRIES: 'A list of players',
  RESULTS: 'Past results',
  HEAD_TO_HEAD: 'A grid of results',
  RIVALRIES: 'Rivalries',
  PROBLEM: 'A problem file of Marquee’s',
};

export const DATE_ORDERS: Record<DateOrder, string> = { DAY_FIRST: 'Day first', MONTH_FIRST: 'Month first' };

export const REPEAT_RULES: Record<RepeatRule, string> = { EACH: 'A game each', ONCE: 'One game' };

export const SEPARATORS = {
  ',': 'Comma',
  ';': 'Semicolon',
  '|': 'Bar',
  tab: 'Tab',
  spaces: 'Spaces',
  none: 'None: a line is one name',
};

export const ENCODINGS = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16)',
  'windows-1252': 'Western European',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
};

/** The labels of the controls that stand for the importer's options. */
export const OPTION_LABELS = {
  kind: 'Kind of file',
  sheet: 'Sheet',
  division: 'Division',
  separator: 'Separator of columns',
  encoding: 'Encoding',
  dateOrder: 'Order of dates',
  repeats: 'Repeated rows',
  since: 'Results since',
  addPlayers: 'Add players',
};

const VALUE_WORDS: Record<string, string> = {
  ...COLUMN_ROLES,
  ...FILE_KINDS,
  ...DATE_ORDERS,
  ...REPEAT_RULES,
};

function optionInWords(_: string, option: string): string {
  if (option === 'columns') return 'column menus below';
  return `“${OPTION_LABELS[option as keyof typeof OPTION_LABELS] ?? option}” setting`;
}

/** The importer names options and their values as a program gives them. This names them as they are on the screen. */
export const inScreenWords = (sentence: string): string =>
  reword(sentence.replace(/"(\w+)" option/g, optionInWords), VALUE_WORDS);

export const namesOption = (sentence: string, option: string): boolean =>
  sentence.includes(`"${option}" option`);
