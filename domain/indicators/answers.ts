import { startOfDay } from '../time/instant.ts';
import { type AnswerWindow, silentParties } from '../window/window.ts';

export interface ChannelFigures {
  readonly channel: string;
  readonly answers: number;
  readonly medianHours: number | null;
}

export interface AnswerFigures {
  readonly windows: number;
  readonly windowsEnded: number;
  /** The time ran out with at least one party silent. */
  readonly windowsEndedInSilence: number;
  readonly medianHoursToAnswer: number | null;
  readonly answersByChannel: readonly ChannelFigures[];
}

const MS_PER_HOUR = 3_600_000;

function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[Math.ceil(sorted.length / 2) - 1], sorted[Math.floor(sorted.length / 2)]];
  return low === undefined || high === undefined ? null : Math.round((low + high) * 5) / 10;
}

/** From the question to each answer that stands. A held notice was asked on the day of its release. */
function timesOf({ answers, openedAt, issuedOn, zone }: AnswerWindow): { channel: string; hours: number }[] {
  const asked = Math.max(Date.parse(openedAt), issuedOn ? Date.parse(startOfDay(issuedOn, zone)) : 0);
  return answers.map(({ at, via }) => ({ channel: via, hours: Math.max(0, Date.parse(at) - asked) / MS_PER_HOUR }));
}

/** Staff end a PCS-led window by hand, so there it is silence if it was already overdue. */
const endedInSilence = (window: AnswerWindow): boolean =>
  silentParties(window).length > 0 && (window.outcome === 'lapsed' || (window.outcome === 'ended' && window.overdue));

export function answerFigures(windows: readonly AnswerWindow[]): AnswerFigures {
  const times = windows.flatMap(timesOf);
  const channels = [...new Set(times.map(({ channel }) => channel))].map((channel) => {
    const hours = times.filter((time) => time.channel === channel).map((time) => time.hours);
    return { channel, answers: hours.length, medianHours: median(hours) };
  });
  return {
    windows: windows.length,
    windowsEnded: windows.filter(({ outcome }) => outcome !== null).length,
    windowsEndedInSilence: windows.filter(endedInSilence).length,
    medianHoursToAnswer: median(times.map(({ hours }) => hours)),
    answersByChannel: channels.sort((a, b) => b.answers - a.answers),
  };
}
