import { LONG_TRANSACTION } from '../../accounts/lock-tournament';
import { LIMITS } from '../../model/limits';
import { Prisma, type Database, type Transaction } from '../../platform/database';
import { readJson } from '../../platform/read-json';
import { Refusal } from '../../platform/refusal';
import { readSetup } from '../setup/load-setup';
import { carriedColumns, LISTS, type List } from './archive-format';
import { tooLarge } from './packing';

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

/** A list's rows with the lists within them, but for the condition. */
function selectRows(list: List): string {
  const inner = Object.entries(list.lists ?? {}).map(
    ([key, each]) => `ARRAY(
      SELECT row_to_json(item) FROM (
        ${selectRows(each)} WHERE "${each.parentColumn}" = "${list.table}".id ORDER BY ${quoted(each.order)}
      ) item) AS "${key}"`,
  );
  const columns = quoted(['id', ...carriedColumns(list).map(([key]) => key)]);
  return `SELECT ${[columns, ...inner].join(', ')} FROM "${list.table}"`;
}

async function listIds(
  tx: Transaction,
  { table, parentColumn, order }: List,
  parentId: string,
): Promise<string[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM ${Prisma.raw(`"${table}" WHERE "${parentColumn}"`)} = ${parentId}::uuid
    ORDER BY ${Prisma.raw(quoted(order))}`;
  return rows.map(({ id }) => id);
}

function choose(ids: string[], chosen: readonly string[] | undefined): string[] {
  if (!chosen) return ids;
  const wanted = new Set(chosen);
  const found = ids.filter((id) => wanted.has(id));
  if (found.length === wanted.size) return found;
  throw new Refusal('NOT_FOUND', 'The tournament has no such bracket. Check the ids in bracketIds.');
}

/** A StoredTournament as JSON text, as it stood at one moment, with these brackets or else all. Decides no access. */
export function readStored(
  db: Database,
  tournamentId: string,
  bracketIds?: readonly string[],
): Promise<string> {
  const read = async (tx: Transaction): Promise<string> => {
    const setup = await readSetup(tx, tournamentId);
    const published = await tx.publication.findUnique({ where: { tournamentId } });
    let characters = 0;
    const lists: string[] = [];
    for (const [key, list] of Object.entries(LISTS)) {
      const ids = choose(
        await listIds(tx, list, tournamentId),
        list.table === 'Bracket' ? bracketIds : undefined,
      );
      const rows: string[] = [];
      for await (const { json } of readJson(
        tx,
        ids,
        (id) => Prisma.sql`${Prisma.raw(selectRows(list))} WHERE id = ${id}`,
      )) {
        characters += json.length;
        if (characters > LIMITS.unpackedFileBytes) {
          throw tooLarge(`${LIMITS.unpackedFileBytes / 2 ** 20} MB of rows`);
        }
        rows.push(json);
      }
      lists.push(`"${key}":[${rows.join()}]`);
    }
    const isChosen = published && (bracketIds?.includes(published.bracketId) ?? true);
    const publishedBracketId = JSON.stringify(isChosen ? published.bracketId : null);
    return `{"setup":${setup},"publishedBracketId":${publishedBracketId},"lists":{${lists.join()}}}`;
  };
  return db.$transaction(read, { ...LONG_TRANSACTION, isolationLevel: 'RepeatableRead' });
}
