// Reading a reply to the end, beside only parsing it with postal-mime.

import PostalMime from 'postal-mime';
import { decisionOf } from '../dist/formats/mail/decision.js';
import { readMail } from '../dist/formats/mail/read.js';
import { inTurns, report } from './support/measure.mjs';

const quote = '> Section Kúty to Štúrovo, departure 10:05, on weekdays from 15 December 2024.\n'.repeat(60);
const raw = Buffer.from(`From: Eva Malá <eva@norvia.example>
Subject: RE: Final offer F-1001
Content-Type: text/plain; charset=utf-8

Dear colleagues,

thank you for the final offer. We are happy to accept it.

Kind regards
Eva Malá
Head of Path Planning | Norvia Cargo a.s. | +421 900 000 111

This e-mail is confidential. If you are not the intended recipient, please delete it.

On Mon, 19 Aug 2024 at 09:30, Desk <desk@corridor.example> wrote:
${quote}`);

async function read() {
  if (decisionOf(await readMail(raw)).decision !== 'accept') throw new Error('The reply was not read.');
}

const [beside, ours] = await inTurns(501, () => PostalMime.parse(raw), read);
report('reading a reply', { ours, beside, atMost: 10 });
