import { expect, it } from 'vitest';
import { FIRST, FORM, IN_TIME } from '../desk/applications/applicant.ts';
import { faxOf } from '../formats/forms/sample.ts';
import { ORIOLE, STAFF } from '../support/samples.ts';
import { NARROW, openBrowser, overflows, press, seriousFaults } from './support/browser.ts';
import { openTestSite } from './support/site.ts';

it('takes a paper form from the upload, beside its original, to a dossier', async () => {
  const site = await openTestSite({ now: IN_TIME });
  const browser = await openBrowser(site);
  const page = await browser.signIn(STAFF);
  page.setDefaultTimeout(90_000);
  await page.goto('/applications');
  await press(page, 'Upload paper');
  await page.setInputFiles('[type=file]', {
    name: 'paper.tif',
    mimeType: 'image/tiff',
    buffer: await faxOf({ ...FORM, 'First day': '03/04/2025', 'Train length': '740 m' }),
  });
  await press(page, 'Read it');
  expect(await page.getByAltText('paper.tif, page 1').evaluate((image: any) => image.naturalWidth)).toBeGreaterThan(0);
  expect(await page.getByLabel('First day').getAttribute('aria-invalid')).toBe('true');
  expect(await seriousFaults(page)).toEqual([]);

  await press(page, 'Confirm and tell the applicant');
  expect(await page.getByRole('alert').innerText()).toContain('3 April 2025 or 4 March 2025');
  await page.setViewportSize(NARROW);
  expect(await overflows(page)).toBe(false);
  await page.getByLabel('First day').fill('3 April 2025');
  await press(page, 'Confirm and tell the applicant');
  expect(page.url()).toContain(`/dossiers/${FIRST}`);
  expect(site.lastTo(ORIOLE).text).toContain('3 April 2025');

  const stranger = await browser.openWindow();
  await stranger.goto('/application-form');
  const [download] = await Promise.all([
    stranger.waitForEvent('download'),
    stranger.getByText('Fillable PDF', { exact: true }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('path-application.pdf');
  expect(browser.blocked).toEqual([]);
}, 240_000);
