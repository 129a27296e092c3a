import { requirePermission, type Caller } from '../../accounts/access';
import { LONG_TRANSACTION } from '../../accounts/lock-tournament';
import { isAbsent } from '../../model/reading/input-reader';
import { Prisma, type Database } from '../../platform/database';
import { FairQueue } from '../../platform/fair-queue';
import { newPublicId } from '../brackets/publishing';
import { checkName } from '../check-name';
import { insertTournament } from '../create-tournament';
import { replan } from '../replan';
import { chores, searches } from '../threads/on-thread';
import * as tasks from './archive-tasks';
import { readStored } from './read-stored';

const TASKS = 'src/tournaments/archive/archive-tasks';
const runChore = chores(TASKS, tasks);
/** The length of a packed archive says little about the work in it. */
const runSearch = searches<typeof tasks>(TASKS);

/** Each has a whole tournament in memory, and a connection for much of its time. */
const turns = new FairQueue({ slots: 4, slotsEach: 1 });

interface Choice {
  /** Default: all. */
  readonly bracketIds?: readonly string[] | null;
}

interface Naming {
  /** Default: the name that it had. */
  readonly name?: string | null;
}

const nameOf = ({ name }: Naming): string | undefined => (isAbsent(name) ? undefined : checkName(name));

/** Gives the archive in base64. It holds nothing that a viewer cannot read. */
export function exportTournament(
  db: Database,
  caller: Caller,
  id: string,
  { bracketIds }: Choice,
): Promise<string> {
  return turns.run(caller.userId, async () => {
    await requirePermission(db, caller, id, 'read');
    return runChore(caller.userId, 'exportStored', await readStored(db, id, bracketIds ?? undefined));
  });
}

/** Makes a tournament that the caller owns, wholly or not at all, and returns its id. */
export function importTournament(
  db: Database,
  { userId }: Caller,
  input: Naming & { readonly contentBase64: string },
): Promise<string> {
  return turns.run(userId, async () =>
    store(db, userId, await runSearch(userId, 'importPacked', input.contentBase64, nameOf(input))),
  );
}

/** An export and an import in one. */
export function copyTournament(
  db: Database,
  caller: Caller,
  input: Choice & Naming & { readonly sourceId: string },
): Promise<string> {
  const { userId } = caller;
  return turns.run(userId, async () => {
    await requirePermission(db, caller, input.sourceId, 'read');
    const name = nameOf(input);
    const stored = await readStored(db, input.sourceId, input.bracketIds ?? undefined);
    return store(db, userId, await runChore(userId, 'copyStored', stored, name));
  });
}

async function store(db: Database, userId: string, contents: tasks.Contents): Promise<string> {
  const { id: tournamentId, batches, publishedBracketId: bracketId } = contents;
  await db.$transaction(async (tx) => {
    await insertTournament(tx, userId, contents, contents.difference);
    // The names of tables and columns are the format's, never the archive's.
    for (const { table, columns, rowsJson } of batches) {
      const [into, names] = [Prisma.raw(`"${table}"`), Prisma.raw(`"${columns.join('", "')}"`)];
      await replan(tx);
      await tx.$executeRaw`
        INSERT INTO ${into} (${names}) SELECT ${names} FROM json_populate_recordset(NULL::${into}, ${rowsJson}::json)`;
    }
    if (bracketId) {
      await tx.publication.create({ data: { tournamentId, bracketId, publicId: newPublicId() } });
    }
  }, LONG_TRANSACTION);
  return tournamentId;
}
