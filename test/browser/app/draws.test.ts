import type { Page } from 'playwright-core';
import type { ProblemFile } from '../../../src/model/problem-file';
import { newMember } from '../../support/client';
import { FIELD } from '../../support/draws';
import { bracketOf, entries, firstRound, pickName, plain, seat } from './draw-steps';
import { button, chooseFromMenu, inspect, NARROW, useApp } from './use-app';

const { service, open, newCup } = useApp();

const LINES = ['Ada', 'Hal', 'Di', 'Ed', 'Bo', 'Gus', 'Cy', 'Flo'];
const wish = (a: string, b: string) => ({ players: [a, b] as [string, string] });

async function savedDraw(rules: Partial<ProblemFile> = {}, slots: (string | null)[] = LINES) {
  const cup = await newCup({ players: FIELD, goal: 'MAX_WEIGHT', ...rules });
  const draw = await cup.owner.mutate('saveDraw', { tournamentId: cup.id, slots });
  const address = `${cup.address}/draws/${draw.id}`;
  return { ...cup, address, page: await open(cup.owner, address) };
}

async function arranged(problem: ProblemFile) {
  const { owner, address } = await newCup(problem);
  const page = await open(owner, `${address}/rules`);
  await button(page, 'Arrange the draw').click();
  return page;
}

async function lastChange(page: Page) {
  return plain(await page.locator('.outcome .foot-bar').innerText());
}

describe('arranging', () => {
  it('gives the best draw when the wishes do not all fit, with each round and chance', async () => {
    const players = FIELD.map((name) => ({ name, rating: 1500 }));
    const rivalries = [{ ...wish('Ada', 'Hal'), round: 1, weight: 2 }, wish('Bo', 'Hal')];
    const page = await arranged({ players, goal: 'MAX_WEIGHT', rivalries });
    const [drawn, leftOut] = await page
      .getByText('1 of 2 are played')
      .waitFor()
      .then(() => page.getByRole('region', { name: 'Rivalries' }).getByRole('listitem').allInnerTexts());
    expect(plain(drawn)).toMatch(/Ada v Hal\s+Quarter-finals\s+100% chance/);
    expect(plain(leftOut)).toMatch(/Bo v Hal\s+Left out/);
  });

  it('shows a bracket while it searches, and keeps it on request', async () => {
    const players = entries(64);
    const rivalries = players.slice(0, 60).map(({ name }, rank) => wish(name, players[rank + 3].name));
    const { owner, id, address } = await newCup({ players, goal: 'MAX_EXPECTED_WEIGHT', rivalries });
    const job = await owner.mutate('solveTournament', { tournamentId: id, timeLimitSeconds: 80 });
    const page = await open(owner, `${address}/draws/making/${job.id}`);
    await page.getByRole('group', { name: 'The best draw so far' }).waitFor();
    expect(new Set(await firstRound(page)).size).toBe(32);
    await inspect(page, 'searching');
    await button(page, 'Keep this one').click();
    await button(page, 'Publish').waitFor();
    const ended = await owner.call('query ($id: ID!) { solveJob(id: $id) { state bracket { id } } }', job);
    expect(ended.state).toBe('CANCELLED');
    expect(page.url()).toContain(ended.bracket.id);
  });

  const club = FIELD.map((name, rank) => ({ name, labels: { club: rank < 3 ? 'North' : name } }));
  const early = { ...wish('Ada', 'Bo'), round: 1, required: true };
  it.each<[string, Partial<ProblemFile>]>([
    ['Allow wishes', { goal: 'ALL', rivalries: [wish('Ada', 'Hal'), wish('Bo', 'Hal')] }],
    ['Only where possible', { players: club, apart: [{ label: 'club' }] }],
    ['Allow any round', { tiers: [1, 2], rivalries: [early] }],
    ['Seed nobody', { seeds: 2, rivalries: [early] }],
    ['Give them to anyone', { players: FIELD.slice(0, 6), rivalries: [early] }],
    ['Let anyone win', { champion: 'Hal' }],
    ['Only if possible', { tiers: [1], places: [{ players: ['Ada'], lines: [4] }] }],
  ])('settles an impossible list with “%s”', async (remedy, rules) => {
    const page = await arranged({ players: FIELD, goal: 'MAX_WEIGHT', ...rules });
    await page.getByText('No draw can keep all of these').waitFor();
    expect(await page.locator('.notice').innerText()).not.toContain('required');
    await button(page, new RegExp(`^${remedy}: `)).click();
    await page.getByText('Every must is kept').waitFor();
  });

  it('draws by lot among the draws that keep the wishes', async () => {
    const rivalries = [wish('Ada', 'Bo'), wish('Cy', 'Di'), wish('Ed', 'Flo'), wish('Gus', 'Hal')];
    const { owner, address } = await newCup({ players: FIELD, goal: 'MAX_WEIGHT', rivalries });
    const page = await open(owner, `${address}/draw`);
    await button(page, 'Draw by lot').click();
    await button(page, 'Keep the wishes that fit').click();
    await page.getByText('as certain as the musts').waitFor();
    await button(page, 'Draw it now').click();
    await page.getByText('4 of 4 are played').waitFor();
    await chooseFromMenu(page, 'More for this draw', 'See its lot');
    await page.getByText('It was not announced').waitFor();
    await inspect(page, 'drawn lot');
  });

  it('takes a draw by hand, and keeps the typing over a fault and a reload', async () => {
    const { owner, address } = await newCup({ players: FIELD.slice(0, 3) });
    const page = await open(owner, `${address}/draws/by-hand`);
    await page.getByLabel('The lines').fill('cy\nBYE\nCy');
    await button(page, 'Save the draw').click();
    await page
      .getByRole('alert')
      .getByText(/Line 3: .* already has a line/)
      .waitFor();
    await page.getByLabel('The lines').fill('cy\nBYE\nAda');
    await page.reload();
    await pickName(page, 'Who is on the next line', 'Bo');
    await button(page, 'Save the draw').click();
    await page.getByText('should have a bye').waitFor();
    expect(await firstRound(page)).toEqual(['Cy', 'Bye', 'Ada', 'Bo']);
  });
});

describe('adjusting a draw', () => {
  it('swaps by keyboard alone, says what that breaks and costs, and undoes it', async () => {
    const { page } = await savedDraw({ seeds: 2, rivalries: [wish('Bo', 'Gus')] });
    await seat(page, 'Ada').focus();
    const press = async (keys: string) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    };
    await press('ArrowDown Enter Tab Enter ArrowRight ArrowDown ArrowDown ArrowLeft Enter');
    expect(await lastChange(page)).toMatch(
      /Swapped Hal and Bo\.\s+.*Ada.*Bo.*\s+Bo v Gus is no longer drawn/,
    );
    expect((await firstRound(page)).join()).toBe('Ada,Bo,Di,Ed,Hal,Gus,Cy,Flo');
    await button(page, 'Undo').press('Enter');
    await page.getByText('1 of 1 are played').waitFor();
    expect(await firstRound(page)).toEqual(LINES);
  });

  it('swaps by dragging, and lights the path of a player who is pointed at', async () => {
    const { page } = await savedDraw();
    await seat(page, 'Flo').dragTo(seat(page, 'Hal'));
    expect(await lastChange(page)).toContain('breaks no rule');
    await seat(page, 'Gus').hover();
    const lit = await bracketOf(page)
      .locator('.lit')
      .evaluateAll((boxes) =>
        boxes.map((box) => [...box.querySelectorAll('.seat-name')].map((name) => name.textContent).join()),
      );
    expect(lit).toEqual(['Bo,Gus', 'Bo,Cy', 'Ada,Bo']);
  });

  it('arranges the rest around a pinned player', async () => {
    const { page } = await savedDraw({ rivalries: [{ ...wish('Gus', 'Hal'), round: 1 }] });
    await seat(page, 'Gus').click();
    await button(page, 'Pin').click();
    await button(page, 'Arrange the rest').click();
    await page.getByText('1 of 1 are played').waitFor();
    expect((await firstRound(page)).slice(4, 6)).toEqual(['Hal', 'Gus']);
  });

  it('finds a player on another sheet of a large draw, and again after a reload', async () => {
    const players = entries(128);
    const names = players.map(({ name }) => name);
    const { page } = await savedDraw({ players }, names);
    await pickName(page, 'Find a player', names[100]);
    await page.getByText('Line 101').waitFor();
    expect(await firstRound(page)).toEqual(names.slice(96));
    await page.reload();
    expect(await firstRound(page)).toEqual(names.slice(96));
    await button(page, 'Next part').click();
    expect(await firstRound(page)).toEqual(names.filter((_, slot) => slot % 16 === 0));
  });

  it('keeps a chosen line in sight above its panel on a phone', async () => {
    const players = entries(32);
    const names = players.map(({ name }) => name);
    const { owner, address } = await savedDraw({ players }, names);
    const phone = await open(owner, address, NARROW);
    for (const line of [6, 2]) {
      await seat(phone, names[line - 1]).tap();
      const panel = phone.getByRole('region', { name: 'The chosen line' });
      await panel.getByText('Of the title').waitFor();
      await panel.getByText(`Line ${line} `).waitFor();
      const { y, height } = (await seat(phone, names[line - 1]).boundingBox())!;
      expect(y).toBeGreaterThanOrEqual(0);
      expect(y + height).toBeLessThanOrEqual((await panel.boundingBox())!.y);
    }
  });

  it('links a player who was removed and added again', async () => {
    const { page, owner, id } = await savedDraw();
    const { players } = await owner.call('query ($id: ID!) { tournament(id: $id) { players { id } } }', {
      id,
    });
    await owner.mutate('removePlayers', { tournamentId: id, playerIds: [players[7].id] });
    await owner.mutate('addPlayers', { tournamentId: id, players: [{ name: 'Harold' }] });
    await button(page, 'Say who is who…').click();
    await page.getByLabel('is now').selectOption('Harold');
    await button(page, 'Link them').click();
    await seat(page, 'Harold').waitFor();
  });

  it('lets a viewer see a path, and change nothing', async () => {
    const { id, address } = await savedDraw();
    const page = await open(await newMember(service, id, 'VIEWER'), `${address}?line=2`);
    await page.getByRole('list', { name: 'Their path' }).waitFor();
    expect(await button(page, /Swap|Pin|Withdraw|Replace|Publish|Draw again/).count()).toBe(0);
    expect(await page.locator('[draggable]').count()).toBe(0);
  });
});
