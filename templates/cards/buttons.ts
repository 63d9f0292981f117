import type { Notice, NoticeAction } from '../notice.ts';
import { oneLine } from '../render/parts.ts';
import { clipped, defused } from './paragraphs.ts';

export type CommandButton = Extract<NoticeAction, { type: 'command' }>;

/** What a button carries to the platform and back. Cards stay in chats for years, so this form never changes. */
export type Press = Pick<CommandButton, 'command' | 'input'>;

/** Slack's limits, which suit Teams too. */
const LONGEST = { press: 2000, label: 75, confirm: 300 };
const MOST_BUTTONS = 12;

export const pressOf = ({ command, input }: Press): Press => ({ command, input });

export const fitsOnButton = (press: Press): boolean => JSON.stringify(pressOf(press)).length <= LONGEST.press;

export const commandButtons = ({ actions = [] }: Notice): CommandButton[] =>
  actions
    .filter((action) => action.type === 'command')
    .filter(fitsOnButton)
    .slice(0, MOST_BUTTONS)
    .map((button) => ({
      ...button,
      label: clipped(defused(oneLine(button.label)), LONGEST.label),
      confirm: button.confirm && clipped(defused(button.confirm), LONGEST.confirm),
    }));
