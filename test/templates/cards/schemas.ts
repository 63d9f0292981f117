import { createRequire } from 'node:module';
import { z } from 'zod';

const { AdaptiveCard, SerializationContext, Versions } = createRequire(import.meta.url)(
  'adaptivecards/dist/adaptivecards.js',
);

/** Microsoft's own parser is the judge. Teams takes 40 KB, counted in UTF-16. */
export function checkAdaptiveCard(content) {
  const [card, context] = [new AdaptiveCard(), new SerializationContext(Versions.v1_4)];
  card.parse(content, context);
  const faults = Array.from({ length: context.eventCount }, (_, index) => context.getEventAt(index).message);
  faults.push(...card.validateProperties().validationEvents.map(({ message }) => message));
  if (JSON.stringify(content).length * 2 > 40_000) faults.push('too large');
  if (faults.length) throw new Error(faults.join('; '));
  return content;
}

// Slack publishes no schema. This one is written from its reference, for the blocks that we use.
const node = (type, shape) => z.strictObject({ type: z.literal(type), ...shape });
const some = (item, most = Infinity) => z.array(item).min(1).max(most);
const plain = (most) => node('plain_text', { text: z.string().min(1).max(most), emoji: z.boolean() });
const style = z.enum(['primary', 'danger']).optional();
const inlines = some(
  z.union([
    node('text', { text: z.string().min(1), style: z.strictObject({ bold: z.boolean() }).optional() }),
    node('link', { text: z.string().min(1), url: z.url() }),
  ]),
);
const section = node('rich_text_section', { elements: inlines });
const button = node('button', {
  action_id: z.string().max(255),
  text: plain(75),
  style,
  value: z.string().max(2000).optional(),
  url: z.url().max(3000).optional(),
  confirm: z
    .strictObject({ title: plain(100), text: plain(300), confirm: plain(30), deny: plain(30), style })
    .optional(),
});
const richPart = z.union([
  section,
  node('rich_text_quote', { elements: inlines }),
  node('rich_text_list', { style: z.literal('bullet'), elements: some(section) }),
]);
const block = z.union([
  node('rich_text', { elements: some(richPart) }),
  node('context', { elements: some(plain(3000), 10) }),
  node('actions', {
    elements: some(button, 25).refine((all) => new Set(all.map((one) => one.action_id)).size === all.length),
  }),
]);
const message = z.strictObject({ text: z.string().min(1).max(4000), blocks: some(block, 50) });

export const checkBlockKit = (content) =>
  message.refine((all) => JSON.stringify(all).length <= 12_000, 'too large').parse(content);
