import type { Page } from 'playwright-core';
import { newMember, type User } from '../../support/client';
import { FIELD } from '../../support/draws';
import { eventually } from '../../support/eventually';
import { button, chooseFromMenu, errorOf, field, inspect, useApp } from './use-app';

const { service, open, newCup } = useApp({ MARQUEE_WORKERS: '0' });

const PLAYERS = 'query ($id: ID!) { tournament(id: $id) { players { name rating labels { name value } } } }';

async function playersPage(players?: string[]) {
  const { owner, id, address } = await newCup(players && { players });
  const stored = async (user: User = owner) => (await user.call(PLAYERS, { id })).players;
  const expectOrder = (names: string[]) =>
    eventually(async () => expect(await stored()).toMatchObject(names.map((name) => ({ name }))));
  return { page: await open(owner, address), id, address, stored, expectOrder };
}

async function paste(page: Page, list: string) {
  await page.getByLabel('Paste names').fill(list);
  await button(page, 'Read the list').click();
}

describe('importing', () => {
  it('shows how a list was read, and keeps nothing until it is told to', async () => {
    const { page, stored } = await playersPage();
    const list = 'Name\tClub\tElo\nAda\tNorth\t1900\n<b>Bo</b>\tQuay\t1800';
    await paste(page, list);
    await page.getByRole('cell', { name: '<b>Bo</b>' }).waitFor();
    expect(await stored()).toEqual([]);

    await page.reload();
    expect(await page.getByLabel('Paste names').inputValue()).toBe(list);
    await button(page, 'Read the list').click();
    await button(page, 'Keep it').click();
    expect(await field(page, 'Club of <b>Bo</b>').inputValue()).toBe('Quay');
    expect(await stored()).toMatchObject([{ rating: 1900 }, { rating: 1800 }]);
  });

  it('lets a column’s role settle a refusal, which it words as the screen does', async () => {
    const { page, stored } = await playersPage();
    await paste(page, 'Name,Rating\nAda,1900\nBo,silver\nCy,1700');
    const refusal = await page.getByRole('dialog').getByRole('alert').innerText();
    expect(refusal).toMatch(/^Row 3, column B: "silver" is not a number.*column menus below/);
    await inspect(page, 'a refused list');
    await page.getByLabel('Column B').selectOption('LABEL');
    await button(page, 'Keep it').click();
    await field(page, 'Name of Cy').waitFor();
    expect((await stored())[1]).toMatchObject({ rating: null, labels: [{ value: 'silver' }] });
  });

  it('takes a file that is dropped', async () => {
    const { page, expectOrder } = await playersPage();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['Seed;Name\n2;Ada\n1;Bo'], 'entries.csv'));
      return transfer;
    });
    await page.getByLabel('Paste names').dispatchEvent('drop', { dataTransfer });
    await button(page, 'Keep it').click();
    await expectOrder(['Bo', 'Ada']);
  });
});

describe('the table of players', () => {
  it('saves a cell when it is left, and keeps a refused one with its reason', async () => {
    const { page, stored, expectOrder } = await playersPage(['Ada', 'Bo']);
    await field(page, 'Rating of Ada').fill('1850,5');
    await field(page, 'Club of Ada').fill('North; Quay');
    await field(page, 'Club of Bo').fill('Quay');
    const name = field(page, 'Name of Bo');
    await name.fill('Ada');
    await name.press('Enter');
    expect(await errorOf(name)).toContain('Ada');
    expect(await name.inputValue()).toBe('Ada');
    await name.fill('Bea');
    await name.press('Enter');
    await expectOrder(['Ada', 'Bea']);
    expect(await stored()).toMatchObject([
      { rating: 1850.5, labels: [{ value: 'North' }, { value: 'Quay' }] },
      { labels: [{ value: 'Quay' }] },
    ]);
  });

  it('is reordered by dragging, by keyboard and by number', async () => {
    const { page, expectOrder } = await playersPage(['Ada', 'Bo', 'Cy']);
    await button(page, 'Move Ada').dragTo(button(page, 'Move Cy'), { steps: 5 });
    await expectOrder(['Bo', 'Cy', 'Ada']);
    await eventually(async () => expect(await field(page, 'Number of Ada').inputValue()).toBe('3'));

    await button(page, 'Move Ada').press('Space');
    await page.getByText('Number 3.').waitFor();
    await page.keyboard.press('ArrowUp');
    await page.getByText('Number 2.').waitFor();
    await page.keyboard.press('Space');
    await expectOrder(['Bo', 'Ada', 'Cy']);

    await field(page, 'Number of Cy').fill('1');
    await page.keyboard.press('Enter');
    await expectOrder(['Cy', 'Bo', 'Ada']);
  });

  it('adds players, and asks before it removes any', async () => {
    const { page, expectOrder } = await playersPage(['Ada', 'Bo']);
    await field(page, 'Another player').fill('Cy');
    await page.keyboard.press('Enter');
    await button(page, 'Remove Cy').click();
    await button(page, 'Cancel').click();
    await button(page, 'Remove Ada').click();
    await button(page, 'Remove').click();
    await expectOrder(['Bo', 'Cy']);
  });

  it('lets players go although everyone is seeded and clubs are kept apart', async () => {
    const players = FIELD.map((name) => ({ name, labels: { club: 'North' } }));
    const apart = [{ label: 'club', required: false }];
    const { owner, id, address } = await newCup({ players, tiers: [2, 4, 6, 8], apart });
    const page = await open(owner, address);
    await button(page, 'Remove Hal').click();
    await button(page, 'Remove').click();
    await page.getByText('7 players').waitFor();
    const rules = 'query ($id: ID!) { tournament(id: $id) { tiers apartRules { label } } }';
    expect(await owner.call(rules, { id })).toEqual({ tiers: [2, 4, 6, 7], apartRules: [{ label: 'club' }] });

    await chooseFromMenu(page, 'More for the players', 'Remove everyone');
    await button(page, 'Remove').click();
    await page.getByText('Who is playing?').waitFor();
  });

  it('offers a viewer nothing to change, here or in the rules', async () => {
    const { id, address } = await newCup({ players: FIELD, rivalries: [{ players: ['Ada', 'Bo'] }] });
    const page = await open(await newMember(service, id, 'VIEWER'), address);
    const controls = page.locator('.page').locator('button, :is(input, select):enabled:not([readonly])');
    await field(page, 'Name of Ada').waitFor();
    expect(await controls.count()).toBe(0);
    for (const [tab, text] of Object.entries({ Rules: 'Rivalries', Members: 'Joined' })) {
      await page.getByRole('link', { name: tab }).click();
      await page.getByText(text).first().waitFor();
      expect(await controls.count()).toBe(0);
    }
  });
});
