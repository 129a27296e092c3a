import { fold, LONGEST_VALUE } from './fold';

/** Dashes and the like, spreadsheet errors, and what programs write for a missing value. "Nan" is a name. */
const NOTHING = /^(?:[-–—−?*./_:\s]*|#[A-Z/0]+[!?]?|[Nn]\/[Aa]|NA|NaN|nan|NULL|null|None|undefined|\\N)$/;

const NOBODY =
  /^(?:bye(?: \d+)?|tb[acd](?: \d+)?|t b [acd]|to be (?:announced|confirmed|decided|determined)|(?:team )?tb[acd](?: play ?offs?)?|(?:a|por|da) definire?|vacant|not paired|spielfrei|freilos|exempt|descansa|riposo|n n)$/;
const OUTCOME =
  'winners?|losers?|finalist|runners? ?up|sieger|gewinner|verlierer|vainqueur|gagnant|perdant|ganador|perdedor|vincente|vincitore|perdente|winnaar|verliezer|vencedor';
const PLACE =
  String.raw`rank(?:ed)?|placed?|pos(?:ition)?|best|top|(?:vice )?champions?|seed|highest|lowest|remaining|first|second|third|fourth|\d+(?:st|nd|rd|th|er|eme|e|o)` +
  '|platz|erster|zweiter|dritter|bester|premier|deuxieme|primero|segundo|prima|seconda|nummer|nr|no';
const STAGE =
  'gr|grp|groups?|pools?|poule|gruppe|groupe|grupo|groep|girone|division|section|box|court|match|game|spiel|partido|partita|jogo|wedstrijd|tie|round' +
  '|semis?|quarters?|finals?|finale|(?:semi|quarter|halb|viertel|achtel)final[es]?|demi|quart|play|offs?|playoffs?|path|[qshv]f|pf|rr';
const FILLER = String.raw`of|in|from|the|de|du|del|der|aus|van|team|[a-z]|\d+[a-z]?|(?:[a-z]|[qshv]f|gr)\d+`;
/** Nothing but words about the draw. */
const DRAW_WORDS = new RegExp(`^(?:(?:${OUTCOME}|${PLACE}|${STAGE}|${FILLER})(?: |$))+$`);
const HAS_OUTCOME = new RegExp(`\\b(?:${OUTCOME})\\b`);
/** "2nd Group B", "1. Gruppe A", "Pool A #2", "W QF1" and "Best third". */
const PLACE_IN_STAGE = new RegExp(
  String.raw`^(?=.*\b(?:${STAGE})\d*\b)(?:.*\b(?:${PLACE})\b|\d+ |[wl] |\w+ [a-z] \d$)|^(?:best|rank|platz|highest|lowest) |\b(?:placed?|platz)\b|^\d(?:st|nd|rd|th)(?: [a-l])+$`,
);
const WINNER_OF = new RegExp(`^(?:${OUTCOME}) (?:of|${STAGE}|.+ vs?) `);
/** "Winner Ada/Bo", and "Ada/Bo winner". */
const WINNER_OF_TWO = new RegExp(`^(?:${OUTCOME}) [^/]+\\S/\\S|\\S/\\S[^/]+ (?:${OUTCOME})$`, 'i');

/** "Winner top half", and a group's letter after words in any language: "Gruppensieger A", "Tvåa grupp B". */
const HAS_DRAW_WORD = new RegExp(`^(?:${OUTCOME}) \\w+ \\w|(?: gro?up\\w{0,2}|^gruppen\\w+) [a-l]$`);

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
const REMARK = /^(?:men|women|main draw|waiting list|end)$/;
const SECTION =
  /^(?:group|pool|division|section|flight|pot|gruppe|groupe|grupo|girone|poule) (?:[a-z]|\d\d?)$/;
const CAPTION_LINK_OR_FOOTNOTE = /:$|https?:\/\/|www\.|^\*\s?\p{L}.* .* /iu;
const SENTENCE_WORDS = 9;

export const isBlank = (cell: string): boolean => NOTHING.test(cell);

/** A place in a draw that nobody holds: a bye, "TBD", "Winner of match 3", "2nd in Group B". */
export function isVacancy(cell: string): boolean {
  const words = fold(cell);
  if (NOBODY.test(words) || WINNER_OF.test(words)) return true;
  if (cell.length <= LONGEST_VALUE && WINNER_OF_TWO.test(cell)) return true;
  if (!words.includes(' ') || !DRAW_WORDS.test(words)) return false;
  return HAS_OUTCOME.test(words) || PLACE_IN_STAGE.test(words);
}

/** Tells a place in a draw where no game has been played under the name. 1A is the winner of group A, but in a school it may be a class. */
export const isDrawCode = (cell: string): boolean =>
  /^(?:[1-4] ?[A-L](?:\/?[A-L]){0,5}|[A-L][1-4]|(?:W|L|RU)[ -]?(?:[QS]F|M)?\d{1,3}|[QS]F ?\d|(?:[Ss]eed|SEED) #?\d+|#\d+ [Ss]eed)$/.test(
    cell,
  ) ||
  isQualifier(cell) ||
  HAS_DRAW_WORD.test(fold(cell));

/** Holds a line of the draw for somebody who is not known yet. */
export const isQualifier = (cell: string): boolean =>
  /^(?:qualifier|lucky loser|wild ?card)(?: \w\d?)?$/.test(fold(cell));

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
