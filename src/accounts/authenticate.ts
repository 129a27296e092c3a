import type { Pool } from 'pg';
import { isDiskFull } from '../platform/is-overload';
import type { Caller } from './access';
import { hashSecret } from './secrets';

/** A log-in ends when it has gone unused for this long. */
export const LOG_IN_DAYS = 30;

// Every request runs this, so it is one prepared statement on the bare pool: a fraction of a Prisma call's cost.
const FIND_TOKEN = {
  name: 'find-token',
  text: `
    SELECT "id" AS "tokenId", "userId", "kind" AS "tokenKind",
           coalesce("lastUsedAt" > now() - interval '1 minute', false) AS "isUseNoted"
    FROM "Token"
    WHERE "hash" = $1 AND ("expiresAt" IS NULL OR "expiresAt" > now())`,
};

const NOTE_USE = `
  UPDATE "Token"
  SET "lastUsedAt" = now(),
      "expiresAt" = CASE "kind" WHEN 'LOG_IN' THEN now() + make_interval(days => $2) ELSE "expiresAt" END
  WHERE "id" = $1`;

/** Whose token an `Authorization` header holds, if it holds a valid one. Nothing is cached: a revoked token fails at once. */
export async function authenticate(
  pool: Pool,
  authorization: string | undefined,
): Promise<Caller | undefined> {
  const secret = /^Bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
  if (secret === undefined) return undefined;
  const { rows } = await pool.query<Caller & { isUseNoted: boolean }>({
    ...FIND_TOKEN,
    values: [hashSecret(secret)],
  });
  if (rows.length === 0) return undefined;
  const [{ isUseNoted, ...caller }] = rows;
  if (!isUseNoted) {
    await pool.query(NOTE_USE, [caller.tokenId, LOG_IN_DAYS]).catch((error: unknown) => {
      // What is stored should stay readable.
      if (!isDiskFull(error)) throw error;
    });
  }
  return caller;
}
