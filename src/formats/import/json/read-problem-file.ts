import { InputError } from '../../../model/input-error';
import { nameKey, nearestName } from '../../../model/names';
import type { ProblemFile } from '../../../model/problem-file';
import { isRecord } from '../../../model/reading/input-reader';
import { readProblem } from '../../../model/reading/read-problem';
import { RULES } from '../../../model/rules/rules';
import { plainSpelling } from '../cells/names';
import type { Notes } from '../notes';
import { groupBy } from '../sheet';

/** Another program has no cause to write these, and reading past them would lose a rule in silence. */
const RULE_KEYS = ['predictions', 'upsets', 'rivalries', 'goal', ...Object.keys(RULES)];
const PLAYER_KEYS = ['name', 'rating', 'labels'];
/** The keys whose values name players. */
const NAMING_KEYS = ['players', 'name', 'upsets', 'rivalries', 'champion', 'apart', 'places'];
const DEEPEST = 6;

const asFile = (json: unknown): unknown => (Array.isArray(json) ? { players: json } : json);

/** Whether JSON is meant as a problem file, or as its list of players, however many faults it has. */
export function isProblemFile(json: unknown): boolean {
  const file = asFile(json);
  if (!isRecord(file)) return false;
  const isSlipFor = (keys: readonly string[]) => (key: string) => {
    const meant = nearestName(key, keys);
    return meant !== undefined && Math.abs(meant.length - key.length) <= 1 && key !== 'ranking';
  };
  const keys = Object.keys(file).slice(0, 100);
  if (!Array.isArray(file.players)) return keys.some((key) => key === 'rivalries' || key === 'upsets');
  const isOwn = (player: unknown): boolean =>
    isRecord(player) ? Object.keys(player).every(isSlipFor(PLAYER_KEYS)) : !Array.isArray(player);
  return keys.some(isSlipFor(RULE_KEYS)) || (keys.length === 1 && file.players.slice(0, 100).every(isOwn));
}

export function readProblemFile(json: unknown, notes: Notes): ProblemFile {
  let file = asFile(json);
  try {
    readProblem(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    file = withOneSpelling(file, notes);
    readProblem(file);
  }
  return file as ProblemFile;
}

function mapNames(value: unknown, change: (name: string) => string, depth = 0): unknown {
  if (typeof value === 'string') return change(value);
  if (depth > DEEPEST) return value;
  if (Array.isArray(value)) return value.map((item) => mapNames(item, change, depth + 1));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      NAMING_KEYS.includes(key) ? mapNames(item, change, depth + 1) : item,
    ]),
  );
}

/**
 * Mends a file whose rules spell a player with another kind of space, width or punctuation than its list does. Players
 * whom nothing else tells apart keep their spellings.
 */
function withOneSpelling(file: unknown, notes: Notes): unknown {
  const namesIn = (value: unknown): string[] => {
    const names = new Set<string>();
    mapNames(value, (name) => {
      names.add(name);
      return name;
    });
    return [...names];
  };
  const keyOf = (name: string): string => nameKey(plainSpelling(name)).replace(/[\p{P}\s´`ʼ]/gu, '') || name;
  const players = groupBy(namesIn(isRecord(file) ? file.players : []), keyOf);
  const mended = new Map<string, string>();
  for (const [key, spellings] of groupBy(namesIn(file), keyOf)) {
    const [listed, namesake] = players.get(key) ?? [];
    if (listed === undefined || namesake !== undefined || new Set(spellings.map(nameKey)).size < 2) continue;
    const kept = plainSpelling(listed);
    for (const spelling of spellings.filter((other) => other !== kept)) {
      mended.set(spelling, kept);
      notes.respell(spelling, kept);
    }
  }
  return mapNames(file, (name) => mended.get(name) ?? name);
}
