// A small corridor for tests: four PaPs from Rajka to Curtici in timetable 2025, and five applicants.

export const CODES = ['ORIOLE', 'PUSZTA', 'QUARRY', 'RHEDEY', 'SIRET'];
export const address = (code) => `desk@${code.toLowerCase()}.example`;
export const [ORIOLE, PUSZTA, QUARRY, RHEDEY, SIRET] = CODES.map(address);
export const STAFF = 'coss-staff@corridor.example';

export const APPLICANTS = [
  'applicant,name,type,email,terms,phone',
  ...CODES.map(
    (code, i) =>
      `${code},${code[0]}${code.slice(1).toLowerCase()} Cargo,${code === 'SIRET' ? 'non-RU' : 'RU'},${address(code)},2025,+36 1 555 010${i}`,
  ),
].join('\n');

const at = (hour, minutes) => `${String(hour % 24).padStart(2, '0')}:${minutes}`;

export const CATALOGUE = [
  'pap,from,to,km,im,departure,arrival,days,max_length,max_weight,min_speed',
  ...[4, 6, 9, 14].flatMap((hour, i) => [
    `PAP-${i + 1},Bratislava,Rajka,20,ŽSR,${at(hour, '00')},${at(hour, '30')},daily,700,2200,80`,
    `PAP-${i + 1},Rajka,Lőkösháza,400,VPE,${at(hour, '45')},${at(hour + 7, '00')},daily,700,2200,80`,
    `PAP-${i + 1},Lőkösháza,Curtici,11,CFR,${at(hour + 7, '20')},${at(hour + 7, '40')},daily,700,2200,80`,
  ]),
].join('\n');

/** A requests table. Each row states only what differs from a whole-route request on PAP-1. */
export function requests(...rows) {
  const usual = {
    applicant: 'ORIOLE',
    pap: 'PAP-1',
    from: 'Bratislava',
    to: 'Curtici',
    days: '1-5',
    received: '2024-04-02',
  };
  return csv(rows.map((row) => ({ ...usual, ...row })));
}

export function csv(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const cell = (value) => `"${String(value ?? '').replaceAll('"', '""')}"`;
  return [columns.join(), ...rows.map((row) => columns.map((column) => cell(row[column])).join())].join('\n');
}

/** A message as a mail program makes it. With `replyingTo`, it is threaded and quotes that letter. */
export function mail({ from, words, subject = 'A question', replyingTo = undefined, headers = {} }) {
  const quoted = replyingTo
    ? `\n\nOn 19 Aug 2024, at 09:30, C-OSS <coss@corridor.example> wrote:\n${replyingTo.text.replace(/^/gm, '> ')}`
    : '';
  const title = replyingTo && subject === 'A question' ? `Re: ${replyingTo.subject}` : subject;
  const all = {
    From: from,
    To: 'coss@corridor.example',
    Subject: `=?utf-8?B?${Buffer.from(title).toString('base64')}?=`,
    'Message-ID': `<${crypto.randomUUID()}@mail.example>`,
    ...(replyingTo && { 'In-Reply-To': replyingTo.messageId }),
    'Content-Type': 'text/plain; charset=utf-8',
    ...headers,
  };
  const head = Object.entries(all).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
  return Buffer.from(`${head.join('\r\n')}\r\n\r\n${`${words}${quoted}`.replace(/\n/g, '\r\n')}\r\n`);
}
