import type { Caller } from '../../accounts/access';
import type { TitledDraw } from '../../formats/export/export-format';
import type { Database } from '../../platform/database';
import { findBracket } from './find-brackets';
import { loadDraws } from './load-draws';
import { isPublicId } from './publishing';

export interface FoundDraw extends TitledDraw {
  readonly tournamentId: string;
  readonly bracketId: string;
}

/** The draw at a public address. Knowing the address is all the access that it needs. */
export async function findPublishedDraw(db: Database, publicId: string): Promise<FoundDraw | null> {
  const where = { publicId, tournament: { deletedAt: null } };
  const publication = isPublicId(publicId) ? await db.publication.findUnique({ where }) : null;
  return publication && foundDraw(db, publication.bracketId);
}

/** Any saved draw, published or not, of a tournament that the caller may read. */
export async function findDraw(db: Database, caller: Caller, bracketId: string): Promise<FoundDraw | null> {
  const bracket = await findBracket(db, caller, bracketId);
  return bracket && foundDraw(db, bracket.id);
}

async function foundDraw(db: Database, bracketId: string): Promise<FoundDraw | null> {
  const [saved] = await loadDraws(db, [bracketId]);
  return saved
    ? { tournamentId: saved.row.tournamentId, bracketId, title: saved.row.title, draw: saved.draw }
    : null;
}
