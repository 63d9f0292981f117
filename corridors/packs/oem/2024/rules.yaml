policies:
  paperApplications: { value: true, source: oem-rules 7.4.1 }
  adaptation: { value: true, source: oem-rules 7.5.2 and 7.6.3 }
  consultation: { value: true, source: oem-rules 7.4.2 }
  lateRequests: { value: true, source: oem-rules 7.5.1 }
  unrequestedPaps: { value: returned, source: oem-rules 7.4.4 }
  reserveCapacity: { value: paps-and-slots, source: oem-rules 7.6.1 }
  downsizing: { value: false, source: principles 3.7.1 }
  graceDays: { value: 0, source: oem-rules 7.4.8 }
  priorityScope: { value: request, source: framework Annex 1 }
  partialOffers: { value: false, source: oem-rules 7.4.5 }
  withdrawalUntil: { value: allocation, source: oem-rules 10.1 }
  cancellation: { value: coss, source: oem-rules 10.2 }
