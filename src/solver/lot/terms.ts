import { createHash } from 'node:crypto';
import type { Slots } from '../../model/bracket';
import { brokenRules } from '../../model/broken-rules';
import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { missesOf, type Misses } from '../../model/misses';
import type { Problem } from '../../model/problem';
import type { ProblemFile } from '../../model/problem-file';
import { InputReader, isRecord } from '../../model/reading/input-reader';
import { readDraw } from '../../model/reading/read-draw';
import { readProblem } from '../../model/reading/read-problem';
import { bareProblem } from './version-1/bare-problem';
import { betterBySwap } from './version-1/better-by-swap';
import { lotRulesOf, type LotRules } from './version-1/lot-rules';

const METHOD = 'marquee-lot';
const VERSION = 1;
const KEYS = ['method', 'version', 'problem', 'misses', 'start'];
const REMEDY = 'Use the terms as they were published, or prepare the lot again.';

/** All that a lot depends on, but for its text. docs/lot.md describes each field. */
export interface LotTerms {
  readonly method: typeof METHOD;
  readonly version: number;
  readonly problem: ProblemFile;
  /** The most that a lot may miss: the misplaced, and then the clashes of each round. Empty without preferences. */
  readonly misses: readonly number[];
  /** A bracket that keeps the rules, and so shows that they can be kept. Only an `ANCHORED_CHAIN` depends on it. */
  readonly start: readonly (string | null)[];
}

/** Terms that have been checked. */
export interface Terms {
  /** With their keys in the method's order. */
  readonly written: LotTerms;
  readonly problem: Problem;
  readonly rules: LotRules;
  readonly start: Int32Array;
}

/** The file that is published. Its SHA-256 is the terms'. */
export const termsFile = (terms: LotTerms): string => `${JSON.stringify(terms)}\n`;

export const digestOf = ({ written }: Terms): string =>
  createHash('sha256').update(termsFile(written)).digest('hex');

function entrantsIn(slots: Slots, playerCount: number): Int32Array {
  let nextBye = playerCount;
  return Int32Array.from(slots, (rank) => rank ?? nextBye++);
}

export const slotsOf = (entrants: Int32Array, { playerCount }: LotRules): Slots =>
  Array.from(entrants, (entrant) => (entrant < playerCount ? entrant : null));

export const namesIn = (slots: Slots, { players }: Problem): (string | null)[] =>
  slots.map((rank) => (rank === null ? null : players[rank].name));

const write = (problem: Problem, slots: Slots, misses: Misses): LotTerms => ({
  method: METHOD,
  version: VERSION,
  problem: bareProblem(problem),
  misses: [...misses],
  start: namesIn(slots, problem),
});

/** The terms of a lot among the brackets that miss no more than this legal one, once no swap improves it. */
export function writeTerms(problem: Problem, legal: Slots): Terms {
  const rules = lotRulesOf(problem);
  const { groups, preferredGroups, places, preferredPlaces } = rules;
  if (
    groups.length + preferredGroups.length > LIMITS.apartRules ||
    places.length + preferredPlaces.length > LIMITS.placeRules
  ) {
    const message = `A lot takes ${LIMITS.apartRules} groups that are kept apart, and ${LIMITS.placeRules} tiers and places. Use fewer rules or values of labels.`;
    throw InputError.at('', message, 'LIMIT_EXCEEDED');
  }
  for (let slots = legal; ;) {
    const misses = missesOf(problem, slots);
    const better = betterBySwap(rules, entrantsIn(slots, rules.playerCount), misses);
    if (!better) return readTerms(write(problem, slots, misses));
    slots = slotsOf(better, rules);
  }
}

/** Throws an InputError unless these are terms that `writeTerms` could have written. */
export function readTerms(input: unknown): Terms {
  const given = readEnvelope(input);
  const problem = under('problem', () => readProblem(given.problem));
  const slots = under('start', () => readDraw(problem, given.start));
  const [broken] = brokenRules(problem, slots);
  if (broken) throw InputError.at('start', `This bracket breaks a rule. ${broken.message} ${REMEDY}`);

  const written = write(problem, slots, missesOf(problem, slots));
  const path = firstDifference(written, given, '');
  if (path !== undefined) throw InputError.at(path, `The method would not have written this. ${REMEDY}`);

  const rules = lotRulesOf(problem);
  const start = entrantsIn(slots, rules.playerCount);
  if (betterBySwap(rules, start, written.misses)) {
    throw InputError.at(
      'misses',
      `One swap in the starting bracket would miss the preferences less. ${REMEDY}`,
    );
  }
  return { written, problem, rules, start };
}

function readEnvelope(input: unknown): Record<string, unknown> {
  if (!isRecord(input) || input.method !== METHOD) {
    throw InputError.at('', `These are not the terms of a lot, whose "method" is "${METHOD}". ${REMEDY}`);
  }
  const reader = new InputReader();
  if (typeof input.version === 'number' && input.version > VERSION) {
    const message = `This release knows the method up to version ${VERSION}. Draw these terms with a later one.`;
    reader.fault('version', message);
  } else reader.record('', input, KEYS);
  reader.finish();
  return input;
}

/** Says of each fault that it lies in this part of the terms. */
function under<Value>(key: 'problem' | 'start', read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const within = (path: string): string =>
      key === 'start' ? path.replace(/^slots/, key) : [key, path].filter(Boolean).join('.');
    throw new InputError(
      error.faults.map(({ path, message }) => ({ path: within(path), message })),
      error.code,
    );
  }
}

/** Where two JSON values differ, if they do. The order of an object's keys does not count. */
function firstDifference(expected: unknown, given: unknown, path: string): string | undefined {
  if (typeof expected !== 'object' || expected === null) return expected === given ? undefined : path;
  const isList = Array.isArray(expected);
  if (isList ? !Array.isArray(given) : !isRecord(given)) return path;
  const [ours, theirs] = [expected, given] as Record<string, unknown>[];
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const inner = isList ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    const found = firstDifference(ours[key], theirs[key], inner);
    if (found !== undefined) return found;
  }
  return undefined;
}
