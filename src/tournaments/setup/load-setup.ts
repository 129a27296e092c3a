import { Prisma, type Transaction } from '../../platform/database';
import { isId } from '../../platform/ids';
import { readJson } from '../../platform/read-json';
import { Refusal } from '../../platform/refusal';
import { NO_ROWS, SETUP_LISTS, type Part, type Scope, type Setup, type SetupList } from './setup';

/** `pair`: the columns of the two players whom a row is about. */
function within(part: Part | undefined, pair?: [string, string]): Prisma.Sql {
  if (!part) return Prisma.sql`true`;
  const isIn = (column: string, ids: readonly string[]): Prisma.Sql =>
    Prisma.sql`${Prisma.raw(`"${column}"`)} = ANY(${[...new Set(ids)].filter(isId)}::uuid[])`;
  const { ids, among } = part;
  const byId = ids ? isIn('id', ids) : Prisma.sql`false`;
  if (!among || !pair) return byId;
  return Prisma.sql`(${byId} OR ${isIn(pair[0], among)} AND ${isIn(pair[1], among)})`;
}

const LISTS: Record<SetupList, (part: Part | undefined) => Prisma.Sql> = {
  players: () => Prisma.sql`
    SELECT id, name, rating, labels FROM "Player" WHERE "tournamentId" = t.id ORDER BY rank`,
  upsets: (part) => Prisma.sql`
    SELECT id, "winnerId", "loserId"
    FROM "Upset" WHERE "tournamentId" = t.id AND ${within(part, ['winnerId', 'loserId'])} ORDER BY id`,
  rivalries: (part) => Prisma.sql`
    SELECT id, "firstId", "secondId", "earliestRound", "latestRound", weight, required
    FROM "Rivalry" WHERE "tournamentId" = t.id AND ${within(part, ['firstId', 'secondId'])} ORDER BY id`,
  apartRules: (part) => Prisma.sql`
    SELECT id, label, "untilRound", best, required,
      ARRAY(SELECT "playerId" FROM "ApartMember" WHERE "ruleId" = rule.id ORDER BY "playerId") AS "playerIds"
    FROM "ApartRule" rule WHERE "tournamentId" = t.id AND ${within(part)} ORDER BY id`,
  rules: (part) => Prisma.sql`
    SELECT id, kind, "playerIds", terms FROM "Rule" WHERE "tournamentId" = t.id AND ${within(part)} ORDER BY id`,
};

/** The scope of the players and these lists. */
export const only = (...lists: SetupList[]): Scope =>
  Object.fromEntries(SETUP_LISTS.filter((list) => !lists.includes(list)).map((list) => [list, NO_ROWS]));

/** Each setup comes from one statement, so that its lists agree with one another even while an edit commits. */
export function readSetups(
  db: Transaction,
  tournamentIds: readonly string[],
  scope: Scope = {},
): ReturnType<typeof readJson> {
  const columns = SETUP_LISTS.map((list) => {
    const rows = LISTS[list](list === 'players' ? undefined : scope[list]);
    return Prisma.sql`ARRAY(SELECT row_to_json(item) FROM (${rows}) item) AS ${Prisma.raw(`"${list}"`)}`;
  });
  return readJson(
    db,
    tournamentIds,
    (id) => Prisma.sql`
      SELECT version, id, name, fingerprint, goal, predictions, byes, seeds, "championId", ${Prisma.join(columns)}
      FROM "Tournament" t WHERE id = ${id}`,
  );
}

/** A setup as JSON text, for a task. Needs no lock and decides no access. */
export async function readSetup(db: Transaction, tournamentId: string, scope?: Scope): Promise<string> {
  for await (const { json } of readSetups(db, [tournamentId], scope)) return json;
  throw Refusal.notFound('tournament');
}

/** The version stands first in the text, so that it can be had without parsing the rest. */
export const versionIn = (setupJson: string): number => parseInt(setupJson.slice('{"version":'.length));

/** The whole setup, parsed on this thread. A request, which others wait behind, passes `readSetup` to a task instead. */
export async function loadSetup(db: Transaction, tournamentId: string): Promise<Setup> {
  return JSON.parse(await readSetup(db, tournamentId)) as Setup;
}
