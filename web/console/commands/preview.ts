import type { Command, Preview } from '../../../desk/kernel/operation.ts';
import { counted, type Notice } from '../../../templates/notice.ts';
import { fieldsOf } from '../../kit/forms/fields.ts';
import { type Content, html, render } from '../../kit/html.ts';
import type { View } from '../../kit/layout.ts';
import { hiddenFields } from '../../kit/links.ts';
import { drawNotice } from '../../kit/notice.ts';
import type { Visit } from '../../kit/page.ts';
import { badge, buttons, card, disclosure, factList, quiet } from '../../kit/parts.ts';
import { drawValue, isRecord } from '../../kit/value.ts';
import { humanize } from '../../kit/words.ts';
import { backOf, postTo } from './form.ts';

/** Beyond this many, a letter is listed without its text. */
const LETTERS_IN_FULL = 100;

function drawLetters(letters: Preview<unknown>['letters']): Content {
  if (letters.length === 0) return html`<p>Nobody is told.</p>`;
  return html`<div class="letters">${letters.map(({ to, organisation, channel, held, notice }, i) => {
    const line = html`<strong>${to}</strong> ${quiet(organisation)} ${channel !== 'mail' && badge(humanize(channel))} ${held && badge('Held', 'warning')}<br>${notice.title}`;
    return i < LETTERS_IN_FULL ? disclosure(line, drawNotice(notice, 'copy'), i === 0) : html`<p>${line}</p>`;
  })}</div>`;
}

function drawInput(visit: Visit, command: Command, input: unknown): Content {
  const entered = fieldsOf(command.input).map((field) => {
    const value = isRecord(input) ? input[field.key] : null;
    if (field.kind === 'file' && isRecord(value)) return [field.label, String(value.name)] as const;
    // These are ticked on a list, and their numbers mean nothing to anyone.
    if (['notices', 'messages'].includes(field.key) && Array.isArray(value))
      return [field.label, `${value.length} ticked`] as const;
    const chosen = field.kind === 'choice' && field.choices.find((choice) => choice.value === String(value));
    return [field.label, chosen ? chosen.label : drawValue(value, visit.zone)] as const;
  });
  return entered.some(([, value]) => render(value)) && card('What you entered', factList(entered));
}

/** A result that is already worded for its reader. */
export function drawWording(result: unknown): Content {
  if (!isRecord(result)) return null;
  const notice = isRecord(result.notice) ? result.notice : result;
  if (Array.isArray(notice.blocks)) return drawNotice(notice as unknown as Notice);
  return typeof result.message === 'string' ? html`<p class="lines">${result.message}</p>` : null;
}

function drawEffects(visit: Visit, { result, letters }: Preview<unknown>): Content {
  const drawn = drawWording(result) ?? drawValue(result, visit.zone);
  const held = letters.filter((letter) => letter.held).length;
  return [
    render(drawn) && card('What will come of it', drawn),
    card('Who gets what', drawLetters(letters), {
      count: letters.length || undefined,
      note:
        held > 0 &&
        `Sending is held, so ${counted(held, 'notice waits', 'notices wait')} in the outbox for your release.`,
    }),
  ];
}

/** Only staff see the effects: the letters may go to others than the visitor. */
export function previewView(
  visit: Visit,
  command: Command,
  form: URLSearchParams,
  input: unknown,
  preview: Preview<unknown>,
): View {
  const staff = visit.actor.role === 'staff';
  const going = staff ? preview.letters.filter(({ held }) => !held).length : 0;
  return {
    title: command.title,
    lead: [command.summary, html`<br><strong>Nothing has happened yet.</strong> Check, then confirm.`],
    up: { href: backOf(form), label: 'Cancel' },
    narrow: true,
    body: [
      drawInput(visit, command, input),
      staff && drawEffects(visit, preview),
      postTo(visit, command, form, [
        buttons(
          html`<button class="primary" name="_step" value="confirm">${going ? `Confirm and send ${counted(going, 'notice')}` : 'Confirm'}</button>`,
          html`<button name="_step" value="fill">Change</button>`,
        ),
        hiddenFields([...form].filter(([name]) => !name.startsWith('_'))),
      ]),
    ],
  };
}
