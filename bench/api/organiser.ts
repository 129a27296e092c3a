import { Agent, request, type IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { createClient, type Client } from 'graphql-ws';
import WebSocket from 'ws';
import type { ProblemFile } from '../../src/model/problem-file';

type Variables = Record<string, unknown>;
interface Answer {
  data?: Record<string, unknown> | null;
  errors?: readonly { message: string }[];
}
export interface JobEvent {
  state: string;
  status: string | null;
  bracket: { id: string } | null;
}

const agent = new Agent({ keepAlive: true });

/** A refusal is quick, and would pass for a fast answer. */
function valueOf<Value>({ data, errors }: Answer): Value {
  const [value] = Object.values(data ?? {});
  if (errors || !value) throw new Error(errors?.[0].message ?? 'The answer was null.');
  return value as Value;
}

/** A client of the API. It uses node:http, as fetch would cost more time than the server being measured. */
export class Organiser {
  private socket?: Client;
  private readonly followers: Client[] = [];

  constructor(
    private readonly url: string,
    private readonly token = '',
  ) {}

  static async signUp(url: string, name = 'Ada'): Promise<Organiser> {
    const input = { name, email: `${name}@example.com`, password: 'only a benchmark' };
    const query = 'mutation ($input: SignUpInput!) { signUp(input: $input) { token } }';
    return new Organiser(url, (await new Organiser(url).call<{ token: string }>(query, { input })).token);
  }

  async call<Value>(query: string, variables: Variables = {}): Promise<Value> {
    const response = await this.send(query, variables);
    const text = await new Promise<string>((resolve, reject) => {
      let body = '';
      response.setEncoding('utf8').on('error', reject);
      response.on('data', (chunk: string) => (body += chunk)).on('end', () => resolve(body));
    });
    return valueOf(JSON.parse(text) as Answer);
  }

  /** Runs a query and leaves its answer unread, so that this process stays free to time others. */
  async discard(query: string): Promise<void> {
    const response = await this.send(query, {});
    await finished(response.resume());
    if (response.statusCode !== 200) {
      throw new Error(`A query was refused with ${response.statusCode}, unrun.`);
    }
  }

  private send(query: string, variables: Variables): Promise<IncomingMessage> {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${this.token}` };
    return new Promise((resolve, reject) => {
      const sent = request(`${this.url}/graphql`, { method: 'POST', agent, headers }, resolve);
      sent.on('error', reject).end(JSON.stringify({ query, variables }));
    });
  }

  async create(problem?: ProblemFile): Promise<string> {
    const query =
      'mutation ($problem: JSON) { createTournament(input: { name: "Cup", problem: $problem }) { id } }';
    return (await this.call<{ id: string }>(query, { problem })).id;
  }

  async ask(tournamentId: string, options: Variables = {}): Promise<string> {
    const query = 'mutation ($input: SolveTournamentInput!) { solveTournament(input: $input) { id } }';
    return (await this.call<{ id: string }>(query, { input: { tournamentId, ...options } })).id;
  }

  /** Saves the draw that has the players in their order. */
  async saveDraw(tournamentId: string, { players }: ProblemFile): Promise<string> {
    const slots = players.map((player) => (typeof player === 'string' ? player : player.name));
    const query = 'mutation ($input: SaveDrawInput!) { saveDraw(input: $input) { id } }';
    return (await this.call<{ id: string }>(query, { input: { tournamentId, slots } })).id;
  }

  /** Prepares a lot and draws it, and gives the id of its bracket. */
  async drawByLot(tournamentId: string): Promise<string> {
    const run = async (mutation: string): Promise<{ id: string } & JobEvent> => {
      const { id } = await this.call<{ id: string }>(`mutation { ${mutation} { id } }`);
      return { id, ...(await this.until(id, 'DONE')) };
    };
    const { id } = await run(`prepareLot(input: { tournamentId: "${tournamentId}" })`);
    const { lot } = await this.call<{ lot: { id: string } }>(`{ solveJob(id: "${id}") { lot { id } } }`);
    return (await run(`drawLot(input: { lotId: "${lot.id}" })`)).bracket!.id;
  }

  /** Subscribes on a socket of its own, until `leave`. */
  follow<Value>(
    query: string,
    variables: Variables,
    hear: (value: Value) => void,
    error: (error: unknown) => void,
  ): void {
    const client = this.connect();
    this.followers.push(client);
    client.subscribe({ query, variables }, { next: (answer) => hear(valueOf(answer)), error, complete() {} });
  }

  async leave(): Promise<void> {
    for (const client of this.followers.splice(0)) await client.dispose();
  }

  private connect(): Client {
    return createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${this.token}` },
      lazy: false,
      retryAttempts: 0,
      onNonLazyError: () => {},
    });
  }

  /** Follows a job until it is in this state. */
  async until(id: string, state: string): Promise<JobEvent> {
    this.socket ??= this.connect();
    const query = 'subscription ($id: ID!) { solveJobChanged(id: $id) { state status bracket { id } } }';
    for await (const answer of this.socket.iterate({ query, variables: { id } })) {
      const job = valueOf<JobEvent>(answer);
      if (job.state === state) return job;
    }
    throw new Error(`A job ended without ever being ${state}.`);
  }

  /** From the mutation to the stored bracket. It must be proven, or the clock and not the work would set the time. */
  async solve(tournamentId: string, options?: Variables): Promise<void> {
    const { status, bracket } = await this.until(await this.ask(tournamentId, options), 'DONE');
    if (status !== 'OPTIMAL' || !bracket) throw new Error(`A job ended ${status}, and should be OPTIMAL.`);
  }
}
