policies:
  paperApplications: { value: false, source: awb-cid 4.2.5 }
  adaptation: { value: true, source: awb-cid 4.3.6.10 }
  consultation: { value: true, source: awb-cid 4.3.4.11 }
  lateRequests: { value: false, source: awb-cid 4.3.5 }
  unrequestedPaps: { value: returned, source: awb-cid 4.3.4.18 }
  reserveCapacity: { value: paps, source: awb-cid 4.3.6.1 }
  downsizing: { value: false, source: awb-cid 4.3.7.1 }
  graceDays: { value: 3, source: own default }
  priorityScope: { value: request, source: awb-cid 4.3.4.13 }
  partialOffers: { value: false, source: awb-cid 4.3.4.19 }
  withdrawalUntil: { value: final-offer, source: awb-cid 4.3.7.2 }
  cancellation: { value: ims, source: awb-cid 4.3.7.4 }

restrictions:
  source: awb-cid 4.4.5.1 and 4.4.5.2
  classes:
    - { name: major, criteria: [{ overDays: 30, overPercent: 50 }], publishedMonthsBefore: [23, 11] }
    - { name: high, criteria: [{ overDays: 7, overPercent: 30 }], publishedMonthsBefore: [23, 11] }
    - { name: medium, criteria: [{ maxDays: 7, overPercent: 50 }], publishedMonthsBefore: [11] }
    - { name: minor, criteria: [{ overPercent: 10 }], publishedMonthsBefore: [3.5] }

nomination:
  source: awb-cid 4.3.2
  ims:
    oebb: { daysBefore: 30, note: with the request if less time is left }
    szi: { daysBefore: 30 }
    hzi: { daysBefore: null }
    izs: { daysBefore: 30 }
    nric: { daysBefore: 30 }
