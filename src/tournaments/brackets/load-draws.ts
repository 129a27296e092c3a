import type { Transaction } from '../../platform/database';
import { loadEntrants, type EntrantView } from './load-entrants';
import { SavedDraw, type DrawRow } from './saved-draw';

/** Two statements, however many brackets there are and however large. Decides no access. */
export async function loadDraws(db: Transaction, bracketIds: readonly string[]): Promise<SavedDraw[]> {
  const rows = await db.$queryRaw<{ json: string }[]>`
    SELECT row_to_json(draw)::text AS json FROM (
      SELECT bracket.id AS "bracketId", "tournamentId", tournament.name AS title, snapshot, "hasThirdPlaceMatch",
        ARRAY(
          SELECT row_to_json(match) FROM (
            SELECT id, round, position, result, "winnerRank", score, version
            FROM "Match" WHERE "bracketId" = bracket.id ORDER BY round, position
          ) match
        ) AS matches
      FROM "Bracket" bracket JOIN "Tournament" tournament ON tournament.id = bracket."tournamentId"
      WHERE bracket.id = ANY(${bracketIds}::uuid[])
    ) draw`;
  const entrantsOf = new Map(bracketIds.map((id): [string, EntrantView[]] => [id, []]));
  for (const entrant of await loadEntrants(db, bracketIds)) entrantsOf.get(entrant.bracketId)!.push(entrant);

  return rows.flatMap(({ json }) => {
    const row = JSON.parse(json) as DrawRow;
    const entrants = entrantsOf.get(row.bracketId)!;
    // A bracket with no entrants was deleted between the two statements.
    return entrants.length > 0 ? [new SavedDraw(row, entrants)] : [];
  });
}
