import { csv, mail, PUSZTA, QUARRY, RHEDEY, requests, SIRET } from '../../support/samples.ts';
import { openTestSite } from './site.ts';

const APPLICATION = [
  'Applicant: Rhedey Cargo',
  'Timetable year: 2025',
  'PaP: PAP-2',
  'From: Rajka',
  'To: Curtici',
  'Running days: Sat',
  'Train length: 600 m',
].join('\n');

/** A desk in the week of the final offers, with something on every page. */
export async function busyAugust(options = {}) {
  const site = await openTestSite({ now: '2024-08-01T10:00:00+02:00', ...options });
  const ready = { phase: 'post-processing', length: 620, weight: 1800, speed: 100 };
  await site.load(
    'requests',
    requests(
      { ...ready, request: 'OR-101', days: '135', dangerous_goods: 'yes' },
      { ...ready, request: 'OR-102', days: '24' },
      { ...ready, request: 'OR-103', days: '67', phase: 'draft-offer' },
      { ...ready, request: 'PU-201', applicant: 'PUSZTA', co_applicants: 'SIRET', pap: 'PAP-2' },
      { ...ready, request: 'QU-301', applicant: 'QUARRY', pap: 'PAP-3', from: 'Rajka' },
      { ...ready, request: 'RH-401', applicant: 'RHEDEY', pap: 'PAP-4', days: '1' },
      { ...ready, request: 'RH-402', applicant: 'RHEDEY', pap: 'PAP-4', days: '3', phase: 'pre-booked' },
      { ...ready, request: 'SI-501', applicant: 'SIRET', pap: 'PAP-4', days: '5' },
      { ...ready, request: 'RH-403', applicant: 'RHEDEY', pap: 'PAP-3', days: '67', phase: 'submitted' },
      { ...ready, request: 'SI-502', applicant: 'SIRET', pap: 'PAP-3', days: '7', phase: 'submitted' },
    ),
  );
  await site.load(
    'restrictions',
    csv([
      {
        restriction: 'TCR-7',
        from: 'Rajka',
        to: 'Lőkösháza',
        days: 'daily',
        first_day: '2025-06-02',
        last_day: '2025-06-20',
        traffic_hit: 60,
        reason: 'Track renewal',
      },
    ]),
  );
  await site.receive(
    mail({
      from: RHEDEY,
      subject: 'A question',
      words: 'Could your office find us a bigger meeting room for the workshop?',
    }),
  );
  await site.receive(mail({ from: RHEDEY, subject: 'Application', words: APPLICATION }));
  await site.run('dossier.forward', { dossiers: ['RH-402'] });
  await site.run('draft.comment', { dossier: 'OR-103', text: 'Could we leave Rajka twenty minutes later?' });
  await site.moveTo('2024-08-19T09:30:00+02:00');
  await site.load(
    'requests',
    csv([{ request: 'QU-302', applicant: 'QUARRY', pcs: '241877', phase: 'offered', offer_date: '2024-08-18' }]),
  );
  await site.run('offers.send', { dossiers: ['OR-101', 'OR-102', 'PU-201', 'QU-301', 'SI-501'], imsConfirmed: true });
  await site.moveTo('2024-08-20T10:15:00+02:00');
  await site.reply(site.lastTo(PUSZTA, 'offer'), 'We accept the offer.');
  await site.reply(site.lastTo(QUARRY, 'offer'), 'We accept, but only if the train may be 740 m long.');
  await site.reply(site.lastTo(SIRET, 'offer'), 'We accept SI-501.');
  await site.receive(mail({ from: 'someone@elsewhere.example', subject: 'Our offer', words: 'We reject the offer.' }));
  await site.moveTo('2024-08-22T09:30:00+02:00');
  await site.run('sending.set', { state: 'held' });
  await site.run('offer.send', { dossier: 'RH-401', imsConfirmed: true });
  return site;
}
