- year: 2019
  source: oem-cid Annex 4.B
  milestones:
    catalogue: 2018-01-08
    correctionsEnd: 2018-01-22
    requestDeadline: 2018-04-09
    alternativesBy: 2018-04-17
    prebooking: 2018-04-23
    draftOffer: 2018-07-02
    observationsEnd: 2018-08-03
    finalOffer: 2018-08-20
    acceptanceEnd: 2018-08-26
    reserveCapacity: 2018-10-09
    lateRequestsEnd: 2018-10-15
    lateAllocationEnd: 2018-11-12
    timetableChange: 2018-12-09

- year: 2024
  source: oem-rules Annex 5
  milestones:
    catalogue: 2023-01-09
    correctionsEnd: 2023-01-23
    requestDeadline: 2023-04-11
    alternativesBy: 2023-04-17
    prebooking: 2023-04-24
    draftOffer: 2023-07-03
    observationsEnd: 2023-08-04
    finalOffer: 2023-08-21
    acceptanceEnd: 2023-08-26
    reserveCapacity: 2023-10-09
    lateRequestsEnd: 2023-10-16
    lateAllocationEnd: 2023-11-13
    timetableChange: 2023-12-10

- year: 2025
  source: principles 3.12
  milestones:
    catalogue: 2024-01-08
    correctionsEnd: 2024-01-22
    requestDeadline: 2024-04-08
    alternativesBy: 2024-04-15
    prebooking: 2024-04-22
    draftOffer: 2024-07-01
    observationsEnd: 2024-08-02
    finalOffer: 2024-08-19
    acceptanceEnd: 2024-08-24
    reserveCapacity: 2024-10-14
    lateRequestsEnd: 2024-10-14
    lateAllocationEnd: 2024-11-11
    timetableChange: 2024-12-15
