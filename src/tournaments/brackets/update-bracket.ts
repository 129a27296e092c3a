import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import { allowsThirdPlace } from '../../model/live/live-draw';
import { hasResult } from '../../model/live/match';
import type { Database, Transaction } from '../../platform/database';
import { Refusal } from '../../platform/refusal';
import { checkName } from '../check-name';
import { changeBracket } from './change-bracket';
import { WITHOUT_SNAPSHOT, type BracketRow } from './find-brackets';
import { loadDraws } from './load-draws';

export interface BracketChange {
  readonly bracketId: string;
  readonly name?: string | null;
  readonly hasThirdPlaceMatch?: boolean | null;
}

export function updateBracket(db: Database, caller: Caller, change: BracketChange): Promise<BracketRow> {
  const { bracketId, name } = change;
  return changeBracket(db, caller, { bracketId, permission: 'organise' }, async (tx, bracket) => {
    if (typeof name === 'string') checkName(name);
    const hasThirdPlaceMatch = change.hasThirdPlaceMatch ?? bracket.hasThirdPlaceMatch;
    if (hasThirdPlaceMatch !== bracket.hasThirdPlaceMatch) await assertThirdPlaceCanChange(tx, bracketId);
    return tx.bracket.update({
      where: { id: bracketId },
      data: { name, hasThirdPlaceMatch },
      ...WITHOUT_SNAPSHOT,
    });
  });
}

async function assertThirdPlaceCanChange(tx: Transaction, bracketId: string): Promise<void> {
  const [{ draw }] = await loadDraws(tx, [bracketId]);
  if (!allowsThirdPlace(draw.slots)) {
    const message = 'A match for third place needs four players or more. Leave it out of this bracket.';
    throw InputError.at('hasThirdPlaceMatch', message);
  }
  if (draw.matches.some((match) => match.isThirdPlace && hasResult(match))) {
    throw new Refusal(
      'CONFLICT',
      'The match for third place has a result. Clear that first, with clearResult.',
    );
  }
}
