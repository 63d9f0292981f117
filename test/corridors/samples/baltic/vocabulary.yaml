synonyms:
  bogie: wheelset
