import { PASSWORD } from '../../support/client';
import { FIELD } from '../../support/draws';
import { startService } from '../../support/service';
import { button, errorOf, field, inspect, useApp } from './use-app';

const { service, open, openUrl, newCup } = useApp({ MARQUEE_WORKERS: '0' });

const RIVALS = { players: FIELD, rivalries: [{ players: ['Ada', 'Bo'] }] };

async function firstPlayerOf({ owner, id }: Awaited<ReturnType<typeof newCup>>) {
  const { players } = await owner.call('query ($id: ID!) { tournament(id: $id) { players { id } } }', { id });
  return (change: object) =>
    owner.mutate('updatePlayers', { tournamentId: id, players: [{ playerId: players[0].id, ...change }] });
}

describe('what was typed is kept', () => {
  it('when another organiser changes the same cell', async () => {
    const cup = await newCup(RIVALS);
    const page = await open(cup.owner, cup.address);
    await field(page, 'Name of Ada').fill('Adeline');
    await (
      await firstPlayerOf(cup)
    )({ name: 'Addy' });
    const cell = field(page, 'Name of Addy');
    await cell.press('Enter');
    expect(await errorOf(cell)).toMatch(/changed this to “.Addy.”/);
    await cell.press('Enter');
    await field(page, 'Name of Adeline').waitFor();
  });

  it('when another organiser’s edit comes between a form and its saving', async () => {
    const cup = await newCup(RIVALS);
    const page = await open(cup.owner, `${cup.address}/rules`);
    await button(page, /^Change /).click();
    await field(page, 'Worth').fill('7');
    await (
      await firstPlayerOf(cup)
    )({ rating: 2000 });
    await button(page, 'Save').click();
    await page.getByText('Someone else').waitFor();
    await button(page, 'Save').click();
    await page.getByText('worth 7').waitFor();
  });

  it('when the log-in ends', async () => {
    const { owner, address } = await newCup(RIVALS);
    const page = await open(owner, `${address}/rules`);
    await button(page, /^Change /).click();
    await field(page, 'Worth').fill('7');
    await owner.call('mutation { logOut }');
    await field(page, 'Password').fill(PASSWORD);
    await inspect(page, 'log in again');
    await button(page, 'Log in').click();
    await button(page, 'Save').click();
    await page.getByText('worth 7').waitFor();
  });

  it('when the connection is lost, and the screen then catches up', async () => {
    const cup = await newCup(RIVALS);
    const env = { MARQUEE_WORKERS: '0', DATABASE_URL: service.services.config.databaseUrl };
    const first = await startService(env);
    const page = await openUrl(`${first.url}/app${cup.address}`);
    await field(page, 'E-mail address').fill(cup.owner.email);
    await field(page, 'Password').fill(PASSWORD);
    await button(page, 'Log in').click();
    await field(page, 'Another player').fill('Ivy');

    await first.close();
    await page.getByText('The connection is lost').waitFor();
    await button(page, 'Add').click();
    await page.getByText('Marquee cannot be reached').waitFor();
    await inspect(page, 'cut off');
    await (
      await firstPlayerOf(cup)
    )({ name: 'Addy' });

    const second = await startService({ ...env, MARQUEE_PORT: new URL(first.url).port });
    try {
      await field(page, 'Name of Addy').waitFor();
      await button(page, 'Add').click();
      await field(page, 'Name of Ivy').waitFor();
    } finally {
      await second.close();
    }
  });
});
