import { isNumber } from '../cells/numbers';
import { fold, LONGEST_VALUE } from '../cells/fold';
import {
  FILLERS,
  HINTS,
  IDIOMS,
  LABELS,
  NOT_THE_FIGURE,
  NOT_THE_PLAYER,
  ORDINAL,
  POSITIONS,
  SIDES,
  TOPICS,
} from './vocabulary';

export type Side = keyof typeof SIDES;
export type Topic = keyof typeof TOPICS | 'label';

/** What a heading says that its column holds. */
export interface Meaning {
  /** Absent if the heading is only a side, such as "Home". */
  readonly topic?: Topic;
  readonly side?: Side;
  /** The name of the label, if the column would serve as one. */
  readonly label?: string;
  /** Of two columns with one meaning, the one with less doubt is used. */
  readonly doubt: number;
}

const wordsOf = (list: string): string[] => list.split(' ').map(fold);

const WORDS = new Map<string, Meaning>();
const define = (list: string, meaning: Meaning): void =>
  wordsOf(list).forEach((word) => WORDS.set(word, meaning));
for (const [topic, groups] of Object.entries(TOPICS)) {
  const label = topic === 'team' ? topic : undefined;
  groups.forEach((list, doubt) => define(list, { topic: topic as Topic, label, doubt }));
}
for (const [label, list] of Object.entries(LABELS)) define(list, { topic: 'label', label, doubt: 0 });
for (const [side, list] of Object.entries(SIDES)) define(list, { side: side as Side, doubt: 0 });
define(FILLERS, { doubt: 0 });

const EXPANSIONS = new Map(Object.entries(IDIOMS));
const RATING_WORDS = new Set(['rating', 'elo', 'rtg']);
const ABOUT_FIGURES = new Set(wordsOf(NOT_THE_FIGURE));
const OTHER_PEOPLE = new Set(wordsOf(NOT_THE_PLAYER));
const SUBJECTS: readonly (Topic | undefined)[] = ['player', 'team', 'label'];
/** These only say whose or which: "Team name" is a team, "Player rating" a rating, "Match date" a date. */
const WEAKEST_FIRST: readonly Topic[] = ['match', 'player', 'team', 'label'];
/** Alone they mean nothing: a league table has W and L. G and R are goals and runs. */
const INITIAL = /^[^gr]$/;
const GUESS = 10;

export function readHeading(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_VALUE || (heading.length > 1 && isNumber(heading))) return undefined;
  if (/^[#№]$|^n[°º]\.?$/i.test(heading)) return { topic: 'number', doubt: 0 };
  const exact = readWords(splitWords(heading)) ?? readQuestion(heading);
  if (exact || !heading.includes('(')) return exact;
  const withoutAside = readWords(splitWords(heading.replace(/\(.*\)/, '')));
  return withoutAside && { ...withoutAside, doubt: withoutAside.doubt + GUESS };
}

/** Reads a row of headings, where one may change the meaning of another. */
export function readHeadings(headings: readonly string[]): (Meaning | undefined)[] {
  const spelt = headings.map((heading) => splitWords(heading).join(' '));
  const all = new Set([...headings, ...spelt]);
  return headings.map((heading, at) => {
    // Data tools tell a repeated heading from the first by adding ".1", which is no side.
    const original = heading.replace(/\.\d$/, '');
    if (original !== heading && all.has(original)) return readHeading(original);
    // "Team A" is the first beside "Team B", but is away beside "Team H".
    const isAway = /\ba\b/.test(spelt[at]) && spelt[at] !== 'a' && all.has(spelt[at].replace(/\ba\b/, 'h'));
    return readHeading(isAway ? spelt[at].replace(/\ba\b/, 'away') : heading);
  });
}

/** A form asks in whole sentences: "Which club do you play for?" */
function readQuestion(heading: string): Meaning | undefined {
  if (!heading.endsWith('?')) return undefined;
  const words = splitWords(heading);
  const subjects = words
    .flatMap((word) => WORDS.get(word) ?? [])
    .filter(({ topic }) => SUBJECTS.includes(topic));
  if (subjects.length === 0 || words.some((word) => OTHER_PEOPLE.has(word))) return undefined;
  return { ...combine(subjects, undefined), doubt: 2 * GUESS };
}

function splitWords(heading: string): string[] {
  const spaced = fold(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    // The French "à" is no side, as the "A" of "Team A" is.
    .replace(/\ba (?:l )?(?=domicile|exterieur)/, '')
    // "First" is otherwise a side.
    .replace(/\b(first|last|given|family) names?\b|\bname (first|last)$/, '$1$2name');
  const joined = spaced.replaceAll(' ', '');
  if (WORDS.has(joined)) return [joined];
  return ((EXPANSIONS.get(joined) ?? spaced).match(/\d+|[^\d ]+/g) ?? []).flatMap(
    (word) => splitCompound(word) ?? word,
  );
}

/** "hometeam", "heimtore", "wscore", "ptsw". */
function splitCompound(word: string): string[] | undefined {
  if (WORDS.has(word) || word === 'id') return [word];
  for (let at = word.length - 1; at > 0; at--) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    // Short words make up too many names by chance.
    const isSound = (part: string, other: string): boolean =>
      part.length > 2 ||
      /^(?:id|tm)$/.test(part) ||
      (/^[wlhab]$/.test(part) && /^(?:team|score|pts|player)/.test(other));
    const rest = WORDS.has(head) && isSound(head, tail) && isSound(tail, head) && splitCompound(tail);
    if (rest) return [head, ...rest];
  }
  return undefined;
}

function readWords(words: readonly string[]): Meaning | undefined {
  if (words.length === 1 && INITIAL.test(words[0])) return undefined;
  if (/^p[12]$/.test(words.slice(0, 2).join(''))) return readWords(['player', ...words.slice(1)]);
  const known = words.flatMap((word) => WORDS.get(word) ?? []);
  const sides = new Set(known.flatMap(({ side }) => side ?? []));
  const [side] = sides;
  const numbers = words.filter((word) => /^\d/.test(word));
  const topics = known.filter(({ topic }) => topic !== undefined);
  if (topics.some(({ topic }) => topic === 'set') && /^\d$/.test(words.at(-1)!)) {
    return { topic: 'set', doubt: 0 };
  }
  // "Opponent 2" is the second of two opponents.
  if (words[0] === 'opponent' && numbers.length === 1) return readWords(['player', ...words.slice(1)]);
  if (words[0] === 'partner' && numbers.length === 1) {
    const meaning = readWords(['player', ...words.slice(1)]);
    return meaning && { ...meaning, doubt: meaning.doubt + GUESS };
  }
  if (sides.size > 1) return undefined;

  const unknown = words.filter((word) => !WORDS.has(word));
  if (unknown.length === 0) {
    if (topics.length === 0 && !side) return undefined;
    const meaning = combine(topics, side);
    // "Team 1 players" and "Home player 1" are about who is in a side, and a short name is only second best.
    const isPart =
      words.includes('short') ||
      (words.includes('players') && (topics.length > 1 || !!side)) ||
      (numbers.length > 0 && known.filter((word) => word.side).length > 1);
    return isPart ? { ...meaning, doubt: meaning.doubt + GUESS } : meaning;
  }
  if (side && unknown.join() === 'id') return { ...combine(topics, side), doubt: GUESS };
  if (words.length > 6 || words.some((word) => ABOUT_FIGURES.has(word))) return undefined;
  if (words.some((word) => RATING_WORDS.has(word))) return { topic: 'rating', side, doubt: GUESS };
  const isSeed = words.length === 2 && words[0] !== 'last' && /^seed(?:ing)?$/.test(words[1]);
  return isSeed ? { topic: 'seed', doubt: GUESS } : undefined;
}

function combine(topics: readonly Meaning[], side: Side | undefined): Meaning {
  const strength = ({ topic }: Meaning): number => WEAKEST_FIRST.indexOf(topic!) + 1 || Infinity;
  // "Rating date" is a date.
  const rank = ({ topic, doubt }: Meaning): number => (topic === 'date' && doubt === 0 ? -1 : doubt);
  const [main, ...others] = topics.toSorted((a, b) => strength(b) - strength(a) || rank(a) - rank(b));
  if (!main) return { side, doubt: 0 };
  // "Rank points" is neither one thing nor the other, and "Match winner" is no match.
  const isMixed = others.some((other) => other.topic !== main.topic && strength(other) === Infinity);
  if (main.topic === 'match' && side) return { side, doubt: 1 };
  // "Team name" is likelier to be the name than "Team" is.
  const isNamed = main.label !== undefined && others.some(({ topic }) => topic === 'player');
  return { ...main, side, doubt: main.doubt + (isMixed ? GUESS : 0) - (isNamed ? 0.5 : 0) };
}

/** Whether the column could hold those who play, going by its heading alone. */
export const namesPlayers = (meaning: Meaning | undefined): meaning is Meaning =>
  meaning !== undefined && [undefined, 'player', 'team', 'label', 'rivalry'].includes(meaning.topic);

const HINT_WORDS = new Map(Object.entries(HINTS).map(([hint, list]) => [hint, new Set(wordsOf(list))]));

export function hintsAt(hint: keyof typeof HINTS, heading: string): boolean {
  const words = fold(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).split(/[ \d]+/);
  return words.some((word) => HINT_WORDS.get(hint)!.has(word));
}

/** What a heading says about one of the people in a doubles match. */
export interface Member {
  /** The same for partners. Absent if the heading does not say: "Player 3". */
  readonly side?: Side;
  /** The side, if "Player 2" stands beside "Partner 2". */
  readonly number?: Side;
  readonly isPartner: boolean;
  /** Whether the heading would make no sense in singles. */
  readonly isMarked: boolean;
  /** "Team 1", and not "Team 1 player 2". */
  readonly isTeam: boolean;
}

const POSITION_WORDS = new Set(wordsOf(POSITIONS));

/** Reads "Player 3", "Home 2", "winner1_name", "Team B player 1", "T2P1", "Red defence" and "Opponent's partner". */
export function readMember(heading: string): Member | undefined {
  const words = splitWords(heading).map((word) => (word === 't' ? 'team' : word === 'p' ? 'player' : word));
  const ordinals = words.filter((word) => ORDINAL.test(word));
  const others = words.filter((word) => !ORDINAL.test(word) && !POSITION_WORDS.has(word));
  const meanings = others.map((word) => WORDS.get(word));
  if (
    words.length === 0 ||
    !meanings.every((meaning) => namesPlayers(meaning) && meaning.topic !== 'label')
  ) {
    return undefined;
  }
  // "Winner entry" is how the winner got into the draw.
  if (words.includes('entry')) return undefined;
  const sides = meanings.flatMap((meaning) => meaning?.side ?? []);
  const named = sides.find((side) => side !== 'partner');
  const isPartner = sides.includes('partner');
  const hasPosition = words.some((word) => POSITION_WORDS.has(word));
  const teamAt = words.findIndex((word) => WORDS.get(word)?.topic === 'team');
  const teamNumber = teamAt >= 0 && ordinals.includes(words[teamAt + 1]) ? words[teamAt + 1] : undefined;
  const number = WORDS.get(teamNumber ?? ordinals[0])?.side;
  const marks = ordinals.length + Number(named !== undefined) + Number(hasPosition);
  const isMarked = isPartner || marks > 1 || (ordinals.length === 1 && number === undefined);
  return {
    side: named ?? (marks > 1 || teamNumber ? number : undefined),
    number,
    isPartner,
    isMarked,
    isTeam: teamAt >= 0 && !isMarked,
  };
}
