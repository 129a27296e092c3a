import type { ProblemFile } from '../../../src/model/problem-file';
import { inventedNames } from '../../support/draws';
import { eventually } from '../../support/eventually';
import { button, errorOf, field, useApp } from './use-app';

const { open, newCup } = useApp({ MARQUEE_WORKERS: '0' });

const NAMES = inventedNames(24);
const players = NAMES.map((name, rank) => ({ name, labels: { club: `Club ${rank % 5}` } }));

async function rulesPage(rules: Partial<ProblemFile> = {}) {
  const { owner, id, address } = await newCup({ players, goal: 'MAX_WEIGHT', ...rules });
  const stored = async () =>
    (await owner.call('query ($id: ID!) { tournament(id: $id) { problem } }', { id })).problem;
  const expectRules = (expected: object) =>
    eventually(async () => expect(await stored()).toMatchObject(expected));
  return { page: await open(owner, `${address}/rules`), stored, expectRules };
}

describe('the rules', () => {
  it('seed a draw as its kind of event does', async () => {
    const { page, expectRules } = await rulesPage();
    const kinds = {
      Tennis: [1, 2, 4, 8],
      Judo: [1, 2, 3, 4, 5, 6, 7, 8],
      Fencing: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24],
      NCAA: [4, 8, 12, 16, 20, 24],
    };
    for (const [kind, tiers] of Object.entries(kinds)) {
      await page.getByRole('radio', { name: new RegExp(`^${kind}`) }).check();
      await expectRules({ tiers });
    }
    await page.getByRole('radio', { name: 'A Grand Slam' }).check();
    await field(page, 'How many are seeded').selectOption('16');
    await expectRules({ tiers: [1, 2, 4, 8, 12, 16] });
    await page.reload();
    expect(await page.getByRole('radio', { name: 'A Grand Slam' }).isChecked()).toBe(true);
  });

  it('keep clubs apart with one tick', async () => {
    const { page, stored, expectRules } = await rulesPage();
    const box = page.getByRole('checkbox', { name: /same .club. apart where possible/ });
    await box.check();
    await expectRules({ apart: [{ label: 'club', required: false }] });
    await box.uncheck();
    await eventually(async () => expect((await stored()).apart ?? []).toEqual([]));
  });

  it('take a rivalry from the keyboard alone, and change and remove it', async () => {
    const { page, stored, expectRules } = await rulesPage();
    await page.getByRole('combobox', { name: 'Player', exact: true }).focus();
    for (const typed of ['tomas ok', 'mei lind']) {
      await page.keyboard.type(typed);
      await page.getByRole('listbox').locator('[data-active-item]').waitFor();
      await page.keyboard.press('Enter');
      await page.keyboard.press('Tab');
    }
    for (const key of ['ArrowDown', 'Tab', 'End', 'Tab', 'Enter']) await page.keyboard.press(key);
    await expectRules({ rivalries: [{ players: [NAMES[1], NAMES[2]], required: true, round: 5 }] });

    await button(page, /^Change /).click();
    await field(page, 'Worth').fill('-1');
    await button(page, 'Save').click();
    expect(await errorOf(field(page, 'Worth'))).toContain('positive');
    await field(page, 'Worth').fill('3');
    await button(page, 'Save').click();
    await expectRules({ rivalries: [{ weight: 3 }] });

    await button(page, /^Remove /).click();
    await button(page, 'Remove').click();
    await eventually(async () => expect((await stored()).rivalries ?? []).toEqual([]));
  });

  it('say beside a name that nobody has it', async () => {
    const { page } = await rulesPage();
    const [player, rival] = ['Player', 'Rival'].map((name) =>
      page.getByRole('combobox', { name, exact: true }),
    );
    await player.fill(NAMES[0]);
    await rival.fill('Quentin');
    await page.keyboard.press('Escape');
    await button(page, 'Add rivalry').click();
    expect(await errorOf(rival)).toContain('Nobody here is called');
    expect(await player.inputValue()).toBe(NAMES[0]);
  });

  it('keep their jargon under Advanced, where lines and upsets are too', async () => {
    const { page, expectRules } = await rulesPage();
    await page.getByText('Kind of event').first().waitFor();
    expect(await page.locator('main').innerText()).not.toMatch(/\b(goal|tier|algorithm)/i);
    await page.getByText('Advanced', { exact: true }).click();
    await field(page, 'Aim for').selectOption('MAX_CHANCE_OF_ALL');
    expect(await errorOf(field(page, 'Aim for'))).toMatch(/^“The best chance of them all” needs a rating/);
    await field(page, 'Byes go to').selectOption('ANY');

    await page.getByRole('combobox', { name: 'Winner' }).fill(NAMES[5]);
    await page.getByRole('combobox', { name: 'Loser' }).fill(NAMES[0]);
    await page.keyboard.press('Escape');
    await button(page, 'Add upset').click();

    await button(page, 'Fix lines').click();
    await page.getByRole('combobox', { name: 'Players' }).fill(NAMES[3]);
    await page.getByRole('option', { name: NAMES[3] }).click();
    await field(page, 'Lines').fill('4, 13');
    await button(page, 'Save').click();
    await expectRules({
      byes: 'ANY',
      upsets: [[NAMES[5], NAMES[0]]],
      places: [{ players: [NAMES[3]], lines: [4, 13] }],
    });
  });
});
