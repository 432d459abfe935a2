/** Needs Chromium on the PATH, or its path in CHROMIUM. SCREENSHOTS names a folder for pictures. */
import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { HOSTILE, startWebSession } from '../support/web-session.js';

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

test('each page opens after a real job, and follows a running one', async () => {
  const session = await startWebSession();
  onTestFinished(session.stop);
  const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium').toString().trim();
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1100, height: 620 } });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));

  let pictures = 0;
  const shows = async (text: string) => {
    await page.locator('main').getByText(text).first().waitFor();
    const folder = process.env.SCREENSHOTS;
    if (folder) await page.screenshot({ path: `${folder}/${pictures++}.png`, fullPage: true });
  };
  const follow = (name: string | RegExp) => page.getByRole('link', { name }).first().click();

  await page.goto(session.address);
  await shows(HOSTILE);
  await follow(HOSTILE);
  await page.locator('main svg text', { hasText: 'ShuffledRDD' }).first().waitFor();
  await shows('Shuffle write');
  await follow('Stages');
  await follow(/^count at/);
  await shows('Duration');
  await follow('Storage');
  await shows('counts');
  await follow('SQL');
  await page.getByRole('heading', { name: 'SQL' }).waitFor();
  await page.locator('main a').first().click();
  await shows('Aggregate');
  await follow('Environment');
  await shows('redacted');

  await follow('Jobs');
  session.type('sc.parallelize(1 to 2, 2).foreach(n => while (n == 2) Thread.sleep(50))');
  await shows('1/2');
  expect(faults).toEqual([]);
});
