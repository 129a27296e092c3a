import { v7 as newId } from 'uuid';
import type { BracketOrigin, Transaction } from '../../platform/database';
import { matchPlaces } from './match-places';

export interface NewBracket {
  readonly tournamentId: string;
  /** Absent for a draw that was made elsewhere. */
  readonly solveJobId?: string;
  readonly name?: string | null;
  /** Default: arranged if a job found it, and otherwise entered by hand. */
  readonly origin?: BracketOrigin;
  /** A Snapshot as JSON text, which may run to megabytes and is never parsed here. */
  readonly snapshot: string;
  /** The snapshot's names from top to bottom; null is a bye. */
  readonly slots: readonly (string | null)[];
  readonly value: number;
  readonly bound: number;
}

/** Stores a bracket with its entrants and its matches in one statement, and returns its id. */
export async function saveBracket(tx: Transaction, bracket: NewBracket): Promise<string> {
  const { tournamentId, solveJobId, name, snapshot, slots, value, bound } = bracket;
  const origin = bracket.origin ?? (solveJobId ? 'ARRANGED' : 'BY_HAND');
  const id = newId();
  const lines = slots.flatMap((name, slot) => (name === null ? [] : [{ id: newId(), name, slot }]));
  const matches = matchPlaces(slots.length).map((place) => ({ id: newId(), ...place }));
  // The join is full, so that a player without a line fails the statement instead of being left out.
  await tx.$executeRaw`
    WITH bracket AS (
      INSERT INTO "Bracket" (id, "tournamentId", "solveJobId", name, origin, snapshot, fingerprint, value, bound)
      SELECT ${id}::uuid, ${tournamentId}::uuid, ${solveJobId ?? null}::uuid, ${name ?? null}::text,
        ${origin}::"BracketOrigin", snapshot, snapshot ->> 'fingerprint', ${value}::float8, ${bound}::float8
      FROM (SELECT ${snapshot}::jsonb AS snapshot) given
      RETURNING snapshot #> '{problem,players}' AS players, snapshot -> 'playerIds' AS "playerIds"
    ), players AS (
      SELECT player.id::uuid, coalesce(entry ->> 'name', entry #>> '{}') AS name, rank
      FROM bracket, ROWS FROM (jsonb_array_elements(players), jsonb_array_elements_text("playerIds"))
        WITH ORDINALITY AS player (entry, id, rank)
    ), entrants AS (
      INSERT INTO "Entrant" (id, "bracketId", "playerId", name, rank, slot)
      SELECT line.id, ${id}::uuid, player.id, name, player.rank, line.slot
      FROM players player
        FULL JOIN json_populate_recordset(NULL::"Entrant", ${JSON.stringify(lines)}::json) line USING (name)
    )
    INSERT INTO "Match" (id, "bracketId", round, position)
    SELECT id, ${id}::uuid, round, position
    FROM json_populate_recordset(NULL::"Match", ${JSON.stringify(matches)}::json)`;
  return id;
}
