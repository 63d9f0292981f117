# The CID gives only people's own addresses for the C-OSS, so the operator enters its e-mail and phone.
# It lists no national offices. Those of Austria and Bulgaria come from the Orient/East-Med rules.
- id: coss
  role: coss
  name: C-OSS of the Alpine-Western Balkan RFC
  address: Zaloška cesta 214 b, 1000 Ljubljana, Slovenia
  web: https://www.rfc-awb.eu/
  source: awb-cid 1.5 and 4.2.2

- id: oebb-oss
  role: oss
  im: oebb
  name: ÖBB Infra one-stop shop
  email: oss.austria@oebb.at
  phone: +43 664 6172537
  address: Praterstern 4, 1020 Vienna
  source: oem-rules Annex 1

- id: at-regulator
  role: regulator
  im: oebb
  name: Schienen-Control GmbH
  phone: +43 1 5050707
  address: Linke Wienzeile 4/1/6, 1060 Vienna
  source: oem-rules Annex 1

- id: nric-oss
  role: oss
  im: nric
  name: NRIC one-stop shop
  email: oss@rail-infra.bg
  phone: +359 2 932 35 59
  address: 110 Maria Luiza Blvd, 1233 Sofia
  source: oem-rules Annex 1

- id: bg-regulator
  role: regulator
  im: nric
  name: Railway Administration Executive Agency
  email: iaja@mtitc.government.bg
  phone: +359 2 9 409 428
  address: 5 Gen. Iosif Gurko Str., 1080 Sofia
  source: oem-rules Annex 1

- id: szi-oss
  role: oss
  im: szi
  name: SŽ-Infrastruktura one-stop shop
  source: awb-cid 1.4

- id: hzi-oss
  role: oss
  im: hzi
  name: HŽ Infrastruktura one-stop shop
  source: awb-cid 1.4

- id: izs-oss
  role: oss
  im: izs
  name: Infrastruktura železnice Srbije one-stop shop
  source: awb-cid 1.4

- id: si-regulator
  role: regulator
  im: szi
  name: Regulatory body of Slovenia
  source: awb-cid 4.3.11

- id: hr-regulator
  role: regulator
  im: hzi
  name: Regulatory body of Croatia
  source: awb-cid 4.3.11

- id: rs-regulator
  role: regulator
  im: izs
  name: Regulatory body of Serbia
  source: awb-cid 4.3.11
