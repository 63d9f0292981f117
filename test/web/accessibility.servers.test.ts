import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES } from '../../web/pages.ts';
import { ORIOLE, STAFF } from '../support/samples.ts';
import { busyAugust } from './support/august.ts';
import { NARROW, openBrowser, overflows, press, seriousFaults, WIDE } from './support/browser.ts';
import { crawl } from './support/crawl.ts';

/** Set it to a folder to get a picture of every page, wide and narrow. */
const { SCREENSHOTS } = process.env;

/** Between them these forms have every kind of control. */
const FORMS = ['answer.record', 'im.record', 'import.requests', 'dossier.cancel', 'offers.send', 'clock.set'];

test('no page has a serious fault, in light on a desk or in dark on a phone', async () => {
  const site = await busyAugust();
  const browser = await openBrowser(site);
  const [staff, applicant] = [await browser.signIn(STAFF), await browser.signIn(ORIOLE)];
  const linked = [
    ...(await crawl(await site.signIn(STAFF), '/')),
    ...(await crawl(await site.signIn(ORIOLE), '/')),
  ].map(({ url }) => url);
  const known = ['/dossiers/PU-201', '/outbox/sent/9', site.linkTo(ORIOLE, 'answer'), ...linked];
  const faults = [];

  async function examine(page, name) {
    for (const [size, viewport, colorScheme] of [
      ['wide', WIDE, 'light'],
      ['narrow', NARROW, 'dark'],
    ]) {
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme });
      faults.push(
        ...[...(await seriousFaults(page)), ...((await overflows(page)) ? ['wider than the screen'] : [])].map(
          (fault) => `${name}, ${size}: ${fault}`,
        ),
      );
      if (!SCREENSHOTS) continue;
      mkdirSync(SCREENSHOTS, { recursive: true });
      await page.screenshot({ path: `${SCREENSHOTS}/${size}${name.replace(/\W+/g, '-')}.png`, fullPage: true });
    }
  }

  for (const { path, roles } of PAGES) {
    const shape = new RegExp(`^${path.replace(/:\w+/g, '[^/?]+')}(\\?|$)`);
    // A page behind a token that this desk has not mailed is seen as it refuses a wrong one.
    const url = path.includes(':') ? (known.find((one) => shape.test(one)) ?? path.replace(/:\w+/g, 'x')) : path;
    const page = roles.includes('staff') ? staff : applicant;
    if (!(await page.request.get(url, { maxRedirects: 0 })).headers()['content-type']?.startsWith('text/html'))
      continue;
    await page.goto(url);
    await examine(page, path);
  }
  for (const name of FORMS) {
    await staff.goto(`/do/${name}`);
    await examine(staff, `/do/${name}`);
  }
  await staff.goto('/do/window.extend?dossier=PU-201&lastDay=2024-08-28&reason=+');
  await press(staff, 'Continue');
  await examine(staff, '/a form with a fault');
  await staff.getByLabel('Reason').fill('Asked for by phone');
  await press(staff, 'Continue');
  await examine(staff, '/a preview');
  await staff.goto('/imports/requests');
  const table = 'Dossier ID;Leading applicant;Dossier status;PCS number;Colour\nX-1;ORIOLE;Odd;55;red';
  await staff
    .getByLabel('File', { exact: true })
    .setInputFiles({ name: 'pcs.csv', mimeType: 'text/csv', buffer: Buffer.from(table) });
  await press(staff, 'Check the file');
  await examine(staff, '/a dry run');
  expect([...faults, ...browser.blocked]).toEqual([]);

  // On a phone the menu opens by keyboard.
  await staff.getByRole('button', { name: 'Menu' }).press('Enter');
  await staff.keyboard.press('Tab');
  expect(await staff.evaluate('document.activeElement.textContent')).toBe('Today');
}, 600_000);
