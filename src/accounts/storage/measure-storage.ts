import { Prisma, type Database } from '../../platform/database';

/** What a row takes on disk with its indexes, besides its long values. */
const ROW_BYTES = 250;

/** Which of a table's rows count towards an account. */
const ROWS = {
  own: '"userId" = (SELECT id FROM account)',
  tournaments: 'id IN (SELECT id FROM tournaments)',
  inTournaments: '"tournamentId" IN (SELECT id FROM tournaments)',
  inBrackets: '"bracketId" IN (SELECT id FROM brackets)',
  inApartRules:
    '"ruleId" IN (SELECT id FROM "ApartRule" WHERE "tournamentId" IN (SELECT id FROM tournaments))',
};

/** Every table: the rows that count and the columns that may be long, or null if it does not grow with use. */
const TABLES: Record<Prisma.ModelName, [rows: string, ...longColumns: string[]] | null> = {
  User: null,
  RateLimit: null,
  Token: [ROWS.own, 'name'],
  Tournament: [ROWS.tournaments, 'name'],
  Membership: [ROWS.inTournaments],
  Invitation: [ROWS.inTournaments],
  Player: [ROWS.inTournaments, 'name', 'labels'],
  Upset: [ROWS.inTournaments],
  Rivalry: [ROWS.inTournaments],
  ApartRule: [ROWS.inTournaments, 'label'],
  ApartMember: [ROWS.inApartRules],
  Rule: [ROWS.inTournaments, 'playerIds', 'terms'],
  SolveJob: [ROWS.inTournaments, 'snapshot', 'conflict', 'idempotencyKey'],
  Bracket: [ROWS.inTournaments, 'snapshot', 'name'],
  Lot: [ROWS.inTournaments, 'snapshot', 'terms', 'discloses', 'source', 'text'],
  Publication: [ROWS.inTournaments, 'embeddingSites'],
  Entrant: [ROWS.inBrackets, 'name'],
  Match: [ROWS.inBrackets, 'score', 'venue', 'note'],
  Amendment: [ROWS.inBrackets, 'summary', 'brokenRules'],
  ResultChange: [ROWS.inBrackets, 'score'],
};

// pg_column_size gives the size that is stored, compressed or not, without reading the value.
const SIZES = Object.entries(TABLES).flatMap(([table, counted]) => {
  if (!counted) return [];
  const [rows, ...longColumns] = counted;
  const sizes = [ROW_BYTES, ...longColumns.map((column) => `coalesce(pg_column_size("${column}"), 0)`)];
  return `(SELECT coalesce(sum(${sizes.join(' + ')}), 0) FROM "${table}" WHERE ${rows})`;
});

/** About how many bytes an account takes: its tokens, and all of each tournament that it owns, deleted or not. */
export async function measureStorage(db: Database, userId: string): Promise<number> {
  const [{ bytes }] = await db.$queryRaw<{ bytes: number }[]>`
    WITH account AS (SELECT ${userId}::uuid AS id),
      tournaments AS (SELECT "tournamentId" AS id FROM "Membership" WHERE "userId" = ${userId}::uuid AND role = 'OWNER'),
      brackets AS (SELECT id FROM "Bracket" WHERE "tournamentId" IN (SELECT id FROM tournaments))
    SELECT (${Prisma.raw(SIZES.join(' + '))})::float8 AS bytes`;
  return bytes;
}
