import { minutesOf } from '../../domain/time/instant.ts';

// An invented year on the Orient/East-Med corridor. The stations and distances are real; the firms and paths are not.

export const YEAR = 2025;
export const MAILBOX = 'coss@corridor.example';
export const STAFF = 'staff@corridor.example';
export const NEIGHBOUR = 'Alpine-Western Balkan';

export const FIRMS = {
  AURORA: 'Aurora Rail',
  BERGLAND: 'Bergland Cargo',
  CORMORANT: 'Cormorant Freight',
  DELTA: 'Delta Shipping',
  EMBER: 'Ember Logistics',
} as const;
export type Firm = keyof typeof FIRMS;

export const addressOf = (firm: string): string => `paths@${firm.toLowerCase()}.example`;

export const APPLICANTS = [
  'applicant,name,type,email,phone,terms',
  ...Object.entries(FIRMS).map(([code, name], i) =>
    [code, name, code === 'DELTA' ? 'non-RU' : 'RU', addressOf(code), `+36 1 555 01${i}0`, YEAR].join(),
  ),
].join('\n');

/** From, to, km, IM and running time. */
const LINE = [
  ['Břeclav pred', 'Hohenau', 19.86, 'ÖBB Infra', '00:20'],
  ['Hohenau', 'Wien Zvbf', 70.45, 'ÖBB Infra', '01:05'],
  ['Wien Zvbf', 'Hegyeshalom', 66.46, 'ÖBB Infra', '01:00'],
  ['Hegyeshalom', 'Ferencváros', 178, 'VPE', '02:40'],
  ['Ferencváros', 'Lőkösháza', 218, 'VPE', '03:20'],
  ['Lőkösháza', 'Curtici', 10.8, 'VPE', '00:15'],
] as const;
const STOP_MINUTES = 10;

const clock = (minutes: number): string => new Date(minutes * 60_000).toISOString().slice(11, 16);

function sections(pap: string, leaves: string, product = 'PaP'): string[] {
  let minutes = minutesOf(leaves);
  return LINE.map(([from, to, km, im, takes]) => {
    const [departure, arrival] = [minutes, minutes + minutesOf(takes)];
    minutes = arrival + STOP_MINUTES;
    return [pap, from, to, km, im, clock(departure), clock(arrival), 'daily', 700, 2200, 80, product, ''].join();
  });
}

const catalogue = (rows: readonly string[]): string =>
  ['pap,from,to,km,im,departure,arrival,days,max_length,max_weight,min_speed,product,corridor', ...rows].join('\n');

export const CATALOGUE = catalogue([
  ...['01:00', '02:30', '05:00', '06:30', '09:00', '11:00', '13:00'].flatMap((leaves, i) =>
    sections(`OEM-10${i + 1}`, leaves),
  ),
  `AWB-301,Ljubljana,Wien Zvbf,385,,03:30,10:15,daily,700,2200,80,PaP,${NEIGHBOUR}`,
]);

export const RESERVE = catalogue(sections('RC-201', '14:00', 'RC'));

const REQUEST_COLUMNS =
  'request,applicant,co_applicants,pap,from,to,days,first_day,length,weight,speed,dangerous_goods,received,pcs';

export const REQUESTS = `${REQUEST_COLUMNS}
T-101,AURORA,,OEM-101,Břeclav pred,Curtici,daily,,650,2000,100,no,2024-03-28,
T-102,BERGLAND,,OEM-101,Břeclav pred,Ferencváros,135,,600,1800,100,yes,2024-04-02,
T-103,CORMORANT,,OEM-103,Wien Zvbf,Curtici,24,,680,2100,90,no,2024-04-03,
T-104,DELTA,,OEM-103,Wien Zvbf,Curtici,24,,550,1600,100,no,2024-04-04,
T-105,AURORA,EMBER,AWB-301,Ljubljana,Wien Zvbf,1-5,,600,1500,100,no,2024-04-04,
T-105,,,OEM-105,Wien Zvbf,Curtici,,,,,,,,
T-106,BERGLAND,,OEM-106,Hohenau,Lőkösháza,67,,620,1900,100,no,2024-04-05,412906`;

export const AD_HOC_REQUEST = `${REQUEST_COLUMNS}
T-201,CORMORANT,,RC-201,Wien Zvbf,Curtici,6,2025-02-01,600,1800,100,no,2024-10-14,`;

export const APPLICATION = `Dear C-OSS,

we cannot get into PCS today, so here is our application.

Applicant: ${FIRMS.EMBER}
Contact e-mail: ${addressOf('EMBER')}
Timetable year: ${YEAR}
PaP: OEM-107
From: Breclav
To: Ferencvaros
Running days: Mon, Thu
First day: 13 January 2025
Last day: 27 November 2025
Train length: 580 m
Train weight: 1700 t
Speed: 100 km/h
Dangerous goods: no
Terms accepted: yes`;

export const WISHES = `from,to,trains,days,departure,length
Břeclav pred,Curtici,1,daily,01:00,650
Wien Zvbf,Curtici,2,Mon-Fri,10:30,600`;

export const RESTRICTIONS = `restriction,from,to,days,first_day,last_day,traffic_hit,im,reason
W-17,Ferencváros,Lőkösháza,67,2025-05-03,2025-06-29,60,VPE,Track renewal at weekends`;

export const IM_RESULTS = [
  {
    im: 'ÖBB Infra',
    trainNumber: '41701',
    stops: [
      { place: 'Břeclav pred', departure: '01:00' },
      { place: 'Wien Zvbf', arrival: '02:35', departure: '02:45' },
      { place: 'Hegyeshalom', arrival: '03:45' },
    ],
  },
  {
    im: 'VPE',
    trainNumber: '41701',
    stops: [
      { place: 'Hegyeshalom', departure: '03:55' },
      { place: 'Ferencváros', arrival: '06:35', departure: '06:45' },
      { place: 'Curtici', arrival: '10:30' },
    ],
  },
];
