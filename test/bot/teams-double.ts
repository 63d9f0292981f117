import { randomUUID } from 'node:crypto';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { openTeams } from '../../bot/teams/platform.ts';
import { BOT_FRAMEWORK } from '../../bot/teams/sign-in.ts';
import { checkAdaptiveCard } from '../templates/cards/schemas.ts';
import { nodesOf, startPlatformServer, wordsOf } from './platform-server.ts';

const APP = '00000000-0000-4000-8000-000000000001';
const [keys, otherKeys] = await Promise.all([generateKeyPair('RS256'), generateKeyPair('RS256')]);

const credentials = {
  getToken: async () => 'our-token',
  async signRequest(request) {
    request.headers.set('authorization', 'Bearer our-token');
    return request;
  },
};

function buttonsOf(content) {
  return content.body
    .flatMap(({ actions = [] }) => actions)
    .filter(({ type }) => type !== 'Action.OpenUrl')
    .map((action) => ({
      label: action.title,
      confirm: action.card && wordsOf(action.card.body),
      data: nodesOf(action).find(({ type }) => type === 'Action.Submit').data,
    }));
}

/** Teams as the bot meets it, with its published keys. A card's `chat` is its user's name, or `group`. */
export async function startTeams() {
  const state = { cards: [], calls: [], failure: null, unchecked: false };
  const jwk = { ...(await exportJWK(keys.publicKey)), kid: 'key', endorsements: ['msteams', 'webchat'] };
  const server = await startPlatformServer((request, raw) => {
    state.calls.push(request.url);
    if (request.url === '/openid')
      return state.failure === 'keys' ? [500, {}] : [200, { jwks_uri: `${server.url}/keys` }];
    if (request.url === '/keys') return [200, { keys: [jwk] }];
    if (request.headers.authorization !== 'Bearer our-token') return [401, {}];
    // A 5xx would be retried by botbuilder for five seconds.
    if (state.failure === 'down') return [401, {}];
    const [, , , chat, , id] = request.url.split('/');
    if (state.failure === 'gone' && chat !== 'group')
      return [403, { error: { code: 'ConversationBlockedByUser', message: 'Blocked' } }];
    const activity = JSON.parse(raw);
    if (!chat) return [201, { id: activity.members[0].id }];
    if (state.unchecked) return [200, { id: `${state.cards.push(raw)}` }];
    const content = checkAdaptiveCard(activity.attachments[0].content);
    const card = { id: id ?? `${state.cards.length}`, chat, words: wordsOf(content), buttons: buttonsOf(content) };
    state.cards[card.id] = card;
    return [200, { id: card.id }];
  });

  async function activity(user, fields, fault) {
    const token = await new SignJWT({
      serviceurl: fault === 'for another service' ? `${server.url}/other` : server.url,
    })
      .setProtectedHeader({ alg: 'RS256', kid: 'key' })
      .setIssuer(BOT_FRAMEWORK)
      .setAudience(fault === 'for another bot' ? randomUUID() : APP)
      .setExpirationTime(Math.floor(Date.now() / 1000) + (fault === 'expired' ? -3600 : 3600))
      .sign((fault === 'forged' ? otherKeys : keys).privateKey);
    const body = {
      ...{ type: 'message', id: randomUUID(), channelId: 'msteams', serviceUrl: server.url },
      ...{ from: { id: user }, recipient: { id: 'bot' } },
      conversation: { id: user, conversationType: 'personal', tenantId: 'tenant' },
      ...fields,
    };
    const proof = fault === 'unsigned' ? {} : { authorization: `Bearer ${token}` };
    return { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json', ...proof } };
  }
  const cloud = { openIdUrl: `${server.url}/openid`, createCredentials: async () => credentials };
  const settings = { appId: APP, password: 'sample', tenantId: 'tenant', cloud };

  return Object.assign(state, {
    settings,
    activity,
    close: server.close,
    open: (letterhead) => openTeams(settings, letterhead),
    message(user, words, { inGroup = false, id = randomUUID(), fault } = {}) {
      const text = words.replaceAll('&', '&amp;');
      const group = {
        text: `<at>C-OSS</at>&nbsp;${text}\n`,
        conversation: { id: 'group', conversationType: 'channel', tenantId: 'tenant' },
      };
      return activity(user, { id, text, ...(inGroup && group) }, fault);
    },
    press: (user, card, label) =>
      activity(user, { replyToId: card.id, value: card.buttons.find((one) => one.label === label).data }),
  });
}
