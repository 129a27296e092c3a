import type { Transaction } from '../../platform/database';
import { replan } from '../replan';
import { checkCount } from './check-setup';
import { rowCountOf, type Difference, type ListDifference } from './difference';
import { SETUP_LISTS } from './setup';

const MANY_ROWS = 200;

/** A few statements for each table, however many rows there are. The caller holds the tournament's lock. */
export async function storeDifference(tx: Transaction, difference: Difference): Promise<void> {
  const { id, tournament, players, upsets, rivalries, apartRules, rules } = difference;
  const rowCount = SETUP_LISTS.reduce((count, list) => count + rowCountOf(difference[list]), 0);
  // A player takes their upsets with them, of which the difference knows nothing.
  if (rowCount >= MANY_ROWS || players.removedIds.length > 0) await replan(tx);

  await writePlayers(tx, id, players);
  await storeUpsets(tx, id, upsets);
  await storeRivalries(tx, id, rivalries);
  await storeApartRules(tx, id, apartRules);
  await storeRules(tx, id, rules);
  await tx.tournament.updateMany({ where: { id }, data: tournament });
  await removePlayers(tx, id, players);

  // An edit that read only a part of a list could not count it.
  const where = { tournamentId: id };
  if (upsets.writtenCount > 0) checkCount('upsets', await tx.upset.count({ where }));
  if (rivalries.writtenCount > 0) checkCount('rivalries', await tx.rivalry.count({ where }));
  if (apartRules.writtenCount > 0) {
    checkCount('apartRules', await tx.apartRule.count({ where }));
    // Whoever is past this limit from before it can still remove players.
    if (players.removedIds.length === 0) {
      checkCount('apartMembers', await tx.apartMember.count({ where: { rule: where } }));
    }
  }
}

async function writePlayers(
  tx: Transaction,
  id: string,
  { writtenJson, writtenCount }: ListDifference,
): Promise<void> {
  if (writtenCount === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Player" (id, "tournamentId", rank, name, rating, labels)
    SELECT id, ${id}::uuid, rank, name, rating, labels
    FROM json_populate_recordset(NULL::"Player", ${writtenJson}::json)
    ON CONFLICT (id) DO UPDATE
    SET (rank, name, rating, labels) = (excluded.rank, excluded.name, excluded.rating, excluded.labels)`;
}

async function removePlayers(tx: Transaction, id: string, { removedIds }: ListDifference): Promise<void> {
  if (removedIds.length === 0) return;
  // Saved brackets go on showing the name that the player had last.
  await tx.$executeRaw`
    WITH gone AS (DELETE FROM "Player" WHERE id = ANY(${removedIds}::uuid[]) RETURNING id, name)
    UPDATE "Entrant" entrant SET name = gone.name
    FROM gone, "Bracket" bracket
    WHERE bracket."tournamentId" = ${id}::uuid AND entrant."bracketId" = bracket.id
      AND entrant."playerId" = gone.id AND entrant.name <> gone.name`;
}

async function storeUpsets(
  tx: Transaction,
  id: string,
  { removedIds, writtenJson, writtenCount }: ListDifference,
): Promise<void> {
  if (removedIds.length > 0) await tx.$executeRaw`DELETE FROM "Upset" WHERE id = ANY(${removedIds}::uuid[])`;
  if (writtenCount === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Upset" (id, "tournamentId", "winnerId", "loserId")
    SELECT id, ${id}::uuid, "winnerId", "loserId"
    FROM json_populate_recordset(NULL::"Upset", ${writtenJson}::json)
    ON CONFLICT (id) DO UPDATE SET ("winnerId", "loserId") = (excluded."winnerId", excluded."loserId")`;
}

async function storeRivalries(
  tx: Transaction,
  id: string,
  { removedIds, writtenJson, writtenCount }: ListDifference,
): Promise<void> {
  if (removedIds.length > 0) {
    await tx.$executeRaw`DELETE FROM "Rivalry" WHERE id = ANY(${removedIds}::uuid[])`;
  }
  if (writtenCount === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Rivalry" (id, "tournamentId", "firstId", "secondId", "earliestRound", "latestRound", weight, required)
    SELECT id, ${id}::uuid, "firstId", "secondId", "earliestRound", "latestRound", weight, required
    FROM json_populate_recordset(NULL::"Rivalry", ${writtenJson}::json)
    ON CONFLICT (id) DO UPDATE
    SET "firstId" = excluded."firstId", "secondId" = excluded."secondId",
      "earliestRound" = excluded."earliestRound", "latestRound" = excluded."latestRound",
      weight = excluded.weight, required = excluded.required`;
}

async function storeApartRules(
  tx: Transaction,
  id: string,
  { removedIds, writtenJson, writtenCount }: ListDifference,
): Promise<void> {
  if (removedIds.length + writtenCount === 0) return;
  // A changed rule is written anew under its id, which replaces its members too.
  await tx.$executeRaw`
    DELETE FROM "ApartRule" WHERE id = ANY(
      ${removedIds}::uuid[] || ARRAY(SELECT id FROM json_to_recordset(${writtenJson}::json) AS rule (id uuid))
    )`;
  if (writtenCount === 0) return;
  await tx.$executeRaw`
    WITH given AS (
      SELECT * FROM json_to_recordset(${writtenJson}::json)
        AS rule (id uuid, label text, "untilRound" int, best int, required boolean, "playerIds" uuid[])
    ), rules AS (
      INSERT INTO "ApartRule" (id, "tournamentId", label, "untilRound", best, required)
      SELECT id, ${id}::uuid, label, "untilRound", best, required FROM given
    )
    INSERT INTO "ApartMember" ("ruleId", "playerId") SELECT id, unnest("playerIds") FROM given`;
}

async function storeRules(
  tx: Transaction,
  id: string,
  { removedIds, writtenJson, writtenCount }: ListDifference,
): Promise<void> {
  if (removedIds.length > 0) await tx.$executeRaw`DELETE FROM "Rule" WHERE id = ANY(${removedIds}::uuid[])`;
  if (writtenCount === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Rule" (id, "tournamentId", kind, "playerIds", terms)
    SELECT id, ${id}::uuid, kind, "playerIds", terms FROM json_populate_recordset(NULL::"Rule", ${writtenJson}::json)
    ON CONFLICT (id) DO UPDATE SET ("playerIds", terms) = (excluded."playerIds", excluded.terms)`;
}
