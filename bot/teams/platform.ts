import {
  type Activity,
  CardFactory,
  CloudAdapter,
  type ConversationParameters,
  type ConversationReference,
  type TurnContext,
} from 'botbuilder';
import { Undeliverable } from '../../desk/outbox/courier.ts';
import { renderAdaptiveCard } from '../../templates/cards/adaptive-card.ts';
import type { Letterhead, Notice } from '../../templates/notice.ts';
import { within } from '../patience.ts';
import { CALL_TIMEOUT_MS, headerOf, type Platform, parseJson } from '../platform.ts';
import { activitySchema, heardActivity, type TeamsAddress, type TeamsHandle } from './hearing.ts';
import { authenticationOf, BOT_FRAMEWORK, type TeamsSettings } from './sign-in.ts';

/** Teams sends again after about fifteen seconds, and shows an error under a pressed button sooner. */
const PATIENCE_MS = 4000;

/** The card is refused, the person has blocked or removed the bot, or the chat is gone. */
const FOR_GOOD = [400, 403, 404, 413];

const statusOf = (error: unknown): number => (error as { statusCode?: number }).statusCode ?? 0;

/** Microsoft's keys could not be fetched, which says nothing about the caller. */
const isOutage = (error: unknown): boolean => statusOf(error) >= 500 || (error as Error).name === 'FetchError';

function called<Result>(call: Promise<Result>): Promise<Result> {
  const giveUp = (): never => {
    throw new Error('Teams did not answer in time.');
  };
  return within(CALL_TIMEOUT_MS, call, giveUp).catch((error: Error) => {
    // botbuilder's errors carry the whole request, with our token and the card's words.
    const cause = `Teams answered: ${statusOf(error) || ''} ${error.message}`;
    throw FOR_GOOD.includes(statusOf(error)) ? new Undeliverable(cause, true) : new Error(cause);
  });
}

export function openTeams(settings: TeamsSettings, letterhead: Letterhead): Platform {
  const authentication = authenticationOf(settings);
  const adapter = new CloudAdapter(authentication);

  function messageOf(notice: Notice): Partial<Activity> {
    const { summary, card } = renderAdaptiveCard(notice, letterhead);
    return { type: 'message', summary, attachments: [CardFactory.adaptiveCard(card)] };
  }

  function inChat(address: TeamsAddress, logic: (turn: TurnContext) => Promise<void>): Promise<void> {
    const { serviceUrl, tenant: tenantId, conversation: id } = address;
    const [bot, user] = [{ id: address.bot }, { id: address.user }];
    if (id) {
      const reference = {
        channelId: 'msteams',
        serviceUrl,
        bot,
        user,
        conversation: { id, tenantId },
      } as ConversationReference;
      return called(adapter.continueConversationAsync(settings.appId, reference, logic));
    }
    const chat = {
      isGroup: false,
      bot,
      members: [user],
      tenantId,
      channelData: { tenant: { id: tenantId } },
    } as ConversationParameters;
    return called(adapter.createConversationAsync(settings.appId, 'msteams', serviceUrl, BOT_FRAMEWORK, chat, logic));
  }

  return {
    channel: 'teams',
    path: '/teams/messages',
    patienceMs: PATIENCE_MS,
    async receive(call) {
      const { data: activity } = activitySchema.safeParse(parseJson(call.body.toString()));
      if (!activity) return { status: 401 };
      try {
        await authentication.authenticateRequest(activity as Activity, headerOf(call, 'authorization'));
      } catch (error) {
        return { status: isOutage(error) ? 503 : 401 };
      }
      return { status: 200, heard: heardActivity(activity) };
    },
    async send(stored, notice) {
      const address = stored as TeamsAddress;
      let handle: TeamsHandle | undefined;
      await inChat(address, async (turn) => {
        const { conversation, from, recipient } = turn.activity;
        // Sent through the turn, it would be a reply to an activity that botbuilder has made up.
        const [sent] = await adapter.sendActivities(turn, [
          { ...messageOf(notice), conversation, from: recipient, recipient: from },
        ]);
        handle = { ...address, conversation: conversation.id, activity: sent?.id ?? '' };
      });
      return handle;
    },
    update(stored, notice) {
      const handle = stored as TeamsHandle;
      return inChat(handle, async (turn) => {
        await adapter.updateActivity(turn, {
          ...messageOf(notice),
          id: handle.activity,
          conversation: turn.activity.conversation,
        });
      });
    },
  };
}
