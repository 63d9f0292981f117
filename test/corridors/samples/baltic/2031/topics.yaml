- id: break-of-gauge
  title: The break of gauge
  keys: bogie, break gauge
  text: Bogies are exchanged at Lugaži. Book the exchange by {requestDeadline}.
  source: cid 4.1

- id: language
  text: This C-OSS also writes Latvian.
  source: cid 1.4
