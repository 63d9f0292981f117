import { liveYears } from '../../domain/calendar/timetable-year.ts';
import { type CatalogueChanged, OFFERS, type Offer } from '../../domain/catalogue/revision.ts';
import { daysBetween, spellDay } from '../../domain/time/day.ts';
import { counted } from '../../templates/notice.ts';
import { capitalised } from '../../templates/notices/phrases.ts';
import { calendarOf } from '../calendar/year.ts';
import type { Context } from '../kernel/context.ts';
import type { AgendaLine, Duty } from '../kernel/duty.ts';
import { changeCatalogue, withdrawReserve } from './changes.ts';
import { findFreePaps, showOffer } from './free.ts';
import { exportCatalogue, showCatalogue } from './overview.ts';
import { approveCatalogue, publishCatalogue } from './publish.ts';
import { OFFER_TERMS, sectionsOffered, standingOf } from './standing.ts';

/** Time for the Board to meet. */
const NOTICE_DAYS = 28;

async function linesFor(context: Context, year: number, offer: Offer): Promise<AgendaLine[]> {
  const { approvedOn, publishedOn, corrections } = await standingOf(context, year, offer);
  const href = `/catalogue?year=${year}`;
  const name = `the ${OFFER_TERMS[offer].name} of timetable ${year}`;
  if (publishedOn) {
    const waiting = corrections.filter(({ announced }) => !announced).length;
    return waiting ? [{ section: 'owed', href, text: `Announce ${counted(waiting, 'correction')} to ${name}` }] : [];
  }
  const due = (await calendarOf(context, year)).milestones[OFFER_TERMS[offer].due];
  const left = daysBetween(context.today, due);
  if (left > NOTICE_DAYS) return [];
  const imported = (await sectionsOffered(context, year, offer)).length > 0;
  // A desk beside PCS may work without a catalogue, and is not nagged for one once the day has passed.
  if (!imported)
    return left < 0
      ? []
      : [{ section: 'coming', href, due, text: `Import ${name}, to be published on ${spellDay(due)}` }];
  const step = approvedOn ? 'Publish' : "Record the Board's approval of";
  return [
    { section: 'owed', href, due, text: `${step} ${name}, ${left < 0 ? 'overdue since' : 'due on'} ${spellDay(due)}` },
  ];
}

const nameOf = ({ offer }: { offer: Offer }): string => capitalised(OFFER_TERMS[offer].name);

export const catalogueDuty: Duty = {
  operations: [
    showCatalogue,
    approveCatalogue,
    publishCatalogue,
    changeCatalogue,
    withdrawReserve,
    showOffer,
    findFreePaps,
    exportCatalogue,
  ],
  async agenda(context) {
    const lines: AgendaLine[] = [];
    for (const year of liveYears(context.today))
      for (const offer of OFFERS) lines.push(...(await linesFor(context, year, offer)));
    return lines;
  },
  describe: {
    'catalogue.changed': ({ sections, withdrawn }: CatalogueChanged) =>
      `Catalogue: ${counted(new Set(sections.map(({ pap }) => pap)).size, 'PaP')} entered or changed, ${withdrawn.length} withdrawn`,
    'catalogue.approved': (event: { offer: Offer; on: string }) =>
      `${nameOf(event)} approved by the Management Board on ${spellDay(event.on)}`,
    'catalogue.published': (event: { offer: Offer }) => `${nameOf(event)} published`,
    'catalogue.section-changed': ({ sections }: { sections: string[] }) =>
      `The catalogue changed on ${sections.join('; ')}`,
    'catalogue.corrections-announced': () => 'Corrections to the catalogue announced',
  },
};
