import { InputError, type Fault } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { listInWords, quote } from '../../model/names';
import type { ProblemFile } from '../../model/problem-file';
import { readProblem } from '../../model/reading/read-problem';
import type { RuleKey } from '../../model/rules/rules';
import { fingerprint } from './fingerprint';
import { isEntry } from './rule-rows';
import type { Setup } from './setup';
import { toProblemFile } from './to-problem-file';

/** The longest lists of rules. A field of 1,024 players in no order at all has about 262,000 upsets. */
export const MOST_ROWS = {
  upsets: 300_000,
  rivalries: LIMITS.rivalries,
  apartRules: LIMITS.apartRules,
  apartMembers: 500_000,
};

/** A setup that is yet to be checked. */
export interface Draft {
  readonly setup: Setup;
  /**
   * Where the caller's input describes a row (by its id), one field of it (`id.field`) or a setting (by its name);
   * '' is the input itself.
   */
  readonly paths?: ReadonlyMap<string, string>;
}

export function checkCount(list: keyof typeof MOST_ROWS, count: number): void {
  if (count <= MOST_ROWS[list]) return;
  const [path, what, remedy] = {
    upsets: ['upsets', 'upsets', 'Rank the players so that fewer are needed.'],
    rivalries: ['rivalries', 'rivalries', 'Remove some first.'],
    apartRules: ['apart', 'keep-apart rules', 'Remove some first.'],
    apartMembers: ['apart', 'names in its keep-apart rules', 'Use a label for each large group.'],
  }[list];
  throw InputError.at(
    path,
    `A tournament holds ${MOST_ROWS[list]} ${what} at most. ${remedy}`,
    'LIMIT_EXCEEDED',
  );
}

/**
 * Holds a setup to the rules of a problem file, and returns it with its fingerprint. One rule is waived, so that a
 * tournament can be built up from nothing: it may have fewer than two players.
 */
export function checkSetup(draft: Draft): Setup {
  const { setup } = draft;
  checkCount('upsets', setup.upsets.length);
  const file = toProblemFile(setup);
  try {
    return { ...setup, fingerprint: fingerprint(setup.players, readProblem(file)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.filter(({ path }) => path !== 'players' || setup.players.length >= 2);
    if (faults.length === 0) return { ...setup, fingerprint: '' };
    throw new InputError(
      faults.map((fault) => restate(fault, draft, file)),
      error.code,
    );
  }
}

/** The caller never saw the problem file: point at their input, or else name the rule that their edit would break. */
function restate({ path, message }: Fault, { setup, paths }: Draft, file: ProblemFile): Fault {
  const [, key, index, inRow] = /^(\w+)(?:\[(\d+)\]\.?)?(.*)$/s.exec(path)!;
  const row = index === undefined ? undefined : rowsUnder(key, setup).at(Number(index));
  const given = paths?.get(row?.id ?? key);
  if (given !== undefined) {
    const inInput = row ? [given, inRow].filter(Boolean).join('.') : given + path.slice(key.length);
    return { path: (row && paths?.get(`${row.id}.${inRow}`)) ?? inInput, message };
  }

  const rule = row ? describeEntry(file, key, Number(index)) : describeSetting(key, setup);
  if (rule === undefined) return { path, message };
  return { path: '', message: `Change ${rule} first, because it would no longer fit. ${message}` };
}

/** The rows of the list under a key of the problem file. */
function rowsUnder(
  key: string,
  { players, upsets, rivalries, apartRules, rules }: Setup,
): readonly { id: string }[] {
  const lists: Record<string, readonly { id: string }[]> = { players, upsets, rivalries, apart: apartRules };
  return lists[key] ?? rules.filter((row) => row.kind === key && isEntry(row));
}

function describeSetting(key: string, { rules }: Setup): string | undefined {
  if (key === 'seeds') return 'the number of seeds';
  if (key === 'goal') return 'the goal';
  if (key === 'predictions') return 'the basis of the predictions';
  return rules.some((row) => row.kind === key && !isEntry(row)) ? `the rule "${key}"` : undefined;
}

function describeEntry(file: ProblemFile, key: string, index: number): string | undefined {
  if (key === 'players' || key === 'upsets') return undefined;
  const { label, players = [] } = (file[key as RuleKey] as { label?: string; players?: string[] }[])[index];
  if (key === 'rivalries') return `the rivalry ${players.map(quote).join(' v ')}`;
  const who = label === undefined ? listInWords(players.map(quote), 4) : quote(label);
  return `the ${key === 'apart' ? 'keep-apart' : key} rule${who && ` for ${who}`}`;
}
