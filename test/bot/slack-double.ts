import { createHmac, randomUUID } from 'node:crypto';
import { SLACK_SCOPES } from '../../bot/slack/diagnose.ts';
import { openSlack } from '../../bot/slack/platform.ts';
import { checkBlockKit } from '../templates/cards/schemas.ts';
import { nodesOf, startPlatformServer, wordsOf } from './platform-server.ts';

const [TOKEN, SECRET] = ['xoxb-sample', 'sample-signing-secret'];

/** Slack as the bot meets it. A card's `chat` is its user's name, or `group`. */
export async function startSlack() {
  const state = { cards: [], calls: [], failure: null, scopes: SLACK_SCOPES };
  const server = await startPlatformServer((request, raw) => {
    const { token, channel, blocks, text, ts, users } = Object.fromEntries(new URLSearchParams(raw));
    const method = request.url.split('/').at(-1);
    state.calls.push(method);
    if ((token ?? request.headers.authorization.slice(7)) !== TOKEN) return [200, { ok: false, error: 'invalid_auth' }];
    if (state.failure === 'down') return [503, {}];
    if (method === 'auth.test')
      return [200, { ok: true, user_id: 'UBOT', bot_id: 'B1' }, { 'x-oauth-scopes': state.scopes.join() }];
    if (state.failure === 'gone' && channel !== 'Cgroup') return [200, { ok: false, error: 'channel_not_found' }];
    if (method === 'conversations.open') return [200, { ok: true, channel: { id: `D${users}` } }];
    const content = checkBlockKit({ text, blocks: JSON.parse(blocks) });
    const buttons = nodesOf(content)
      .filter(({ type, value }) => type === 'button' && value)
      .map((button) => ({ label: button.text.text, confirm: button.confirm?.text.text, button }));
    const card = {
      id: ts ?? `${state.cards.length}.1`,
      chat: channel.slice(1),
      words: wordsOf(content.blocks),
      buttons,
    };
    if (method === 'chat.update') state.cards[Number.parseInt(ts, 10)] = card;
    else state.cards.push(card);
    return [200, { ok: true, ts: card.id, channel }];
  });

  function signed(body, type, fault) {
    const time = Math.floor(Date.now() / 1000) - (fault === 'expired' ? 3600 : 0);
    const secret = fault === 'forged' ? 'another-secret' : SECRET;
    const signature = `v0=${createHmac('sha256', secret).update(`v0:${time}:${body}`).digest('hex')}`;
    const proof =
      fault === 'unsigned' ? {} : { 'x-slack-signature': signature, 'x-slack-request-timestamp': `${time}` };
    return { method: 'POST', body, headers: { 'content-type': type, ...proof } };
  }
  const event = (fields, fault) =>
    signed(
      JSON.stringify({ type: 'event_callback', team_id: 'T1', event_id: randomUUID(), event: fields }),
      'application/json',
      fault,
    );
  const settings = { token: TOKEN, signingSecret: SECRET, apiUrl: `${server.url}/api` };

  return Object.assign(state, {
    settings,
    signed,
    event,
    close: server.close,
    open: (letterhead) => openSlack(settings, letterhead),
    message(user, words, { inGroup = false, id = randomUUID(), fault } = {}) {
      const text = words.replaceAll('&', '&amp;').replace(/\S+@\S+/, '<mailto:$&|$&>');
      const where = inGroup
        ? { type: 'app_mention', channel: 'Cgroup', text: `<@UBOT> ${text}` }
        : { type: 'message', channel: `D${user}`, channel_type: 'im', text };
      return event({ user, team: 'T1', ts: id, ...where }, fault);
    },
    press(user, card, label) {
      const { button } = card.buttons.find((one) => one.label === label);
      const payload = {
        type: 'block_actions',
        team: { id: 'T1' },
        user: { id: user, team_id: 'T1' },
        container: { type: 'message', channel_id: `D${user}`, message_ts: card.id },
        actions: [{ ...button, block_id: 'b', action_ts: randomUUID() }],
      };
      return signed(
        `${new URLSearchParams({ payload: JSON.stringify(payload) })}`,
        'application/x-www-form-urlencoded',
      );
    },
  });
}
