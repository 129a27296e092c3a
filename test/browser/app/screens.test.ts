import type { Page } from 'playwright-core';
import { newMember, newUser } from '../../support/client';
import { AWKWARD_NAMES, inventedNames } from '../../support/draws';
import { publishedDraw } from '../../support/published';
import { button, chooseFromMenu, field, inspect, NARROW, useApp, WIDE } from './use-app';

const { service, open } = useApp({ MARQUEE_WORKERS: '0' });

const [MARKUP, , LONG, UNBROKEN, , ARABIC] = AWKWARD_NAMES;
const CLUBS = ['Northgate', 'Harbour', 'מכבי חיפה', 'The Royal and Ancient Society of the Old Mill'];

function cupOf(names: string[], title: string) {
  const players = names.map((name, rank) => ({
    name,
    rating: 2200 - 7 * rank,
    labels: { club: CLUBS[rank % 4] },
  }));
  const rivalries = [
    { players: [names[0], names[1]], required: true },
    { players: [names[2], names[3]], weight: 3 },
    { players: [names[4], names[5]], round: 1 },
  ];
  const apart = [
    { label: 'club', required: false },
    { players: names.slice(0, 3), required: false },
  ];
  return publishedDraw(service, { players, rivalries, apart, goal: 'MAX_WEIGHT', seeds: 2 }, title);
}

const goTo = (page: Page, tab: string) => page.getByRole('link', { name: tab, exact: true }).click();

describe.each([
  ['a desktop', WIDE],
  ['a phone in the dark', { ...NARROW, colorScheme: 'dark' }],
] as const)('on %s, axe finds nothing and nothing overflows', (_, device) => {
  it.each([
    [6, [MARKUP, ARABIC, LONG, UNBROKEN, 'שרה לוי', 'Bo'], `${ARABIC} ${MARKUP}`],
    [24, inventedNames(24), 'Riverside Open'],
    [128, inventedNames(128), LONG],
  ])('in a tournament of %i', async (count, names, title) => {
    const { organiser, tournamentId } = await cupOf(names, title);
    await newMember(service, tournamentId, 'REPORTER', names[2]);
    const page = await open(organiser, `/tournaments/${tournamentId}/players`, device);
    await button(page, 'Paste or import').waitFor();
    await inspect(page, `players of ${count}`);
    await goTo(page, 'Rules');
    await page.getByText('Advanced', { exact: true }).click();
    await inspect(page, `rules of ${count}`);
    if (count > 6) return;

    await button(page, /^Change .* v /)
      .first()
      .click();
    await inspect(page, 'a rivalry');
    await page.keyboard.press('Escape');
    await goTo(page, 'Share');
    await page.getByLabel('A site’s address').fill('club.example');
    await button(page, 'Allow it').click();
    await button(page, 'Make a link').click();
    await page.getByRole('textbox', { name: 'Invitation link' }).waitFor();
    await inspect(page, 'share');
    await goTo(page, 'Members');
    await inspect(page, 'members');
    await chooseFromMenu(page, 'Ada', 'Your tournaments');
    await inspect(page, 'home');
    expect(await page.getByRole('heading', { level: 2 }).innerText()).toBe(title);
  });

  it('on the way to a first tournament', async () => {
    const welcome = await open(undefined, '', device);
    await button(welcome, 'Sign up').waitFor();
    await inspect(welcome, 'welcome');

    const page = await open(await newUser(service), '', device);
    await page.getByText('Make your first draw').waitFor();
    await inspect(page, 'no tournaments');
    await button(page, 'New tournament').click();
    await field(page, 'Name').fill('Spring Open');
    await inspect(page, 'new tournament');
    await button(page, 'Create').click();
    const rows = inventedNames(24).map((name, rank) => `${name}\t${CLUBS[rank % 4]}\t${2200 - 7 * rank}`);
    await page.getByLabel('Paste names').waitFor();
    await inspect(page, 'no players');
    await page.getByLabel('Paste names').fill(['Name\tClub\tRating', ...rows].join('\n'));
    await button(page, 'Read the list').click();
    await button(page, 'Keep it').waitFor();
    await inspect(page, 'how it was read');
  });

  it('in the account', async () => {
    const user = await newUser(service, LONG);
    const { id } = await user.mutate('createTournament', { name: UNBROKEN });
    await user.call('mutation ($id: ID!) { deleteTournament(id: $id) }', { id });
    const page = await open(user, '/account', device);
    await page.getByLabel('What it is for').fill(MARKUP);
    await button(page, 'Make a token').click();
    await button(page, `Revoke ${MARKUP}`).waitFor();
    await inspect(page, 'account');
    await chooseFromMenu(page, LONG, 'Deleted tournaments');
    await inspect(page, 'deleted');
  });
});
