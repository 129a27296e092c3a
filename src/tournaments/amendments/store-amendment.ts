import type { Caller } from '../../accounts/access';
import type { Transaction } from '../../platform/database';
import type { Difference } from './conclude';

export async function storeAmendment(
  tx: Transaction,
  { userId }: Caller,
  bracketId: string,
  difference: Difference,
): Promise<void> {
  const { kind, summary, brokenRules, snapshotJson, fingerprint, value, bound, hasThirdPlaceMatch } =
    difference;
  const { entrantsJson, matchesJson } = difference;
  await tx.$executeRaw`
    UPDATE "Bracket" SET version = version + 1, snapshot = coalesce(snapshot || ${snapshotJson ?? null}::jsonb, snapshot),
      fingerprint = ${fingerprint}, value = ${value}::float8, bound = ${Math.max(value, bound)}::float8,
      "hasThirdPlaceMatch" = ${hasThirdPlaceMatch}
    WHERE id = ${bracketId}::uuid`;
  await storeEntrants(tx, bracketId, entrantsJson);
  // No two matches may share a place even for a moment, so they step aside first.
  await tx.$executeRaw`
    UPDATE "Match" match SET position = -1 - changed.position, version = changed.version
    FROM json_populate_recordset(NULL::"Match", ${matchesJson}::json) changed WHERE match.id = changed.id`;
  await tx.$executeRaw`UPDATE "Match" SET position = -1 - position WHERE "bracketId" = ${bracketId}::uuid AND position < 0`;
  await tx.amendment.create({
    data: { bracketId, userId, kind, summary, brokenRules: brokenRules.map((broken) => ({ ...broken })) },
  });
}

/** Adds or updates these EntrantRows. */
export async function storeEntrants(tx: Transaction, bracketId: string, entrantsJson: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Entrant" (id, "bracketId", "playerId", name, rank, slot, "withdrawnFrom", "isDisqualified")
    SELECT id, ${bracketId}::uuid, "playerId", name, rank, slot, "withdrawnFrom", "isDisqualified"
    FROM json_populate_recordset(NULL::"Entrant", ${entrantsJson}::json)
    ON CONFLICT (id) DO UPDATE SET "playerId" = excluded."playerId", name = excluded.name, slot = excluded.slot,
      "withdrawnFrom" = excluded."withdrawnFrom", "isDisqualified" = excluded."isDisqualified"`;
}
