import { InputReader } from '../model/reading/input-reader';
import type { Database, Token } from '../platform/database';
import { asId } from '../platform/ids';
import { newestFirst, type Page } from '../platform/page';
import { Refusal } from '../platform/refusal';
import type { Caller } from './access';
import { readExpiry } from './lifetime';
import { newSecret } from './secrets';
import { endTokens } from './sessions';

const MOST_DAYS = 3650;

/** If a token could make another, revoking one that had leaked would not be the end of it. */
function assertLoggedIn(caller: Caller): void {
  if (caller.tokenKind === 'LOG_IN') return;
  throw new Refusal('FORBIDDEN', 'An API token cannot make or revoke API tokens. Use a token from logIn.');
}

export async function createApiToken(
  db: Database,
  caller: Caller,
  input: { name: string; expiresInDays?: number | null },
): Promise<{ token: string; apiToken: Token }> {
  assertLoggedIn(caller);
  const reader = new InputReader();
  reader.name('name', input.name);
  const expiresAt = readExpiry(reader, input.expiresInDays, MOST_DAYS);
  reader.finish();

  const { secret, hash } = newSecret('mqa', 32);
  const apiToken = await db.token.create({
    data: { userId: caller.userId, kind: 'API', name: input.name.trim(), hash, expiresAt },
  });
  return { token: secret, apiToken };
}

export function listApiTokens(db: Database, caller: Caller, page: Page): Promise<Token[]> {
  return db.token.findMany(newestFirst(page, { userId: caller.userId, kind: 'API' }));
}

export async function revokeApiToken(db: Database, caller: Caller, id: string): Promise<Token> {
  assertLoggedIn(caller);
  return db.$transaction(async (tx) => {
    const token = await tx.token.findFirst({ where: { id: asId(id), userId: caller.userId, kind: 'API' } });
    if (!token) throw Refusal.notFound('API token');
    await endTokens(tx, caller.userId, { id: token.id });
    return token;
  });
}
