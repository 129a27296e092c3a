/**
 * Saved draws as JSON text, remembered by the process. What is remembered is never stale: each read first asks the
 * database for a stamp, which is made from the versions that PostgreSQL keeps of a draw's rows. So any write to a
 * bracket, its entrants or its matches changes the stamp, whichever process made it, and no writer need think of it.
 * An amendment is listed in the same transaction that raises the bracket's version.
 */
import { LRUCache } from 'lru-cache';
import { Prisma, type Database, type Transaction } from '../../platform/database';
import { readJson } from '../../platform/read-json';

export interface SnapshotSource {
  /** In whose turn the work on it is done: an owner of the tournament. */
  readonly account: string;
  readonly stamp: string;
  /** A DrawSnapshot. */
  readonly json: string;
  /** Once it has been read: what its rules add to its size. A short rule on a label can stand for thousands. */
  weight?: number;
}

export interface DrawSource {
  readonly bracketId: string;
  readonly tournamentId: string;
  readonly account: string;
  /** Differs whenever the draw does. */
  readonly stamp: string;
  /** A DrawRow. */
  readonly json: string;
  readonly snapshot: SnapshotSource;
}

export type Stamps = Omit<DrawSource, 'json' | 'snapshot'> & { readonly snapshotStamp: string };

/** What is worked out from a text lives as long as it does, and takes a few times its room. */
const MOST_CHARACTERS = 32e6;

const sizeOfSnapshot = ({ json, weight = 0 }: SnapshotSource): number => json.length + weight;

export const sizeOf = ({ json, snapshot }: DrawSource): number => json.length + sizeOfSnapshot(snapshot);

const sources = new LRUCache<string, DrawSource>({ maxSize: MOST_CHARACTERS, sizeCalculation: sizeOf });
const snapshots = new LRUCache<string, SnapshotSource>({
  maxSize: MOST_CHARACTERS,
  sizeCalculation: sizeOfSnapshot,
});

/** Notes a snapshot's weight, and remembers it and its draw at their new sizes. */
export function weigh({ bracketId, snapshot }: DrawSource, weight: number): void {
  snapshot.weight = weight;
  resize(snapshots, snapshot.stamp);
  resize(sources, bracketId);
}

function resize<Value extends object>(cache: LRUCache<string, Value>, key: string): void {
  const value = cache.peek(key);
  if (cache.delete(key)) cache.set(key, value);
}

const SNAPSHOT_STAMP = Prisma.sql`concat(bracket.id, bracket.xmin, bracket.ctid)`;

const stampOfRows = (table: string): Prisma.Sql => Prisma.sql`(
  SELECT sum(hashtidextended(ctid, xmin::text::bigint)) FROM ${Prisma.raw(table)} WHERE "bracketId" = bracket.id)`;

export function readStamps(db: Transaction, bracketIds: readonly string[]): Promise<Stamps[]> {
  return db.$queryRaw`
    SELECT bracket.id AS "bracketId", "tournamentId", ${SNAPSHOT_STAMP} AS "snapshotStamp",
      concat_ws(' ', ${SNAPSHOT_STAMP}, tournament.version, ${stampOfRows('"Entrant"')}, ${stampOfRows('"Match"')})
        AS stamp,
      concat((
        SELECT min("userId"::text) FROM "Membership" WHERE "tournamentId" = tournament.id AND role = 'OWNER'
      )) AS account
    FROM "Bracket" bracket JOIN "Tournament" tournament ON tournament.id = bracket."tournamentId"
    WHERE bracket.id = ANY(${bracketIds}::uuid[])`;
}

/** Finds a bracket only while its own row is as it was stamped, so that its entrants fit its snapshot. */
const isAsStamped = (id: Prisma.Sql, wanted: readonly Stamps[]): Prisma.Sql =>
  Prisma.sql`bracket.id = ${id} AND ${SNAPSHOT_STAMP} = ANY(${wanted.map((each) => each.snapshotStamp)}::text[])`;

/** A moment as JavaScript writes it, whatever the database's time zone. */
const inUtc = (column: string): Prisma.Sql =>
  Prisma.raw(`to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS ${column}`);

const readRows = (db: Transaction, wanted: readonly Stamps[]): ReturnType<typeof readJson> =>
  readJson(
    db,
    wanted.map(({ bracketId }) => bracketId),
    (id) => Prisma.sql`
      SELECT bracket.id AS "bracketId", "tournamentId", tournament.name AS title, "hasThirdPlaceMatch",
        origin, bracket.fingerprint,
        ARRAY(
          SELECT row_to_json(entrant) FROM (
            SELECT entrant.id, "playerId", player.id IS NULL AS "isCutOff", coalesce(player.name, entrant.name) AS name,
              entrant.rank, slot, "withdrawnFrom", "isDisqualified"
            FROM "Entrant" entrant LEFT JOIN "Player" player ON player.id = entrant."playerId"
            WHERE "bracketId" = bracket.id ORDER BY entrant.rank
          ) entrant
        ) AS entrants,
        ARRAY(
          SELECT row_to_json(match) FROM (
            SELECT id, round, position, result, "winnerRank", score, version, ${inUtc('"startsAt"')}, venue, note
            FROM "Match" WHERE "bracketId" = bracket.id ORDER BY round, position
          ) match
        ) AS matches,
        ARRAY(
          SELECT row_to_json(amendment) FROM (
            SELECT kind, summary, ${inUtc('"createdAt"')} FROM "Amendment" WHERE "bracketId" = bracket.id ORDER BY id
          ) amendment
        ) AS amendments
      FROM "Bracket" bracket JOIN "Tournament" tournament ON tournament.id = bracket."tournamentId"
      WHERE ${isAsStamped(id, wanted)}`,
  );

const readSnapshots = (db: Transaction, wanted: readonly Stamps[]): ReturnType<typeof readJson> =>
  readJson(
    db,
    wanted.map(({ bracketId }) => bracketId),
    (id) => Prisma.sql`
      SELECT snapshot -> 'problem' AS problem, snapshot -> 'playerIds' AS "playerIds",
        snapshot -> 'rivalryIds' AS "rivalryIds", snapshot -> 'frame' AS frame
      FROM "Bracket" bracket WHERE ${isAsStamped(id, wanted)}`,
  );

/**
 * One statement if all are remembered, and three for any number of small ones that are not. `count` is told the size
 * of each part as it comes, remembered or not, and may throw to stop the reading. Decides no access.
 */
export async function readDrawSources(
  db: Transaction,
  bracketIds: readonly string[],
  count: (characters: number) => void = () => {},
): Promise<DrawSource[]> {
  return readStamped(db, await readStamps(db, bracketIds), count);
}

const inHand = new Map<string, Promise<DrawSource | undefined>>();

/** For a crowd that has shared the reading of a stamp. They share the reading of the draw too, if it needs any. */
export function readSharedSource(db: Database, stamps: Stamps): Promise<DrawSource | undefined> {
  const { stamp } = stamps;
  const reading =
    inHand.get(stamp) ??
    readStamped(db, [stamps], () => {})
      .then(([source]) => source)
      .finally(() => inHand.delete(stamp));
  inHand.set(stamp, reading);
  return reading;
}

async function readStamped(
  db: Transaction,
  stamped: readonly Stamps[],
  count: (characters: number) => void,
): Promise<DrawSource[]> {
  const found: DrawSource[] = [];
  const unread = new Map<string, Stamps & { snapshot?: SnapshotSource }>();
  for (const stamps of stamped) {
    const source = sources.get(stamps.bracketId);
    if (source?.stamp === stamps.stamp) {
      count(sizeOf(source));
      found.push(source);
    } else unread.set(stamps.bracketId, { ...stamps, snapshot: snapshots.get(stamps.snapshotStamp) });
  }

  for (const { snapshot } of unread.values()) count(snapshot ? sizeOfSnapshot(snapshot) : 0);
  const lacking = [...unread.values()].filter(({ snapshot }) => !snapshot);
  for await (const { id, json } of readSnapshots(db, lacking)) {
    count(json.length);
    const draw = unread.get(id)!;
    // Another request may have read it meanwhile, and its reading can be shared.
    draw.snapshot = snapshots.get(draw.snapshotStamp) ?? {
      account: draw.account,
      stamp: draw.snapshotStamp,
      json,
    };
    snapshots.set(draw.snapshotStamp, draw.snapshot);
  }

  const ready = [...unread.values()].filter(({ snapshot }) => snapshot);
  for await (const { id, json } of readRows(db, ready)) {
    count(json.length);
    const { tournamentId, account, stamp, snapshot } = unread.get(id)!;
    const known = sources.get(id);
    const source =
      known?.stamp === stamp
        ? known
        : { bracketId: id, tournamentId, account, stamp, json, snapshot: snapshot! };
    sources.set(id, source);
    found.push(source);
    unread.delete(id);
  }
  // Those that are left were changed or deleted between the statements.
  return unread.size === 0 ? found : [...found, ...(await readDrawSources(db, [...unread.keys()], count))];
}
