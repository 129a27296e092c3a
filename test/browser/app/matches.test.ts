import type { ProblemFile } from '../../../src/model/problem-file';
import { newMember } from '../../support/client';
import { FIELD } from '../../support/draws';
import { publishedDraw } from '../../support/published';
import { firstRound, goTo, matchCard, plain, seat, win } from './draw-steps';
import { button, chooseFromMenu, inspect, NARROW, useApp, WIDE } from './use-app';

const { service, open } = useApp();

/** Ada v Hal, Di v Ed, Bo v Gus and Cy v Flo, in some order. */
async function onTheDay(rules: Partial<ProblemFile> = {}) {
  const cup = await publishedDraw(service, { players: FIELD, goal: 'MAX_WEIGHT', ...rules });
  const address = `/tournaments/${cup.tournamentId}`;
  const read = (fields: string) =>
    cup.organiser.call(`query ($id: ID!) { bracket(id: $id) { ${fields} } }`, { id: cup.id });
  return {
    ...cup,
    read,
    desk: (screen: string) => open(cup.organiser, address + screen, { ...WIDE, timezoneId: 'Asia/Tokyo' }),
    phone: async () => open(await newMember(service, cup.tournamentId, 'REPORTER'), address, NARROW),
    async results() {
      const { matches } = await read('matches { winner { name } score }');
      return matches.flatMap(({ winner, score }: { winner?: { name: string }; score?: string }) =>
        winner ? [[winner.name, score].join(' ').trim()] : [],
      );
    },
  };
}

describe('a scorer', () => {
  it('corrects a result, and is asked before later ones go', async () => {
    const cup = await onTheDay();
    for (const winner of ['Ada', 'Di', 'Di']) await cup.win(winner);
    const phone = await cup.phone();
    await goTo(phone, 'Played');
    await matchCard(phone, 'Hal').click();
    expect(await phone.getByText(/Time, court|Withdraw/).count()).toBe(0);
    await button(phone, 'Hal wins').click();
    expect(plain(await phone.getByRole('alert').innerText())).toContain('1 later result: Ada v Di');
    await inspect(phone, 'correction');
    expect(await cup.results()).toEqual(['Ada', 'Di', 'Di']);
    await button(phone, 'Yes, do it').click();
    await phone.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await cup.results()).toEqual(['Hal', 'Di']);

    await matchCard(phone, 'Hal').click();
    await button(phone, 'Take the result back').click();
    await button(phone, 'Yes, do it').click();
    await matchCard(phone, 'Hal').waitFor({ state: 'detached' });
    expect(await cup.results()).toEqual(['Di']);
  });

  it('does not overwrite a result that came meanwhile, and loses no typing', async () => {
    const cup = await onTheDay();
    const phone = await cup.phone();
    await matchCard(phone, 'Hal').click();
    await phone.getByLabel('Score').fill('3-1');
    await cup.win('Ada', '3-0');
    await button(phone, 'Ada has won').waitFor();
    await button(phone, 'Hal wins').click();
    await phone.getByRole('alert').waitFor();
    expect(await cup.results()).toEqual(['Ada 3-0']);
    await button(phone, 'Hal wins').click();
    await phone.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await cup.results()).toEqual(['Hal 3-1']);
  });

  it('keeps a score while the connection is lost, and sends it afterwards', async () => {
    const cup = await onTheDay({ players: FIELD.slice(0, 2) });
    const phone = await cup.phone();
    await matchCard(phone, 'Bo').click();
    await phone.getByLabel('Score').fill('2-1');
    await phone.route('**/graphql', (route) => route.abort('connectionrefused'));
    await button(phone, 'Bo wins').click();
    await phone.getByText('cannot be reached').waitFor();
    await phone.unrouteAll();
    await button(phone, 'Bo wins').click();
    await phone.getByRole('region', { name: 'Champion' }).waitFor();
    expect(await cup.results()).toEqual(['Bo 2-1']);
  });

  it('works by keyboard, where Enter in the score picks nobody', async () => {
    const cup = await onTheDay();
    const page = await cup.phone();
    await matchCard(page, 'Hal').press('Enter');
    await page.locator('[data-autofocus]:focus').waitFor({ state: 'attached' });
    for (const key of ['Enter', 'Tab', '7', 'Enter', 'Tab', 'Tab', 'Tab', 'Enter']) {
      await page.keyboard.press(key);
    }
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await cup.results()).toEqual(['Hal 7']);
    await page.locator('main :focus').waitFor();
  });
});

describe('an organiser on the day', () => {
  it('deals a round over the courts, and moves one match, in their own time zone', async () => {
    const cup = await onTheDay();
    const page = await cup.desk('/matches');
    await button(page, 'Set times and courts…').click();
    await page.getByLabel('First start').fill('2030-05-04T10:00');
    await page.getByLabel('Courts', { exact: true }).fill('A, B, C');
    await button(page, 'Set them').click();
    await matchCard(page, 'Hal').click();
    await page.getByText('Time, court and note').click();
    expect(await page.getByLabel('Starts').inputValue()).toBe('2030-05-04T10:00');
    await page.getByLabel('Court', { exact: true }).fill('Centre');
    await button(page, 'Save').click();
    await matchCard(page, 'Centre').waitFor();
    expect((await cup.read('matches(round: 1) { startsAt venue }')).matches).toEqual([
      { startsAt: '2030-05-04T01:00:00.000Z', venue: 'Centre' },
      { startsAt: '2030-05-04T01:00:00.000Z', venue: 'B' },
      { startsAt: '2030-05-04T01:00:00.000Z', venue: 'C' },
      { startsAt: '2030-05-04T01:45:00.000Z', venue: 'A' },
    ]);
  });

  it('fills a bye with a late entry, and a line with a lucky loser', async () => {
    const cup = await onTheDay({ players: FIELD.slice(0, 7) });
    await cup.win('Di');
    const page = await cup.desk('/draw');
    await seat(page, 'Bye').click();
    await button(page, 'Add a player…').click();
    await page.getByLabel('Name', { exact: true }).fill('Ivy');
    await inspect(page, 'late entry');
    await button(page, 'Add').click();
    await seat(page, 'Ivy').waitFor();

    await seat(page, 'Gus').click();
    await button(page, 'Replace…').click();
    const offered = await page.getByLabel('Who takes the line').locator('option').allInnerTexts();
    expect(offered.map(plain)).toEqual(['Someone new', 'Ed, as a lucky loser']);
    await page.getByLabel('Who takes the line').selectOption({ index: 1 });
    await button(page, 'Replace').click();
    await page.getByText('Lucky loser', { exact: true }).waitFor();
    await inspect(page, 'lucky loser');
    expect((await firstRound(page)).toSorted().join()).toBe('Ada,Bo,Cy,Di,Ed,Ed,Flo,Ivy');
    expect(await cup.results()).toEqual(['Di']);
  });

  it('adds a match for third place, which the beaten semi-finalists play', async () => {
    const cup = await onTheDay({ players: FIELD.slice(0, 4) });
    for (const winner of ['Ada', 'Cy']) await cup.win(winner);
    const page = await cup.desk('/draw');
    await chooseFromMenu(page, 'More for this draw', 'Add a match for third place');
    await page.getByRole('heading', { name: 'Third place' }).waitFor();
    await inspect(page, 'third place');
    await goTo(page, 'Matches');
    await goTo(page, 'Bracket');
    await page.locator('.third-place').getByText('Bo').click();
    await button(page, 'Di wins').click();
    await goTo(page, 'Standings');
    await page.getByRole('row', { name: /^3 Di/ }).waitFor();
  });

  it('previews a redraw, which changes nothing until it is taken', async () => {
    const cup = await onTheDay({ rivalries: [{ players: ['Gus', 'Hal'], round: 2 }] });
    const page = await cup.desk('/matches');
    for (const winner of ['Hal', 'Di', 'Gus']) await cup.win(winner);
    await win(page, 'Cy');
    const semiFinals = async () => JSON.stringify(await cup.read('matches(round: 2) { entrantsAreRivals }'));

    await button(page, 'Preview a redraw').click();
    await page.getByText('is now drawn, in the semi-finals').waitFor();
    await inspect(page, 'redraw');
    await button(page, 'Leave it as it was').click();
    await seat(page, 'Hal').waitFor();
    expect(await semiFinals()).not.toContain('true');

    await goTo(page, 'Matches');
    await button(page, 'Preview a redraw').click();
    await button(page, 'Make this change').click();
    await page.getByText('1 of 1 are played').waitFor();
    expect(await semiFinals()).toContain('true');
    expect((await cup.results()).toSorted()).toEqual(['Cy', 'Di', 'Gus', 'Hal']);
    expect(await service.services.db.bracket.count({ where: { tournamentId: cup.tournamentId } })).toBe(1);
  });
});
