import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = PROGRAMS.flatMap((program) => folders.map((folder) => path.join(folder, program)));
  const found = process.env.MARQUEE_TEST_CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!found) {
    throw new Error('These tests need Chromium. Put it on PATH, or its path in MARQUEE_TEST_CHROMIUM.');
  }
  return found;
}

/**
 * Opens pages in a real Chromium. A test fails if one of its pages throws, logs an error, as it does for a breach of
 * its content security policy, or asks for anything from an origin that is neither its own nor that of its frame.
 */
export function useBrowser() {
  let browser: Browser;
  const troubles: string[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(troubles.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (url: string, options: BrowserContextOptions = DESKTOP, framedOrigin?: string) => {
    const page = await (await browser.newContext(options)).newPage();
    // Only a page that hangs should reach this, however busy the machine is.
    page.setDefaultTimeout(90_000);
    page.on('pageerror', ({ message }) => troubles.push(message));
    page.on('console', (message) => {
      // A server that a test restarts refuses connections for a while.
      if (message.type() === 'error' && !message.text().includes('net::ERR_CONNECTION')) {
        troubles.push(message.text());
      }
    });
    page.on('request', (request) => {
      const asked = new URL(request.url());
      if (asked.protocol !== 'data:' && ![new URL(url).origin, framedOrigin].includes(asked.origin)) {
        troubles.push(`Asked for ${asked}`);
      }
    });
    await page.goto(url);
    return page;
  };
}
