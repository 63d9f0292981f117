import type { WholeDossier } from '../../../desk/dossiers/view.ts';
import type { Operation } from '../../../desk/kernel/operation.ts';
import type { Phase } from '../../../domain/dossier/phase.ts';
import { commandLink, commandPath, commandsTaking, here } from '../../kit/commands.ts';
import { type Content, html } from '../../kit/html.ts';
import { anchor, withQuery } from '../../kit/links.ts';
import type { Visit } from '../../kit/page.ts';
import { card } from '../../kit/parts.ts';

type Usual = readonly [command: string, label?: string, input?: Readonly<Record<string, string>>];

const DRAFT: Usual = ['offer.send', 'Send the draft offer', { kind: 'draft' }];
const FINAL: Usual = ['offer.send', 'Send the final offer', { kind: 'final' }];

/** What is usually done next. Every other command stays a click away. */
const USUAL: Partial<Record<Phase, readonly Usual[]>> = {
  'pre-booked': [['dossier.forward']],
  'tailor-made': [['dossier.forward']],
  allocated: [['dossier.cancel'], ['ru.name']],
  elaboration: [DRAFT, FINAL],
  'draft-offer': [FINAL],
  'post-processing': [FINAL],
};

export function usualActions(visit: Visit, { id, phase, lead }: WholeDossier): Content {
  const usual: readonly Usual[] = [...(USUAL[phase] ?? []), ...(lead === 'pcs' ? [['pcs.confirm'] as const] : [])];
  const omit = lead === 'desk' ? ['offerDate'] : [];
  return usual.map(([name, label, input], i) =>
    commandLink(
      visit,
      name,
      { dossier: id, dossiers: [id], ...input },
      { label, omit, emphasis: i === 0 && phase !== 'allocated' ? 'primary' : undefined },
    ),
  );
}

/** These are on the window's card, or do for many what another does for one. */
const ELSEWHERE = /^(window\.|answer\.|review\.|offers\.send$)/;

export function otherActions(visit: Visit, { id }: WholeDossier): Content {
  const commands = new Set([...commandsTaking(visit, 'dossier'), ...commandsTaking(visit, 'dossiers')]);
  const links = [...commands]
    .filter(({ name }) => !ELSEWHERE.test(name))
    .sort((a, b) => a.title.localeCompare(b.title))
    .map(
      ({ name, title }) =>
        html`<li>${anchor(withQuery(commandPath(name), { dossier: id, dossiers: [id], _back: here(visit) }), title)}</li>`,
    );
  return links.length > 0 && card('More actions', html`<ul class="links">${links}</ul>`);
}

export const manyAtOnce = (visit: Visit): [Operation][] =>
  commandsTaking(visit, 'dossiers').flatMap((command) => (command.name.startsWith('review.') ? [] : [[command]]));
