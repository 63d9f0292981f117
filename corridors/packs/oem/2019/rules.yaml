policies:
  paperApplications: { value: false, source: oem-cid 2.5 }
  adaptation: { value: false, source: oem-cid 3.5.5 }
  consultation: { value: false, source: oem-cid 3.4.3.1 }
  lateRequests: { value: true, source: oem-cid 3.5 }
  unrequestedPaps: { value: kept, source: oem-cid 3.4.3.8 }
  reserveCapacity: { value: paps-and-slots, source: oem-cid 3.6.1.1 }
  downsizing: { value: true, source: oem-cid 3.7.1 }
  graceDays: { value: 3, source: own default }
  priorityScope: { value: request, source: oem-cid 3.4.3.3 }
  partialOffers: { value: false, source: oem-cid 3.4.4.2 }
  withdrawalUntil: { value: draft-offer, source: oem-cid 3.7.2 }
  cancellation: { value: ims, source: oem-cid 3.7.4.1 }

restrictions:
  source: oem-cid 4.5.1 and 4.5.2
  classes:
    - name: major
      criteria: [{ overDays: 3, minPercent: 100 }, { overDays: 30 }]
      publishedMonthsBefore: [17, 12, 5]
    - name: detailed
      criteria: [{ overDays: 1, minPercent: 100 }, { overDays: 14 }]
      publishedMonthsBefore: [12, 5]

nomination:
  source: oem-cid 3.2
  ims:
    db: { daysBefore: 30 }
    szcz: { daysBefore: null }
    zsr: { daysBefore: 30 }
    oebb: { daysBefore: 30, note: with the request if less time is left }
    vpe: { daysBefore: 10 }
    cfr: { daysBefore: 30 }
    nric: { daysBefore: 30 }
    ose: { daysBefore: 15 }

invoicing:
  source: oem-cid 3.10
  ims:
    db: the invoice goes to the party that holds the infrastructure user contract
    szcz: the RU that used the path is invoiced, or the applicant if no RU was assigned
    zsr: the RU that used the path is invoiced, or the applicant if no RU was assigned
    oebb: the RU pays for the path it used, and a non-RU applicant is liable for that payment
    vpe: the applicant that requested the path is invoiced
    cfr: the railway undertaking (RU) that used the path is invoiced
    nric: the railway undertaking (RU) that used the path is invoiced
    ose: who is invoiced is not specified, so ask OSE
