import type { DateOrder } from '../import-options';
import { fold, LONGEST_VALUE } from './fold';

/** How each month begins in English, German, French, Spanish, Italian, Dutch and Portuguese. */
const MONTHS = [
  'jan|ene|gen',
  'feb|fev',
  'mar|maa|mrt|mrz|mae',
  'apr|avr|abr',
  'may|mai|mei|mag',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|aou|ago',
  'sep|set',
  'oct|okt|ott|out',
  'nov',
  'dec|dez|dic',
].map((starts) => new RegExp(`^(?:${starts})`));

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)|^((?:18|19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /(?:^|\s)(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d-])/;
const TIME = /\d\d?:\d\d(?::\d\d)?/g;
const DAY_MS = 86_400_000;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

function day(year: string, month: number | string, date: string): string[] {
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900);
  const found = new Date(Date.UTC(fullYear, Number(month) - 1, Number(date)));
  const exists = found.getUTCMonth() === Number(month) - 1 && found.getUTCDate() === Number(date);
  return exists ? [isoDay(found.getTime())] : [];
}

export const isIsoDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && readDays(text)[0] === text;

/** The days, as YYYY-MM-DD, that a cell may stand for: none, one, or two if it is ambiguous or a whole year. */
export function readDays(cell: string, order?: DateOrder): string[] {
  const text = cell.slice(0, LONGEST_VALUE);
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) {
    const [year, month, date] = yearFirst.slice(1).filter(Boolean);
    return day(year, month, date);
  }
  const yearLast = YEAR_LAST.exec(text);
  if (!yearLast) return /^\d+(?:[.,]\d+)?$/.test(text) ? countedDays(parseInt(text)) : spelledDays(text);
  const [, a, mark, b, year] = yearLast;
  // Nobody writes the month first with full stops.
  const known = order ?? (mark === '.' ? 'DAY_FIRST' : undefined);
  return [
    ...(known === 'MONTH_FIRST' ? [] : day(year, b, a)),
    ...(known === 'DAY_FIRST' ? [] : day(year, a, b)),
  ];
}

/** A bare number is a year, a spreadsheet's count of days, or Unix time in seconds or milliseconds. */
function countedDays(count: number): string[] {
  if (count >= 1800 && count < 2200) return [`${count}-01-01`, `${count}-12-31`];
  if (count >= 10_000 && count < 100_000) return [isoDay(SPREADSHEET_EPOCH + count * DAY_MS)];
  if (count >= 1e8 && count < 1e13) return [isoDay(count < 1e10 ? count * 1000 : count)];
  return [];
}

function spelledDays(text: string): string[] {
  const words = fold(text.replace(TIME, ' ').replace(/\([^()]*\)/g, ' ')).match(/\d+|\p{L}+/gu) ?? [];
  // The last that fits, since Tuesday begins like March in three of the languages.
  const month = words.map((word) => MONTHS.findIndex((start) => start.test(word))).findLast((at) => at >= 0);
  const [first, second] = words.filter((word) => /^\d/.test(word));
  if (month === undefined || second === undefined) return [];
  const [year, date] = first.length === 4 ? [first, second] : [second, first];
  return year.length === 2 || year.length === 4 ? day(year, month + 1, date) : [];
}

/** The order that a column shows, by a date such as 31/01/2024 that can be read only one way. */
export function dateOrderOf(cells: readonly string[]): DateOrder | undefined {
  const shows = (order: DateOrder, other: DateOrder): boolean =>
    cells.some((cell) => YEAR_LAST.test(cell) && readDays(cell, order).length > readDays(cell, other).length);
  const dayFirst = shows('DAY_FIRST', 'MONTH_FIRST');
  if (dayFirst === shows('MONTH_FIRST', 'DAY_FIRST')) return undefined;
  return dayFirst ? 'DAY_FIRST' : 'MONTH_FIRST';
}

/** A date in any form but a bare number, with or without its year: "2-Jan" is what a spreadsheet makes of 2-1. */
export function looksLikeDate(cell: string): boolean {
  if (/^[\d.,]*$/.test(cell) && !YEAR_LAST.test(cell)) return false;
  const [, after, before] = /^(?:\d\d? (\p{L}{3,4})|(\p{L}{3,4}) \d\d?)$/u.exec(fold(cell)) ?? [];
  const month = after ?? before;
  if (month === undefined) return readDays(cell).length > 0;
  return /[-./]/.test(cell) && MONTHS.some((start) => start.test(month));
}

let leadingDay: RegExp | undefined;

/** Made on need, since asking for the calendars of seven languages takes longer than reading a small file. */
function leadingDayPattern(): RegExp {
  const namesOf = (part: 'month' | 'weekday'): string => {
    const names = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'].flatMap((language) =>
      (['long', 'short'] as const).flatMap((length) => {
        const format = new Intl.DateTimeFormat(language, { [part]: length, timeZone: 'UTC' });
        // Steps of 31 days reach every month and every day of the week.
        return Array.from({ length: 12 }, (_, step) => format.format(step * 31 * DAY_MS).replace('.', ''));
      }),
    );
    return String.raw`(?:${[...new Set(names)].join('|')})\.?`;
  };
  const [month, weekday] = [namesOf('month'), namesOf('weekday')];
  const date = String.raw`\d\d?(?:st|nd|rd|th|\.)?`;
  const spelled = String.raw`(?:${month}[ /]${date}|${date} (?:de |of )?${month})(?:,? \d{4})?`;
  const figures = String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?\.\d\d?\.|\d\d?/\d\d?`;
  return new RegExp(String.raw`^\[?((?:${weekday},? )?(?:${spelled}|${figures}))\]?[,:]?(?: |$)`, 'iu');
}

/** Takes the day and the time off the start of a line, as in "Sat 1 March 15:00 …". */
export function splitDay(line: string): { day?: string; rest: string } {
  if (!/\d/.test(line)) return { rest: line };
  leadingDay ??= leadingDayPattern();
  const [start = '', day] = leadingDay.exec(line) ?? [];
  const rest = line.slice(start.length).replace(/^\d\d?[.:h]\d\d(?: ?[ap]m)?(?: UTC[+-]\d+)?(?: |$)/i, '');
  return { day, rest };
}

export const isDayOrTime = (cell: string): boolean => cell !== '' && splitDay(cell).rest === '';
