import type { Choice, Outcome, WindowKind } from '../../../domain/window/kinds.ts';

interface KindWords {
  readonly name: string;
  readonly plural: string;
  readonly request: string;
  /** What silence will do. */
  readonly silence: string;
  /** What did happen. */
  readonly results: Partial<Record<Outcome, string>>;
}

const OFFER = {
  silence: 'Without your answer (and that of any co-applicant), the dossier closes and the path is not allocated.',
  results: {
    accept: 'The path is allocated.',
    reject: 'The request is withdrawn, and the path is not allocated.',
    adapt: 'The request goes back to the infrastructure managers with your comment. A new offer will follow.',
    lapsed: 'The time ran out without an agreed answer, so the dossier is closed and the path is not allocated.',
  },
};
const ORIGINAL = 'goes to the infrastructure managers as you made it';
const TAILOR_MADE =
  'your original request goes to the infrastructure managers for a tailor-made path, and counts as on time. The sections that it won stay pre-booked.';

export const KIND_WORDS: Readonly<Record<WindowKind, KindWords>> = {
  'missing-data': {
    name: 'request for missing data',
    plural: 'requests for missing data',
    request: 'We need more information before we can work on your request.',
    silence:
      'Without it, the C-OSS forwards the request to the infrastructure managers if it is workable, and otherwise rejects it.',
    results: {
      supply: 'The C-OSS goes on with your request.',
      lapsed: 'The data did not arrive in time. The C-OSS will now forward the request as it is, or reject it.',
    },
  },
  correction: {
    name: 'proposed correction',
    plural: 'proposed corrections',
    request: 'We propose a correction to your request. Please accept or reject it.',
    silence: `If you reject it or do not answer, the request ${ORIGINAL}.`,
    results: {
      accept: 'Your request goes on with the correction.',
      reject: `The request ${ORIGINAL}.`,
      lapsed: `The time ran out, so the request ${ORIGINAL}.`,
    },
  },
  consultation: {
    name: 'consultation proposal',
    plural: 'consultation proposals',
    request:
      'Your request is in conflict with another, and we propose a way to resolve that. Please accept or reject it.',
    silence: 'Unless everyone concerned agrees, the priority rule decides.',
    results: {
      accept: 'Everyone concerned has agreed, so the proposal applies.',
      reject: 'There is no full agreement, so the priority rule decides.',
      lapsed: 'There is no full agreement, so the priority rule decides.',
    },
  },
  alternative: {
    name: 'alternative PaP',
    plural: 'alternative PaPs',
    request:
      'We could not pre-book all that you asked for, and are holding an alternative for you. Please accept or reject it.',
    silence: `If you reject it or do not answer, the alternative is freed and ${TAILOR_MADE}`,
    results: {
      accept: 'The alternative is pre-booked for you.',
      reject: `The alternative is freed, and ${TAILOR_MADE}`,
      lapsed: `The time ran out, so the alternative is freed and ${TAILOR_MADE}`,
    },
  },
  final: {
    name: 'final offer',
    plural: 'final offers',
    request: 'Your final offer is ready. Please accept or reject it.',
    ...OFFER,
  },
  late: {
    name: 'path offer',
    plural: 'path offers',
    request: 'The offer for your request is ready. Please answer it.',
    ...OFFER,
  },
};

export const CHOICE_WORDS: Readonly<Record<Choice, { button: string; done: string; reply: string }>> = {
  accept: { button: 'Accept', done: 'accepted', reply: 'To accept, reply "We accept".' },
  reject: { button: 'Reject', done: 'rejected', reply: 'To reject, reply "We reject".' },
  adapt: {
    button: 'Ask for adaptation',
    done: 'asked for adaptation',
    reply: 'To have it changed, ask for adaptation on the answer page and say what you need.',
  },
  supply: { button: 'Send the data', done: 'sent the data', reply: 'Reply to this mail with what is missing.' },
};

export const BINDS_IN_PCS =
  'An answer binds only once you have given it in PCS. We record what you tell us here as a statement.';

export const ANSWER_LINK_LABELS = { asking: 'Open the answer page', answered: 'See or change your answer' };
