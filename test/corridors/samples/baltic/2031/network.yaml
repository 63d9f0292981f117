distances:
  source: cid Annex 3
  sections:
    - [ldz, Rīga Šķirotava, Cēsis, 93.4]
    - [ldz, Cēsis, Lugaži, 71.25]
