# Offices only. A person's own address or mobile number is left out, and the operator may enter it.
- id: coss
  role: coss
  name: C-OSS of RFC Orient/East-Med
  email: coss@rfc7.com
  address: VPE Rail Capacity Allocation Office, Szabadság tér 7, H-1054 Budapest
  source: oem-rules 11

- id: db-oss
  role: oss
  im: db
  name: DB Netz one-stop shop
  email: oss@deutschebahn.com
  address: Adam-Riese-Str. 11-13, 60327 Frankfurt (Main)
  source: oem-rules Annex 1

- id: db
  role: im
  im: db
  name: DB Netz AG
  email: dbnetz@deutschebahn.com
  address: Adam-Riese-Str. 11-13, 60327 Frankfurt (Main)
  web: https://www.dbnetze.com/
  source: oem-rules Annex 1

- id: de-regulator
  role: regulator
  im: db
  name: Bundesnetzagentur
  email: info@bnetza.de
  phone: +49 228 14-0
  address: Tulpenfeld 4, 53113 Bonn (Postfach 8001, 53105 Bonn)
  web: https://www.bundesnetzagentur.de/
  source: oem-rules Annex 1

- id: szcz-oss
  role: oss
  im: szcz
  name: Správa železnic one-stop shop
  email: oss@spravazeleznic.cz
  phone: +420 972 244 633 (non-stop)
  fax: +420 972 244 619
  address: Dlážděná 1003/7, 110 00 Praha 1
  source: oem-rules Annex 1

- id: szcz
  role: im
  im: szcz
  name: Správa železnic
  email: info@spravazeleznic.cz
  phone: +420 222 335 201
  fax: +420 222 335 298
  address: Dlážděná 1003/7, 110 00 Praha 1
  web: https://www.spravazeleznic.cz/
  source: oem-rules Annex 1

- id: cz-regulator
  role: regulator
  im: szcz
  name: Úřad pro přístup k dopravní infrastruktuře (ÚPDI)
  email: podatelna@updi.cz
  phone: +420 277 001 264
  address: Myslíkova 171/31, 110 00 Praha 1
  web: https://www.updi.cz/en/
  source: oem-rules Annex 1

- id: oebb-oss
  role: oss
  im: oebb
  name: ÖBB Infra one-stop shop
  email: oss.austria@oebb.at
  phone: +43 664 6172537
  fax: +43 1 93000 25227
  address: Praterstern 4, 1020 Vienna
  source: oem-rules Annex 1

- id: oebb
  role: im
  im: oebb
  name: ÖBB-Infrastruktur AG
  email: infra.kundenservice@oebb.at
  phone: +43 1 93000-0
  address: Praterstern 4, 1020 Vienna
  web: http://www.oebb.at/infrastruktur/en
  source: oem-rules Annex 1

- id: at-regulator
  role: regulator
  im: oebb
  name: Schienen-Control GmbH
  phone: +43 1 5050707
  address: Linke Wienzeile 4/1/6, 1060 Vienna
  web: http://www.schienencontrol.gv.at/englisch/
  source: oem-rules Annex 1

- id: at-operating-licences
  role: licensing
  im: oebb
  name: Bundesministerium für Verkehr, Innovation und Technologie (operating licences, concessions, safety certificates)
  email: sch5@bmvit.gv.at
  phone: +43 1 71162 652204
  fax: +43 1 71162 652298
  address: Radetzky Straße 2, 1030 Vienna
  web: http://www.bmvit.gv.at/
  source: oem-rules Annex 1

- id: at-vehicle-licences
  role: licensing
  im: oebb
  name: Bundesministerium für Verkehr, Innovation und Technologie (vehicle and driver licences)
  email: sch2@bmvit.gv.at
  phone: +43 1 71162 652211
  fax: +43 1 71162 652299
  address: Radetzky Straße 2, 1030 Vienna
  web: http://www.bmvit.gv.at/
  source: oem-rules Annex 1

- id: zsr-oss
  role: oss
  im: zsr
  name: ŽSR one-stop shop
  email: oss@zsr.sk
  address: Klemensova 8, 813 61 Bratislava
  source: oem-rules Annex 1

- id: zsr
  role: im
  im: zsr
  name: ŽSR
  phone: +421 2 2029 1111
  address: Klemensova 8, 813 61 Bratislava
  web: http://www.zsr.sk
  source: oem-rules Annex 1

- id: sk-regulator
  role: regulator
  im: zsr
  name: Dopravný úrad (Transport Authority)
  email: info@nsat.sk
  phone: +421 2 50 255 202
  fax: +421 2 55 568 002
  address: Letisko M. R. Štefánika, 823 05 Bratislava
  web: http://www.nsat.sk
  source: oem-rules Annex 1

- id: vpe-oss
  role: oss
  im: vpe
  name: VPE Rail Capacity Allocation Office (one-stop shop)
  email: oss@vpe.hu
  phone: +36 1 301 9925, +36 1 301 9926
  fax: +36 1 269 0631, +36 1 332 8025
  address: Szabadság tér 7, H-1054 Budapest
  web: http://www2.vpe.hu
  source: oem-rules Annex 1

- id: mav
  role: im
  im: vpe
  name: MÁV Zrt.
  email: ertekesites.palyavasut@mav.hu
  phone: +36 1 511 4801
  fax: +36 1 511 3307
  address: Könyves Kálmán krt. 54-60, H-1087 Budapest
  web: https://www.mavcsoport.hu/en/mav/mav-zrt-railway-infrastructure-services
  source: oem-rules Annex 1

- id: gysev
  role: im
  im: vpe
  name: GYSEV Zrt.
  email: palyavasut@gysev.hu
  phone: +36 99 517 405
  fax: +36 99 517 308
  address: Mátyás király u. 19, H-9400 Sopron
  web: https://www2.gysev.hu/
  source: oem-rules Annex 1

- id: hu-regulator
  role: regulator
  im: vpe
  name: Vasúti Igazgatási Szerv
  email: igazgatasiszerv.vasut@tim.gov.hu
  phone: +36 1 373 1405
  address: Teréz krt. 38, H-1066 Budapest
  web: https://www.kozlekedesihatosag.kormany.hu/hu/web/vasuti-igazgatasi-szerv
  source: oem-rules Annex 1

- id: cfr-oss
  role: oss
  im: cfr
  name: CFR one-stop shop
  email: oss@cfr.ro
  phone: +40 21 314 25 77
  fax: +40 21 319 25 11
  address: Bd. Dinicu Golescu 38, RO-010873 București 1
  source: oem-rules Annex 1

- id: cfr
  role: im
  im: cfr
  name: CFR SA
  phone: +40 21 319 25 10
  fax: +40 21 319 25 11
  address: Bd. Dinicu Golescu 38, RO-010873 București 1
  web: http://www.cfr.ro/
  source: oem-rules Annex 1

- id: ro-regulator
  role: regulator
  im: cfr
  name: AFER
  email: afer.secretariat@afer.ro
  phone: +40 21 307 79 00, +40 21 307 79 01
  fax: +40 21 316 42 58, +40 21 316 05 97
  address: Calea Grivitei 393, Sector 1, 010719 Bucharest
  web: http://www.afer.ro
  source: oem-rules Annex 1

- id: nric-oss
  role: oss
  im: nric
  name: NRIC one-stop shop
  email: oss@rail-infra.bg
  phone: +359 2 932 35 59
  fax: +359 2 932 25 48
  address: 110 Maria Luiza Blvd, 1233 Sofia
  source: oem-rules Annex 1

- id: nric
  role: im
  im: nric
  name: NRIC
  phone: +359 2 932 37 23
  address: 110 Maria Luiza Blvd, 1233 Sofia
  web: http://www.rail-infra.bg
  source: oem-rules Annex 1

- id: bg-regulator
  role: regulator
  im: nric
  name: Railway Administration Executive Agency
  email: iaja@mtitc.government.bg
  phone: +359 2 9 409 428
  fax: +359 2 987 67 69, +359 2 940 93 65
  address: 5 Gen. Iosif Gurko Str., 1080 Sofia
  web: www.iaja.government.bg
  source: oem-rules Annex 1

- id: ose-oss
  role: oss
  im: ose
  name: OSE one-stop shop
  phone: +30 2 1052 97614
  fax: +30 210 5297652
  address: 1-3 Karolou St., 104 37 Athens
  source: oem-rules Annex 1

- id: ose
  role: im
  im: ose
  name: OSE
  phone: +30 210 5297665
  fax: +30 210 5297652
  address: 1-3 Karolou St., 104 37 Athens
  web: http://www.ose.gr
  source: oem-rules Annex 1

- id: gr-regulator
  role: regulator
  im: ose
  name: RAS
  email: info@ras-el.gr
  phone: +30 210 3860141, +30 210 3860142
  fax: +30 210 3860149
  address: 33 Stadiou Street, 105 59 Athens
  web: http://www.ras-el.gr
  source: oem-rules Annex 1
