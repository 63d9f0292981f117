policies:
  paperApplications: { value: true, source: cid 2.1 }
  adaptation: { value: true, source: cid 2.2 }
  consultation: { value: false, source: cid 2.3 }
  lateRequests: { value: false, source: cid 2.4 }
  unrequestedPaps: { value: kept, source: cid 2.5 }
  reserveCapacity: { value: paps, source: cid 2.6 }
  downsizing: { value: false, source: cid 2.7 }
  graceDays: { value: 2, source: own default }
  priorityScope: { value: contested-pap, source: cid 2.8 }
  partialOffers: { value: true, source: cid 2.9 }
  withdrawalUntil: { value: allocation, source: cid 3.1 }
  cancellation: { value: coss, source: cid 3.2 }
