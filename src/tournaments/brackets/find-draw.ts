import type { Caller } from '../../accounts/access';
import type { Database } from '../../platform/database';
import { listAnnouncedLots, type PublicLot } from '../lots/public-lots';
import { readDrawSources, type DrawSource } from './draw-sources';
import { findBracket } from './find-brackets';
import { isPublicId } from './publishing';

export interface PublishedDraw extends DrawSource {
  readonly embeddingSites: readonly string[];
  /** The lot that drew it, if one did, and all that the tournament has announced. */
  readonly lots: readonly PublicLot[];
}

/** The draw at a public address. Knowing the address is all the access that it needs. */
export async function findPublishedDraw(db: Database, publicId: string): Promise<PublishedDraw | undefined> {
  const where = { publicId, tournament: { deletedAt: null } };
  const publication = isPublicId(publicId) ? await db.publication.findUnique({ where }) : null;
  if (!publication) return undefined;
  const { tournamentId, bracketId, embeddingSites } = publication;
  const source = (await readDrawSources(db, [bracketId])).at(0);
  return (
    source && { ...source, embeddingSites, lots: await listAnnouncedLots(db, tournamentId, { bracketId }) }
  );
}

/** Any saved draw, published or not, of a tournament that the caller may read. */
export async function findDraw(
  db: Database,
  caller: Caller,
  bracketId: string,
): Promise<DrawSource | undefined> {
  const bracket = await findBracket(db, caller, bracketId);
  return bracket ? (await readDrawSources(db, [bracket.id]))[0] : undefined;
}
