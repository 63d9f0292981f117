import type { LegPart, PlainKey } from '../form.ts';

/** `route` and `period` are labels for two or three values at once. */
export type Subject = PlainKey | LegPart | 'route' | 'period';

/** What people put for each printed label, in the languages of the corridors. Case, accents and FILLERS do not count. */
export const VOCABULARY: Readonly<Record<Subject, string>> = {
  applicant: `applicant, leading applicant, lead applicant, company, applicant company, applying company, requesting company, organisation, organization,
    customer, client, requester, requestor, requested by, applied by, submitted by, firm, antragsteller, antragstellerin, besteller, kunde, firma,
    unternehmen, zugangsberechtigter, žadatel, společnost, žiadateľ, spoločnosť, kérelmező, igénylő, pályázó, megrendelő, cég, cégnév,
    solicitant, solicitantul, companie, заявител, кандидат, фирма, αιτών, αιτούσα, prosilec, vlagatelj, podnositelj zahtjeva,
    podnosilac zahteva, подносилац захтева, wnioskodawca, aplikant, demandeur, candidat, richiedente, aanvrager`,
  email: `e-mail, mail, contact e-mail, contact mail, e-mail contact, contact, applicant e-mail, contact person e-mail, e-mail contact person, reply e-mail, reply to, kontakt,
    kontakt e-mail, e-mail-adresse, kontaktní e-mail, kontaktný e-mail, e-mailová adresa, e-mail cím, kapcsolattartó e-mail, kapcsolattartási e-mail,
    adresă e-mail, e-mail de contact, имейл, имейл за контакт, ел. поща, e-pošta, e-naslov, email επικοινωνίας, courriel`,
  year: `timetable year, timetable, year, tt, tt year, timetable period, annual timetable, schedule year, working timetable, fahrplanjahr, fahrplan,
    jahr, fahrplanperiode, jahresfahrplan, jízdní řád, rok jízdního řádu, období jízdního řádu, rok, gvd, rok gvd, grafikon, rok grafikonu, cestovný poriadok,
    rok cestovného poriadku, menetrendi év, menetrendi időszak, menetrend, év, an, anul, an de mers, anul de mers, mers de tren, anul mersului de tren, година,
    година на графика, график, έτος, έτος δρομολογίων, voznoredno leto, voznoredno obdobje, vozni red, godina voznog reda, red vožnje, rozkład jazdy, horaire de service, anno orario`,
  pap: `pap, paps, pap no, path no, path, pre-arranged path, pap path, catalogue path, pap section, trasse, katalogtrasse, vorkonstruierte trasse, trasa pap,
    předpřipravená trasa, menetvonal, előre egyeztetett menetvonal, trasă prestabilită, трасе, vlakovna pot, sillon`,
  from: `from, origin, start, starting, starting at, starts at, departure, departs, departing from, dep, entry, von, ab, startbahnhof, abgangsbahnhof, abfahrtsbahnhof, abfahrtsort,
    z, zo, ze, od, odkud, odkiaľ, výchozí, východisková, ze stanice, honnan, indulási, induló, kiinduló, kiindulási, indulás, de la, din, plecare, origine, от, начална,
    από, iz, polazna, polazni, polazište, skąd, de, départ, da, partenza, van`,
  to: `to, destination, end, ending, ending at, ends at, final, arrival, arrives, arriving at, arr, dest, exit, nach, bis, ziel, zielbahnhof, zielort, do, kam, cílová, cieľová, hová, érkezési,
    célállomás, cél, érkezés, la, până la, către, spre, sosire, destinație, до, крайна, προς, odredište, odredišni, dokąd, à, vers, arrivée, arrivo, naar`,
  route: `route, leg, section, relation, from to, origin destination, stretch, itinerary, strecke, laufweg, von nach, abschnitt, trasa, úsek, relace, útvonal,
    viszonylat, szakasz, ruta, маршрут, διαδρομή, relacija`,
  weekdays: `running days, days, run days, weekdays, days week, days operation, operating days, operation days, days running, traffic days, service days,
    circulation days, runs on, run on, runs, running on, operates on, frequency, calendar, verkehrstage, wochentage, tage, fahrtage, dny jízdy, jízdní dny, dny provozu, provozní dny, dny,
    dni jazdy, dni prevádzky, dni, kalendář, közlekedési napok, napok, zile de circulație, zile, дни на движение, дни, ημέρες κυκλοφορίας, ημέρες,
    dnevi vožnje, dani vožnje, dani prometovanja, dani saobraćanja, dni kursowania, jours de circulation, giorni di circolazione`,
  firstDay: `first day, first, 1st day, first running day, first run, first date, first day operation, first date operation, first day running, first operating day, first departure, start date, starting date, start day,
    starts, starting on, begin, beginning, begin date, valid from, validity from, date from, from date, period from, running from, runs from, start operation, effective from, erster tag,
    erster verkehrstag, gültig ab, gültig von, beginn, startdatum, první den, první den jízdy, platnost od, platí od, datum od, prvý deň, prvý deň jazdy, első nap,
    első közlekedési nap, kezdő nap, kezdő dátum, kezdete, prima zi, prima zi de circulație, data de început, valabil de la, първи ден, начална дата, πρώτη ημέρα,
    prvi dan, pierwszy dzień, premier jour, primo giorno`,
  lastDay: `last day, last running day, last run, last date, last day operation, last date operation, last day running, last operating day, last departure, end date, ending date, end day, final day,
    ends, until, until date, till, valid to, valid until, valid till, validity to, date to, to date, period to, running until, runs until, end operation, letzter tag, letzter verkehrstag,
    gültig bis, ende, enddatum, poslední den, poslední den jízdy, platnost do, platí do, datum do, posledný deň, posledný deň jazdy, utolsó nap, utolsó közlekedési nap,
    záró nap, záró dátum, vége, ultima zi, ultima zi de circulație, data de sfârșit, valabil până la, последен ден, крайна дата, τελευταία ημέρα, zadnji dan,
    posljednji dan, poslednji dan, ostatni dzień, dernier jour, ultimo giorno`,
  period: `period, running period, validity, validity period, period operation, operating period, dates, first and last day, first last day, valid, zeitraum, verkehrszeitraum,
    gültigkeit, období, obdobie, platnost, időszak, perioada, период`,
  lengthM: `length, length incl loco, length including locomotive, length with locomotive, len, zuglänge, länge, gesamtlänge, délka, dĺžka, vonathossz, hossz, hossza, lungime, lungimea, дължина, μήκος, dolžina, duljina, dužina, długość, longueur, lunghezza`,
  weightT: `weight, weight incl loco, weight including locomotive, weight with locomotive, mass, tonnage, load, wt, zuggewicht, gewicht, gesamtgewicht, bruttogewicht, zugmasse, masse, last, hmotnost, váha, vonattömeg, tömeg, tömege, súly, súlya,
    vonatsúly, elegytömeg, greutate, greutatea, tonaj, tonajul, masa, тегло, маса, βάρος, teža, težina, poids, peso`,
  speedKmh: `speed, vmax, v, velocity, running speed, geschwindigkeit, höchstgeschwindigkeit, rychlost, sebesség, sebessége, viteza, скорост, ταχύτητα, hitrost, brzina, prędkość, vitesse, velocità`,
  dangerousGoods: `dangerous goods, dangerous cargo, hazardous goods, hazardous materials, hazardous cargo, hazmat, dangerous, hazardous, rid, rid goods, dg, dangerous goods rid, rid dangerous goods,
    gefahrgut, gefährliche güter, nebezpečné zboží, nebezpečné věci, nebezpečný náklad, nebezpečný tovar, veszélyes áru, veszélyes áruk, veszélyes anyag, mărfuri periculoase,
    опасни товари, επικίνδυνα εμπορεύματα, nevarno blago, opasne tvari, opasna roba, opasan teret, towary niebezpieczne, marchandises dangereuses, merci pericolose`,
  termsAccepted: `terms accepted, terms, terms and conditions, terms and conditions accepted, terms conditions, terms conditions accepted, conditions, conditions accepted,
    accept terms, we accept terms, i accept terms, accepted terms, terms agreed, agree to terms, acceptance terms, gtc, gtc accepted, t&c, t&cs, t&c accepted, t&cs accepted, agb, agb akzeptiert, bedingungen, bedingungen akzeptiert,
    podmínky, podmínky přijaty, souhlas s podmínkami, podmienky, podmienky prijaté, podmienky akceptované, súhlas s podmienkami, feltételek, feltételek elfogadva, feltételek elfogadása, ászf,
    condiții acceptate, termeni acceptați, приети условия, приемам условията, условия, αποδοχή όρων, pogoji sprejeti, uvjeti prihvaćeni, uslovi prihvaćeni, warunki zaakceptowane,
    conditions acceptées, condizioni accettate`,
  coApplicants: `co-applicants, co-applicant, partners, partner, other applicants, mitantragsteller, spolužadatel, spolužiadateľ, társkérelmező, co-solicitant`,
  ru: `operating ru, ru, railway undertaking, operating railway undertaking, operator, carrier, evu, dopravce, dopravca, vasútvállalat, operator feroviar, превозвач`,
  except: `except, except on, exceptions, except dates, excluded days, excluded dates, not on, not running on, außer, ausnahmen, kromě, okrem, nejede, kivéve, excepții`,
  feederFrom: 'feeder from, feeder, feeder origin, zulauf, zulauf von',
  feederKm: 'feeder km, feeder length, feeder distance',
  outflowTo: 'outflow to, outflow, outflow destination, ablauf, ablauf nach',
  outflowKm: 'outflow km, outflow length, outflow distance',
  departure: 'wished departure, departure time, wished departure time, abfahrt, abfahrtszeit, odjezd, odchod',
  arrival: 'wished arrival, arrival time, wished arrival time, ankunft, ankunftszeit, příjezd, príchod',
  start: 'construction start, construction starts at, construction starting, konstruktionsbeginn',
  exceptional:
    'exceptional consignment, exceptional transport, out of gauge, außergewöhnliche sendung, mimořádná zásilka, mimoriadna zásielka, rendkívüli küldemény',
  linked: 'linked dossier, linked, linked to, linked with, linked request',
  comment:
    'comment, comments, remark, remarks, note, notes, bemerkung, bemerkungen, poznámka, poznámky, megjegyzés, observații, забележка',
};

/** Words that a label may carry without meaning anything else. */
export const FILLERS = `the of your our a requested required desired planned preferred permitted max maximum maximal total overall gross top general train name nr number id code ref
  address station point location m t kg km h kmh kph mph metres meters tonnes tons in des der zuges zug name nummer bahnhof brutto maximale vlaku nazev nazov cislo stanice stanica
  maximalni maximalna celkova vonat neve szama azonosito allomas maximalis legnagyobb tren trenului statia maxima na vlaka gara voza tou trenou kolodvor postaja amaxostoichias stathmos`;

/** For a label that is in no list: the first of these that it holds tells its subject, and the value is flagged. */
export const KEYWORDS: readonly (readonly [RegExp, Subject | null])[] = [
  [/\b(wagon|loco|axle|brake|net|person|phone|fax|sign|feeder|outflow|invoic|billing|vat|sent|subject)/, null],
  [/mail|courriel/, 'email'],
  [/danger|hazard|\brid\b|gefahr|nebezpec|veszelyes|pericul|pericol|opasn|nevarn|epikind/, 'dangerousGoods'],
  [/^(name|nazev|nazov|nev|nume)$/, 'applicant'],
  [
    /\bterms|conditi|condizi|\bgtc|\bagb|bedingung|podmi[en]|feltetel|termeni|uslov|uvjet|pogoj|warunk|^(accepted|agreed)$/,
    'termsAccepted',
  ],
  [/length|lange|laenge|delka|dlzka|hossz|lungim|dalzhina|duzina|duljina|dolzina|dlugosc|mikos/, 'lengthM'],
  [/weight|tonnage|\bmas+[ae]?\b|gewicht|hmotnost|tomeg|suly|greutat|tonaj|teglo|tezina|varos/, 'weightT'],
  [/speed|geschwindig|rychlost|sebesseg|vitez|skorost|brzina|hitrost|predkosc/, 'speedKmh'],
  [
    /\b(first|erste|prvn?[iy]|elso|prima|parvi|start|begin|commenc|zacat|zaciat|kezd).*(day|date|run|tag|datum|den|nap|zi|dan|operation|service|traffic)/,
    'firstDay',
  ],
  [
    /\b(last|letzte|posledn|utolso|ultima|posleden|zadnji|end|final|konec|koniec).*(day|date|run|tag|datum|den|nap|zi|dan|operation|service|traffic)/,
    'lastDay',
  ],
  [/timetable|\byear|fahrplan|jizdni.* rad|grafik|poriad|menetrend|\bmers|vozn.* ?red|\b(rok|anul|godina)\b/, 'year'],
  [/days\b|tage\b|\bdn[yi]\b|napok|napja|\bzile|\bdani\b|dnevi/, 'weekdays'],
  [/\bpap\b|arranged|\bpath\b/, 'pap'],
  [/applica(nt)|company|antragstell|zadatel|ziadatel|kerelmezo|igenylo|solicitant|zayavitel|podnosi/, 'applicant'],
  [/origin|\bfrom\b|depart|\bstart|abgang|vychoz|vychodisk|indul|plecare/, 'from'],
  [/destina|arriv|\bziel|cilov|cielov|erkez|sosire/, 'to'],
];
