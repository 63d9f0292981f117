- year: 2031
  source: cid Annex 2
  milestones:
    catalogue: 2030-01-15
    correctionsEnd: 2030-01-29
    requestDeadline: 2030-04-10
    alternativesBy: 2030-04-16
    prebooking: 2030-04-24
    draftOffer: 2030-07-02
    observationsEnd: 2030-08-02
    finalOffer: 2030-08-20
    acceptanceEnd: 2030-08-25
    reserveCapacity: 2030-10-14
    lateRequestsEnd: 2030-10-14
    lateAllocationEnd: 2030-11-11
    timetableChange: 2030-12-15
