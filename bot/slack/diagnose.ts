import { webApi } from '@slack/bolt';
import type { Diagnosis } from '../platform.ts';
import { clientOptions, type SlackSettings, slackCode } from './client.ts';

export const SLACK_SCOPES = ['app_mentions:read', 'chat:write', 'im:history', 'im:write'];

/** Asks Slack whose token it is, and posts nothing. Only a call from Slack can prove the signing secret. */
export async function diagnoseSlack(settings: SlackSettings): Promise<Diagnosis> {
  try {
    const { user, team, bot_id, response_metadata } = await new webApi.WebClient(
      settings.token,
      clientOptions(settings),
    ).auth.test();
    if (!bot_id) {
      return {
        ok: false,
        detail: 'The token belongs to a person, not to a bot.',
        remedy: 'Set SLACK_BOT_TOKEN to the Bot User OAuth Token, which starts with xoxb-.',
      };
    }
    const missing = SLACK_SCOPES.filter((scope) => response_metadata?.scopes?.includes(scope) === false);
    if (missing.length) {
      return {
        ok: false,
        detail: `The app lacks the scopes ${missing.join(', ')}.`,
        remedy: 'Add them under OAuth & Permissions, and install the app again.',
      };
    }
    return { ok: true, detail: `Slack takes the token${user && team ? ` of ${user} in ${team}` : ''}.` };
  } catch (error) {
    const code = slackCode(error);
    return code
      ? {
          ok: false,
          detail: `Slack refuses the token: ${code}.`,
          remedy: 'Install the app again, and copy its Bot User OAuth Token into SLACK_BOT_TOKEN.',
        }
      : {
          ok: false,
          detail: `Slack cannot be reached: ${(error as Error).message}`,
          remedy: 'Allow outgoing HTTPS to slack.com, and check SLACK_API_URL if it is set.',
        };
  }
}
