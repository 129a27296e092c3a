import { gzipSync } from 'node:zlib';
import { useService } from '../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });

async function load(address: string) {
  const response = await fetch(service.url + address);
  const page = await response.text();
  const links = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, link]) => link);
  return { response, page, links };
}

describe('the organiser’s app', () => {
  it.each(['/app', '/app/', '/app/account', '/app/tournaments/1/draws/2/'])(
    'finds its files from %s, under whatever path a proxy gives the service',
    async (address) => {
      const { links } = await load(address);
      expect(links).toHaveLength(3);
      for (const link of links) {
        const { pathname } = new URL(link, `${service.url}/proxied${address}`);
        expect(pathname).toMatch(/^\/proxied\/app\/assets\/[^/]+$/);
        expect((await fetch(service.url + pathname.replace('/proxied', ''))).status).toBe(200);
      }
    },
  );

  it('allows nothing inline, and no frame around it', async () => {
    const policy = (await load('/app')).response.headers.get('content-security-policy')!;
    expect(policy.split('; ')).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
    );
    expect(policy).not.toContain('unsafe');
  });

  it('is under 250 KB gzipped, and is fetched once', async () => {
    const { page, links } = await load('/app');
    let bytes = gzipSync(page).length;
    for (const link of links) {
      const response = await fetch(new URL(link, `${service.url}/app`));
      expect(response.headers.get('cache-control')).toContain('immutable');
      bytes += Number(response.headers.get('content-length'));
    }
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThan(250_000);
  });

  it('has no page for a file that is not its own', async () => {
    for (const name of ['gone.js', '..%2Findex.html']) {
      expect((await fetch(`${service.url}/app/assets/${name}`)).status).toBe(404);
    }
  });
});
