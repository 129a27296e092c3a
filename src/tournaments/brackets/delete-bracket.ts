import type { Caller } from '../../accounts/access';
import type { Database } from '../../platform/database';
import { Refusal } from '../../platform/refusal';
import { changeBracket } from './change-bracket';
import { isPublished } from './publishing';

/** Deletes a bracket with its results and their history. The job that found it stays. */
export function deleteBracket(db: Database, caller: Caller, bracketId: string): Promise<void> {
  return changeBracket(db, caller, { bracketId, permission: 'organise' }, async (tx) => {
    if (await isPublished(tx, bracketId)) {
      throw new Refusal(
        'CONFLICT',
        'This bracket is the published draw. Withdraw it first, with withdrawBracket.',
      );
    }
    await tx.bracket.deleteMany({ where: { id: bracketId } });
  });
}
