import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { useFiles } from '../support/command';
import { AWKWARD_NAMES } from '../support/draws';
import { publishedDraw } from '../support/published';
import { useService } from '../support/service';
import { DESKTOP, PHONE, useBrowser } from './use-browser';

const service = useService({ MARQUEE_WORKERS: '0' });
const open = useBrowser();
const write = useFiles();

/** A4 inside its margins. */
const PAPER = { viewport: { width: 703, height: 1032 } };
const PLACES = 'Ash Brook Cold Dun Elm Fern Glen Hart Ivy Kings Lark Mill North Oak Pen Red'.split(' ');
const ENDINGS = [
  'wold Town',
  'wick Rovers',
  'mere',
  'bury United',
  'dale',
  'ley Athletic',
  'ton City',
  'worth',
];
const clubs = (count: number) =>
  Array.from({ length: count }, (_, rank) => PLACES[rank % 16] + ENDINGS[(3 * rank + (rank >> 4)) % 8]);

/** Set this to a folder, to look at what these tests measure. */
const ALBUM = process.env.MARQUEE_TEST_SCREENSHOTS;

async function photograph(page: Page, name: string, fullPage = true) {
  if (ALBUM) await page.screenshot({ path: path.join(ALBUM, `${name}.png`), fullPage, caret: 'initial' });
}

async function printedPages(page: Page, name: string, format: string) {
  const pdf = await page.pdf({ format, path: ALBUM && path.join(ALBUM, `${name} on ${format}.pdf`) });
  return pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length;
}

/** The names whose letters pass the sides of their row, or whose row passes the sides of the window. */
const overflowing = (page: Page, names: string, width: number) =>
  page.$$eval(
    names,
    (elements, right) =>
      elements.flatMap((name) => {
        const letters = document.createRange();
        letters.selectNodeContents(name);
        // In an SVG, only the element's own bounds heed its textLength.
        const inner = (name instanceof SVGElement ? name : letters).getBoundingClientRect();
        const row = name.closest('.side')!;
        const outer = (row.querySelector('rect') ?? row).getBoundingClientRect();
        const fits =
          inner.left >= outer.left && inner.right <= outer.right && outer.left >= 0 && outer.right <= right;
        return fits && inner.width > 0 ? [] : [name.textContent];
      }),
    width,
  );

const overlapping = (page: Page) =>
  page.$$eval('.box', (boxes) => {
    const rects = boxes.map((box) => box.getBoundingClientRect());
    const meet = (a: DOMRect, b: DOMRect) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return rects.filter((rect, index) => rects.slice(0, index).some((other) => meet(rect, other))).length;
  });

describe.each([
  ['6 players', clubs(6), 1],
  ['20 players', clubs(20), 1],
  ['128 players', clubs(128), 5],
  ['awkward names', AWKWARD_NAMES, undefined],
])('a draw of %s', (label, players, sheets) => {
  let url: string;
  beforeAll(async () => {
    const cup = await publishedDraw(service, { players }, 'Riverside Challenge Cup');
    await cup.organiser.mutate('updateBracket', { bracketId: cup.id, hasThirdPlaceMatch: true });
    await cup.win(players.at(-1)!, '2–1');
    url = cup.url;
  });

  it.each([
    ['desktop', DESKTOP, 'screen'],
    ['phone', PHONE, 'screen'],
    ['paper', PAPER, 'print'],
  ] as const)('has every name whole and in its box on %s', async (device, options, media) => {
    const page = await open(url, options);
    await page.emulateMedia({ media });
    await photograph(page, `${label} on ${device}`);
    expect(await page.locator('.name').allTextContents()).toEqual(expect.arrayContaining(players));
    expect(await overflowing(page, '.name', options.viewport.width)).toEqual([]);
    expect(await overlapping(page)).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(options.viewport.width);
  });

  if (sheets) {
    it('prints a sheet to a page, on A4 and on Letter', async () => {
      const page = await open(url);
      for (const format of ['A4', 'Letter']) expect(await printedPages(page, label, format)).toBe(sheets);
    });
  }

  it('is a poster that is well-formed, keeps every name in its box and prints on one page', async () => {
    const svg = await (await fetch(`${url}/svg`)).text();
    const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg)!.slice(1).map(Number);
    const page = await open(pathToFileURL(write('poster.svg', svg)).href, { viewport: { width, height } });
    await photograph(page, `${label} as a poster`, false);
    expect(await page.locator('parsererror').count()).toBe(0);
    expect(await page.locator('.side').count()).toBeGreaterThanOrEqual(2 * players.length);
    expect(await overflowing(page, '.side text', width)).toEqual([]);
    expect(await printedPages(page, `${label} as a poster`, 'A4')).toBe(1);
  });
});

it.each([60, 200])('prints no match over another where names of %i letters fill a page', async (length) => {
  const players = clubs(32).map((club, rank) =>
    rank % 3 === 0 ? club : `${club} ${'Wollongong Wanderers '.repeat(10)}`.slice(0, length),
  );
  const page = await open((await publishedDraw(service, { players })).url, PAPER);
  await page.emulateMedia({ media: 'print' });
  // A script cannot measure printed pages, but Chromium breaks columns of a page's size in the same way.
  const widthOfPages = await page.evaluate(({ width, height }) => {
    const columns = { height: `${height}px`, columnWidth: `${width}px`, columnFill: 'auto' };
    Object.assign(document.body.style, columns);
    return document.documentElement.scrollWidth;
  }, PAPER.viewport);
  expect(widthOfPages).toBeGreaterThan(PAPER.viewport.width);
  expect(await overlapping(page)).toBe(0);
});
