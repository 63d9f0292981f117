id: oem
name: Orient/East-Med
zone: Europe/Budapest

ims:
  - id: db
    name: DB Netz
    country: DE
    countryName: Germany
    aliases: [DB, DB Netz AG, DB Netze, DB InfraGO, InfraGO, Deutsche Bahn, German, Deutschland]
  - id: szcz
    name: Správa železnic
    country: CZ
    countryName: Czech Republic
    aliases: [SZCZ, SŽDC, SŽ, Správa železniční dopravní cesty, Czech, Czechia, Česko]
  - id: zsr
    name: ŽSR
    country: SK
    countryName: Slovakia
    aliases: [Železnice Slovenskej republiky, Slovak, Slovakian, Slovak Republic, Slovensko]
  - id: oebb
    name: ÖBB Infra
    country: AT
    countryName: Austria
    aliases: [ÖBB, OeBB, OeBB Infra, ÖBB-I, ÖBB-Infrastruktur, ÖBB-Infrastruktur AG, Austrian, Österreich]
  - id: vpe
    name: MÁV/GYSEV/VPE
    country: HU
    countryName: Hungary
    aliases: [MÁV, GYSEV, VPE, MÁV Zrt., GYSEV Zrt., Raaberbahn, Hungarian, Magyarország]
  - id: cfr
    name: CFR
    country: RO
    countryName: Romania
    aliases: [CFR SA, CFR Infra, Căile Ferate Române, Romanian, Rumania]
  - id: nric
    name: NRIC
    country: BG
    countryName: Bulgaria
    aliases: [National Railway Infrastructure Company, НКЖИ, Bulgarian, България]
  - id: ose
    name: OSE
    country: GR
    countryName: Greece
    aliases: [ΟΣΕ, Hellenic Railways, Greek, Hellas]

places:
  Praha-Libeň: [Praha, Prague, Libeň]
  Kolín seř.n.: [Kolín]
  Česká Třebová odj.sk.: [Česká Třebová]
  Brno-Maloměřice: [Brno]
  Břeclav pred: [Břeclav]
  Bratislava UNS: [Bratislava]
  Wien Zvbf: [Wien, Vienna, Wien zvbř, Wien Zentralverschiebebahnhof]
  Sopron-Rendező: [Sopron]
  Ferencváros: [Budapest, Budapest-Ferencváros]
  Giurgiu Nord: [Giurgiu]
  Constanta Port Zona B: [Constanta, Constanta Port]
  Cluj Napoca Est: [Cluj, Cluj Napoca]
  Vidin tovarna: [Vidin]
  Mezdra jug: [Mezdra]
  Promachon: [Promachonas]
  Thessaloniki Port A: [Thessaloniki, Thessaloniki Port]
  Athine: [Athens, Athina]
  Ikonio A (Piraeus): [Ikonio, Piraeus]
