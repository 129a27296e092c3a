import type { Page } from 'playwright-core';
import { AWKWARD_NAMES, inventedNames } from '../support/draws';
import { publishedDraw } from '../support/published';
import { useService } from '../support/service';
import { inspect } from './app/use-app';
import { useBrowser } from './use-browser';

const service = useService({ MARQUEE_WORKERS: '0' });
const open = useBrowser();
const FULL_HD = { viewport: { width: 1920, height: 1080 } };

async function venue(players: string[]) {
  const cup = await publishedDraw(service, { players }, 'Riverside Challenge Cup');
  const page = await open(`${cup.url}?venue`, FULL_HD);
  await page.locator('.sheet.shown').waitFor();
  return { ...cup, page };
}

/** The names that are wholly on the screen, and the size in which they are set. */
const inSight = (page: Page) =>
  page.evaluate(() => {
    const names = [...document.querySelectorAll('.name')].filter((name) => {
      const { top, right, bottom, left, width } = name.getBoundingClientRect();
      return width > 0 && top >= 0 && left >= 0 && right <= innerWidth && bottom <= innerHeight;
    });
    const { fontSize } = getComputedStyle(names[0].closest('.rounds')!);
    return { names: names.map((name) => name.textContent), pixels: parseFloat(fontSize) };
  });

describe('the venue view', () => {
  it.each([
    ['6 players', inventedNames(6), 24],
    ['32 players', inventedNames(32), 16],
    ['awkward names', AWKWARD_NAMES, 14],
  ])('fits %s on one screen, and stays so as results come', async (label, players, leastPixels) => {
    const { page, win } = await venue(players);
    await win(players.at(-2)!, '3–1');
    await page.getByText('3–1').waitFor();
    await inspect(page, `venue with ${label}`);
    const { names, pixels } = await inSight(page);
    expect(names).toEqual(expect.arrayContaining(players));
    expect(pixels).toBeGreaterThanOrEqual(leastPixels);
    expect(await page.getByRole('button').count()).toBe(0);
  });

  it('pages through a larger draw by itself, until it is paused', async () => {
    const players = inventedNames(128);
    const { page } = await venue(players);
    await inspect(page, 'venue with 128 players');
    await page.clock.install();
    await page.reload();
    const seen = new Set();
    for (const number of [1, 2, 3, 4, 5]) {
      await page.getByText(`${number} of 5`, { exact: true }).waitFor();
      for (const name of (await inSight(page)).names) seen.add(name);
      await page.clock.fastForward(12_000);
    }
    expect([...seen]).toEqual(expect.arrayContaining(players));

    await page.getByRole('button', { name: 'Pause' }).click();
    const paused = await page.locator('.shown').getAttribute('id');
    await page.clock.fastForward(12_000);
    expect(await page.locator('.shown').getAttribute('id')).toBe(paused);
    await page.keyboard.press('ArrowLeft');
    expect(await page.locator('.shown').getAttribute('id')).not.toBe(paused);
  });
});
