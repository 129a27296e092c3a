import { Prisma, type Transaction } from './database';
import { Refusal } from './refusal';

/** A statement ends with the row that takes it past this. */
const BATCH_BYTES = 2 ** 20;
/** Half of what a string can hold. The driver would end the process on a longer one than that. */
const LONGEST_BYTES = 2 ** 28;

/**
 * Reads one row for each id as JSON text, which costs the main thread far less than rows do and can go to a thread as
 * it is. Many small rows take one statement. Large ones come a few at a time, so a reader who has had enough can stop.
 * An id that `select` finds nothing for is left out.
 */
export async function* readJson(
  db: Transaction,
  ids: readonly string[],
  select: (id: Prisma.Sql) => Prisma.Sql,
): AsyncGenerator<{ id: string; json: string }> {
  for (let done = 0; done < ids.length;) {
    const rest = ids.slice(done);
    const batch = await db.$queryRaw<{ json: string | null }[]>`
      WITH RECURSIVE batch (count, json, bytes) AS (
        SELECT 0, NULL::text, 0
        UNION ALL
        SELECT batch.count + 1, next.json, batch.bytes + coalesce(octet_length(next.json), 0)
        FROM batch LEFT JOIN LATERAL (
          SELECT row_to_json(found)::text AS json
          FROM (${select(Prisma.sql`(${rest}::uuid[])[batch.count + 1]`)}) found OFFSET 0
        ) next ON true
        WHERE batch.count < ${rest.length}::int AND batch.bytes < ${BATCH_BYTES}::int
      )
      SELECT CASE WHEN octet_length(json) > ${LONGEST_BYTES}::int THEN '' ELSE json END AS json
      FROM batch WHERE count > 0`;
    for (const { json } of batch) {
      const id = ids[done++];
      if (json === '') {
        throw new Refusal('LIMIT_EXCEEDED', 'This is too large to read at once. Remove some of its rules.');
      }
      if (json !== null) yield { id, json };
    }
  }
}
