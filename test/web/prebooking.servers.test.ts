import { expect, test } from 'vitest';
import { APRIL, RIVALS, withPrebooking } from '../desk/prebooking/april.ts';
import { RHEDEY, STAFF } from '../support/samples.ts';
import { NARROW, openBrowser, overflows, press, seriousFaults } from './support/browser.ts';
import { openTestSite } from './support/site.ts';

test('staff override and release a conflict, and draw lots in which a party takes part', async () => {
  const site = withPrebooking(await openTestSite({ now: APRIL }));
  await site.add(
    { ...RIVALS[0], from: 'Rajka' },
    ...RIVALS.slice(1),
    { request: 'T-1', applicant: 'RHEDEY', pap: 'PAP-4', days: '67' },
    { request: 'T-2', applicant: 'SIRET', pap: 'PAP-4', days: '67' },
    { request: 'X-<b>', applicant: 'SIRET', pap: 'PAP-2', days: '7', length: 750 },
  );
  const { signIn, openWindow, blocked } = await openBrowser(site);
  const page = await signIn(STAFF);
  async function inspect(window) {
    expect([await seriousFaults(window), await overflows(window)]).toEqual([[], false]);
  }

  await page.goto('/prebooking');
  await inspect(page);
  await press(page, 'X-<b>');
  await inspect(page);
  await page.goto('/conflicts/A-202');
  await inspect(page);
  expect(await page.locator('.diagram title').allTextContents()).toContain('A-202: Alternative on PAP-2');
  expect(await page.getByRole('main').innerText()).toContain('431 km × 156 = 67,236');

  await press(page, 'Override', page.getByRole('row', { name: /A-202.*Lost/ }));
  await page.getByLabel('Reason').fill('Framework agreement');
  await press(page, /Preview|Continue/);
  await press(page, /Confirm|Override/);
  expect(await page.getByRole('main').innerText()).toContain('differs from the computed ranking');
  await press(page, 'Release this conflict');
  await inspect(page);
  await press(page, /Confirm|Run/);
  await inspect(page);
  expect(await site.phases('A-101', 'A-202', 'T-1')).toEqual(['alternative-offered', 'pre-booked', 'submitted']);

  await page.goto('/conflicts/T-1');
  await press(page, 'Announce lots');
  await press(page, /Confirm|Run/);
  const party = await openWindow({ viewport: NARROW });
  await party.goto(site.linkTo(RHEDEY, 'lots'));
  await inspect(party);
  await party.getByLabel('Any number').fill('1848');
  await press(party, 'Put it into the draw');
  await site.run('lots.supply', { dossier: 'T-2', value: '56' });
  await page.reload();
  await inspect(page);
  await press(page, 'Draw the lots');
  await press(page, /Confirm|Draw/);
  await party.reload();
  await inspect(party);
  expect(await party.content()).toMatch(/has place [12] of 2/);
  expect(await party.content()).not.toMatch(/T-2|siret/i);
  await page.setViewportSize(NARROW);
  await inspect(page);
  expect(blocked).toEqual([]);
});
