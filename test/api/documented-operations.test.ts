import { readFileSync } from 'node:fs';
import { getOperationAST, parse } from 'graphql';
import { Client, newUser, type Answer } from '../support/client';
import { eventually } from '../support/eventually';
import { useService } from '../support/service';

/*
 * Runs each `graphql` block of a page in order, as the account that last signed up or logged in. Comments that
 * stand before a block direct it:
 *
 *   keep name = path    later blocks get this part of the answer as the variable $name
 *   file name = path    the variable $name is this file, in base64
 *   until path = VALUE  repeats the query until then
 *   as Name             from here on, act as the account of that name
 *   refused CODE        it must fail with this code
 *   not run
 *
 * A `json` block that follows holds its variables or, if it has `data`, its answer. There "…" stands for any value
 * or any rest of a text, and lists may be cut short.
 */
const PIECES = /<!-- (.+?) -->|^```(\w*)\n([^]*?)^```/gm;

function readSteps(page: string) {
  const steps = [];
  let [notes, follows]: [string[], boolean] = [[], false];
  for (const [, note, language, text] of readFileSync(page, 'utf8').matchAll(PIECES)) {
    if (note) notes.push(note);
    if (language === 'graphql') {
      steps.push({ query: text, notes, variables: {}, shown: undefined });
      notes = [];
    } else if (language === 'json' && follows) {
      const json = JSON.parse(text);
      Object.assign(steps.at(-1)!, json.data ? { shown: json.data } : json.errors ? {} : { variables: json });
    }
    follows = language === 'graphql' || (follows && language === 'json');
  }
  return steps.filter((step) => !step.notes.includes('not run'));
}

const at = (data: Answer['data'], path: string) => path.split('.').reduce((value, key) => value?.[key], data);

/** The real answer with the page's elisions made in it, so that the two can be compared whole. */
function elide(real: Answer['data'], shown: unknown): unknown {
  if (shown === '…' && real !== undefined) return shown;
  if (typeof shown === 'string' && shown.endsWith('…') && real?.startsWith(shown.slice(0, -1))) return shown;
  if (typeof shown !== 'object' || shown === null || typeof real !== 'object' || real === null) return real;
  if (Array.isArray(shown)) {
    return real
      .slice(0, shown.length || undefined)
      .map((item: unknown, index: number) => elide(item, shown[index]));
  }
  return Object.fromEntries(Object.entries(shown).map(([key, value]) => [key, elide(real[key], value)]));
}

async function send(client: Client, query: string, known: Record<string, unknown>): Promise<Answer> {
  const { operation, variableDefinitions = [] } = getOperationAST(parse(query))!;
  const variables = Object.fromEntries(
    variableDefinitions.map(({ variable }) => [variable.name.value, known[variable.name.value]]),
  );
  if (operation !== 'subscription') return client.post(query, variables);
  const events = client.subscribe(query, variables);
  return (await events.answer().finally(events.close))!;
}

const PAGES = ['api', 'tournaments', 'results', 'amendments', 'lot'].map((name) => `docs/${name}.md`);

describe.each(['README.md', ...PAGES])('%s', (page) => {
  const service = useService();

  test('has operations that run in order, and answer as shown', async () => {
    const steps = readSteps(page);
    expect(steps.length).toBeGreaterThan(0);
    let client: Client = await newUser(service);
    const accounts = new Map([['Ada', client]]);
    const kept: Record<string, unknown> = {};

    for (const { query, notes, variables, shown } of steps) {
      const noted = (word: string) =>
        notes
          .filter((note) => note.startsWith(`${word} `))
          .map((note) => note.slice(word.length + 1).split(' = '));
      for (const [name] of noted('as')) client = accounts.get(name)!;
      for (const [name, file] of noted('file')) kept[name] = readFileSync(file, 'base64');

      const { data, errors } = await eventually(async () => {
        const answer = await send(client, query, { ...variables, ...kept });
        if (!answer.errors) {
          for (const [path, value] of noted('until')) expect(String(at(answer.data, path))).toBe(value);
        }
        return answer;
      });
      const refusal = errors && { code: errors[0].extensions.code, message: errors[0].message };
      const [expected] = noted('refused').map(([code]) => expect.objectContaining({ code }));
      expect({ query, refusal }).toEqual({ query, refusal: expected });
      if (shown) expect(elide(data, shown)).toEqual(shown);

      for (const [name, path] of noted('keep')) {
        kept[name] = at(data, path);
        expect({ [path]: kept[name] }).toEqual({ [path]: expect.anything() });
      }
      const token = data?.signUp?.token ?? data?.logIn?.token;
      if (token) {
        client = new Client(service.url, token);
        accounts.set((await client.call('{ me { name } }')).name, client);
      }
    }
  });
});
