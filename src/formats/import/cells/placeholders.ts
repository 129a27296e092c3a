import { fold } from './fold';

/** Dashes and the like, spreadsheet errors, and what programs write for a missing value. "Nan" is a name. */
const NOTHING = /^(?:[-–—−?*./_:\s]*|#[A-Z/0]+[!?]?|[Nn]\/[Aa]|NA|NaN|nan|NULL|null|None|undefined|\\N)$/;

const VACANCY = new RegExp(
  '^(?:bye|tb[acd]|to be (?:announced|confirmed|decided|determined)|not paired|spielfrei|freilos|exempt|descansa|riposo' +
    '|(?:winners?|losers?|runners? up|sieger|verlierer|vainqueur|ganador) (?:of|match|game|group|semi|quarter|play|spiel|gruppe|[qs]f|\\d)\\b.*)$',
);

const TOTALS =
  /^(?:(?:grand |sub ?)?totals?|sum|summe|gesamt|insgesamt|totale|totaal|average|avg|mean|durchschnitt|moyenne|promedio|count)(?: \d+(?: \p{L}+)?| players| teams| entries)?$/u;

const REMARK = new RegExp(
  '^(?:(?:generated|exported|printed|created|updated|downloaded|compiled|provided|powered) (?:by|on|at|from|with|\\d)' +
    '|last (?:update|modified)|as of |page \\d|seite \\d|copyright|end of (?:list|report|file)|(?:men|women|waiting list)$' +
    '|\\d+ (?:players|teams|entries|entrants|participants|rows|records|teilnehmer)\\b)',
);
const LABELLED_REMARK =
  /^(?:source|notes?|total|date|updated|stand|quelle|fuente|fonte|bron)\s?:|:$|https?:\/\/|www\.|^©|^\*\s?\p{L}.* .* /iu;
const SENTENCE_WORDS = 9;

export const isBlank = (cell: string): boolean => NOTHING.test(cell);

/** A place in a draw that nobody holds: a bye, "TBD", "Winner of match 3". */
export const isVacancy = (cell: string): boolean => VACANCY.test(fold(cell));

/** In a fixture list, 1A is the winner of group A and W49 the winner of match 49; in a school it may be a class. */
export const isDrawCode = (cell: string): boolean => /^(?:[1-4][A-L]{1,6}|(?:W|L|RU)\d{1,3})$/.test(cell);

export const isTotal = (cell: string): boolean => cell.length < 30 && TOTALS.test(fold(cell));

/** A line about the list, such as "Source: …", and not a name in it. */
export const isRemark = (cell: string): boolean =>
  REMARK.test(fold(cell)) ||
  LABELLED_REMARK.test(cell.slice(0, 300)) ||
  cell.split(' ', SENTENCE_WORDS).length >= SENTENCE_WORDS;
