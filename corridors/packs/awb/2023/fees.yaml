oebb:
  withdrawal: &free-withdrawal
    text: Withdrawing a request is free of charge.
    bands: [{}]
    source: awb-cid 4.3.7.2
  cancellation: { text: Cancelling is free of charge., bands: [{}], source: awb-cid 4.3.7.4 }
  non-use: { text: An unused path is free of charge., bands: [{}], source: awb-cid 4.3.7.5 }

szi:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      Cancelling less than 6 hours before the scheduled departure costs 50 % of the user charge for the path; earlier it
      is free. Cancelling an ad-hoc path before departure costs 25 EUR plus VAT.
    basis: user charge
    bands:
      - { until: { hoursBefore: 6 }, adHocFee: 25 }
      - { percent: 50, adHocFee: 25 }
    source: awb-cid 4.3.7.4
  non-use:
    text: >-
      A path that goes unused, or is cancelled after its scheduled departure, costs 100 % of the user charge.
      An ad-hoc path adds 25 EUR plus VAT.
    basis: user charge
    bands: [{ percent: 100, adHocFee: 25 }]
    source: awb-cid 4.3.7.5

hzi:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      Capacity that was not cancelled with the regular traffic plan costs the whole charge for the entire path. An
      ad-hoc path with a timetable made specially for it costs 20 % of that charge. Other cancellations are free.
    bands: [{ needs: whether the path was cancelled with the regular traffic plan and how its timetable was made }]
    source: awb-cid 4.3.7.4
  non-use:
    text: >-
      A fee is due when the path's utilisation (train-km run against planned, between two timetable amendments) falls
      below a threshold: 35 % for most freight trains, intermodal ones included, 20 % for circuit, industrial and
      facultative trains, 80 % for passenger trains. It is 15 % of the path charge, at the planned weight, for the
      train-km short of the threshold. HŽI may cancel a path used less than 25 % in a month (50 % on congested lines).
    bands: &utilisation [{ needs: how much the path was used over the whole period }]
    source: awb-cid 4.3.7.5

izs:
  withdrawal: *free-withdrawal
  cancellation:
    text: >-
      Cancelling is free of charge as part of the regular changes and amendments of the timetable. No fee is published
      for other times, but a path left standing counts towards the non-use fee.
    bands: [{}]
    source: awb-cid 4.3.7.4
  non-use:
    text: >-
      A fee is due when the path's utilisation falls below a threshold: 40 % for freight trains and 10 % for facultative
      trains, which have a timetable but run only when announced. The runs short of the threshold cost a reservation
      charge of 20 % of the agreed path price. IŽS may cancel a path used less than 25 % in a month (50 % on congested
      lines).
    bands: *utilisation
    source: awb-cid 4.3.7.5

nric:
  withdrawal: *free-withdrawal
  cancellation:
    text: Cancelling is free up to the 17th day of the month before the run. After that it costs 0.12 EUR per km.
    bands: [{ until: { dayOfPreviousMonth: 17 } }, { perKm: 0.12 }]
    source: awb-cid 4.3.7.4
  non-use:
    text: An unused path costs 0.12 EUR per km.
    bands: [{ perKm: 0.12 }]
    source: awb-cid 4.3.7.5
