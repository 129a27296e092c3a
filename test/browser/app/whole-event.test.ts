import type { Page } from 'playwright-core';
import { PASSWORD } from '../../support/client';
import { entries, firstRound, goTo, matchCard, pickName, plain, seat, win } from './draw-steps';
import { button, inspect, NARROW, useApp } from './use-app';

const { open, openUrl } = useApp();

const PLAYERS = entries(24);
const NAMES = PLAYERS.map(({ name }) => name);
const PASTED = [
  'Name\tClub\tRating',
  ...PLAYERS.map(({ name, labels, rating }) => `${name}\t${labels.club}\t${rating}`),
].join('\n');

async function signUp(page: Page, name: string) {
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('E-mail address').fill(`${name}@example.com`);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Sign up').click();
}

async function pasteAndSetRules(page: Page) {
  await button(page, 'New tournament').click();
  await page.getByLabel('Name', { exact: true }).fill('Spring Open');
  await button(page, 'Create').click();
  await page.getByLabel('Paste names').fill(PASTED);
  await button(page, 'Read the list').click();
  await button(page, /^Keep/).click();
  await goTo(page, 'Next: the rules');
  await page.getByRole('radio', { name: /^Tennis/ }).click();
  await page.getByLabel('How many are seeded').waitFor();
  await page.getByRole('checkbox', { name: /apart where possible/ }).click();
  await page.getByText('Separate their strongest').waitFor();
}

async function addMust(page: Page, first: string, second: string) {
  await pickName(page, 'Player', first);
  await pickName(page, 'Rival', second);
  await page.getByLabel('Must or wish').selectOption('A must');
  await button(page, 'Add rivalry').click();
  await button(page, new RegExp(`^Remove .*${first}.*${second}|^Remove .*${second}.*${first}`)).waitFor();
}

const publicLink = (page: Page) => page.getByRole('textbox', { name: 'Public link' }).inputValue();

it('publishes a first bracket, with seeds and clubs apart, within ten clicks of signing up', async () => {
  const page = await open(undefined);
  await signUp(page, 'Ida');
  await button(page, 'New tournament').waitFor();
  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page.evaluate('addEventListener("pointerdown", () => countClick(), true)');

  await pasteAndSetRules(page);
  await button(page, 'Arrange the draw').click();
  await button(page, 'Publish').click();
  const published = await (await fetch(await publicLink(page))).text();

  expect(NAMES.filter((name) => !published.includes(name))).toEqual([]);
  expect(clicks).toBeGreaterThan(0);
  expect(clicks).toBeLessThanOrEqual(10);
});

it('plays an event from a pasted list to its champion', async () => {
  const page = await open(undefined);
  await signUp(page, 'Olga');
  await pasteAndSetRules(page);

  // One player cannot lose twice.
  const [top, second, underdog] = [NAMES[0], NAMES[1], NAMES[10]];
  await addMust(page, top, underdog);
  await addMust(page, second, underdog);
  await button(page, 'Draw by lot').click();
  await page.getByText('can lose only once').waitFor();
  await inspect(page, 'impossible');
  await button(page, new RegExp(`^Make it a wish: .*${second}`)).click();

  await button(page, 'Announce it first…').click();
  await page.getByLabel('What will decide it').fill('The raffle on Friday');
  await button(page, 'Announce').click();
  await page.getByLabel('What came up').fill('4 8 15 16 23 42');
  await button(page, 'Draw the lot…').click();
  await button(page, 'Draw the lot').click();
  await page.getByText('1 of 2 are played').waitFor();
  const lines = await firstRound(page);
  expect(lines.filter((name) => name !== 'Bye').toSorted()).toEqual(NAMES.toSorted());
  expect(lines[0]).toBe(top);
  await button(page, 'Publish').click();
  const audience = await openUrl(await publicLink(page));

  await page.getByLabel('Role', { exact: true }).selectOption('Scorer');
  await button(page, 'Make a link').click();
  const phone = await openUrl(
    await page.getByRole('textbox', { name: 'Invitation link' }).inputValue(),
    NARROW,
  );
  await signUp(phone, 'Sam');
  const leaver = NAMES[23];
  await matchCard(phone, leaver).waitFor();
  expect(await phone.getByRole('navigation', { name: 'Tournament' }).count()).toBe(0);

  await goTo(page, 'Draw');
  await seat(page, leaver).click();
  await button(page, 'Withdraw…').click();
  await button(page, 'Withdraw').click();
  await matchCard(phone, leaver).waitFor({ state: 'detached' });
  await goTo(page, 'Matches');

  // The stronger wins each match, but for the underdog, who wins them all. A withdrawal saves one of the 23.
  const strength = [underdog, ...NAMES];
  for (let played = 0; played < 22; played++) {
    const pair = await phone
      .locator('.match-card:not(.waiting)')
      .first()
      .locator('.match-side bdi')
      .allInnerTexts();
    await win(
      phone,
      strength.find((name) => pair.includes(name))!,
      played === 21 ? '6-4 7-5' : undefined,
    );
  }

  for (const screen of [phone, page]) {
    expect(await screen.getByRole('region', { name: 'Champion' }).innerText()).toContain(underdog);
    await inspect(screen, 'champion');
  }
  await audience.getByText(`Won by ${underdog}`).waitFor();
  const shown = plain(await audience.locator('body').innerText());
  for (const words of ['6-4 7-5', `${leaver} withdrew`, 'drawn by lot']) expect(shown).toContain(words);
}, 240_000);
