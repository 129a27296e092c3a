/** What anybody may know of lots: those that were announced, and the one whose bracket is published. None that was imported. */
import type { Database, Lot, Prisma } from '../../platform/database';
import { isPublicId } from '../brackets/publishing';

const PUBLIC_COLUMNS = {
  publicId: true,
  sha256: true,
  missesLeast: true,
  source: true,
  announcedAt: true,
  text: true,
  drawnAt: true,
  way: true,
  bracketId: true,
} as const;

export type PublicLot = Pick<Lot, keyof typeof PUBLIC_COLUMNS>;

const ANNOUNCED = { announcedAt: { not: null } } as const;

/** Every lot that a tournament has announced, in that order, and one other if it has not. */
export function listAnnouncedLots(
  db: Database,
  tournamentId: string,
  other: Pick<Prisma.LotWhereInput, 'bracketId' | 'publicId'>,
): Promise<PublicLot[]> {
  return db.lot.findMany({
    where: { tournamentId, isImported: false, OR: [ANNOUNCED, other] },
    select: PUBLIC_COLUMNS,
    orderBy: [{ announcedAt: 'asc' }, { id: 'asc' }],
  });
}

const at = (publicId: string): Prisma.LotWhereInput => ({
  publicId: isPublicId(publicId) ? publicId : '',
  tournament: { deletedAt: null },
  isImported: false,
  OR: [ANNOUNCED, { bracket: { publication: { isNot: null } } }],
});

export interface LotsOfTournament {
  readonly title: string;
  readonly lots: readonly PublicLot[];
}

/** The lot at a public address, among the others that its tournament has announced. */
export async function findPublicLots(db: Database, publicId: string): Promise<LotsOfTournament | undefined> {
  const select = { tournament: { select: { id: true, name: true } } };
  const found = await db.lot.findFirst({ where: at(publicId), select });
  if (!found) return undefined;
  const { id, name } = found.tournament;
  return { title: name, lots: await listAnnouncedLots(db, id, { publicId }) };
}

/** Terms are kept back until the lot has its text. Until then their digest stands for them. */
export function findPublicTerms(db: Database, publicId: string): Promise<Pick<Lot, 'sha256'> | null> {
  return db.lot.findFirst({ where: { ...at(publicId), text: { not: null } }, select: { sha256: true } });
}

export async function readTermsFile(db: Database, publicId: string): Promise<string> {
  return (await db.lot.findUniqueOrThrow({ where: { publicId }, select: { terms: true } })).terms;
}
