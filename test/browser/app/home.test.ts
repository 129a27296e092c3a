import { Client, newUser, PASSWORD } from '../../support/client';
import { FIELD } from '../../support/draws';
import { button, chooseFromMenu, download, errorOf, field, useApp } from './use-app';

const { service, open, openUrl, newCup } = useApp({ MARQUEE_WORKERS: '0' });

describe('an account', () => {
  it('is made, and gets its first players, by keyboard alone', async () => {
    const page = await open(undefined);
    const { keyboard } = page;
    async function tabTo(label: string) {
      const name = new RegExp(`^${label}`);
      const target = page.getByRole('button', { name }).or(page.getByRole('textbox', { name })).first();
      await target.waitFor();
      for (let presses = 0; !(await target.evaluate((it) => it === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(15);
        await keyboard.press('Tab');
      }
    }
    const steps = {
      'Your name': 'Ada',
      'E-mail address': 'ada@example.com',
      Password: `${PASSWORD}\n`,
      'New tournament': '\n',
      Name: 'Spring Open\n',
      'Paste names': 'Ada\nBo\nCy',
      'Read the list': '\n',
      'Keep it': '\n',
    };
    for (const [name, keys] of Object.entries(steps)) {
      await tabTo(name);
      await keyboard.type(keys);
    }
    expect(await field(page, 'Number of Cy').inputValue()).toBe('3');
    expect(await page.title()).toBe('Players · Spring Open · Marquee');
  });

  it('is refused with the reason beside its field', async () => {
    const page = await open(undefined);
    await field(page, 'Your name').fill('Ada');
    await field(page, 'E-mail address').fill((await newUser(service)).email);
    await field(page, 'Password').fill('short');
    await button(page, 'Sign up').click();
    expect(await errorOf(field(page, 'Password'))).toContain('8');
    await field(page, 'Password').fill(PASSWORD);
    await button(page, 'Sign up').click();
    expect(await errorOf(field(page, 'E-mail address'))).toContain('already an account');
  });

  it('makes and revokes API tokens, changes its password, and is deleted', async () => {
    const page = await open(await newUser(service), '/account');
    await field(page, 'What it is for').fill('Scoreboard');
    await button(page, 'Make a token').click();
    const program = new Client(service.url, await field(page, 'Your new token').inputValue());
    expect(await program.call('{ me { name } }')).toEqual({ name: 'Ada' });
    await button(page, 'Revoke Scoreboard').click();
    await button(page, 'Revoke').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await program.call('{ me { name } }')).toBeNull();

    await field(page, 'Current password').fill(PASSWORD);
    await field(page, 'New password').fill('eight maids a-milking');
    await button(page, 'Change the password').click();
    await page.getByText('Your password is changed').waitFor();

    await button(page, 'Delete my account…').click();
    await field(page, 'Your password').fill(PASSWORD);
    await button(page, 'Delete for good').click();
    expect(await errorOf(field(page, 'Your password'))).toContain('not your password');
    await field(page, 'Your password').fill('eight maids a-milking');
    await button(page, 'Delete for good').click();
    await button(page, 'Sign up').waitFor();
  });
});

describe('a tournament', () => {
  it('opens at a deep link after logging in, and heeds Back and a reload', async () => {
    const { owner, address } = await newCup({ players: FIELD });
    const page = await openUrl(`${service.url}/app${address}/rules`);
    await field(page, 'E-mail address').fill(owner.email);
    await field(page, 'Password').fill(PASSWORD);
    await button(page, 'Log in').click();
    await page.getByRole('link', { name: 'Members' }).click();
    await page.reload();
    await page.getByText('Invite a helper').waitFor();
    await chooseFromMenu(page, 'This tournament', 'Delete');
    await page.goBack();
    await page.getByRole('heading', { name: 'Rivalries' }).waitFor();
    expect(await page.getByRole('dialog').count()).toBe(0);

    const stranger = await open(await newUser(service), address);
    await stranger.getByText('There is no such tournament').waitFor();
    await stranger.getByRole('link', { name: 'Go back' }).click();
    await stranger.getByText('Make your first draw').waitFor();
  });

  it('starts as a sample, a copy or an archive', async () => {
    const page = await open(await newUser(service));
    await button(page, 'Open a sample').click();
    await page.getByText('14 players').waitFor();
    await chooseFromMenu(page, 'This tournament', 'Make a copy');
    await field(page, 'Name of the copy').fill('Autumn Open');
    await button(page, 'Make the copy').click();
    await page.getByRole('heading', { name: 'Autumn Open' }).waitFor();
    const file = await download(page, () => chooseFromMenu(page, 'This tournament', 'Download an archive'));

    const other = await open(await newUser(service));
    await other.locator('[type=file]').setInputFiles({ ...file, mimeType: 'application/gzip' });
    await other.getByRole('heading', { name: 'Autumn Open' }).waitFor();
    expect(await field(other, 'Club of Ines Varga').inputValue()).toBe('Northgate');
  });

  it('is deleted, restored, and erased', async () => {
    const { owner, address } = await newCup({ players: FIELD });
    const page = await open(owner, address);
    async function remove() {
      await chooseFromMenu(page, 'This tournament', 'Delete');
      await button(page, 'Delete').click();
      await page.getByText('Make your first draw').waitFor();
      await chooseFromMenu(page, 'Ada', 'Deleted tournaments');
    }
    await remove();
    await button(page, 'Restore Club Cup').click();
    await field(page, 'Name of Hal').waitFor();
    await remove();
    await button(page, 'Erase Club Cup').click();
    await button(page, 'Erase').click();
    await page.getByText('Nothing is deleted').waitFor();
  });
});
