import { Prisma, type Transaction } from '../../platform/database';
import { Refusal } from '../../platform/refusal';
import type { Setup } from './setup';

const LISTS = {
  players: Prisma.sql`
    SELECT id, name, rating, labels FROM "Player" WHERE "tournamentId" = t.id ORDER BY rank`,
  upsets: Prisma.sql`
    SELECT id, "winnerId", "loserId" FROM "Upset" WHERE "tournamentId" = t.id ORDER BY id`,
  rivalries: Prisma.sql`
    SELECT id, "firstId", "secondId", "earliestRound", "latestRound", weight, required
    FROM "Rivalry" WHERE "tournamentId" = t.id ORDER BY id`,
  apartRules: Prisma.sql`
    SELECT id, label, "untilRound",
      ARRAY(SELECT "playerId" FROM "ApartMember" WHERE "ruleId" = rule.id ORDER BY "playerId") AS "playerIds"
    FROM "ApartRule" rule WHERE "tournamentId" = t.id ORDER BY id`,
};

export type SetupList = keyof typeof LISTS;

/** A setup with only some of its lists. */
export type SetupWith<List extends SetupList> = Omit<Setup, SetupList> & Pick<Setup, List>;

export const SETUP_LISTS = Object.keys(LISTS) as SetupList[];

/** Reads in one statement, so that the lists agree with one another even while an edit commits. */
export async function loadSetups<List extends SetupList>(
  db: Transaction,
  tournamentIds: readonly string[],
  lists: readonly List[],
): Promise<SetupWith<List>[]> {
  const columns = lists.map(
    (list) =>
      Prisma.sql`ARRAY(SELECT row_to_json(item) FROM (${LISTS[list]}) item) AS ${Prisma.raw(`"${list}"`)}`,
  );
  const rows = await db.$queryRaw<{ json: string }[]>`
    SELECT row_to_json(setup)::text AS json FROM (
      SELECT id, name, version, fingerprint, goal, byes, seeds, "championId", ${Prisma.join(columns)}
      FROM "Tournament" t WHERE id = ANY(${tournamentIds}::uuid[])
    ) setup`;
  return rows.map(({ json }) => JSON.parse(json) as SetupWith<List>);
}

export async function loadSetup(db: Transaction, tournamentId: string): Promise<Setup> {
  const [setup] = await loadSetups(db, [tournamentId], SETUP_LISTS);
  if (!setup) throw Refusal.notFound('tournament');
  return setup;
}
