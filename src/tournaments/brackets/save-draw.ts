import type { Caller } from '../../accounts/access';
import { readDraw } from '../../model/reading/read-draw';
import { readProblem } from '../../model/reading/read-problem';
import { plainBound, valueOf } from '../../model/goals';
import type { Database } from '../../platform/database';
import { checkName } from '../check-name';
import type { Edit } from '../editing/edit-setup';
import { assertVersion, inTurn } from '../in-turn';
import { takeSnapshot } from '../snapshot';
import { WITHOUT_SNAPSHOT, type BracketRow } from './find-brackets';
import { saveBracket } from './save-bracket';

export interface OutsideDraw extends Edit {
  readonly slots: readonly (string | null)[];
  readonly name?: string | null;
}

/** Saves a draw that was made by hand or elsewhere. It may break the tournament's rules: the bracket says which. */
export function saveDraw(db: Database, caller: Caller, input: OutsideDraw): Promise<BracketRow> {
  const { tournamentId, name } = input;
  return inTurn(db, caller, { tournamentId, permission: 'organise' }, async (tx) => {
    if (typeof name === 'string') checkName(name);
    const snapshot = await takeSnapshot(tx, tournamentId);
    assertVersion('tournament', snapshot.version, input.expectedVersion);
    const problem = readProblem(snapshot.problem);
    const slots = readDraw(problem, input.slots);
    const id = await saveBracket(tx, {
      tournamentId,
      name,
      snapshot,
      slots: slots.map((rank) => (rank === null ? null : problem.players[rank].name)),
      value: valueOf(problem, slots),
      bound: plainBound(problem),
    });
    return tx.bracket.findUniqueOrThrow({ where: { id }, ...WITHOUT_SNAPSHOT });
  });
}
