import { type Key, keysInOrder, labelOf, legOf } from '../form.ts';

export const TITLE = 'Application for pre-arranged paths';

/** No sentence here may start with a label, or it would be read as a value. */
export const ADVICE: readonly string[] = [
  'Please type, and use one form for each train. A leg may span several sections of its PaP.',
  'Write dates as 17 January 2028, and weekdays as daily, 1-5 or Mon, Wed, Fri.',
];

export interface BlankField {
  readonly key: Key;
  /** With its unit or choices. */
  readonly label: string;
  readonly example: string;
}

export interface BlankSection {
  readonly heading: string;
  readonly fields: readonly BlankField[];
}

const PRINTED_LEGS = 3;
const HEADINGS: { readonly [key in Key]?: string } = {
  applicant: 'Who applies',
  pap1: 'Where',
  weekdays: 'When',
  lengthM: 'What runs',
  coApplicants: 'Optional',
};
const HINTS: { readonly [key in Key]?: readonly [example: string, unit?: string] } = {
  applicant: ['Morava Cargo a.s.'],
  email: ['paths@morava.example'],
  year: ['2028'],
  pap1: ['the id in the catalogue'],
  from1: ['the station where you join the PaP'],
  to1: ['the station where you leave it'],
  weekdays: ['daily, or 1-5, or Mon, Wed, Fri'],
  firstDay: ['17 January 2028'],
  lastDay: ['24 November 2028'],
  lengthM: ['620, with the locomotive', 'm'],
  weightT: ['1750, with the locomotive', 't'],
  speedKmh: ['100', 'km/h'],
  dangerousGoods: ['no', 'yes/no'],
  termsAccepted: ["yes, for the corridor's terms and conditions", 'yes/no'],
  coApplicants: ['their names, parted by semicolons'],
  ru: ['who runs the train, if you are no railway undertaking'],
  except: ['1 May 2028; 24 July 2028 to 4 August 2028'],
  feederFrom: ['where the train starts, before the first PaP'],
  feederKm: ['42, as the crow flies'],
  outflowTo: ['where the train ends, after the last PaP'],
  outflowKm: ['18, as the crow flies'],
  departure: ['21:30'],
  arrival: ['06:15'],
  start: ['beginning, middle or end'],
  exceptional: ['no', 'yes/no'],
  linked: ['a label that the linked dossiers share'],
};

export function blankField(key: Key): BlankField {
  const [example = legOf(key) ? 'only for a further leg' : '', unit] = HINTS[key] ?? [];
  return { key, label: unit ? `${labelOf(key)} (${unit})` : labelOf(key), example };
}

export function blankSections(legs = PRINTED_LEGS): BlankSection[] {
  const sections: { heading: string; fields: BlankField[] }[] = [];
  for (const key of keysInOrder(legs)) {
    const heading = HEADINGS[key];
    if (heading) sections.push({ heading, fields: [] });
    sections.at(-1)?.fields.push(blankField(key));
  }
  return sections;
}
