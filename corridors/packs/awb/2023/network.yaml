distances:
  source: awb-cid Annex 4.E
  sections:
    - [oebb, Salzburg, Salzburg Gnigl, 2.55]
    - [oebb, Salzburg Gnigl, Schwarzach St.Veit, 63.63]
    - [oebb, Schwarzach St.Veit, Villach Westbf, 115.31]
    - [oebb, Salzburg Hbf, Villach Westbf, 181.6]
    - [oebb, Villach Westbf, Rosenbach, 35.6]
    - [oebb, Wels Hbf, Bruck an der Mur, 202.3]
    - [oebb, Bruck an der Mur, Spielfeld-Straß, 97.9]
    - [szi, Jesenice, Ljubljana Zalog, 72.4]
    - [szi, Ljubljana Zalog, Dobova, 104.5]
    - [szi, Spielfeld-Straß, Šentilj, 4.55]
    - [szi, Šentilj, Maribor Tezno, 17.2]
    - [szi, Maribor Tezno, Celje tovarna, 67.2]
    - [szi, Celje tovarna, Zidani Most, 26.9]
    - [szi, Zidani Most, Dobova, 48.8]
    - [hzi, Dobova, Savski Marof, 7.187]
    - [hzi, Savski Marof, Zagreb RK PS, 27.79]
    - [hzi, Savski Marof, Zagreb RK OS, 30.379]
    - [hzi, Zagreb RK OS, Vinkovci, 257.492]
    - [hzi, Vinkovci, Tovarnik, 32.375]
    - [hzi, Tovarnik, Šid, 7.117]
    - [hzi, Zagreb RK OS, Savski Marof, 30.24]
    - [izs, Šid, Ruma, 51.51]
    # The annex files the sections from Ruma to Dimitrovgrad under Bulgaria. They are Serbian.
    - [izs, Ruma, Stara Pazova, 29.91]
    - [izs, Stara Pazova, Batajnica, 14.24]
    - [izs, Batajnica, Beograd ranžirna, 22.36]
    - [izs, Beograd ranžirna, Velika Plana, 99.93]
    - [izs, Velika Plana, Lapovo, 19.17]
    - [izs, Lapovo, Niš, 133.983]
    - [izs, Niš, Dimitrovgrad (IŽS), 97.18]
    - [nric, Dimitrovgrad (IŽS), Dragoman, 20.62]
    - [nric, Dragoman, Voluyak, 34.5]
    - [nric, Voluyak, Todor Kableshkov, 154.7]
    - [nric, Todor Kableshkov, Dimitrovgrad (NRIC), 85.2]
    - [nric, Dimitrovgrad (NRIC), Simeonovgrad, 23.9]
    - [nric, Simeonovgrad, Svilengrad, 40.5]

borders:
  source: awb-cid 4.5.1
  list:
    - { name: Rosenbach – Jesenice, ims: [oebb, szi] }
    - { name: Spielfeld-Straß – Šentilj, ims: [oebb, szi] }
    - { name: Dobova – Savski Marof, ims: [szi, hzi] }
    - { name: Tovarnik – Šid, ims: [hzi, izs] }
    - { name: Dimitrovgrad – Kalotina zapad – Dragoman, ims: [izs, nric] }

terminals:
  source: awb-cid 3
  list:
    - im: oebb
      name: Salzburg CTS
      handover: Salzburg
      web: www.ct-sbg.at
    - im: oebb
      name: Salzburg Frachtenbahnhof - ROLA
      handover: Salzburg
      web: https://infrastruktur.oebb.at/en/partners/terminals/locations/terminal-salzburg
    - im: oebb
      name: Terminal Villach (UKV)
      handover: Villach
      web: https://infrastruktur.oebb.at/en/partners/terminals/locations/terminal-villach
    - im: oebb
      name: Terminal Wels (UKV, ROLA)
      handover: Wels
      web: https://infrastruktur.oebb.at/de/geschaeftpartner/gueterzentren-und-terminals/standorte/terminal-wels
    - im: oebb
      name: Lambach
      handover: Lambach
      web: https://www.gartnerkg.com/en/services-solutions/intermodal-transport/terminals/
    - im: oebb
      name: Linz Stadthafen CCT
      handover: Linz
      web: https://www.linzag.at/portal/de/businesskunden/logistik/hafen_1/containerterminal
    - im: oebb
      name: Terminal St. Michael (UKV)
      handover: St. Michael
      web: https://infrastruktur.oebb.at/en/partners/terminals/locations/terminal-st-michael
    - im: oebb
      name: Terminal Graz Süd/Cargo Center Graz
      handover: Werndorf
      web: http://www.cargo-center-graz.at
    - im: szi
      name: Maribor Tezno KT
      handover: Maribor
      web: https://www.slo-zeleznice.si/en/freight-transport/products-and-services/combined-transport
    - im: szi
      name: Celje tovarna KT
      handover: Celje
      web: https://www.slo-zeleznice.si/en/freight-transport/products-and-services/combined-transport
    - im: szi
      name: Ljubljana Moste KT
      handover: Ljubljana
      web: https://www.slo-zeleznice.si/en/freight-transport/products-and-services/combined-transport
    - im: hzi
      name: Kontejnerski terminal Vrapče
      handover: Zagreb
      web: http://www.hzcargo.hr/upload/Opis_usluznog_objekta.pdf
    - im: hzi
      name: Robni Terminali Zagreb
      handover: Zagreb
      web: https://www.rtz.hr
    - im: hzi
      name: Luka Slavonski Brod
      handover: Slavonski Brod
      web: http://lucka-uprava-brod.hr/wp/izvjesce-o-mrezi/
    - im: hzi
      name: Luka Vukovar
      handover: Vukovar
      web: https://luka-vukovar.hr/sluzbene-objave/
    - im: izs
      name: Leget
      handover: Sremska Mitrovica
      web: www.leget.rs
    - im: izs
      name: Surčin Nelt Dobanovci
      handover: Beograd
      web: www.neltsp.com
    - im: izs
      name: ŽIT BEOGRAD
      handover: Beograd
      web: www.zitbgd.rs
    - im: nric
      name: RO-LA Dragoman
      handover: Dragoman
      web: https://www.rail-infra.bg/en/90
    - im: nric
      name: IMT Plovdiv RO-LA
      handover: Todor Kableshkov
      web: http://terminali.bg/en/uslugi-imt-plovdiv/
