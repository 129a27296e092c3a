import type { Page } from 'playwright-core';
import { inventedNames } from '../../support/draws';
import { button } from './use-app';

/** The app sets names off with these, so that a right-to-left one leaves its neighbours alone. */
export const plain = (text: string) => text.replace(/[\u2068\u2069]/g, '');

export const bracketOf = (page: Page) => page.getByRole('group', { name: 'The bracket', exact: true });

/** A name where it first stands in the bracket. */
export const seat = (page: Page, name: string) =>
  bracketOf(page)
    .getByRole('button')
    .filter({ has: page.getByText(name, { exact: true }) })
    .first();

export async function firstRound(page: Page) {
  await page.locator('.sheet').first().waitFor();
  return page.locator('.sheet-round').first().locator('.seat-name').allInnerTexts();
}

export async function pickName(page: Page, label: string, name: string) {
  await page.getByRole('combobox', { name: label, exact: true }).fill(name);
  await page.getByRole('option', { name, exact: true }).click();
}

export const goTo = (page: Page, link: string) => page.getByRole('link', { name: link, exact: true }).click();

export const matchCard = (page: Page, name: string) =>
  page.locator('.match-card').filter({ hasText: name }).first();

/** Presses a player's match, and then the player. */
export async function win(page: Page, name: string, score?: string) {
  await matchCard(page, name).click();
  if (score) await page.getByLabel('Score').fill(score);
  await button(page, `${name} wins`).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

const CLUBS = ['Northgate', 'Harbour', 'Riverside', 'Old Mill', 'Westfield', 'Quayside'];

/** Invented players, strongest first. */
export const entries = (count: number) =>
  inventedNames(count).map((name, index) => ({
    name,
    rating: 2200 - Math.round((900 * index) / count),
    labels: { club: CLUBS[index % CLUBS.length] },
  }));
