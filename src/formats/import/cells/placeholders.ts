import { fold, LONGEST_VALUE } from './fold';

/** Dashes and the like, spreadsheet errors, and what programs write for a missing value. "Nan" is a name. */
const NOTHING = /^(?:[-–—−?*./_:\s]*|#[A-Z/0]+[!?]?|[Nn]\/[Aa]|NA|NaN|nan|NULL|null|None|undefined|\\N)$/;

const VACANCY = new RegExp(
  '^(?:bye|tb[acd]|to be (?:announced|confirmed|decided|determined)|not paired|spielfrei|freilos|exempt|descansa|riposo' +
    '|(?:winners?|losers?|runners? up|sieger|verlierer|vainqueur|ganador) (?:of|match|game|group|semi|quarter|play|spiel|gruppe|[qs]f\\d?|m?\\d+)\\b.*)$',
);

const COUNTED =
  '(?:players|teams|entries|entrants|participants|rows|records|games|matches|goals|points|rating|elo|teilnehmer|spieler|spiele)';
const TOTALS = new RegExp(
  '^(?:(?:(?:grand |sub ?)?totals?|sum|summe|gesamt|insgesamt|totale|totaal|average|avg|mean|median|durchschnitt|mittelwert|moyenne|promedio|count|anzahl)' +
    `(?: \\d+(?: \\p{L}+)?| ${COUNTED})?|(?:total )?(?:number|no) of ${COUNTED}|(?:games|matches) played)$`,
  'u',
);

const CREDIT =
  /^(?:(?:generated|exported|printed|created|updated|downloaded|compiled|prepared|provided|powered|erstellt) (?:by|on|at|from|with|am|von|mit|\d+)\b|last (?:update|modified)|(?:\w+ )?as of |page \d|seite \d|copyright|end of (?:list|report|file))/;
const COUNT = new RegExp(`^\\d+ ${COUNTED}\\b`);
const LABEL = /^(?:(?:sources?|notes?|nb|total|date|updated|stand|hinweis|quelle|fuente|fonte|bron)\s?:|©)/i;
const REMARK = /^(?:men|women|waiting list|end)$/;
const SECTION =
  /^(?:group|pool|division|section|flight|pot|gruppe|groupe|grupo|girone|poule) (?:[a-z]|\d\d?)$/;
const CAPTION_LINK_OR_FOOTNOTE = /:$|https?:\/\/|www\.|^\*\s?\p{L}.* .* /iu;
const SENTENCE_WORDS = 9;

export const isBlank = (cell: string): boolean => NOTHING.test(cell);

/** A place in a draw that nobody holds: a bye, "TBD", "Winner of match 3". */
export const isVacancy = (cell: string): boolean => VACANCY.test(fold(cell));

/** In a fixture list, 1A is the winner of group A and W49 the winner of match 49; in a school it may be a class. */
export const isDrawCode = (cell: string): boolean => /^(?:[1-4][A-L]{1,6}|(?:W|L|RU)\d{1,3})$/.test(cell);

export const isTotal = (cell: string): boolean => cell.length < 30 && TOTALS.test(fold(cell));

/** Starts a line about the file, whatever cells follow: "Source: …", "Exported by …", "12 players". */
export const startsNote = (cell: string): boolean =>
  LABEL.test(cell.slice(0, LONGEST_VALUE)) || [CREDIT, COUNT].some((pattern) => pattern.test(fold(cell)));

/** "Group A", above that group's rows. */
export const isSection = (cell: string): boolean => SECTION.test(fold(cell));

/** A line about the list, such as a link or a sentence, and not a name in it. */
export const isRemark = (cell: string): boolean =>
  startsNote(cell) ||
  REMARK.test(fold(cell)) ||
  CAPTION_LINK_OR_FOOTNOTE.test(cell.slice(0, 300)) ||
  cell.split(' ', SENTENCE_WORDS).length >= SENTENCE_WORDS;
