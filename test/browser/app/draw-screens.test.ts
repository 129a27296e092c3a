import { bracketOf, entries, firstRound, goTo, matchCard, pickName, win } from './draw-steps';
import { button, chooseFromMenu, inspect, NARROW, useApp, WIDE } from './use-app';

const { open, newCup } = useApp();

const AWKWARD = [
  'Wilhelmina Featherstonehaugh-Cholmondeley / Bartholomew Oyelaran-Whitcombe',
  'ليلى عبد الرحمن',
  'נועה בן־דוד',
  '<img src=x onerror=alert(1)>',
];

function fieldOf(count: number) {
  const players = entries(count).map((player, index) => ({
    ...player,
    name: AWKWARD[index - 1] ?? player.name,
  }));
  const pairs = [
    [0, 1],
    [2, 5],
    [3, 4],
    [0, 5],
  ].map((pair) => pair.map((rank) => players[rank].name) as [string, string]);
  return {
    players,
    goal: 'MAX_WEIGHT' as const,
    seeds: count > 8 ? 8 : 2,
    apart: [{ label: 'club', required: false }],
    rivalries: pairs.map((pair) => ({ players: pair })),
  };
}

const SHAPES = [6, 24, 128].flatMap((count) => [
  { count, width: 1440, device: { ...WIDE, colorScheme: count === 128 ? 'dark' : 'light' } as const },
  { count, width: 390, device: { ...NARROW, colorScheme: count === 6 ? 'dark' : 'light' } as const },
]);

// Every shape is photographed on request. Otherwise two will do: one wide and light, one narrow and dark.
const shapes = process.env.MARQUEE_TEST_SCREENSHOTS ? SHAPES : SHAPES.slice(1, 3);

it.each(shapes)(
  'shows the draw and the day of $count players at $width pixels',
  async ({ count, device }) => {
    const { owner, address } = await newCup(fieldOf(count), 'Riverside Spring Open');
    const page = await open(owner, `${address}/draw`, device);
    async function look(name: string, sign: string) {
      await page.getByText(sign).first().waitFor({ timeout: 60_000 });
      await inspect(page, `${name} of ${count}`);
    }

    await look('no draw', 'No draw yet');
    await chooseFromMenu(page, 'Other ways to draw', 'Enter a draw by hand');
    await pickName(page, 'Who is on the next line', AWKWARD[1]);
    await look('by hand', 'to go');
    await page.goBack();
    await button(page, 'Draw by lot').click();
    await look('lot', 'The lot is ready');
    await button(page, 'Draw it now').click();
    await chooseFromMenu(page, 'Draw again', 'Arrange another');
    await look('draw', 'Arranged');

    const lines = await firstRound(page);
    const [first, second] = lines.flatMap((name, slot) =>
      name !== 'Bye' && lines[slot ^ 1] !== 'Bye' ? [slot] : [],
    );
    await bracketOf(page).getByRole('button').nth(0).click();
    await look('path', 'Of the title');
    await button(page, 'Swap').click();
    await pickName(page, 'The other player', lines[lines[0] === lines[first] ? second : first]);
    await look('swapped', 'Swapped');
    await button(page, 'Dismiss').click();

    await chooseFromMenu(page, 'More for this draw', 'Compare');
    await look('compare', 'Chances of the title');
    await page.getByLabel('Second', { exact: true }).selectOption('A fair lot');
    await look('fair lots', 'Who gains');
    await goTo(page, 'All draws');
    await look('draws', 'Every draw is kept');
    await goTo(page, 'Draw');
    await chooseFromMenu(page, 'Draw again', 'Mend it, with the fewest moves');
    await look('preview', 'This is a preview');
    await button(page, 'Make this change').click();
    await button(page, 'Publish').click();
    await page.getByText('Your draw is published').waitFor();

    await goTo(page, 'Matches');
    await button(page, 'Set times and courts…').click();
    await page.getByLabel('Courts', { exact: true }).fill('Centre Court, Court 2');
    await look('schedule', 'First start');
    await button(page, 'Set them').click();
    await page.getByRole('dialog').waitFor({ state: 'detached', timeout: 120_000 });
    await look('matches', 'Centre Court');
    const winner = await matchCard(page, '').locator('bdi').first().innerText();
    await matchCard(page, winner).click();
    await look('result', 'Press the winner');
    await button(page, 'Close').click();
    await win(page, winner, '6-4 7-5');
    for (const [view, sign] of [
      ['Played', '6-4 7-5'],
      ['Bracket', 'Semi-finals'],
      ['Standings', 'Still in'],
      ['History', 'Changes to the draw'],
    ]) {
      await goTo(page, view);
      await look(view.toLowerCase(), view === 'Bracket' ? 'Expected' : sign);
    }
  },
  240_000,
);
