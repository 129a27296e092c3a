import { EXPORT_FORMATS, FILE_TYPES } from '../../src/formats/export/export-format';
import { formatInPath } from '../../src/pages/download';
import { newMember, newUser } from '../support/client';
import { AWKWARD_NAMES, FIELD } from '../support/draws';
import { publishedDraw } from '../support/published';
import { useService } from '../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
const textAt = async (url: string) => (await fetch(url)).text();
const EXPORT = 'query ($id: ID!, $format: ExportFormat!) { bracket(id: $id) { export(format: $format) } }';

describe('the public page', () => {
  it('shows the draw and its results to anyone, and says how it came to be', async () => {
    const cup = await publishedDraw(service, { players: FIELD, rivalries: [{ players: ['Ada', 'Hal'] }] });
    await cup.win('Hal', '21-19');
    const words = (await textAt(cup.url)).replace(/<[^>]+>/g, '');
    expect(words).toContain('8 players. 1 of 7 matches decided. This draw was entered by hand.');
    expect(words).toMatch(/Hal \(won\)★ Rivalry21-19/);
    expect(words).toMatch(/Ada v HalQuarter-finalsPlayed/);
  });

  it('gives away no weight, address, id or draft, and nor do its downloads', async () => {
    const { organiser, tournamentId, id, url } = await publishedDraw(service, {
      players: FIELD.map((name) => ({ name, rating: 2718, labels: { contact: 'captain@example.com' } })),
      goal: 'MAX_WEIGHT',
      rivalries: [{ players: ['Ada', 'Hal'], weight: 31415 }],
    });
    await organiser.mutate('addPlayers', { tournamentId, players: [{ name: 'Latecomer' }] }, '__typename');
    await organiser.mutate('updateBracket', { bracketId: id, name: 'The one that suits us' });
    for (const end of ['', ...EXPORT_FORMATS.map((format) => `/${formatInPath(format)}`)]) {
      const text = await textAt(url + end);
      expect(text).toContain('Hal');
      expect(text).not.toMatch(
        new RegExp(`31415|2718|example\\.com|Latecomer|suits us|${id}|${tournamentId}`),
      );
    }
  });

  it('keeps names, titles and scores as text', async () => {
    const cup = await publishedDraw(service, { players: ['Zed', AWKWARD_NAMES[0]] }, '</title><i>Cup');
    await cup.win('Zed', '<u>1');
    const page = await textAt(cup.url);
    expect(page).not.toMatch(/<b>Ada|<i>|<u>/);
    expect(page).toContain('&lt;b&gt;Ada&lt;/b&gt; &amp; &quot;Bo&quot;');
  });

  it('allows nothing inline or from elsewhere, and keeps its address to itself', async () => {
    const { headers } = await fetch((await publishedDraw(service, { players: FIELD })).url);
    const policy = headers.get('content-security-policy')!;
    expect(policy).toContain("default-src 'none'");
    expect(policy.replace(/[\w-]+ '(none|self)'(; )?/g, '')).toBe('');
    expect(Object.fromEntries(headers)).toMatchObject({
      'referrer-policy': 'no-referrer',
      'x-robots-tag': 'noindex',
    });
  });

  it('is found with a slash at the end', async () => {
    const { url } = await publishedDraw(service, { players: FIELD });
    expect(await fetch(`${url}/`)).toMatchObject({ status: 200, url });
  });

  it('answers alike for a draw that was withdrawn and one that never was', async () => {
    const { url, id, withdraw } = await publishedDraw(service, { players: FIELD });
    await withdraw();
    const answers = await Promise.all(
      [url, `${service.url}/draws/${id}`, `${service.url}/draws/%00`].map((at) => fetch(at)),
    );
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404]);
    expect(new Set(await Promise.all(answers.map((answer) => answer.text()))).size).toBe(1);
    expect((await fetch(`${url}/svg`)).status).toBe(404);
  });
});

describe('a download', () => {
  it('is the same as the export, under its own type and name', async () => {
    const { organiser, id, url } = await publishedDraw(service, { players: FIELD });
    for (const format of EXPORT_FORMATS) {
      const answer = await fetch(`${url}/${formatInPath(format)}`);
      const { mediaType, extension } = FILE_TYPES[format];
      expect(answer.headers.get('content-type')).toBe(`${mediaType}; charset=utf-8`);
      expect(answer.headers.get('content-disposition')).toMatch(
        new RegExp(`^attachment; filename="?Club-Cup.${extension}`),
      );
      expect(await answer.text()).toBe((await organiser.call(EXPORT, { id, format })).export);
    }
  });

  it.each([
    ['../"Cup"; x=1\\', '"Cup-x-1.svg"'],
    ['李娜 杯', `"draw.svg"; filename*=UTF-8''${encodeURIComponent('李娜-杯')}.svg`],
    ['Été 杯 2', `"Ete-2.svg"; filename*=UTF-8''${encodeURIComponent('Été-杯-2')}.svg`],
    ['***', '"draw.svg"'],
  ])('of %s has a safe name', async (title, name) => {
    const { url } = await publishedDraw(service, { players: FIELD }, title);
    const header = (await fetch(`${url}/svg`)).headers.get('content-disposition')!;
    expect(header).toBe(`attachment; filename=${name}`);
  });

  it('of any bracket is for members only', async () => {
    const { tournamentId, id, withdraw } = await publishedDraw(service, { players: FIELD });
    await withdraw();
    const statusFor = async (token?: string, bracket = id) => {
      const headers = new Headers(token ? { authorization: `Bearer ${token}` } : {});
      return (await fetch(`${service.url}/brackets/${bracket}/csv`, { headers })).status;
    };
    const [viewer, stranger] = [await newMember(service, tournamentId, 'VIEWER'), await newUser(service)];
    expect(await statusFor(viewer.token)).toBe(200);
    expect(await statusFor(viewer.token, 'nonsense')).toBe(404);
    expect(await statusFor(stranger.token)).toBe(404);
    expect(await statusFor()).toBe(401);
  });

  it('in an unknown format lists the formats', async () => {
    const { url } = await publishedDraw(service, { players: FIELD });
    expect(await textAt(`${url}/pdf`)).toContain('svg, csv, text, json, seed-list or brackets-manager');
  });

  it('of an impossible seed list is not offered, and says why', async () => {
    const { organiser, tournamentId } = await publishedDraw(service, { players: FIELD.slice(0, 6) });
    const slots = ['Ada', null, 'Bo', null, 'Cy', 'Di', 'Ed', 'Flo'];
    const { id } = await organiser.mutate('saveDraw', { tournamentId, slots });
    const { publicUrl } = await organiser.call(
      'mutation ($id: ID!) { publishBracket(id: $id) { publicUrl } }',
      { id },
    );
    expect(await textAt(publicUrl)).not.toContain('seed-list');
    const answer = await fetch(`${publicUrl}/seed-list`);
    expect([answer.status, await answer.text()]).toEqual([400, expect.stringContaining('byes')]);
  });
});

describe('the files that pages load', () => {
  it('are all served from here', async () => {
    for (const page of [`${service.url}/`, (await publishedDraw(service, { players: FIELD })).url]) {
      const links = (await textAt(page)).match(/(?<=(href|src)=")[^"]+/g)!.map((link) => new URL(link, page));
      expect(links.length).toBeGreaterThan(5);
      for (const link of links) {
        expect([link.origin, (await fetch(link, { method: 'HEAD' })).status]).toEqual([service.url, 200]);
      }
    }
  });

  it('are only those that are listed', async () => {
    for (const name of ['..%2Frouter.ts', 'constructor']) {
      expect((await fetch(`${service.url}/assets/${name}`)).status).toBe(404);
    }
  });
});
