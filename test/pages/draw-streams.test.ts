import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { createGunzip, gunzipSync } from 'node:zlib';
import { buffer } from 'node:stream/consumers';
import { names } from '../support/problems';
import { FIELD } from '../support/draws';
import { eventually } from '../support/eventually';
import { publishedDraw } from '../support/published';
import { startService, useService } from '../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });

/** Reads a page's events as its browser would. */
async function watch(url: string, headers = {}, query = '') {
  const request = get(`${url}/events${query}`, { headers, agent: false });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const stream = {
    text: '',
    bytes: 0,
    ended: new Promise((resolve) => response.on('close', resolve)),
    versions: () => stream.text.match(/(?<=^id: ).+/gm) ?? [],
    shows: (words: string) => eventually(() => expect(stream.text).toContain(words)),
    leave: () => request.destroy(),
  };
  const isGzipped = response.headers['content-encoding'] === 'gzip';
  response.on('data', (bytes) => (stream.bytes += bytes.length));
  (isGzipped ? response.pipe(createGunzip()) : response)
    .setEncoding('utf8')
    .on('data', (text) => (stream.text += text));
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

  it('is sent only the parts that a result changes, gzipped, and they give the new page', async () => {
    const cup = await publishedDraw(service, {
      players: names(128),
      rivalries: [{ players: ['P1', 'P128'] }],
    });
    const content = async () => /<main[^>]*>([^]*)<\/main>/.exec(await (await fetch(cup.url)).text())![1];
    const viewer = await watch(cup.url, { 'accept-encoding': 'gzip' }, '?patches');
    await viewer.shows('</footer>');
    const [lines, bytes] = [(await content()).split('\n'), viewer.bytes];
    await cup.win('P128', '21-19');
    await eventually(() => expect(viewer.text).toMatch(/event: patch\ndata: .*21-19.*\n\n/));

    const parts = [...lines.keys()].filter((index) => lines[index].includes(' data-part>'));
    for (const [part, html] of JSON.parse(/event: patch\ndata: (.*)/.exec(viewer.text)![1])) {
      lines[parts[part]] = html;
    }
    expect(lines.join('\n')).toBe(await content());
    expect(viewer.bytes - bytes).toBeLessThan(1000);

    await cup.organiser.mutate('updateTournament', { tournamentId: cup.tournamentId, name: 'Winter Open' });
    await viewer.shows('{"title":"Winter Open"');
    viewer.leave();
  });

  it('ends a gzipped stream with its checksum', async () => {
    const request = get(`${service.url}/draws/none/events`, { headers: { 'accept-encoding': 'gzip' } });
    const [response] = await once(request, 'response');
    expect(gunzipSync(await buffer(response)).toString()).toMatch(
      /No draw is published here[^]*event: later/,
    );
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
