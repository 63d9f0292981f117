import { type Day, spellDay } from '../../domain/time/day.ts';
import { dayAt, type Instant, spellInstant, timeAt, type Zone } from '../../domain/time/instant.ts';
import { capitalised } from '../../templates/notices/phrases.ts';
import { type Content, type Html, html } from './html.ts';

const TRADE_SPELLINGS: Readonly<Record<string, string>> = {
  pcs: 'PCS',
  pap: 'PaP',
  paps: 'PaPs',
  im: 'IM',
  ims: 'IMs',
  ru: 'RU',
  rc: 'RC',
  coss: 'C-OSS',
  email: 'e-mail',
  m: '(m)',
  t: '(t)',
  kmh: '(km/h)',
};

/** `imsConfirmed` becomes "IMs confirmed", and `draft-offer` "Draft offer". */
export function humanize(name: string): string {
  if (/^(pre-booked|tailor-made|post-processing|ad-hoc|auto-reply)$/.test(name)) return capitalised(name);
  if (!/^[a-z][\w.-]*$/.test(name) || name === 'non-RU') return name;
  const words = name.split(/[._-]|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  return capitalised(
    words.map((word) => (Object.hasOwn(TRADE_SPELLINGS, word) ? TRADE_SPELLINGS[word] : word)).join(' '),
  );
}

export const figure = (value: number): string => value.toLocaleString('en-GB', { maximumFractionDigits: 3 });

const ID_OR_PHONE = /(\b[A-Z]{1,6}(?:-[\d.]{0,8}\d){1,3}\b)|(\+\d[\d -]{5,20}\d)/;

const whole = (words: string): Html => html`<span class="whole">${words}</span>`;

/** A sentence in which no line ends inside an id or a phone number. */
export const unbroken = (sentence: string, drawPhone = whole): Content =>
  sentence.split(ID_OR_PHONE).map((part, i) => part && [part, whole(part), drawPhone(part)][i % 3]);

const shortDay = (value: Day): string => spellDay(value).replace(/(?<=\p{L}{3})\p{L}+/u, '');

/** `24 Aug 2024`, for tables. */
export const day = (value: Day): Html => html`<time datetime="${value}">${shortDay(value)}</time>`;

export const moment = (value: Instant, zone: Zone): Html =>
  html`<time datetime="${value}" title="${spellInstant(value, zone)} (${zone})">${shortDay(dayAt(value, zone))}, ${timeAt(value, zone)}</time>`;
