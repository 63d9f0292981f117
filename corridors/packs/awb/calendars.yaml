- year: 2023
  source: awb-cid Annex 4.B
  milestones:
    catalogue: 2022-01-10
    correctionsEnd: 2022-01-24
    requestDeadline: 2022-04-11
    alternativesBy: 2022-04-18
    prebooking: 2022-04-25
    draftOffer: 2022-07-04
    observationsEnd: 2022-08-05
    finalOffer: 2022-08-22
    acceptanceEnd: 2022-08-27
    reserveCapacity: 2022-10-10
    lateRequestsEnd: 2022-10-17
    lateAllocationEnd: 2022-11-14
    timetableChange: 2022-12-11 # The annex misprints Monday 12 December.
