import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankText } from '../../../formats/forms/blank/blank.ts';
import { asText, FIELDS, FILLED, formsInText } from './sample.ts';

const values = Object.values(FILLED);
const relabelled = (labels: string) =>
  labels
    .split('|')
    .map((label, index) => `${label}: ${values[index]}`)
    .join('\n');
const withRoute = (route: string) => asText().replace(/PaP:.*To 2: Arad/s, route);
const read = (changes: Record<string, string>) => formsInText(asText({ ...FILLED, ...changes }))[0]!;

describe('the same application', () => {
  it.each(
    Object.entries({
      'as printed': asText(),
      'with tabs': asText(FILLED, '\t'),
      'in a tight table': asText(FILLED, '\t').replace('accepted\t', 'accepted '),
      'with single spaces': asText(FILLED, ' '),
      'with dotted leaders': asText(FILLED, ' ........ '),
      'with dashes': asText(FILLED, ' - '),
      'with equals signs': asText(FILLED, '='),
      'with values under their labels': asText(FILLED, ':\n'),
      'with values under bare labels': asText(FILLED, '\n'),
      'as a Markdown table': asText(FILLED, ' | ').replace(/^.*$/gm, '| $& |'),
      'in bold with bullets': asText(FILLED, ':** ').replace(/^/gm, '- **'),
      numbered: asText()
        .split('\n')
        .map((line, index) => `${index + 1}. ${line}`)
        .join('\n'),
      'quoted in a forward':
        `From: Jana <jana@morava.example>\nSent: Monday\nTo: Dispatch\nSubject: paths\n\n${asText()}`.replace(
          /^/gm,
          '> ',
        ),
      'behind a cover sheet': `FAX\nTo: One-stop shop\nFrom: Morava Cargo\nPages: 2\n\n\n${asText()}`,
      "under a fax's top line": `From: Morava Cargo +420 555 0100   To: +36 1 555 0199\n${asText()}`,
      'inside a letter': `To whom it may concern,\nSpeed is of the essence.\n\n${asText()}\n\nFrom all of us, thank you.\nE-mail: paths@morava.example`,
      'with unnumbered legs': asText().replaceAll(' 2:', ':'),
      'with a leg to a line': withRoute(
        'PaP: C09N101, From: Česká Třebová, To: Győr-Rendező\nPaP: C09S210 From: Győr-Rendező To: Arad',
      ),
      'with legs as routes': withRoute(
        'Leg 1: C09N101 Česká Třebová - Győr-Rendező\nLeg 2: C09S210, from Győr-Rendező to Arad',
      ),
      'with legs under headings': withRoute(
        'Leg 1\nPaP: C09N101\nFrom: Ceska Trebova\nTo: GYOR RENDEZO\n\nLeg 2\nPaP: c09 s210\nFrom: Gyor-Rendezo\nTo: Arad',
      ),
      'with a table of legs': withRoute(
        'PaP\tFrom\tTo\nC09N101\tČeská Třebová\tGyőr-Rendező\nC09S210\tGyőr-Rendező\tArad',
      ),
      'as one row of a table': `${Object.keys(FILLED).join('\t')}\n${values.join('\t')}`,
      'with a period': asText().replace(/First day.*28\.11\.2030/s, 'Period: 15 January 2030 to 28 November 2030'),
      'with dates under From and To': asText().replace('First day', 'From').replace('Last day', 'To'),
      'with units in the labels': asText()
        .replace('weight: 1750 t', 'weight (kg): 1750000')
        .replace('length: 620 m', 'length [m]: 620')
        .replace('Speed: 100 km/h', 'Speed (km/h): 100'),
      'with the date pattern in the label': asText().replace(
        'First day: 15.01.2030',
        'First day (mm/dd/yyyy): 01/15/2030',
      ),
      'with boxes': asText()
        .replace('goods: no', 'goods: ☐ yes ☒ no')
        .replace('Terms accepted: yes', '☒ Terms accepted'),
      'in other words': relabelled(
        'Company name|Email address|TT|PaP no.|Origin|Destination|Second PaP|Origin (2)|Destination 2|Days of operation|Valid from|Valid until|Max. length|Gross weight|Max speed|RID|T&Cs accepted',
      ),
      'in German': relabelled(
        'Antragsteller|E-Mail|Fahrplanjahr|PaP-Nr.|Von|Nach|PaP 2|Von 2|Nach 2|Verkehrstage|Erster Verkehrstag|Letzter Verkehrstag|Zuglänge|Zuggewicht|Höchstgeschwindigkeit|Gefahrgut|AGB akzeptiert',
      ),
      'in Czech': relabelled(
        'Žadatel|Kontaktní e-mail|Jízdní řád|PaP|Z|Do|PaP 2|Z 2|Do 2|Dny jízdy|První den|Poslední den|Délka vlaku|Hmotnost vlaku|Rychlost|Nebezpečné zboží|Souhlas s podmínkami',
      ),
      'in Hungarian and English': relabelled(
        'Kérelmező / Applicant|E-mail cím|Menetrendi év|PaP|Honnan / From|Hová / To|2. PaP|Honnan|Hová|Közlekedési napok|Első nap|Utolsó nap|Vonat hossza|Vonat tömege|Sebesség|Veszélyes áru|Feltételek elfogadva',
      ),
      'in Croatian': relabelled(
        'Podnositelj zahtjeva|E-mail|Vozni red|PaP|Polazni kolodvor|Odredišni kolodvor|PaP 2|Polazni kolodvor 2|Odredišni kolodvor 2|Dani vožnje|Prvi dan|Posljednji dan|Duljina vlaka|Masa vlaka|Brzina|Opasne tvari|Uvjeti prihvaćeni',
      ).replace(': 2030', ': 2029./2030.'),
      'in few words': relabelled(
        'Applicant|Email|Year|PaP|Starting at|Ending at|PaP 2|From 2|To 2|Run on|First|Last|Length|Weight|Speed|Dangerous|Agree to terms',
      ),
      'under a title that starts like a label': `Path request\n${asText(FILLED, ' ')}`,
      'under a misspelt title': `Path reguest\n${asText(FILLED, ' ')}`,
      'with the PaP described': asText({
        ...FILLED,
        PaP: 'C09N101 (Praha-Libeň - Győr-Rendező)',
        'PaP 2': 'No. C09S210',
      }),
      'with remarks that change nothing': asText({
        ...FILLED,
        'Timetable year': '2030 (9 Dec 2029 - 14 Dec 2030)',
        'Last day': '28.11.2030 (inclusive)',
        'Train length': '620 m long',
        'Train weight': '1750 tonnes gross weight',
        Speed: 'Vmax 100',
        'Dangerous goods': 'not carried',
        'Terms accepted': 'read and accepted',
      }),
      'with slips in the labels': asText().replace('Applicant', 'Aplicant').replace('length', 'lenght'),
      'on the blank form': Object.entries(FILLED).reduce(
        (text, [label, value]) => text.replace(new RegExp(`^${label}( \\(.*\\))?: $`, 'm'), `$&${value}`),
        blankText(),
      ),
    }),
  )('%s', (_, text) => {
    expect(formsInText(text)).toMatchObject([{ fields: FIELDS, problems: [] }]);
  });
});

it.each([
  ['every Tuesday and Thursday (2 trains a week)', [2, 4]],
  ['2x per week: Tue, Thu', [2, 4]],
  ['Tue, Thu each week', [2, 4]],
  ['weekly on Tuesday', [2]],
  ['weekdays and Saturday', [1, 2, 3, 4, 5, 6]],
  ['daily (except Sunday)', [1, 2, 3, 4, 5, 6]],
])('reads the running days in "%s"', (days, weekdays) => {
  expect(read({ 'Running days': days })).toMatchObject({ fields: { weekdays }, problems: [] });
});

describe('a value that cannot be trusted', () => {
  it.each([
    [{ 'Train weight': '' }, 'weightT', 'missing', 'missing'],
    [{ 'First day': '03/04/2030' }, 'firstDay', 'unclear', '3 April 2030 or 4 March 2030'],
    [{ 'Last day': '31.11.2030' }, 'lastDay', 'unclear', 'not a date that exists'],
    [{ 'Last day': '20.12.2030' }, 'lastDay', 'impossible', 'not in timetable 2030'],
    [{ 'Last day': '14.01.2030' }, 'lastDay', 'impossible', 'before the first day'],
    [
      { 'First day': '03/04/2030', 'Last day': '28/11/2030' },
      'firstDay',
      'doubtful',
      'other dates make it 3 April 2030',
    ],
    [{ PaP: 'C09N103' }, 'pap1', 'unclear', 'not in the catalogue'],
    [{ PaP: 'С09N101' }, 'pap1', 'doubtful', 'taken as C09N101'],
    [{ 'Timetable year': '2030 (or 2031)' }, 'year', 'unclear', 'not a timetable year'],
    [{ 'Running days': 'Tue, Thu (3 trains a week)' }, 'weekdays', 'unclear', 'not a list of weekdays'],
    [{ From: 'Szolnok' }, 'from1', 'unclear', 'not on C09N101'],
    [{ From: 'Rajka', To: 'Praha-Libeň' }, 'to1', 'impossible', 'does not run from Rajka'],
    [{ From: 'Brno' }, 'from1', 'doubtful', 'taken as Brno-Maloměřice'],
    [{ 'To 2': '' }, 'to2', 'missing', 'missing'],
    [{ 'From 2': 'Komárom' }, 'from2', 'doubtful', 'leg before ends'],
    [{ Afterwards: 'C09N102' }, 'pap1', 'doubtful', 'another PaP'],
    [{ 'Train length': '740 m' }, 'lengthM', 'doubtful', 'at most 700 m'],
    [{ Length: '640 m' }, 'lengthM', 'unclear', 'given twice'],
    [{ 'Timetable year': '2029' }, 'year', 'impossible', 'timetable 2030'],
    [{ 'Dangerous goods': 'yes/no' }, 'dangerousGoods', 'unclear', 'yes or no'],
    [{ 'Terms accepted': 'no' }, 'termsAccepted', 'impossible', 'accepting the terms'],
    [{ 'Contact e-mail': 'paths at morava' }, 'email', 'unclear', 'not an e-mail address'],
    [{ Applicant: 'tbc' }, 'applicant', 'unclear', 'not a name'],
    [{ 'Feeder from': 'Kolín' }, 'feederKm', 'missing', 'missing'],
  ])('%j is flagged', (changes, key, kind, cause) => {
    expect(read(changes).problems).toContainEqual({ key, kind, cause: expect.stringContaining(cause) });
  });

  it('is read under a label known only by one word, and flagged', () => {
    const [form] = formsInText(asText().replace('Train weight', 'Weight of the whole consist'));
    expect(form).toMatchObject({ fields: FIELDS, problems: [{ key: 'weightT', kind: 'doubtful' }] });
  });

  it('never passes unflagged, whichever lines are lost', () => {
    const lines = asText().split('\n');
    fc.assert(
      fc.property(fc.subarray(lines, { minLength: lines.length - 2 }), (kept) => {
        const { fields, problems } = formsInText(kept.join('\n'))[0]!;
        const flagged = problems.map(({ key }) => (/\d$/.test(key) ? 'legs' : key));
        for (const [key, value] of Object.entries(FIELDS))
          if (!flagged.includes(key)) expect(fields[key]).toEqual(value);
      }),
      { seed: 6 },
    );
  });
});

it('reads the optional fields, and keeps where each value stood', () => {
  const form = read({
    'Co-applicants': 'Tisza Rail Kft.; Vltava, a.s.',
    Except: '1 May 2030',
    'Feeder from': 'Kolín',
    'Feeder km': '42,5',
    'Wished departure': '21:30',
    'Construction start': 'at the end',
    'Operating RU': 'none',
  });
  expect(form.fields).toMatchObject({
    coApplicants: ['Tisza Rail Kft.', 'Vltava, a.s.'],
    except: ['2030-05-01'],
    feederKm: 42.5,
    departure: '21:30',
    start: 'end',
    ru: null,
  });
  expect(form.values.from2?.source).toBe('form.txt, line 8');
});

it('finds several applications in one text, with the applicant named each time or once', () => {
  const second = asText({ ...FILLED, PaP: 'C09N102', 'Running days': 'Sat' });
  for (const text of [second, second.slice(second.indexOf('PaP'))]) {
    expect(formsInText(`${asText()}\n\n${text}`)).toMatchObject([
      { fields: FIELDS, problems: [] },
      { fields: { applicant: FIELDS.applicant, weekdays: [6], legs: [{ pap: 'C09N102' }, {}] }, problems: [] },
    ]);
  }
});

it('takes neither a letter, the blank form nor a table of wishes for an application', () => {
  expect(
    formsInText(
      'From: Jana\nTo: you\nWhat is the speed of PaP C09N101?\nCompany: Morava Cargo\nE-mail: jana@morava.example',
    ),
  ).toEqual([]);
  expect(formsInText(blankText())).toEqual([]);
  expect(
    formsInText(
      'from\tto\ttrains\tdays\tdeparture\tlength\tspeed\tremarks\nRajka\tArad\t2\t1-5\t04:00\t620\t100\tgrain',
    ),
  ).toEqual([]);
});

it('reads past a column of remarks, and flags what they stand beside', () => {
  const [form] = formsInText(asText(FILLED, '\t').replaceAll('\n', '\tchecked by dispatch\n'));
  expect(form!.fields).toMatchObject(FIELDS);
  expect(form!.problems[0]).toMatchObject({ key: 'applicant', cause: expect.stringContaining('checked by dispatch') });
});
