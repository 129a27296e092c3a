import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { renderSVG } from 'uqr';
import { newMember, newUser, PASSWORD } from '../../support/client';
import { FIELD } from '../../support/draws';
import { eventually } from '../../support/eventually';
import { publishedDraw } from '../../support/published';
import { button, download, errorOf, field, NARROW, useApp, WIDE } from './use-app';

const { service, open, openUrl, newCup } = useApp({ MARQUEE_WORKERS: '0' });

async function sharePage() {
  const cup = await publishedDraw(service, { players: FIELD });
  return { ...cup, page: await open(cup.organiser, `/tournaments/${cup.tournamentId}/share`) };
}

async function invite(page: Page, role: string) {
  await page.getByLabel('Role', { exact: true }).selectOption(role);
  await button(page, 'Make a link').click();
  return page.getByRole('textbox', { name: 'Invitation link' }).inputValue();
}

describe('sharing a draw', () => {
  it('gives the link, its QR code, and the same downloads as the public page', async () => {
    const { page, url } = await sharePage();
    expect(await page.getByRole('textbox', { name: 'Public link' }).inputValue()).toBe(url);
    const code = await download(page, () => button(page, 'QR code').click());
    expect(code.buffer.toString()).toBe(renderSVG(url, { border: 4, ecc: 'M' }));
    for (const [title, format] of Object.entries({ Poster: 'svg', Spreadsheet: 'csv', Seed: 'seed-list' })) {
      const { buffer } = await download(page, () => button(page, new RegExp(`^${title}`)).click());
      expect(buffer).toEqual(Buffer.from(await (await fetch(`${url}/${format}`)).arrayBuffer()));
    }
  });

  it('prints the public page', async () => {
    const { page } = await sharePage();
    await page.context().addInitScript(() => (window.print = () => void (document.title = 'Printing')));
    const [printed] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByRole('link', { name: 'Print' }).click(),
    ]);
    await eventually(async () => expect(await printed.title()).toBe('Printing'));
    expect(await printed.locator('.match').count()).toBe(7);
  });

  it('shows it live in a site that is allowed', async () => {
    const { page, win } = await sharePage();
    const address = field(page, 'A site’s address');
    await address.fill('not a site');
    await address.press('Enter');
    expect(await errorOf(address)).toContain('is not the address of a site');

    const snippet = () => field(page, 'Paste this into your page').inputValue();
    const site = http.createServer(async (_, response) =>
      response.setHeader('content-type', 'text/html').end(await snippet()),
    );
    await once(site.listen(0, '127.0.0.1').unref(), 'listening');
    const origin = `http://127.0.0.1:${(site.address() as AddressInfo).port}`;
    await address.fill(origin);
    await address.press('Enter');
    const host = await openUrl(origin, WIDE, service.url);
    await win('Hal', '3–2');
    await host.frameLocator('iframe').getByText('3–2').waitFor();
    site.close();
  });

  it('takes the page down, once that is confirmed', async () => {
    const { page, url } = await sharePage();
    await button(page, 'Take the page down…').click();
    expect((await fetch(url)).status).toBe(200);
    await button(page, 'Take it down').click();
    await page.getByText('Nothing is published yet').waitFor();
    expect((await fetch(url)).status).toBe(404);
  });
});

describe('an invitation link', () => {
  it('signs a stranger up and opens the tournament, once', async () => {
    const { owner, address } = await newCup({ players: FIELD });
    const page = await open(owner, `${address}/members`);
    const link = await invite(page, 'Organiser');

    const phone = await openUrl(link, NARROW);
    await phone.getByLabel('Your name').fill('Bea');
    await phone.getByLabel('E-mail address').fill('bea@example.com');
    await phone.getByLabel('Password').fill(PASSWORD);
    await button(phone, 'Sign up').click();
    await phone.getByRole('heading', { name: 'Club Cup' }).waitFor();
    expect(await page.getByLabel('Role of Bea').inputValue()).toBe('ORGANISER');
    await page.getByRole('textbox', { name: 'Invitation link' }).waitFor({ state: 'detached' });

    const late = await open(await newUser(service), link.split('/app')[1]);
    await button(late, 'Accept the invitation').click();
    await late.getByText('This code is wrong, used, revoked or expired').waitFor();
  });

  it('lets in someone who has an account', async () => {
    const { owner, address } = await newCup({ players: FIELD });
    const link = await invite(await open(owner, `${address}/members`), 'Viewer');
    const page = await openUrl(link);
    await button(page, 'Log in instead').click();
    await page.getByLabel('E-mail address').fill((await newUser(service)).email);
    await page.getByLabel('Password').fill(PASSWORD);
    await button(page, 'Log in').click();
    await button(page, 'Accept the invitation').click();
    await page.waitForURL(`**${address}/players`);
  });
});

describe('members', () => {
  it('see a change of their role, and their removal, as it happens', async () => {
    const { owner, id, address } = await newCup({ players: FIELD });
    const helper = await open(await newMember(service, id, 'VIEWER', 'Bea'), `${address}/players`);
    await helper.getByLabel('Name of Ada').waitFor();
    const page = await open(owner, `${address}/members`);
    await page.getByLabel('Role of Bea').selectOption('Organiser');
    await button(helper, 'Paste or import').waitFor();

    await button(page, 'Remove Bea').click();
    await button(page, 'Remove').click();
    await helper.getByText('There is no such tournament').waitFor();
  });

  it('keep their last owner, and say why', async () => {
    const { owner, address } = await newCup();
    const page = await open(owner, `${address}/members`);
    await page.getByLabel('Role of Ada').selectOption('Viewer');
    await button(page, 'Step down').click();
    await page.getByRole('dialog').getByText('The last owner cannot leave or step down').waitFor();
  });
});
