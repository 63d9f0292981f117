import { CONSTRUCTION_STARTS, LEG_KINDS } from '../../../domain/capacity/request.ts';
import { PRODUCTS } from '../../../domain/capacity/section.ts';
import { LEADS, PHASES } from '../../../domain/dossier/phase.ts';
import type { Column, Layout } from '../reading/layout.ts';
import { DAY_COLUMNS } from '../reading/running-days.ts';

const layout = <Name extends string>(kind: string, columns: Record<Name, Column>): Layout<Name> => ({ kind, columns });

const YES_NO = ['yes', 'no'];
export const APPLICANT_TYPES = ['RU', 'non-RU'] as const;

const pap: Column = { meaning: "The PaP's id", example: 'C07P101', also: ['pap id'], hints: ['pap', 'path'] };
const from: Column = {
  meaning: 'First station',
  example: 'Szob',
  also: ['from station'],
  hints: ['from', 'origin', 'von'],
};
const to: Column = {
  meaning: 'Last station',
  example: 'Ferencváros',
  also: ['to station'],
  hints: ['destination', 'nach'],
};
const km: Column = {
  meaning: 'Length in km',
  example: '71.37',
  also: ['distance'],
  hints: ['km', 'distance'],
  unit: 'km',
};
const departure: Column = {
  meaning: 'Time of departure',
  example: '06:25',
  also: ['departure time', 'dep'],
  hints: ['depart', 'abfahrt'],
};
const arrival: Column = {
  meaning: 'Time of arrival',
  example: '07:40',
  also: ['arrival time', 'arr'],
  hints: ['arriv', 'ankunft'],
};
const im: Column = { meaning: 'Infrastructure manager', example: 'VPE', also: ['infrastructure manager'] };
const applicant: Column = {
  meaning: "The applicant's code",
  example: 'NORDCARGO',
  required: true,
  also: ['applicant code', 'leading applicant'],
  hints: ['applicant', 'leading', 'customer', 'code'],
};

export const APPLICANTS = layout('applicants', {
  applicant,
  name: { meaning: 'Name of the organisation', example: 'Nord Cargo a.s.', hints: ['company', 'organi'] },
  type: { meaning: 'Railway undertaking or not', example: 'RU', choices: APPLICANT_TYPES },
  email: {
    meaning: "The contact's address; a row for each contact",
    example: 'paths@nordcargo.example',
    required: true,
    also: ['email address', 'contact email'],
    hints: ['mail'],
  },
  terms: {
    meaning: 'Timetable years for which the terms are accepted',
    example: '2024, 2025',
    hints: ['terms', 'gtc'],
  },
  person: {
    meaning: "The contact's name",
    example: 'Path desk',
    also: ['contact person'],
    hints: ['person', 'contact'],
  },
  phone: {
    meaning: "The contact's telephone",
    example: '+36 1 555 0100',
    also: ['telephone'],
    hints: ['phone', 'mobil'],
  },
  share_identity: {
    meaning: "Agrees to be named in other applicants' copies of the register",
    example: 'no',
    choices: YES_NO,
  },
});

export const CATALOGUE = layout('PaP sections', {
  pap: { ...pap, meaning: "The PaP's id; a row for each section, in running order", required: true },
  from: { ...from, required: true },
  to: { ...to, required: true },
  km: { ...km, required: true },
  departure: { ...departure, required: true },
  arrival: { ...arrival, required: true },
  ...DAY_COLUMNS,
  im,
  corridor: { meaning: 'The corridor responsible; ours if blank', example: 'awb', hints: ['rfc'] },
  capacity: { meaning: 'Trains a day; 1 if blank', example: '1' },
  network: { meaning: 'Is a Network PaP; no if blank', example: 'no', also: ['network pap'], choices: YES_NO },
  product: { meaning: 'PaP if blank', example: 'PaP', choices: PRODUCTS },
  band: { meaning: 'Minutes of flexibility; 0 is fixed', example: '30', hints: ['flex'], unit: 'min' },
  max_length: {
    meaning: 'Longest train, in m',
    example: '650',
    also: ['maximum length'],
    hints: ['length'],
    unit: 'm',
  },
  max_weight: {
    meaning: 'Heaviest train, in t',
    example: '2000',
    also: ['maximum weight'],
    hints: ['weight'],
    unit: 't',
  },
  min_speed: {
    meaning: 'Slowest train, in km/h',
    example: '90',
    also: ['minimum speed'],
    hints: ['speed'],
    unit: 'km/h',
  },
});

export const REQUESTS = layout('requests', {
  request: {
    meaning: "The dossier's id; a row for each leg, in running order",
    example: 'D-101',
    required: true,
    also: ['request id', 'dossier', 'dossier id'],
    hints: ['dossier', 'request'],
  },
  applicant: { ...applicant, meaning: "The leading applicant's code" },
  co_applicants: { meaning: 'Codes of the other applicants', example: 'SUDRAIL; OSTBAHN', also: ['co-applicant'] },
  leg: { meaning: 'pap if blank', example: 'pap', also: ['leg type'], choices: LEG_KINDS },
  pap,
  from,
  to,
  km: { ...km, meaning: 'Length in km of a leg that is no PaP; as the crow flies for feeder and outflow' },
  departure: { ...departure, meaning: 'Wished time of departure' },
  arrival: { ...arrival, meaning: 'Wished time of arrival' },
  ...DAY_COLUMNS,
  start: {
    meaning: 'Where construction starts',
    example: 'beginning',
    also: ['construction start'],
    choices: CONSTRUCTION_STARTS,
  },
  linked: { meaning: 'A label that linked dossiers share', example: 'L-7', hints: ['link'] },
  received: { meaning: 'When the request arrived', example: '2024-04-05 14:30', hints: ['receiv', 'submi', 'created'] },
  length: { meaning: 'Train length in m', example: '600', also: ['train length'], hints: ['length'], unit: 'm' },
  weight: { meaning: 'Train weight in t', example: '1800', also: ['train weight'], hints: ['weight'], unit: 't' },
  speed: { meaning: 'Train speed in km/h', example: '100', also: ['train speed'], hints: ['speed'], unit: 'km/h' },
  dangerous_goods: { meaning: 'Carries dangerous goods', example: 'no', hints: ['danger'], choices: YES_NO },
  exceptional: {
    meaning: 'Is an exceptional consignment',
    example: 'no',
    also: ['exceptional consignment'],
    choices: YES_NO,
  },
  ru: { meaning: 'The railway undertaking that runs the train', example: 'SUDRAIL', also: ['operating ru'] },
  contacts: {
    meaning: "Which of the applicant's addresses to write to; all if blank",
    example: 'paths@nordcargo.example',
  },
  pcs: { meaning: "The dossier's number in PCS", example: '231045', also: ['pcs number', 'pcs id'], hints: ['pcs'] },
  lead: { meaning: 'Where the binding answer is given; pcs if it has a number there', example: 'pcs', choices: LEADS },
  phase: {
    meaning: 'Where the dossier stands',
    example: 'offered',
    hints: ['phase', 'status', 'state'],
    choices: PHASES,
  },
  offer_date: { meaning: 'The day of an open offer', example: '2024-08-19', hints: ['offer'] },
});

export const RESTRICTIONS = layout('restrictions', {
  restriction: {
    meaning: "The restriction's id",
    example: 'TCR-12',
    required: true,
    also: ['restriction id', 'tcr', 'tcr id'],
    hints: ['tcr'],
  },
  from: { ...from, meaning: 'One end of the stretch', required: true },
  to: { ...to, meaning: 'Its other end', required: true },
  ...DAY_COLUMNS,
  traffic_hit: {
    meaning: 'Share of the traffic hit, in per cent',
    example: '60',
    required: true,
    hints: ['traffic', 'impact'],
    unit: 'per cent',
  },
  im,
  reason: { meaning: 'Told to applicants', example: 'Track renewal', hints: ['reason', 'descri', 'work'] },
});

export const LAYOUTS = {
  applicants: APPLICANTS,
  catalogue: CATALOGUE,
  requests: REQUESTS,
  restrictions: RESTRICTIONS,
} as const;
export type TableKind = keyof typeof LAYOUTS;
export const TABLE_KINDS = Object.keys(LAYOUTS) as [TableKind, ...TableKind[]];
