import { v7 as newId } from 'uuid';
import type { Caller } from '../accounts/access';
import { LONG_TRANSACTION } from '../accounts/lock-tournament';
import { InputError } from '../model/input-error';
import type { Problem } from '../model/problem';
import type { ProblemFile } from '../model/problem-file';
import { isAbsent } from '../model/reading/input-reader';
import { readProblem } from '../model/reading/read-problem';
import type { Database, Tournament } from '../platform/database';
import { checkName } from './check-name';
import { checkUpsetCount } from './setup/check-setup';
import { fingerprint } from './setup/fingerprint';
import { fromProblemFile } from './setup/from-problem-file';
import type { Setup } from './setup/setup';
import { storeSetup } from './setup/store-setup';

/** Creates a tournament that the caller owns: empty, or whole from a problem file. */
export function createTournament(
  db: Database,
  { userId }: Caller,
  input: { readonly name: string; readonly problem?: unknown },
): Promise<Tournament> {
  const empty = emptySetup(checkName(input.name));
  const setup = isAbsent(input.problem) ? empty : readSetup(empty, input.problem);
  const { id, name } = setup;
  return db.$transaction(async (tx) => {
    const data = { id, name, memberships: { create: { userId, role: 'OWNER' } } } as const;
    const created = await tx.tournament.create({ data });
    return (await storeSetup(tx, empty, setup))
      ? tx.tournament.findUniqueOrThrow({ where: { id } })
      : created;
  }, LONG_TRANSACTION);
}

const emptySetup = (name: string): Setup => ({
  id: newId(),
  name,
  version: 1,
  fingerprint: '',
  goal: 'ALL',
  byes: 'TOP_RANKED',
  seeds: null,
  championId: null,
  players: [],
  upsets: [],
  rivalries: [],
  apartRules: [],
});

function readSetup(empty: Setup, input: unknown): Setup {
  const problem = readGivenProblem(input);
  const setup = fromProblemFile(empty, input as ProblemFile);
  return { ...setup, fingerprint: fingerprint(setup.players, problem) };
}

function readGivenProblem(input: unknown): Problem {
  try {
    const problem = readProblem(input);
    checkUpsetCount((input as ProblemFile).upsets?.length ?? 0);
    return problem;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.map(({ path, message }) => ({
      path: path ? `problem.${path}` : 'problem',
      message,
    }));
    throw new InputError(faults, error.code);
  }
}
