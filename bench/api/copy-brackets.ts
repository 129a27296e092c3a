import { withConnection } from '../../src/platform/connection';

const BRACKETS_EACH = 10;

/** Inserts copies of a table's rows, one for each row of `source`, with some columns changed. */
const copy = (table: string, source: string, changes: string): string => `
  INSERT INTO "${table}"
  SELECT (new).* FROM (
    SELECT jsonb_populate_record(original, jsonb_build_object(${changes})) AS new FROM "${table}" original, ${source} OFFSET 0
  ) copies;`;

/**
 * Fills a database in which one tournament has one solved bracket, until it has `count` of them with their jobs,
 * entrants and matches. Half go to that tournament, and half to copies of it with ten each. Through the API it would
 * take most of an hour.
 */
export async function copyBrackets(databaseUrl: string, tournamentId: string, count: number): Promise<void> {
  const itself = `'${tournamentId}'::uuid`;
  const ofItself = `WHERE original."tournamentId" = ${itself}`;
  await withConnection(databaseUrl, async (client) => {
    await client.query(`
      SET session_replication_role = replica; -- The copies keep the foreign keys, so skip the checks.
      CREATE TEMP TABLE cups AS SELECT uuidv7() AS cup FROM generate_series(1, ${count / 2 / BRACKETS_EACH});
      CREATE TEMP TABLE draws AS SELECT cup, uuidv7() AS draw, uuidv7() AS job FROM (
        SELECT ${itself} AS cup FROM generate_series(2, ${count / 2})
        UNION ALL SELECT cup FROM cups, generate_series(1, ${BRACKETS_EACH})
      ) homes;
      ${copy('Tournament', `cups WHERE original.id = ${itself}`, `'id', cup`)}
      ${copy('Membership', `cups ${ofItself}`, `'tournamentId', cup`)}
      ${copy('Player', `cups ${ofItself}`, `'id', uuidv7(), 'tournamentId', cup`)}
      ${copy('SolveJob', 'draws', `'id', job, 'tournamentId', cup`)}
      ${copy('Bracket', 'draws', `'id', draw, 'tournamentId', cup, 'solveJobId', job`)}
      ${copy('Entrant', 'draws', `'id', uuidv7(), 'bracketId', draw`)}
      ${copy('Match', 'draws', `'id', uuidv7(), 'bracketId', draw`)}`);
    await client.query('VACUUM ANALYZE');
    await client.query('CHECKPOINT');
  });
}
