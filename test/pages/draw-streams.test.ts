import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { FIELD } from '../support/draws';
import { eventually } from '../support/eventually';
import { publishedDraw } from '../support/published';
import { startService, useService } from '../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });

/** Reads a page's events as its browser would. */
async function watch(url: string, headers = {}) {
  const request = get(`${url}/events`, { headers, agent: false });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const stream = {
    text: '',
    ended: new Promise((resolve) => response.on('close', resolve)),
    versions: () => stream.text.match(/(?<=^id: ).+/gm) ?? [],
    shows: (words: string) => eventually(() => expect(stream.text).toContain(words)),
    leave: () => request.destroy(),
  };
  response.setEncoding('utf8').on('data', (text) => (stream.text += text));
  return stream;
}

/** Another process on the same database, and a page's address there. */
async function secondService(env = {}) {
  const other = await startService({
    ...env,
    MARQUEE_WORKERS: '0',
    DATABASE_URL: service.services.config.databaseUrl,
  });
  return { ...other, there: (url: string) => url.replace(service.url, other.url) };
}

describe('a page that is open', () => {
  it('follows results and new names, as does everyone else who watches', async () => {
    const cup = await publishedDraw(service, { players: FIELD });
    const viewers = [await watch(cup.url), await watch(cup.url)];
    await cup.win('Hal', '21-19');
    for (const viewer of viewers) await viewer.shows('21-19');
    viewers[0].leave();
    await cup.organiser.mutate('updateTournament', { tournamentId: cup.tournamentId, name: 'Winter Open' });
    await viewers[1].shows('Winter Open');
  });

  it('is not sent what it already shows', async () => {
    const cup = await publishedDraw(service, { players: FIELD });
    const first = await watch(cup.url);
    await first.shows('No results yet');
    const returning = await watch(cup.url, { 'last-event-id': first.versions()[0] });
    await cup.win('Hal', '21-19');
    await returning.shows('21-19');
    expect(returning.versions()).toHaveLength(1);
  });

  it('is told when the draw is withdrawn, and let go', async () => {
    const cup = await publishedDraw(service, { players: FIELD });
    const viewer = await watch(cup.url);
    await viewer.shows('Club Cup');
    await cup.withdraw();
    await viewer.ended;
    expect(viewer.text).toContain('No draw is published here');
  });

  it('follows results from another process, and is let go when its own closes', async () => {
    const cup = await publishedDraw(service, { players: FIELD });
    const other = await secondService();
    const viewer = await watch(other.there(cup.url));
    await viewer.shows('No results yet');
    await cup.win('Hal', '21-19');
    await viewer.shows('21-19');
    await other.close();
    await viewer.ended;
  });

  it('past the limit gets the draw once and is told to come back, until somebody leaves', async () => {
    const cup = await publishedDraw(service, { players: FIELD });
    const other = await secondService({ MARQUEE_MAX_PAGE_VIEWERS: '1' });
    const [first, second] = [await watch(other.there(cup.url)), await watch(other.there(cup.url))];
    await second.ended;
    expect(second.text).toMatch(/Club Cup[^]*retry: 20000\nevent: later/);

    first.leave();
    await first.ended;
    // By the end of a whole request, the server too has seen the first one go.
    await fetch(other.there(cup.url));
    const third = await watch(other.there(cup.url));
    await third.shows('No results yet');
    await cup.win('Hal', '21-19');
    await third.shows('21-19');
    await other.close();
  });
});
