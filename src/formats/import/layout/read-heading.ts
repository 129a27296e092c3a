import { fold, LONGEST_VALUE } from '../cells/fold';
import { FILLERS, IDIOMS, LABELS, NOT_THE_PLAYER, NOT_THE_RATING, SIDES, TOPICS } from './vocabulary';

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
const ABOUT_RATINGS = new Set(wordsOf(NOT_THE_RATING));
const OTHER_PEOPLE = new Set(wordsOf(NOT_THE_PLAYER));
const SUBJECTS: readonly (Topic | undefined)[] = ['player', 'team', 'label'];
/** These only say whose or which: "Team name" is a team, "Player rating" a rating, "Match date" a date. */
const WEAKEST_FIRST: readonly Topic[] = ['match', 'player', 'team', 'label'];
/** Alone they mean nothing: a league table has W and L. G and R are goals and runs. */
const INITIAL = /^[^gr]$/;
const GUESS = 10;

export function readHeading(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_VALUE) return undefined;
  if (/^[#№]$|^n[°º]\.?$/i.test(heading)) return { topic: 'number', doubt: 0 };
  const exact = readWords(splitWords(heading)) ?? readQuestion(heading);
  if (exact || !heading.includes('(')) return exact;
  const withoutAside = readWords(splitWords(heading.replace(/\(.*\)/, '')));
  return withoutAside && { ...withoutAside, doubt: withoutAside.doubt + GUESS };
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
  const topics = known.filter(({ topic }) => topic !== undefined);
  if (topics.some(({ topic }) => topic === 'set') && /^\d$/.test(words.at(-1)!)) {
    return { topic: 'set', doubt: 0 };
  }
  if (sides.size > 1) return undefined;

  const unknown = words.filter((word) => !WORDS.has(word));
  if (unknown.length === 0) return topics.length > 0 || side ? combine(topics, side) : undefined;
  if (side && unknown.join() === 'id') return { ...combine(topics, side), doubt: GUESS };
  const isRating =
    words.some((word) => RATING_WORDS.has(word)) && !words.some((word) => ABOUT_RATINGS.has(word));
  return isRating && words.length <= 6 ? { topic: 'rating', side, doubt: GUESS } : undefined;
}

function combine(topics: readonly Meaning[], side: Side | undefined): Meaning {
  const strength = ({ topic }: Meaning): number => WEAKEST_FIRST.indexOf(topic!) + 1 || Infinity;
  const [main, ...others] = topics.toSorted((a, b) => strength(b) - strength(a) || a.doubt - b.doubt);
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
