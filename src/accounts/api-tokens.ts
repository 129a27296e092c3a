import { InputReader } from '../model/reading/input-reader';
import type { Database, Token } from '../platform/database';
import { asId } from '../platform/ids';
import { newestFirst, type Page } from '../platform/page';
import { Refusal } from '../platform/refusal';
import { assertLoggedIn, holdToken, type Caller } from './access';
import { readExpiry } from './lifetime';
import { newSecret } from './secrets';
import { endTokens } from './sessions';

const MOST_DAYS = 3650;

export async function createApiToken(
  db: Database,
  caller: Caller,
  input: { name: string; expiresInDays?: number | null },
): Promise<{ token: string; apiToken: Token }> {
  assertLoggedIn(caller, 'make or revoke API tokens');
  const reader = new InputReader();
  reader.name('name', input.name);
  const expiresAt = readExpiry(reader, input.expiresInDays, MOST_DAYS);
  reader.finish();

  const { secret, hash } = newSecret('mqa', 32);
  const data = { userId: caller.userId, kind: 'API', name: input.name.trim(), hash, expiresAt } as const;
  return db.$transaction(async (tx) => {
    await holdToken(tx, caller);
    return { token: secret, apiToken: await tx.token.create({ data }) };
  });
}

export function listApiTokens(db: Database, caller: Caller, page: Page): Promise<Token[]> {
  return db.token.findMany(newestFirst(page, { userId: caller.userId, kind: 'API' }));
}

export async function revokeApiToken(db: Database, caller: Caller, id: string): Promise<Token> {
  assertLoggedIn(caller, 'make or revoke API tokens');
  return db.$transaction(async (tx) => {
    const token = await tx.token.findFirst({ where: { id: asId(id), userId: caller.userId, kind: 'API' } });
    if (!token) throw Refusal.notFound('API token');
    await endTokens(tx, caller.userId, { id: token.id });
    return token;
  });
}
