import { fold, LONGEST_VALUE } from './fold';

/** By how many rounds each comes before the final. */
const NAMED = [
  /^(?:f|(?:the |grand )?finale?s?|endspiel)$/,
  /^(?:sf|semis?|semi ?fina(?:le?s?|li)|halbfinale|demi finales?|halve finale|meias? fina(?:l|is))$/,
  /^(?:qf|quarters?|quarter ?finals?|viertelfinale|(?:quarts?|cuartos|quarti|quartas|quartos)(?: d[ei] finale?)?|kwartfinale)$/,
  /^(?:achtelfinale|(?:huitiemes?|octavos|ottavi|oitavas)(?: d[ei] finale?)?|achtste finale)$/,
];
const NUMBERED =
  /^(?:(?:round|runde|ronde|ronda|tour|turno|rd|r) ?)?(\d\d?)(?: 0|st|nd|rd|th)?(?: (?:round|runde))?$/;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];
/** No bracket has 16 rounds, so R16 is the round of 16. */
const OF_PLAYERS = /^(?:(?:round of|last|top) (\d+)|r ?(16|32|64|128|256))$/;

function readRound(text: string): number | undefined {
  const words = fold(text);
  const named = NAMED.findIndex((pattern) => pattern.test(words));
  if (named >= 0) return 0 - named;
  const left = Math.log2(Number(OF_PLAYERS.exec(words)?.slice(1).find(Boolean)));
  if (Number.isInteger(left) && left >= 1) return 1 - left;
  return Number(NUMBERED.exec(words)?.[1]) || ORDINALS.indexOf(words.replace(/ round$/, '')) + 1 || undefined;
}

/**
 * Reads "2", "Round 2", "semi-final", "2-3", "3+" and "any" as the earliest and the latest round. A round that is
 * named after its place before the final is 0 for the final, -1 for the semi-finals, and so on.
 */
export function readRounds(cell: string): [earliest?: number, latest?: number] | undefined {
  if (cell.length > LONGEST_VALUE || /^[-−]\d/.test(cell)) return undefined;
  if (/^(?:any|any round|all|egal)$/.test(fold(cell))) return [];
  const [, start, direction] = /^(.+?) ?(\+|or later|or earlier)$/i.exec(cell) ?? [];
  const round = readRound(start ?? cell.replace(/(?<=\d)[-–](?=\d)/, ' to '));
  if (round !== undefined && direction) return /earlier/i.test(direction) ? [undefined, round] : [round];
  if (round !== undefined) return [round, round];
  const ends = cell.split(/ (?:to|bis|[-–]) |\.\.|(?<=\d|[QS]F)[-–]/i).map(readRound);
  return ends.length === 2 && !ends.includes(undefined) ? [ends[0], ends[1]] : undefined;
}
