import { Client, type ClientConfig } from 'pg';
import { reasonOf, SetupError } from './setup-error';

/** How every connection to PostgreSQL is made. `settings` are server settings for its session. */
export function connectionOptions(url: string, ...settings: string[]): ClientConfig {
  // The driver lets the address's own options replace ours, so they are moved out and joined.
  const address = new URL(url);
  const given = address.searchParams.get('options');
  if (given !== null) address.searchParams.delete('options');
  // Prisma's adapter misreads times in any other zone.
  const ours = ['TimeZone=UTC', ...settings].map((setting) => `-c ${setting}`);
  return {
    connectionString: address.href,
    options: [given ?? '', ...ours].join(' ').trim(),
    fallback_application_name: 'marquee',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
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
    return await use(client);
  } finally {
    await client.end();
  }
}
