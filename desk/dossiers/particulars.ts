import { spellRoute } from '../../domain/capacity/request.ts';
import { sectionsUsed } from '../../domain/capacity/route.ts';
import { sectionKey } from '../../domain/capacity/section.ts';
import type { Dossier } from '../../domain/dossier/dossier.ts';
import { spellDays } from '../../domain/time/running-days.ts';
import { type Block, blocks, facts, heading, quote, table, text } from '../../templates/notice.ts';
import { spellLeg } from '../../templates/notices/dossier.ts';
import type { Matter } from '../../templates/notices/windows/matter.ts';
import { catalogueOf } from '../calendar/year.ts';
import type { Context } from '../kernel/context.ts';
import { recallWords } from '../register/record.ts';

/** The IMs' times once they are in; until then the catalogue's. */
export async function timetableOf(context: Context, { ims, request, year, bookings }: Dossier): Promise<Block[]> {
  const stops = ims.flatMap(({ im, trainNumber, stops, flexible }) =>
    stops.map(({ place, arrival, departure }) => [
      place,
      arrival ?? '',
      departure ?? '',
      [im, trainNumber, flexible && 'flexible'].filter(Boolean).join(', '),
    ]),
  );
  if (stops.length) return [heading('Timetable'), table(['Place', 'Arrives', 'Departs', 'IM, train'], stops)];
  const { uses } = sectionsUsed(request, await catalogueOf(context, year));
  const booked = new Set(bookings.map(sectionKey));
  const rows = uses.map(({ section }) => {
    const { from, to, departure, arrival, corridor } = section;
    // A section that the request lost is not run at the catalogue's times.
    return corridor !== null || booked.has(sectionKey(section))
      ? [from, departure, to, arrival]
      : [from, 'tailor-made', to, ''];
  });
  return rows.length ? [heading('Times in the catalogue'), table(['From', 'Departs', 'To', 'Arrives'], rows)] : [];
}

/** The request as its own applicants may see it. */
export function requestFacts({ request, pcs, year }: Dossier): Block {
  const { legs, days, lengthM, weightT, speedKmh, dangerousGoods, ru } = request;
  const train = [
    lengthM && `${lengthM} m`,
    weightT && `${weightT} t`,
    speedKmh && `${speedKmh} km/h`,
    dangerousGoods && 'dangerous goods',
  ];
  return facts({
    'Timetable year': String(year),
    'PCS number': pcs,
    'Requested route': legs.map(spellLeg).join('; '),
    'Running days': days && spellDays(days),
    Train: train.filter(Boolean).join(', '),
    'Operating RU': ru,
  });
}

/** A dossier's draft or offer: the request, the timetable, the C-OSS's note and what other duties have to add. */
export async function offerMatter(context: Context, dossier: Dossier): Promise<Matter> {
  const note = (await recallWords(context, [dossier.note]))(dossier.note);
  const remarks: Block[] = [];
  for (const duty of context.duties) remarks.push(...((await duty.remarks?.(context, dossier)) ?? []));
  return {
    label: dossier.id,
    summary: spellRoute(dossier.request),
    details: blocks(
      note && text('A note from the C-OSS:'),
      note && quote(note),
      requestFacts(dossier),
      ...remarks,
      ...(await timetableOf(context, dossier)),
    ),
  };
}
