import { Client, Pool, type ClientBase, type ClientConfig } from 'pg';
import { reasonOf, SetupError } from './setup-error';

type SessionSettings = Readonly<Record<string, string>>;

/** What the code takes for granted, whatever the defaults of the server, the database or the user are. */
const SESSION: SessionSettings = {
  // Prisma's adapter misreads times in any other zone or style.
  TimeZone: 'UTC',
  DateStyle: 'ISO',
  client_encoding: 'UTF8',
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
  // Whoever has waited for a lock must then see what its holder wrote.
  default_transaction_isolation: 'read committed',
};

/** How every connection to PostgreSQL is made. */
export function connectionOptions(url: string): ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: 'marquee',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** By a statement, since poolers refuse or drop the start-up parameter `options`. */
async function setUpSession(client: ClientBase, settings: SessionSettings = {}): Promise<void> {
  const all = JSON.stringify({ ...SESSION, ...settings });
  await client.query('SELECT set_config(key, value, false) FROM json_each_text($1)', [all]);
}

/** A pool whose sessions have these settings besides the usual ones. The caller listens for its errors. */
export function openPool(url: string, size: number, settings: SessionSettings): Pool {
  return new Pool({
    ...connectionOptions(url),
    max: size,
    idleTimeoutMillis: 60_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it, though its types do not say so.
    onConnect: (client) => {
      // A connection that drops while it is lent out fails its query; unheard, it would end the process too.
      client.on('error', () => {});
      return setUpSession(client, settings);
    },
  });
}

/** Runs `use` on a connection of its own. Closing it rolls back and unlocks whatever `use` left open. */
export async function withConnection<Result>(
  url: string,
  use: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = new Client(connectionOptions(url));
  // A dropped connection also fails the query that needs it, which is where it is reported.
  client.on('error', () => {});
  try {
    await client.connect();
  } catch (cause) {
    throw new SetupError(
      `Cannot connect to PostgreSQL at ${client.host}:${client.port} (${reasonOf(cause)}): check DATABASE_URL and that the server is running.`,
      { cause },
    );
  }
  try {
    await setUpSession(client);
    return await use(client);
  } finally {
    await client.end();
  }
}

/** Refuses a pooler that passes one session around among clients, which would lose events and settings in silence. */
export async function assertOwnSessions(url: string): Promise<void> {
  const sessionOf = async (client: Client): Promise<number> =>
    (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0].pid;
  const [first, other, firstAgain] = await withConnection(url, (one) =>
    withConnection(url, async (two) => [await sessionOf(one), await sessionOf(two), await sessionOf(one)]),
  );
  if (first === firstAgain && first !== other) return;
  throw new SetupError(
    'DATABASE_URL leads to a pooler that shares sessions among clients, and Marquee needs LISTEN and its own settings: connect directly, or set pool_mode = session.',
  );
}
