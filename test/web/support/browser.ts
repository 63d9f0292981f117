import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const WIDE = { width: 1280, height: 800 };
export const NARROW = { width: 390, height: 800 };

/** Chromium on a test site. Each window is another person, with their own cookies. */
export async function openBrowser(site) {
  const baseURL = await site.app.listen({ host: '127.0.0.1', port: 0 });
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  onTestFinished(() => browser.close());
  /** What the content policy had to block. */
  const blocked = [];

  async function openWindow(options = {}) {
    const page = await (await browser.newContext({ baseURL, viewport: WIDE, locale: 'en-GB', ...options })).newPage();
    page.setDefaultTimeout(15_000);
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && blocked.push(message.text()));
    return page;
  }

  async function signIn(email, options = {}) {
    const page = await openWindow(options);
    await page.goto('/');
    await page.getByLabel('Your e-mail address').fill(email);
    await press(page, 'Mail me a link');
    await page.goto(site.linkTo(email, 'sign-in'));
    await press(page, 'Sign in');
    return page;
  }
  return { openWindow, signIn, blocked };
}

/** Presses a button or follows a link by its words, and waits for the next page. */
export async function press(page, name, within = page.getByRole('main')) {
  const named = { name, exact: typeof name === 'string' };
  const target = within.getByRole('button', named).or(within.getByRole('link', named)).first();
  await Promise.all([page.waitForEvent('load'), target.click()]);
}

export async function seriousFaults(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} at ${nodes[0].target}`);
}

export const overflows = (page) => page.evaluate('document.documentElement.scrollWidth > innerWidth');
