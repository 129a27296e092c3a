import { fold, LONGEST_VALUE } from './fold';

const YES = /^(?:y|yes|true|1|1 0|x|required|must|ja|j|wahr|oui|vrai|si|sim|verdadero|vero|waar)$/;
const NO = /^(?:n|no|false|0|0 0|optional|nein|falsch|non|faux|nao|nee|falso|onwaar)$/;

/** Marks that mean "no game" only where a result or a status is expected. */
const NO_RESULT = new RegExp(
  '^(?:vs?|x|p ?p|ppd|tb[acd]|nr|no result|n p|not (?:yet )?started|sched(?:uled)?|timed|upcoming|pending|open|fixture' +
    '|ns|pst|live|in (?:progress|play)|ongoing|running|aborted|no ?start|postp|canc|aban|abd|bye|geplant|wo|ff|def|dns)$',
);
const POSTPONED =
  /^(?:match |game )?(?:postponed|suspended|verlegt|reporte|aplazado|rinviata|adiado|uitgesteld)\b/;
const CALLED_OFF =
  /^(?:match |game )?(?:cancell?ed|abandoned|void(?:ed)?|annulled|unplayed|not (?:yet )?played|called off|(?:rained|washed) (?:off|out)|abgesagt|ausgefallen|nicht gespielt|annule|non joue|no jugado|non giocata|afgelast|niet gespeeld)\b/;
/** In chess, "time forfeit" is a game that was played and lost on the clock. */
const WALKOVER = new RegExp(
  String.raw`(?<!\b(?:no|not|time) )\b(?:walk ?over|forfeit(?:ed|s)?(?! on time)|forfait|defaulted|by default|no show|disqualified|dq|dsq` +
    String.raw`|(?:did not|didn t|failed to) (?:show|play|appear|turn up|start)|no contest|awarded to|(?:match|game|tie) (?:awarded|conceded)` +
    String.raw`|kampflos|nicht angetreten|grunen tisch|tapis vert|a tavolino|rinuncia|incomparecencia|no presentado|niet opgekomen)\b|^w o\b|\bw o$|(?:^|\d )(?:wo|ff|awd|awarded)$` +
    // One who withdrew after a set has retired, from a game that was played.
    String.raw`|^(?:default|scratched)$|^\D*\bconceded$|^(?!.*(?:\d|after|during|\bset\b)).*\bwithdr(?:ew|awn|awal)\b`,
);
/** In chess, +:- is a win by forfeit, and so is 1F-0F. Bracket sites give a disqualified player -1. */
const FORFEIT_SCORE = /^[+-] ?[-–:/]? ?[+-]$|^[01][fk] ?[-:] ?[01][fk]$|^-1 ?- ?\d+$|^\d+ ?- ?-1$/i;

const WITHDRAWN =
  '(?:withdr(?:awn?|ew|awals?)|scratched|(?:dropped|pulled) out|wait(?:ing)? ?list(?:ed)?|zuruckgezogen|abgemeldet|warteliste' +
  '|forfait|desistee?|desistement|retirad[oa]|ritirat[oa]|teruggetrokken|afgemeld|desistiu|liste d attente|lista de espera)';
const SAYS_WITHDRAWN = new RegExp(
  String.raw`^(?:\w+ )?(?:has |was )?${WITHDRAWN}\b|^w d$|\b(?:will not|won t|cannot|can t|no longer|unable to) (?:play|attend|come)(?:ing)?$`,
);
const NOT_ENTERED =
  /^(?:w ?d|w drawn|out|scr(?:atch)?|dns|dq|disqualified|no show|cancell?ed|declined|rejected|refunded|removed|dropped|inactive|retired|suspended|banned|ineligible|unavailable|injured|absent|not (?:playing|attending|coming)|reserves?|alternates?|abgesagt|annule|baja)\b/;

const ALL_IS_WELL =
  /^(?:ok|in|confirm|accept|approv|regist|enter|activ|check|paid|unpaid|pending|main|direct|wild|qualif|complet|finish|final|played|ended|f ?t|full|a ?e ?t|\d?ot$|so$|pen|ret)/;

export const readFlag = (cell: string): boolean | undefined =>
  YES.test(fold(cell)) || /^[✓✔✅]/u.test(cell) ? true : NO.test(fold(cell)) ? false : undefined;

export const saysPostponed = (cell: string): boolean => POSTPONED.test(fold(cell));

/** Says, in words that mean it in any column, that a match was called off or won without play. */
export function saysNoGame(cell: string): boolean {
  if (cell.length > LONGEST_VALUE || cell === 'Wo') return false;
  const words = fold(cell);
  return WALKOVER.test(words) || CALLED_OFF.test(words);
}

/** Says, where a result belongs, that there is none: it is still to come, was called off, or was won without play. */
export const saysNotPlayed = (cell: string): boolean =>
  FORFEIT_SCORE.test(cell) || NO_RESULT.test(fold(cell)) || saysPostponed(cell) || saysNoGame(cell);

/** Says, in words that mean it in any column, that an entrant has withdrawn or is still waiting for a place. */
export const saysWithdrawn = (cell: string): boolean =>
  SAYS_WITHDRAWN.test(fold(cell)) && !/^(?:not?|replac\w+|from|off) /i.test(cell);

/** Says the same where a status is expected. Elsewhere WD may be the women's doubles. */
export const saysNotEntered = (cell: string): boolean => saysWithdrawn(cell) || NOT_ENTERED.test(fold(cell));

/** An ordinary status of a match that was played, or of an entrant who takes part. */
export const saysAllIsWell = (cell: string): boolean =>
  ALL_IS_WELL.test(fold(cell)) || readFlag(cell) === true;
