import type { Caller } from '../accounts/access';
import type { Database } from '../platform/database';
import { Refusal } from '../platform/refusal';
import type { Services } from '../platform/services';

/** Who is asking, and from where. */
export interface Visit {
  readonly requestId: string;
  /** The client's network address, as the rate limits count it. */
  readonly address: string;
  /** Where the client reaches the service, such as `https://cup.example`. */
  readonly origin: string;
  readonly caller: Caller | undefined;
}

/** What the resolvers of one operation share. */
export class Context {
  /** How large the answer has grown: see limits/meter-answer.ts. */
  answerValues = 0;

  private readonly memory = new Map<object, unknown>();

  constructor(
    readonly services: Services,
    readonly visit: Visit,
  ) {}

  get db(): Database {
    return this.services.db;
  }

  /** Refuses with UNAUTHENTICATED if there is none. */
  get caller(): Caller {
    if (this.visit.caller) return this.visit.caller;
    throw new Refusal(
      'UNAUTHENTICATED',
      'This needs a valid token. Get one from signUp or logIn, and send it as "Authorization: Bearer <token>".',
    );
  }

  /** The value made for this key, which is made now if there is none. */
  remember<Value>(key: object, make: () => Value): Value {
    if (!this.memory.has(key)) this.memory.set(key, make());
    return this.memory.get(key) as Value;
  }

  /** Drops all that was loaded. The schema calls this around every mutation and before every event. */
  forget(): void {
    this.memory.clear();
  }
}
