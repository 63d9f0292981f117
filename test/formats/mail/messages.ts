import { decisionOf } from '../../../formats/mail/decision.ts';
import { readMail } from '../../../formats/mail/read.ts';
import { REPLY_MARK } from '../../../language/replies/our-text.ts';

export const OUR_MAIL = [
  REPLY_MARK,
  '',
  'Here is the final offer for F-1001.',
  'To accept, reply "We accept".',
  'To reject, reply "We reject".',
  '',
  'Reference: COSS-7K2M9Q4XTB',
].join('\n');

export function message(body: string | Buffer, headers: Record<string, string> = {}): Buffer {
  const all = {
    From: 'paths@norvia.example',
    To: 'desk@corridor.example',
    Subject: 'RE: Final offer F-1001',
    ...headers,
  };
  const head = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.concat([Buffer.from(`${head.join('')}\r\n`), Buffer.from(body)]);
}

export function multipart(type: string, parts: [string, string][], headers: Record<string, string> = {}): Buffer {
  const body = parts.map(([partType, content]) => `--part\r\nContent-Type: ${partType}\r\n\r\n${content}\r\n`);
  return message(`${body.join('')}--part--\r\n`, { 'Content-Type': `multipart/${type}; boundary=part`, ...headers });
}

export const html = (body: string): Buffer => message(body, { 'Content-Type': 'text/html; charset=utf-8' });

export const decide = async (raw: Buffer) => decisionOf(await readMail(raw));

export const prefixed = (text: string): string => text.replace(/^/gm, '> ');
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');

const outlook = (labels: string) => (words: string, quote: string) => {
  const [from, sent, to, subject] = labels.split(', ');
  const block = `${from}: Desk <desk@corridor.example>\n${sent}: 19.08.2024 09:30\n${to}: Paths\n${subject}: Final offer`;
  return message(`${words}\n\n${block}\n\n${quote}`);
};

const attributed = (line: string) => (words: string, quote: string) =>
  message(`${words}\n\n${line}\n${prefixed(quote)}`);

/** How mail programs put a reply and its quote together. */
export const LAYOUTS: Record<string, (words: string, quote: string) => Buffer> = {
  'Outlook, English': outlook('From, Sent, To, Subject'),
  'Outlook, German': outlook('Von, Gesendet, An, Betreff'),
  'Outlook, Czech': outlook('Od, Odesláno, Komu, Předmět'),
  'Outlook, Slovak': outlook('Od, Odoslané, Komu, Predmet'),
  'Outlook, Hungarian': outlook('Feladó, Elküldve, Címzett, Tárgy'),
  'Outlook, Romanian': outlook('De la, Trimis, Către, Subiect'),
  'Outlook, Bulgarian': outlook('От, Изпратено, До, Относно'),
  'Outlook, Greek': outlook('Από, Στάλθηκε, Προς, Θέμα'),
  'Outlook, Slovene': outlook('Od, Poslano, Za, Zadeva'),
  'Outlook, Croatian': outlook('Šalje, Poslano, Prima, Predmet'),
  'Outlook, Serbian': outlook('Од, Послато, За, Тема'),
  'Outlook, a language we lack': outlook('Nuo, Išsiųsta, Kam, Dalykas'),
  'Gmail, wrapped': attributed('On Mon, 19 Aug 2024 at 09:30, Corridor Desk <\ndesk@corridor.example> wrote:\n'),
  'Gmail, wrapped before the bracket': attributed(
    'On Mon, Aug 19, 2024 at 9:30 AM Desk <desk@corridor.example\n> wrote:\n',
  ),
  'Gmail, Hungarian': attributed('Desk <desk@corridor.example> ezt írta (időpont: 2024. aug. 19.,\nH, 9:30):'),
  'Gmail, Czech': attributed('po 19. 8. 2024 v 9:30 odesílatel Desk <desk@corridor.example>\nnapsal:'),
  'Gmail, Greek': attributed('Στις Δευ 19 Αυγ 2024 στις 9:30 π.μ., ο/η Desk <\ndesk@corridor.example> έγραψε:'),
  'Gmail, Serbian': attributed('пон, 19. авг 2024. у 09:30 Desk <desk@corridor.example> је\nнаписао/ла:'),
  'Thunderbird, Romanian': attributed('La 19.08.2024 09:30, Desk a scris:'),
  'Thunderbird, Slovene': attributed('Desk je 19. 08. 24 ob 09:30 napisal:'),
  'Thunderbird, Bulgarian': attributed('На 19.08.24 г. в 9:30 ч., Desk написа:'),
  Seznam: (words, quote) =>
    message(
      `${words}\n\n---------- Původní e-mail ----------\nOd: Desk <desk@corridor.example>\nDatum: 19. 8. 2024\n${quote}`,
    ),
  Notes: (words, quote) =>
    message(
      `${words}\n\n\nFrom:   Desk/Corridor\nTo:     paths@norvia.example\nDate:   19.08.2024 09:30\nSubject:   Offer\n\n${quote}`,
    ),
  'below the quote': (words, quote) => message(`Desk wrote:\n${prefixed(quote)}\n\n${words}`),
  'Gmail, HTML': (words, quote) =>
    html(`<div>${escaped(words)}</div><br><div class="gmail_quote"><div>On Mon, 19 Aug 2024 at 09:30, Desk
      &lt;<a href="mailto:desk@corridor.example">desk@corridor.example</a>&gt; wrote:<br></div>
      <blockquote class="gmail_quote" style="border-left:1px solid">${escaped(quote)}</blockquote></div>`),
  'Outlook, HTML': (words, quote) =>
    html(`<style>p{margin:0}</style><p>${escaped(words)}<o:p></o:p></p><hr><div id="divRplyFwdMsg"><b>From:</b> Desk<br>
      <b>Sent:</b> Monday 9:30<br><b>To:</b> Paths<br><b>Subject:</b> Offer</div><div>${escaped(quote)}</div>`),
  'Thunderbird, HTML table': (words, quote) =>
    html(`<p>${escaped(words)}</p><table><tr><th>Subject:</th><td>Offer</td></tr><tr><th>Date:</th><td>19 Aug 2024</td></tr>
      <tr><th>From:</th><td>desk@corridor.example</td></tr></table>${escaped(quote)}`),
};
