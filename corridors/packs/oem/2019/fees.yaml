db:
  withdrawal: &free-withdrawal
    text: Withdrawing a request is free of charge.
    bands: [{}]
    source: oem-cid 3.7.2.1
  cancellation:
    text: >-
      Cancelling more than 30 days ahead costs the minimum fee of 0.03 EUR per km and running day, at most 416 EUR.
      Later it costs a share of the calculation basis per km and running day: 15 % from 30 to 5 days before the run,
      30 % from 4 days to 24 hours before, and 80 % at 24 hours or less. The calculation basis is the path charge less
      the maintenance and depreciation costs saved. A day pays one of these fees, never two.
    basis: calculation basis
    bands:
      - { until: { daysBefore: 31 }, perKm: 0.03, cap: 416 }
      - { until: { daysBefore: 5 }, percent: 15 }
      - { until: { overHoursBefore: 24 }, percent: 30 }
      - { percent: 80 }
    source: oem-cid 3.7.4.2
  non-use:
    text: An unused path costs 100 % of the path charge.
    bands: [{ percent: 100 }]
    source: oem-cid 3.7.5.1

szcz:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      100 % of the capacity reservation fee stays due. Giving up the path less than 30 days before the run, or losing it
      through a delay of your own of more than 1,200 minutes, adds a sanction of 5 to 7 CZK per train-km and day, by
      class of route. The network statement exempts some routes.
    currency: CZK
    bands:
      - { until: { daysBefore: 30 }, needs: the reservation fee }
      - { needs: the reservation fee and the class of the route }
    source: oem-cid 3.7.4.2
  non-use:
    text: >-
      An unused path costs 100 % of the reservation fee plus 5 to 7 CZK per train-km and day, by class of route.
      The network statement exempts some routes.
    currency: CZK
    bands: [{ needs: the reservation fee and the class of the route }]
    source: oem-cid 3.7.5.1

zsr:
  withdrawal: *free-withdrawal
  cancellation:
    text: &only-u1 >-
      Once the path is allocated only U1, the capacity allocation part of the charge, is due; U2 (traffic steering) and
      U3 (keeping up the infrastructure) are not. It goes by line category and unused train-km.
    bands: &u1 [{ needs: the U1 rate for the line category }]
    source: oem-cid 3.7.4.2
  non-use: { text: *only-u1, bands: *u1, source: oem-cid 3.7.5.1 }

oebb:
  withdrawal: *free-withdrawal
  cancellation: &free-cancellation
    text: Cancelling is free of charge.
    bands: [{}]
    source: oem-cid 3.7.4.2
  non-use: &free-non-use
    text: An unused path is free of charge.
    bands: [{}]
    source: oem-cid 3.7.5.1

vpe:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      Cancelling before the scheduled departure costs only the fee for ensuring the train path, about 0.04 EUR per km.
      In the 24 hours after departure it costs 30 % of the unused part of the basic service charge.
    basis: basic service charge
    bands:
      - { until: { hoursBefore: 0 }, perKm: 0.04, approximate: true }
      - { until: { hoursAfter: 24 }, percent: 30 }
    source: oem-cid 3.7.4.2 and 3.7.5.1
  non-use:
    text: >-
      A path that is not cancelled within 24 hours after its scheduled time costs 100 % of the basic service charge.
      Cancelling after departure, within those hours, costs 30 % of the unused part.
    basis: basic service charge
    bands: [{ percent: 100 }]
    source: oem-cid 3.7.5.1

cfr:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      No cancellation fee is in force yet. One of 0.1 % of the basic service charge, tied to a limit of 24 hours before
      the run, is planned and still in the project phase. But CFR's rule for unused paths already charges 0.1 % for a
      path given up later than that.
    bands: [{}]
    source: oem-cid 3.7.4.2
  non-use:
    text: >-
      A path that is not cancelled 24 hours before the run and goes unused costs 0.1 % of the basic service charge;
      after departure, 0.1 % of its unused part.
    basis: basic service charge
    bands: [{ percent: 0.1 }]
    source: oem-cid 3.7.5.1

nric:
  withdrawal: *free-withdrawal
  cancellation:
    text: Cancelling is free up to the 17th day of the month before the run. After that it costs 0.25 BGN per km.
    currency: BGN
    bands: [{ until: { dayOfPreviousMonth: 17 } }, { perKm: 0.25 }]
    source: oem-cid 3.7.4.2
  non-use:
    text: An unused path costs 0.25 BGN per km.
    currency: BGN
    bands: [{ perKm: 0.25 }]
    source: oem-cid 3.7.5.1

ose:
  withdrawal: *free-withdrawal
  cancellation: *free-cancellation
  non-use: *free-non-use
