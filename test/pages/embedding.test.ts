import { FIELD } from '../support/draws';
import { publishedDraw } from '../support/published';
import { useService } from '../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });

async function embeddable() {
  const cup = await publishedDraw(service, { players: FIELD });
  const allow = (sites: string[]) =>
    cup.organiser.mutate('allowEmbedding', { bracketId: cup.id, sites }, 'embeddingSites');
  const framers = async () =>
    /frame-ancestors ([^;]*)/.exec((await fetch(cup.url)).headers.get('content-security-policy')!)![1];
  return { ...cup, allow, framers };
}

describe('embedding the public page', () => {
  it('is for the sites that the organiser names, until they take that back', async () => {
    const { allow, framers } = await embeddable();
    expect(await framers()).toBe("'none'");
    const given = [
      ' Club.example/cup?x',
      'http://hall.example:8080',
      'https://club.example',
      'münchen.example',
    ];
    const sites = ['https://club.example', 'http://hall.example:8080', 'https://xn--mnchen-3ya.example'];
    expect(await allow(given)).toEqual({ embeddingSites: sites });
    expect(await framers()).toBe(sites.join(' '));
    await allow([]);
    expect(await framers()).toBe("'none'");
  });

  it('refuses whatever is no plain site, and changes nothing', async () => {
    const { allow, framers } = await embeddable();
    for (const site of ['', '*', 'https://a;sandbox', 'a,b', "'self'", 'a b', 'ftp://a', 'javascript:go()']) {
      await expect(allow(['club.example', site])).rejects.toMatchObject({
        code: 'BAD_USER_INPUT',
        message: expect.stringContaining('sites[1]'),
      });
    }
    await expect(allow(Array(11).fill('club.example'))).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    expect(await framers()).toBe("'none'");
  });

  it('needs a published draw', async () => {
    const { allow, withdraw } = await embeddable();
    await withdraw();
    await expect(allow(['club.example'])).rejects.toMatchObject({ code: 'CONFLICT' });
  });
});
