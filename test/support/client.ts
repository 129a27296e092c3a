import { randomUUID } from 'node:crypto';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { hashPassword } from '../../src/accounts/passwords';
import { startSession } from '../../src/accounts/sessions';
import type { Role } from '../../src/platform/database';
import type { Services } from '../../src/platform/services';

/* eslint-disable @typescript-eslint/no-explicit-any -- An answer has whatever shape the test asked for. */
export interface Answer {
  data?: any;
  errors?: { message: string; path?: (string | number)[]; extensions: any }[];
}
type Variables = Record<string, unknown>;
type Running = { url: string; services: Services };

export const PASSWORD = 'seven swans a-swimming';

/** The operation for a mutation that takes `input`. */
export const mutation = (name: string, fields = '__typename') =>
  `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!) { ${name}(input: $input) { ${fields} } }`;

function valueOf({ data, errors }: Answer): any {
  if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
  return Object.values(data)[0];
}

/**
 * Talks to a running service. `call`, `mutate` and a subscription's `next` return the first field's value, or reject
 * with the first error, whose extensions are its properties: `rejects.toMatchObject({ code: 'NOT_FOUND' })`.
 */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
    readonly headers: Record<string, string> = {},
  ) {}

  fetch(body: string, headers: Record<string, string> = {}) {
    const authorization: Record<string, string> = this.token ? { authorization: `Bearer ${this.token}` } : {};
    return fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...authorization, ...this.headers, ...headers },
      body,
    });
  }

  async post(query: string, variables?: Variables) {
    return (await (await this.fetch(JSON.stringify({ query, variables }))).json()) as Answer;
  }

  async call(query: string, variables?: Variables) {
    return valueOf(await this.post(query, variables));
  }

  mutate(name: string, input: Variables, fields = 'id') {
    return this.call(mutation(name, fields), { input });
  }

  /** A real graphql-ws client, which closes its socket when its last operation ends. */
  connect() {
    return createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: this.token ? { authorization: `Bearer ${this.token}` } : {},
      retryAttempts: 0,
    });
  }

  /** `next` gives undefined once the server has completed the subscription. */
  subscribe(query: string, variables?: Variables, connection = this.connect()) {
    const events = connection.iterate({ query, variables });
    const answer = async (): Promise<Answer | undefined> => {
      try {
        return (await events.next()).value;
      } catch (error) {
        if (Array.isArray(error)) return { errors: error };
        throw error;
      }
    };
    return {
      answer,
      next: () => answer().then((event) => event && valueOf(event)),
      close: async () => void (await events.return?.()),
    };
  }
}

let passwordHash: Promise<string> | undefined;

/** A new account with the password PASSWORD, made directly so that a file of tests pays for one hash. */
export async function newUser({ url, services: { db } }: Running, name = 'Ada') {
  const email = `${randomUUID()}@example.com`;
  passwordHash ??= hashPassword(PASSWORD);
  const user = await db.user.create({
    data: { name, email, emailKey: email, passwordHash: await passwordHash },
  });
  const { token } = await startSession(db, user);
  return Object.assign(new Client(url, token), { id: user.id, name, email });
}

/** A new account that already has a role in a tournament. */
export async function newMember(service: Running, tournamentId: string, role: Role, name: string = role) {
  const user = await newUser(service, name);
  await service.services.db.membership.create({ data: { tournamentId, userId: user.id, role } });
  return user;
}

export type User = Awaited<ReturnType<typeof newUser>>;
