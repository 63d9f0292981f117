ldz:
  withdrawal: { text: Withdrawing is free of charge., bands: [{}], source: cid 3.1 }
  cancellation:
    text: Cancelling is free until 10 days before the run, then 0.7 EUR per km.
    bands: [{ until: { daysBefore: 10 } }, { perKm: 0.7 }]
    source: cid 3.2
  non-use: { text: An unused path costs 1.1 EUR per km., bands: [{ perKm: 1.1 }], source: cid 3.3 }
