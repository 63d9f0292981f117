# An invented corridor.
id: baltic
name: Amber Coast
zone: Europe/Riga
documents:
  cid: Amber Coast CID, TT 2031
  cid-2033: Amber Coast CID, TT 2033
ims:
  - { id: ldz, name: Dzelzceļš Infra, country: LV, countryName: Latvia, aliases: [DZI, Latvian] }
  - { id: evr, name: Põhja Raudtee, country: EE, countryName: Estonia, since: 2033 }
places:
  Rīga Šķirotava: [Riga]
