import type { Database } from '../platform/database';

/** By then an idle worker, if there is one anywhere, has drawn its ticket. */
const WAITED_MS = 200;

/** The next waiting job of the user who has the fewest running, if that is fewer than `running`. */
export async function findHeldUpJob(db: Database, running: number): Promise<string | undefined> {
  const [job] = await db.$queryRaw<({ id: string } | undefined)[]>`
    SELECT id FROM "SolveJob" LEFT JOIN (
      SELECT "requestedById", count(*) AS running FROM "SolveJob" WHERE state = 'RUNNING' GROUP BY "requestedById"
    ) users USING ("requestedById")
    WHERE state = 'QUEUED' AND "createdAt" < now() - make_interval(secs => ${WAITED_MS / 1000})
      AND coalesce(running, 0) < ${running}::int
    ORDER BY coalesce(running, 0), priority, id LIMIT 1`;
  return job?.id;
}
