import { randomBytes } from 'node:crypto';
import type { Caller } from '../../accounts/access';
import type { Database, Transaction } from '../../platform/database';
import { announce, topics } from '../../platform/events';
import { Refusal } from '../../platform/refusal';
import { changeBracket } from './change-bracket';
import type { BracketRow } from './find-brackets';

export const newPublicId = (): string => randomBytes(18).toString('base64url');

export const isPublicId = (text: string): boolean => /^[\w-]{24}$/.test(text);

export async function isPublished(db: Transaction, bracketId: string): Promise<boolean> {
  return (await db.publication.count({ where: { bracketId } })) > 0;
}

/** Makes a bracket the official draw, at a new address. The one that it replaces keeps its results. */
export function publishBracket(
  db: Database,
  caller: Caller,
  bracketId: string,
  replaceResults?: boolean | null,
): Promise<BracketRow> {
  return changeBracket(db, caller, { bracketId, permission: 'organise' }, async (tx, bracket) => {
    const { tournamentId } = bracket;
    const replaced = await tx.publication.findUnique({ where: { tournamentId } });
    if (replaced?.bracketId === bracketId) return bracket;
    if (replaced) {
      if (!replaceResults) await assertNoResults(tx, replaced.bracketId);
      await tx.publication.delete({ where: { tournamentId } });
      await announce(tx, topics.bracket(replaced.bracketId));
    }
    await tx.publication.create({ data: { tournamentId, bracketId, publicId: newPublicId() } });
    await announce(tx, topics.publication(tournamentId));
    return bracket;
  });
}

async function assertNoResults(tx: Transaction, bracketId: string): Promise<void> {
  if ((await tx.match.count({ where: { bracketId, result: { not: null } } })) === 0) return;
  throw new Refusal(
    'CONFLICT',
    'The published draw has results. To replace it all the same, pass replaceResults: true. It keeps them, and the new draw does not take them over.',
  );
}

/** Ends a bracket's time as the official draw. Its address stops working for good; its results stay. */
export function withdrawBracket(db: Database, caller: Caller, bracketId: string): Promise<BracketRow> {
  return changeBracket(db, caller, { bracketId, permission: 'organise' }, async (tx, bracket) => {
    await tx.publication.deleteMany({ where: { bracketId } });
    await announce(tx, topics.publication(bracket.tournamentId));
    return bracket;
  });
}
