import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../platform/database';
import { replan } from '../replan';
import type { ApartRuleRow, PlayerRow, RivalryRow, Setup, UpsetRow } from './setup';

const MANY_ROWS = 200;

interface Difference<Row> {
  readonly removed: readonly Row[];
  /** New or changed. */
  readonly written: readonly Row[];
}

function difference<Row extends { id: string }>(
  before: readonly Row[],
  after: readonly Row[],
): Difference<Row> {
  if (before === after) return { removed: [], written: [] };
  const unmatched = new Map(before.map((row) => [row.id, row]));
  const written = after.filter((row) => {
    const old = unmatched.get(row.id);
    unmatched.delete(row.id);
    return !isDeepStrictEqual(old, row);
  });
  return { removed: [...unmatched.values()], written };
}

const idsOf = (rows: readonly { id: string }[]): string[] => rows.map(({ id }) => id);

const ranked = ({ players }: Setup): (PlayerRow & { rank: number })[] =>
  players.map((player, index) => ({ ...player, rank: index + 1 }));

function settings({
  name,
  goal,
  byes,
  seeds,
  championId,
}: Setup): Pick<Setup, 'name' | 'goal' | 'byes' | 'seeds' | 'championId'> {
  return { name, goal, byes, seeds, championId };
}

/**
 * Writes what differs between two setups, in a few statements for each table however many rows there are.
 * Returns false if nothing does. The caller holds the tournament's lock.
 */
export async function storeSetup(tx: Transaction, before: Setup, after: Setup): Promise<boolean> {
  const players = difference(ranked(before), ranked(after));
  const upsets = difference(before.upsets, after.upsets);
  const rivalries = difference(before.rivalries, after.rivalries);
  const apartRules = difference(before.apartRules, after.apartRules);
  const rowCount = [players, upsets, rivalries, apartRules].reduce(
    (count, { removed, written }) => count + removed.length + written.length,
    0,
  );
  if (rowCount === 0 && isDeepStrictEqual(settings(before), settings(after))) return false;
  if (rowCount >= MANY_ROWS) await replan(tx);

  const { id, version, fingerprint } = after;
  await writePlayers(tx, id, players.written);
  await storeUpsets(tx, id, upsets);
  await storeRivalries(tx, id, rivalries);
  await storeApartRules(tx, id, apartRules);
  await tx.tournament.updateMany({ where: { id }, data: { ...settings(after), version, fingerprint } });
  await removePlayers(tx, id, players.removed);
  return true;
}

async function writePlayers(tx: Transaction, id: string, players: readonly PlayerRow[]): Promise<void> {
  if (players.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Player" (id, "tournamentId", rank, name, rating, labels)
    SELECT id, ${id}::uuid, rank, name, rating, labels
    FROM json_populate_recordset(NULL::"Player", ${JSON.stringify(players)}::json)
    ON CONFLICT (id) DO UPDATE
    SET (rank, name, rating, labels) = (excluded.rank, excluded.name, excluded.rating, excluded.labels)`;
}

async function removePlayers(tx: Transaction, id: string, players: readonly PlayerRow[]): Promise<void> {
  if (players.length === 0) return;
  // Saved brackets go on showing the name that the player had last.
  await tx.$executeRaw`
    WITH gone AS (DELETE FROM "Player" WHERE id = ANY(${idsOf(players)}::uuid[]) RETURNING id, name)
    UPDATE "Entrant" entrant SET name = gone.name
    FROM gone, "Bracket" bracket
    WHERE bracket."tournamentId" = ${id}::uuid AND entrant."bracketId" = bracket.id
      AND entrant."playerId" = gone.id AND entrant.name <> gone.name`;
}

async function storeUpsets(
  tx: Transaction,
  id: string,
  { removed, written }: Difference<UpsetRow>,
): Promise<void> {
  if (removed.length > 0) await tx.$executeRaw`DELETE FROM "Upset" WHERE id = ANY(${idsOf(removed)}::uuid[])`;
  if (written.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Upset" (id, "tournamentId", "winnerId", "loserId")
    SELECT id, ${id}::uuid, "winnerId", "loserId"
    FROM json_populate_recordset(NULL::"Upset", ${JSON.stringify(written)}::json)
    ON CONFLICT (id) DO UPDATE SET ("winnerId", "loserId") = (excluded."winnerId", excluded."loserId")`;
}

async function storeRivalries(
  tx: Transaction,
  id: string,
  { removed, written }: Difference<RivalryRow>,
): Promise<void> {
  if (removed.length > 0) {
    await tx.$executeRaw`DELETE FROM "Rivalry" WHERE id = ANY(${idsOf(removed)}::uuid[])`;
  }
  if (written.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Rivalry" (id, "tournamentId", "firstId", "secondId", "earliestRound", "latestRound", weight, required)
    SELECT id, ${id}::uuid, "firstId", "secondId", "earliestRound", "latestRound", weight, required
    FROM json_populate_recordset(NULL::"Rivalry", ${JSON.stringify(written)}::json)
    ON CONFLICT (id) DO UPDATE
    SET "firstId" = excluded."firstId", "secondId" = excluded."secondId",
      "earliestRound" = excluded."earliestRound", "latestRound" = excluded."latestRound",
      weight = excluded.weight, required = excluded.required`;
}

async function storeApartRules(
  tx: Transaction,
  id: string,
  { removed, written }: Difference<ApartRuleRow>,
): Promise<void> {
  if (removed.length + written.length === 0) return;
  // A changed rule is written anew under its id, which replaces its members too.
  await tx.$executeRaw`DELETE FROM "ApartRule" WHERE id = ANY(${idsOf([...removed, ...written])}::uuid[])`;
  if (written.length === 0) return;
  await tx.$executeRaw`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(written)}::json)
        AS rule (id uuid, label text, "untilRound" int, "playerIds" uuid[])
    ), rules AS (
      INSERT INTO "ApartRule" (id, "tournamentId", label, "untilRound")
      SELECT id, ${id}::uuid, label, "untilRound" FROM given
    )
    INSERT INTO "ApartMember" ("ruleId", "playerId") SELECT id, unnest("playerIds") FROM given`;
}
