import { expect, test } from 'vitest';
import { renderMail } from '../../templates/render/mail.ts';
import { csv, mail, STAFF } from '../support/samples.ts';
import { crawl } from './support/crawl.ts';
import { openTestSite } from './support/site.ts';

const typed = (field) => `"'></textarea><zz ${field}>`;
const WRITER = 'desk@markup.example';

test('markup typed into any field stays text on every page and in every mail, and no link is dead', async () => {
  const site = await openTestSite({ empty: true });
  const [code, id, pap, from, to] = ['code', 'id', 'pap', 'from', 'to'].map(typed);
  await site.load('applicants', csv([{ applicant: code, name: typed('name'), email: WRITER, terms: 2025 }]));
  await site.run('contact.save', { organisation: code, email: WRITER, name: typed('person'), phone: typed('phone') });
  await site.load(
    'catalogue',
    csv([{ pap, from, to, km: 10, departure: '04:00', arrival: '05:00', days: 'daily', im: typed('im') }]),
  );
  const request = { applicant: code, pap, from, to, days: '1', ru: typed('ru'), linked: typed('linked'), lead: 'desk' };
  await site.load('requests', csv([{ ...request, request: id, phase: 'post-processing', pcs: typed('pcs') }]));
  await site.load(
    'restrictions',
    csv([{ restriction: typed('works'), from, to, days: 'daily', traffic_hit: 60, reason: typed('why') }]),
  );
  await site.run('offer.send', { dossier: id, imsConfirmed: true, note: typed('note') });
  await site.run('window.extend', { dossier: id, lastDay: '2024-08-28', reason: typed('reason') });
  await site.run('dossier.note', {
    dossier: id,
    what: 'document',
    text: typed('text'),
    file: { name: typed('file'), base64: btoa('<zz>') },
  });
  await site.reply(site.lastTo(WRITER), `We might accept ${typed('words')}`, { subject: typed('subject') });
  await site.receive(
    mail({ from: WRITER, words: '<p>Hello <zz html>there</zz></p>', headers: { 'Content-Type': 'text/html' } }),
  );
  await site.run('wishes.invite', { year: 2026, lastDay: '2024-09-30' });
  const wishes = csv([{ from: typed('origin'), to, trains: 1, days: 'daily', remarks: typed('wish') }]);
  await site.run('wishes.import', { year: 2026, applicant: code, file: { name: 'wishes.csv', base64: btoa(wishes) } });
  await site.run('disruption.declare', {
    ...{ im: typed('im'), from, to, everyone: true },
    ...{ cause: typed('cause'), advice: typed('advice') },
  });
  await site.run('disruption.update', { disruption: 'DIS-1', news: typed('news') });
  const application = `Applicant: ${typed('firm')}\nTimetable year: 2025\nFrom: ${typed('start')}\nTo: ${to}\nRunning days: ${typed('days')}\nTrain length: 600 m\nTrain weight: 1500 t`;
  await site.run('application.upload', {
    file: { name: `${typed('paper')}.txt`, base64: btoa(application) },
    applicant: code,
    received: '2024-08-19',
    time: '08:00',
  });
  await site.moveTo('2024-08-20T07:30:00+02:00');

  const staff = await site.signIn(STAFF);
  const posted = await Promise.all([
    staff.post('/do/window.extend', { dossier: id, lastDay: '2024-08-29', reason: typed('preview') }),
    staff.post('/do/window.extend', {
      dossier: typed('unknown'),
      lastDay: typed('day'),
      reason: typed('refused'),
      _back: `/${typed('back')}`,
    }),
    staff.post('/imports/requests', {
      year: '2025',
      'file.name': typed('upload'),
      'file.base64': btoa(csv([{ request: 'A', applicant: code, [typed('header')]: typed('cell') }])),
    }),
    staff.get(`/dossiers?q=${encodeURIComponent(typed('search'))}`),
    site.visitor().post('/sign-in', { email: typed('address') }),
  ]);
  const crawled = [
    ...(await crawl(staff, '/')),
    ...(await crawl(await site.signIn(WRITER), '/')),
    ...(await crawl(site.visitor(), site.linkTo(WRITER, 'answer'))),
  ];
  expect(crawled.filter(({ statusCode }) => statusCode >= 400).map(({ url, statusCode }) => [url, statusCode])).toEqual(
    [],
  );

  const pages = [...posted, ...crawled].map(({ body }) => body).join('');
  expect(pages.match(/.{0,80}<zz.{0,20}/g)).toBeNull();
  const fields = 'code id pap from to name person phone ru linked pcs works why note reason text words subject';
  const neighbours = 'origin wish cause advice news firm start days';
  for (const field of `${fields} ${neighbours} preview refused upload header cell search address`.split(' '))
    expect(pages.includes(`&lt;zz ${field}&gt;`), field).toBe(true);

  const { letterhead } = site.desk.premises.office;
  const mails = (await Promise.all(site.letters.map(({ notice }) => renderMail(notice, letterhead))))
    .map(({ html }) => html)
    .join('');
  expect(mails.match(/.{0,80}<zz.{0,20}/g)).toBeNull();
  for (const field of ['note', 'cause', 'news', 'start']) expect(mails).toContain(`zz ${field}`);
});
