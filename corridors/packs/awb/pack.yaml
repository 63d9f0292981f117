id: awb
name: Alpine-Western Balkan
zone: Europe/Ljubljana

ims:
  - id: oebb
    name: ÖBB Infra
    country: AT
    countryName: Austria
    aliases: [ÖBB, OeBB, OeBB Infra, ÖBB-I, ÖBB-Infrastruktur, ÖBB-Infrastruktur AG, Austrian, Österreich]
  - id: szi
    name: SŽ-I
    country: SI
    countryName: Slovenia
    aliases: [SŽI, SŽ, SŽ-Infrastruktura, SŽ Infra, Slovenske železnice, Slovenian, Slovene, Slovenija]
  - id: hzi
    name: HŽI
    country: HR
    countryName: Croatia
    aliases: [HŽ, HŽ-I, HŽ Infrastruktura, HŽ Infra, Croatian, Hrvatska]
  - id: izs
    name: IŽS
    country: RS
    countryName: Serbia
    aliases: [Infrastruktura železnice Srbije, Serbian, Srbija]
  - id: nric
    name: NRIC
    country: BG
    countryName: Bulgaria
    aliases: [National Railway Infrastructure Company, НКЖИ, Bulgarian, България]

places:
  Schwarzach St.Veit: [Schwarzach]
  Villach Westbf: [Villach]
  Wels Hbf: [Wels]
  Bruck an der Mur: [Bruck]
  Spielfeld-Straß: [Spielfeld]
  Ljubljana Zalog: [Ljubljana]
  Maribor Tezno: [Maribor]
  Celje tovarna: [Celje]
  Zagreb RK OS: [Zagreb]
  Beograd ranžirna: [Beograd, Belgrade]
  Dimitrovgrad (IŽS): [Dimitrovgrad]
  Dimitrovgrad (NRIC): [Dimitrovgrad]
  Salzburg Hbf: [Salzburg]
