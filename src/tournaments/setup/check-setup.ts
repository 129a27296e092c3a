import { InputError, type Fault } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { listInWords, quote } from '../../model/names';
import type { ProblemFile } from '../../model/problem-file';
import { readProblem } from '../../model/reading/read-problem';
import { fingerprint } from './fingerprint';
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
  const [, key, index, field] = /^(\w+)(?:\[(\d+)\]\.?)?(.*)$/s.exec(path)!;
  const { players, upsets, rivalries, apartRules: apart } = setup;
  const rows: Record<string, readonly { id: string }[]> = { players, upsets, rivalries, apart };
  const subject = index === undefined ? key : rows[key][Number(index)].id;
  const exact = paths?.get(`${subject}.${field}`);
  if (exact !== undefined) return { path: exact, message };
  const given = paths?.get(subject);
  if (given !== undefined) return { path: [given, field].filter(Boolean).join('.'), message };

  const rule = describeRule(file, key, Number(index));
  if (rule === undefined) return { path, message };
  return { path: '', message: `Change ${rule} first, because it would no longer fit. ${message}` };
}

function describeRule({ rivalries, apart }: ProblemFile, key: string, index: number): string | undefined {
  if (key === 'seeds') return 'the number of seeds';
  if (key === 'goal') return 'the goal';
  if (Number.isNaN(index)) return undefined;
  if (key === 'rivalries') return `the rivalry ${rivalries![index].players.map(quote).join(' v ')}`;
  if (key !== 'apart') return undefined;
  const rule = apart![index];
  const who = 'label' in rule ? quote(rule.label) : listInWords(rule.players.map(quote), 4);
  return `the keep-apart rule for ${who}`;
}
