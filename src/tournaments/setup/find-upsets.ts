/** A tournament may have hundreds of thousands of upsets, so these leave them in the database. */
import { Prisma, type Transaction } from '../../platform/database';
import { asId } from '../../platform/ids';
import type { Page } from '../../platform/page';
import type { UpsetView } from './views';

const playerIn = (column: string): Prisma.Sql => Prisma.sql`(
  SELECT row_to_json(player) FROM (
    SELECT id, name, rank, rating, labels FROM "Player" WHERE id = page.${Prisma.raw(`"${column}"`)}
  ) player)`;

/** Oldest first. */
export async function listUpsets(
  db: Transaction,
  tournamentId: string,
  playerId: string | null | undefined,
  { after, take }: Page,
): Promise<UpsetView[]> {
  const isLater = after ? Prisma.sql`id > ${after}::uuid` : Prisma.sql`true`;
  const isTheirs = playerId
    ? Prisma.sql`${asId(playerId)}::uuid IN ("winnerId", "loserId")`
    : Prisma.sql`true`;
  // As in `newestUnder`, the range and the order leave PostgreSQL only the index on both columns.
  const rows = await db.$queryRaw<{ json: string }[]>`
    SELECT json_build_object('id', id, 'winner', ${playerIn('winnerId')}, 'loser', ${playerIn('loserId')})::text AS json
    FROM (
      SELECT * FROM "Upset"
      WHERE "tournamentId" BETWEEN ${tournamentId}::uuid AND ${tournamentId}::uuid AND ${isLater} AND ${isTheirs}
      ORDER BY "tournamentId", id LIMIT ${take}
    ) page ORDER BY id`;
  return rows.map(({ json }) => {
    const upset = JSON.parse(json) as Omit<UpsetView, 'isAgainstRanking'>;
    return { ...upset, isAgainstRanking: upset.winner.rank > upset.loser.rank };
  });
}

/** For each tournament that has any, how many of its upsets go against its ranking. */
export async function countUpsets(
  db: Transaction,
  tournamentIds: readonly string[],
): Promise<Map<string, number>> {
  const rows = await db.$queryRaw<{ id: string; count: number }[]>`
    SELECT upset."tournamentId" AS id, count(*)::int AS count
    FROM "Upset" upset
      JOIN "Player" winner ON winner.id = upset."winnerId"
      JOIN "Player" loser ON loser.id = upset."loserId"
    WHERE upset."tournamentId" = ANY(${tournamentIds}::uuid[]) AND winner.rank > loser.rank
    GROUP BY upset."tournamentId"`;
  return new Map(rows.map(({ id, count }) => [id, count]));
}
