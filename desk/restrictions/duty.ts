import type { Duty } from '../kernel/duty.ts';
import { listPublicationDates, restrictionsAgenda } from './agenda.ts';
import { commentByLink, commentOnRestriction, showCommentLink } from './comments.ts';
import { liftRestriction, publishRestrictions } from './publish.ts';
import { exportRestrictions, listRestrictions, ownRestrictions, publishedRestrictions } from './queries.ts';

export const restrictionsDuty: Duty = {
  operations: [
    publishRestrictions,
    liftRestriction,
    listRestrictions,
    listPublicationDates,
    exportRestrictions,
    publishedRestrictions,
    ownRestrictions,
    commentOnRestriction,
    showCommentLink,
    commentByLink,
  ],
  agenda: restrictionsAgenda,
  describe: {
    'restriction.imported': () => 'Restriction entered or changed',
    'restriction.published': () => 'Restriction published',
    'restriction.lifted': () => 'Restriction lifted',
    'restriction.commented': () => 'An applicant commented on the restriction',
  },
};
