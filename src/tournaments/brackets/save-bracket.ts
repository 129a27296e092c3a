import { v7 as newId } from 'uuid';
import { roundsFor } from '../../model/problem';
import type { Transaction } from '../../platform/database';
import type { Snapshot } from '../snapshot';

export interface NewBracket {
  readonly tournamentId: string;
  /** Absent for a draw that was made elsewhere. */
  readonly solveJobId?: string;
  readonly name?: string | null;
  readonly snapshot: Snapshot;
  /** The snapshot's names from top to bottom; null is a bye. */
  readonly slots: readonly (string | null)[];
  readonly value: number;
  readonly bound: number;
}

/** Stores a bracket with its entrants and its matches in one statement, and returns its id. */
export async function saveBracket(tx: Transaction, bracket: NewBracket): Promise<string> {
  const { tournamentId, solveJobId, name, snapshot, slots, value, bound } = bracket;
  const id = newId();
  await tx.$executeRaw`
    WITH bracket AS (
      INSERT INTO "Bracket" (id, "tournamentId", "solveJobId", name, snapshot, fingerprint, value, bound)
      VALUES (${id}::uuid, ${tournamentId}::uuid, ${solveJobId ?? null}::uuid, ${name ?? null},
        ${JSON.stringify(snapshot)}::jsonb, ${snapshot.fingerprint}, ${value}::float8, ${bound}::float8)
    ), entrants AS (
      INSERT INTO "Entrant" (id, "bracketId", "playerId", name, rank, slot)
      SELECT id, ${id}::uuid, "playerId", name, rank, slot
      FROM json_populate_recordset(NULL::"Entrant", ${JSON.stringify(entrantRows(snapshot, slots))}::json)
    )
    INSERT INTO "Match" (id, "bracketId", round, position)
    SELECT id, ${id}::uuid, round, position
    FROM json_populate_recordset(NULL::"Match", ${JSON.stringify(matchRows(slots.length))}::json)`;
  return id;
}

function entrantRows({ problem, playerIds }: Snapshot, slots: NewBracket['slots']): object[] {
  const slotOf = new Map(slots.map((name, slot) => [name, slot]));
  return problem.players.map((player, index) => {
    const name = typeof player === 'string' ? player : player.name;
    return { id: newId(), playerId: playerIds[index], name, rank: index + 1, slot: slotOf.get(name) };
  });
}

/** The match for third place always has its row, so that it keeps its id and history when it is turned off and on. */
function matchRows(size: number): object[] {
  const rounds = roundsFor(size);
  const rows = [];
  for (let round = 1; round <= rounds; round++) {
    const count = round === rounds ? 2 : size >> round;
    for (let position = 0; position < count; position++) rows.push({ id: newId(), round, position });
  }
  return rows;
}
