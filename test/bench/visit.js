import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { startMeter } from '../support/meter.js';
import { KIPPER } from './measure.js';
import { launch } from './traffic.js';

/** The bytes of a first visit, from an empty cache to a started game. */
export default async function visit(scratch) {
  const executablePath = process.env.CHROME_PATH;
  if (!executablePath) return { skipped: 'Set CHROME_PATH.' };
  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
  const server = await launch([KIPPER, 'serve'], { PORT: '0', DATABASE_URL: join(scratch, 'kipper.db') });
  const meter = await startMeter(server.url);
  try {
    const page = await browser.newPage();
    await page.goto(meter.url);
    await page.click('#start');
    await page.locator('[data-phase=playing]').waitFor();
    const answers = await meter.weigh(page);
    const total = (part) => answers.reduce((sum, answer) => sum + answer[part], 0);
    return [...answers, { path: 'All', headers: total('headers'), body: total('body') }];
  } finally {
    await browser.close();
    meter.stop();
    await server.stop();
  }
}
