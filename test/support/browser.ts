import { createRequire } from 'node:module';
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { read } from './folders.ts';
import { CHROME } from './programs.ts';
import { NOON, startServer } from './server.ts';

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 800 } };

/** Keeps the browser from reaching anything but the page under test. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const launchBrowser = () => chromium.launch({ executablePath: CHROME, args: QUIET });

const AXE = `${read(createRequire(import.meta.url).resolve('axe-core/axe.min.js'))};0`;

let browser: Browser;

export type Visit = Awaited<ReturnType<typeof visit>>;
interface Options extends BrowserContextOptions {
  now?: number;
  settings?: Record<string, string>;
  /** That of an earlier visit, for another player to come to. */
  server?: Awaited<ReturnType<typeof startServer>>;
  /** Puts a proxy in front of the server, and gives its address. */
  through?: (url: string) => Promise<string>;
}
type Open = (path?: string, options?: Options) => Promise<Visit>;

/** Runs a suite on each screen, or skips it where there is no browser. */
export function onScreens(
  suite: (open: Open) => void,
  screens: Record<string, BrowserContextOptions> = { phone: PHONE, desktop: DESKTOP },
) {
  describe.skipIf(!CHROME).each(Object.entries(screens))('on a %s', (_, screen) => {
    beforeAll(async () => {
      browser = await launchBrowser();
    });
    afterAll(() => browser.close());
    suite((path = '/', options = {}) => visit(path, { ...screen, ...options }));
  });
}

/** Opens a page of a new server. The test fails on a script error, or a request to another host. */
async function visit(path: string, { now = NOON, settings, server: shared, through, ...options }: Options) {
  const server = shared ?? (await startServer({ now, ...settings }));
  const url = (await through?.(server.url)) ?? server.url;
  const context = await browser.newContext({
    baseURL: url,
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    ...options,
  });
  const faults: string[] = [];
  context.on('weberror', (fault) => faults.push(fault.error().message));
  context.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
  context.setDefaultTimeout(15_000);
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await context.clock.install({ time: now });
  const page = await context.newPage();
  await page.goto(path);
  return { server, url, context, ...drive(page, server) };
}

export function drive(page: Page, server: Pick<Awaited<ReturnType<typeof startServer>>, 'answerTo'>) {
  const tile = (word: string) => page.locator(`.slot[aria-label^="${word},"]`);
  const freeBox = (row: number) => page.locator(`.row-${row} .slot:not(.filled)`).first();
  const phase = (name: string) => page.locator(`#game[data-phase=${name}]`).waitFor();
  const tap = async (word: string, row: number) => {
    await tile(word).click();
    await freeBox(row).click();
  };
  return {
    page,
    tile,
    freeBox,
    phase,
    placeOf: async (word: string) =>
      (await tile(word).getAttribute('aria-label'))?.match(/(row \d, box \d|the pond).*/)?.[0],
    text: (id: string) => page.locator(`#${id}`).innerText(),

    /** Presses a button that starts a game, and returns the answer. */
    async start(press = () => page.click('#start')) {
      const [response] = await Promise.all([page.waitForResponse('**/api/games'), press()]);
      await phase('playing');
      return server.answerTo(await response.json());
    },
    /** Moves each list of words that is still in the pond to its row. */
    async fill(rows: string[][], move = tap) {
      for (const [row, words] of rows.entries()) {
        for (const word of words)
          if (await tile(word).and(page.locator('.pond .slot')).count()) await move(word, row + 1);
      }
    },
    async giveUp() {
      await page.click('#give-up');
      await page.click('#confirm-yes');
      await phase('over');
    },
  };
}

export async function centreOf(locator: Locator) {
  const { x, y, width, height } = (await locator.boundingBox()) as DOMRect;
  return { x: x + width / 2, y: y + height / 2 };
}

/** What axe finds, and any repeated id, which axe no longer looks for. */
export async function violations(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const results = await page.evaluate(
    async (options) => ({ violations: (await window.axe.run(options)).violations }),
    { runOnly, resultTypes: ['violations'] },
  );
  const ids = await page.locator('[id]').evaluateAll((elements) => elements.map(({ id }) => id));
  return [
    ...results.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    ),
    ...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `two elements are #${id}`),
  ];
}

export const textsOf = (page: Page, selector: string) => page.locator(selector).allTextContents();

/** In both themes: what axe finds, and whether the page is wider than the screen. */
export async function expectSound(page: Page) {
  for (const theme of ['dark', 'light']) {
    const isTooWide = await page.evaluate((theme) => {
      document.documentElement.dataset.theme = theme;
      return document.documentElement.scrollWidth > document.documentElement.clientWidth;
    }, theme);
    expect([await violations(page), isTooWide]).toEqual([[], false]);
  }
}
