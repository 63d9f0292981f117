db:
  withdrawal:
    text: &pending >-
      The rule for timetable year 2024 was not yet published when the corridor issued its rules: the regulatory body's
      decision was pending, and expected by the end of March 2023. Please ask DB Netz.
    bands: []
    source: oem-rules 10.1
  cancellation: { text: *pending, bands: [], source: oem-rules 10.2 }
  non-use: { text: *pending, bands: [], source: oem-rules 10.3 }

szcz:
  withdrawal: &free-withdrawal
    text: Withdrawing a request is free of charge.
    bands: [{}]
    source: oem-rules 10.1
  cancellation:
    text: >-
      100 % of the capacity allocation fee stays due. Giving up the path less than 30 days before the run, or losing it
      through a delay of your own of more than 1,200 minutes, adds a sanction that goes by the time of cancellation, the
      path's length and the class of route. Some routes are exempt (network statement 5.6.4 and Annex C).
    currency: CZK
    bands:
      - { until: { daysBefore: 30 }, needs: the capacity allocation fee }
      - { needs: the capacity allocation fee and the class of the route }
    source: oem-rules 10.2
  non-use:
    text: >-
      An unused path costs 100 % of the capacity allocation fee, plus a sanction that goes by the path's length and the
      class of route. The network statement exempts some routes.
    currency: CZK
    bands: [{ needs: the capacity allocation fee and the class of the route }]
    source: oem-rules 10.3

zsr:
  withdrawal: *free-withdrawal
  cancellation:
    text: &only-u1 >-
      Once the path is allocated only U1, the capacity allocation part of the charge, is due; U2 (traffic steering) and
      U3 (keeping up the infrastructure) are not. It goes by line category and unused train-km.
    bands: &u1 [{ needs: the U1 rate for the line category }]
    source: oem-rules 10.2
  non-use: { text: *only-u1, bands: *u1, source: oem-rules 10.3 }

oebb: &all-free
  withdrawal: *free-withdrawal
  cancellation: { text: Cancelling is free of charge., bands: [{}], source: oem-rules 10.2 }
  non-use: { text: An unused path is free of charge., bands: [{}], source: oem-rules 10.3 }

vpe: *all-free

cfr:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      There is no additional payment if you cancel by the time CFR draws up the daily traffic schedule. After that the
      penalty is 0.1 % of the track access charge for a train of minimum tonnage on the route.
    bands:
      # The hour is not published. A week ahead is safely before any daily schedule.
      - until: { daysBefore: 7 }
      - &schedule
        needs: when the daily traffic schedule was completed and on the charge for a train of minimum tonnage
    source: oem-rules 10.2 and 10.3
  non-use:
    text: >-
      There is no additional payment if the non-use is announced by the time CFR draws up the daily traffic schedule.
      Announcing it later costs 0.1 % of the track access charge for a train of minimum tonnage.
    bands: [*schedule]
    source: oem-rules 10.2 and 10.3

nric:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      Cancelling is free up to the 17th day of the month before the run. After that it costs 1.8293 BGN per km
      (2.1325 BGN until 11 January 2023).
    currency: BGN
    bands:
      - until: { dayOfPreviousMonth: 17 }
      - &unused { perKm: 1.8293, formerly: { perKm: 2.1325, lastDay: 2023-01-11 } }
    source: oem-rules 10.2
  non-use:
    text: An unused path costs 1.8293 BGN per km (2.1325 BGN until 11 January 2023).
    currency: BGN
    bands: [*unused]
    source: oem-rules 10.3

ose:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      Cancelling two months or more before the run is free, and so is changing part of the routing. Cancelling the whole
      path less than two months ahead costs the scheduled traffic management services, CC = p · ct · d (network
      statement 6.3). The total access charge (CMAP) is not due.
    bands:
      - until: { monthsBefore: 2 }
      - needs: the values of p and ct in its network statement
    source: oem-rules 10.2
  non-use:
    text: There is no fee for an unused path in discretionary capacity allocation.
    bands: [{}]
    source: oem-rules 10.3
