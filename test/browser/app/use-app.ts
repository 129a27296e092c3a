import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { ProblemFile } from '../../../src/model/problem-file';
import type { Environment } from '../../../src/platform/settings';
import { newUser, type User } from '../../support/client';
import { useService } from '../../support/service';
import { useBrowser } from '../use-browser';

export const WIDE = { viewport: { width: 1440, height: 900 } };
export const NARROW = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

/** The organiser's app on a real service, for the tests of one file. */
export function useApp(env: Environment = {}) {
  const service = useService(env);
  const openUrl = useBrowser();

  /** Opens an address under /app in a browser of its own, in which `user` is logged in. */
  function open(user: User | undefined, address = '', device: BrowserContextOptions = WIDE) {
    const session = user && JSON.stringify({ token: user.token, userId: user.id, email: user.email });
    const localStorage = session ? [{ name: 'marquee:session', value: session }] : [];
    const storageState = { cookies: [], origins: [{ origin: service.url, localStorage }] };
    // Nothing is measured or pressed halfway through an animation.
    return openUrl(`${service.url}/app${address}`, { reducedMotion: 'reduce', storageState, ...device });
  }

  /** A new owner's tournament, and its address under /app. */
  async function newCup(problem?: ProblemFile, name = 'Club Cup') {
    const owner = await newUser(service);
    const { id } = await owner.mutate('createTournament', { name, problem });
    return { owner, id: id as string, address: `/tournaments/${id}` };
  }

  return { service, open, openUrl, newCup };
}

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function download(page: Page, start: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: file.suggestedFilename(), buffer: await buffer(await file.createReadStream()) };
}

/** The error that a field is described by, once it has one. */
export async function errorOf(control: Locator) {
  const about = await control.getAttribute('aria-describedby');
  return control.page().locator(`[id="${about}"]`).getByRole('alert').innerText();
}

/** What axe finds against WCAG 2.2 AA, a line for each element. */
export async function violations(page: Page): Promise<string[]> {
  // Evaluated, since the content security policy would refuse a script element.
  await page.evaluate(fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const options = JSON.stringify({ runOnly: tags, resultTypes: ['violations'] });
  return page.evaluate(
    `axe.run(${options}).then(({ violations }) => violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`,
  );
}

/** Holds a screen to axe and to its window's width, and photographs it if MARQUEE_TEST_SCREENSHOTS names a folder. */
export async function inspect(page: Page, name: string) {
  await page.locator('.loading').first().waitFor({ state: 'detached' });
  const { width } = page.viewportSize()!;
  const album = process.env.MARQUEE_TEST_SCREENSHOTS;
  if (album) {
    const fullPage = (await page.getByRole('dialog').count()) === 0;
    await page.screenshot({ path: path.join(album, `${name} at ${width}.png`), fullPage, caret: 'initial' });
  }
  const found = {
    violations: await violations(page),
    width: await page.evaluate(() => document.documentElement.scrollWidth),
  };
  expect({ name, ...found }).toEqual({ name, violations: [], width });
}
