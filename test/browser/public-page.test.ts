import { text } from 'node:stream/consumers';
import { newUser } from '../support/client';
import { published } from '../support/cups';
import { FIELD } from '../support/draws';
import { publishedDraw } from '../support/published';
import { startService, useService } from '../support/service';
import { DESKTOP, useBrowser } from './use-browser';

const service = useService({ MARQUEE_WORKERS: '0' });
const open = useBrowser();
const FOUR = { players: FIELD.slice(0, 4) };

describe('the public page in a browser', () => {
  it('follows the results to the champion without loading again', async () => {
    const cup = await publishedDraw(service, FOUR);
    const page = await open(cup.url);
    let loads = 0;
    page.on('load', () => loads++);
    await page.getByRole('status').getByText('Live').waitFor();
    expect(await page.locator('.champion').innerText()).toMatch(/Predicted champion\s+Ada/);

    await cup.win('Di', '<i>3-2</i>');
    await page.getByText('<i>3-2</i>').waitFor();
    expect(await page.locator('.champion').innerText()).toMatch(/Predicted champion\s+Bo/);

    await cup.win('Cy');
    await cup.win('Di');
    await page.getByText('Won by Di').waitFor();
    expect(await page.locator('.champion').innerText()).toMatch(/^Champion\s+Di/);
    expect(loads).toBe(0);
  });

  it("shows an amendment as it is made, and a match's time in the viewer's zone", async () => {
    const owner = await newUser(service);
    const { draw } = await published(owner);
    const viewer = { ...DESKTOP, timezoneId: 'Asia/Tokyo', locale: 'en-GB' };
    const page = await open((await draw.read('publicUrl')).publicUrl, viewer);
    await page.getByRole('status').getByText('Live').waitFor();

    await draw.amendLine('withdrawEntrant', 1);
    await page.locator('#amendments').getByText('Ada withdrew.').waitFor();
    await page.getByRole('link', { name: 'See the amendment.' }).waitFor();
    expect(await page.locator('.champion').innerText()).toMatch(/Predicted champion\s+Bo/);

    const { id: matchId } = await draw.match(2, 0);
    await owner.mutate('updateMatch', { matchId, startsAt: '2027-03-06T14:30:00Z' });
    await page.locator('.match time').getByText('23:30').waitFor();
  });

  it('catches up with what it missed while its server was down', async () => {
    const cup = await publishedDraw(service, FOUR);
    const env = { MARQUEE_WORKERS: '0', DATABASE_URL: service.services.config.databaseUrl };
    const first = await startService(env);
    const page = await open(cup.url.replace(service.url, first.url));
    await page.getByRole('status').getByText('Live').waitFor();
    await first.close();
    await page.getByText('Reconnecting').waitFor();

    await cup.win('Di', '3-2');
    const second = await startService({ ...env, MARQUEE_PORT: new URL(first.url).port });
    await page
      .getByText('3-2')
      .waitFor()
      .finally(() => second.close());
    expect(await page.locator('.side.won .name').allInnerTexts()).toEqual(['Di']);
  });

  it('takes the draw down when it is withdrawn', async () => {
    const cup = await publishedDraw(service, FOUR);
    const page = await open(cup.url);
    await cup.withdraw();
    await page.getByText('No draw is published here').waitFor();
    expect(await page.locator('.match').count()).toBe(0);
  });

  it('is whole without JavaScript, and its links download', async () => {
    const page = await open((await publishedDraw(service, FOUR)).url, {
      ...DESKTOP,
      javaScriptEnabled: false,
    });
    expect(await page.locator('.match').count()).toBe(3);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Seed list').click(),
    ]);
    expect(download.suggestedFilename()).toBe('Club-Cup.seeds.txt');
    expect(await text(await download.createReadStream())).toBe('Ada\nBo\nCy\nDi\n');
  });
});
