- id: coss
  title: What the C-OSS is and does
  keys: >-
    coss, oss, coss/oss task/function/role/responsible/duty/purpose, who allocate/decide pap/capacity/path/reserve,
    single-point, coss established/legal-basis/article, coss only body/place/way
  text: >-
    The Corridor One-Stop Shop (C-OSS) is the one body from which you request and receive corridor capacity, in a single
    place and a single operation, for freight trains that cross at least one border. On behalf of the IMs it publishes
    pre-arranged paths (PaPs) and reserve capacity, checks requests, settles conflicts, pre-books and takes the
    allocation decision, sends the offers and keeps the path register. What it cannot meet it forwards to the IMs, who
    also decide on feeder and outflow paths. It informs on access, terminals, charges and traffic management. Its basis
    is Article 13 of Regulation (EU) 913/2010.
  source: [principles 2.1 and 2.4, guidelines 4.1]

- id: coss-set-up
  title: How a C-OSS is organised
  keys: >-
    coss/oss set-up/model/organise/host/operator/option/type, representative/dedicated oss/coss, it-oss, who run/operate
    coss/oss
  text: >-
    A corridor's Management Board chooses one of three models: a representative OSS, where one IM acts for all; a
    dedicated OSS, which is a joint body; or an IT OSS, a coordinating tool on its own.
  source: guidelines 5.1

- id: office-hours
  title: When the C-OSS can be reached
  keys: >-
    office-hours, coss/oss available/open/night/weekend/staffed/hour, contact/phone night/weekend, office
    open/weekend/night, coss sunday/saturday
  unless: national, terminal, given-place
  text: >-
    Requests go through PCS; other questions can be put to the C-OSS by e-mail or telephone. Its hours are set by the
    corridor's Management Board.
  source: guidelines 5.2

- id: language
  title: Language
  keys: language, english, language coss/contact/email/cid/official/work/prevail, coss accept/understand national
  unless: driver, border
  text: >-
    The official language for correspondence with the C-OSS, and the corridor's working language, is English. If a
    translation of the CID differs, the English version prevails. National law sets the language used in operations.
  source: [principles 2.3, awb-cid 1.9]

- id: confidentiality
  title: Confidentiality and fairness
  keys: >-
    confidential, competitor see/know/learn/share/told/disclose, other-applicant see/know/learn/share/told/disclose,
    discriminate, independent coss/staff/im, data safe/protect/share, name/request/data public, applicant name
    public/publish/see
  text: >-
    The C-OSS treats applicants without discrimination and keeps their commercial information confidential, because they
    compete for the same capacity. No other applicant is told who you are or what you requested: the path register is
    shown without the identity of other applicants unless they have agreed. C-OSS staff take allocation decisions
    independently of the IM that employs them.
  source: [framework Article 11, principles 2.4.1, guidelines 5.3]

- id: register
  title: The path register
  keys: >-
    register, register see/access/contain/copy/who/competitor/other-applicant/name, record/list/log all request,
    other-applicant request see/know, see who request, record request, coss track/record request
  unless: company national, pcs/tis/cis/cip/nci need, register wagon/locomotive/vehicle
  text: >-
    The C-OSS keeps a register of all requests: dates, applicant's name, PCS dossier number, PaP sections, number of
    running days, documents supplied, incidents and its own actions. Any applicant concerned gets it free of charge on
    request, without the identity of other applicants unless they have agreed to the disclosure. It is also available to
    the regulatory bodies and, in confidential form, to the ministries.
  source: [principles 2.4.1, oem-rules 7.4.2]

- id: rail-freight-corridors
  title: Rail freight corridors and their legal basis
  keys: >-
    corridor, regulation, legal-basis, law/directive corridor/coss/govern, corridor purpose/established/why/exist,
    regulation force/when, how-many corridor there/exist/europe
  text: >-
    A rail freight corridor (RFC) is an international route set up under Regulation (EU) No 913/2010 of 22 September
    2010, in force since 9 November 2010, to make rail freight competitive and shift traffic from road to rail. It
    covers governance, investment, capacity allocation, traffic management and quality, and created the one-stop shops.
    Directive 2012/34/EU gives the general rules of allocation, and the Framework for Capacity Allocation (FCA) those of
    the C-OSS. In 2022 there were eleven corridors; CIP shows their map.
  source: [awb-cid 1.1, guidelines 3]

- id: members
  title: Countries and IMs of the corridor
  keys: >-
    country, country corridor/cover/through/member/involved, which/list/who/how-many im corridor/member, which/list im,
    corridor through/cover/include/member/part national/abroad, who/which im national, member corridor, corridor route,
    who/which allocation-body national, who allocate national, who allocate capacity/path national
  lookup: ims
  source: guidelines 1

- id: framework
  title: The Framework for Capacity Allocation
  keys: >-
    framework, framework who/adopt/binding/when/force/sign/where/prevail/change, legal-basis allocate, priority rule
    evaluate/review
  text: >-
    The Framework for Capacity Allocation (FCA) is the legal basis on which the C-OSS allocates PaPs and reserve
    capacity. The corridors' Executive Boards (the transport ministries) adopt it under Article 14(1) of Regulation (EU)
    913/2010. It is legally binding and prevails over the RNE guidelines. The common text in force from 14 December
    2019, for timetable 2020 onwards, can be changed only after consulting the Management Board, all Executive Boards
    and the regulatory bodies. Its priority rule was to be evaluated by the second half of 2021, for timetable 2023. It
    is Annex 4.A of the CID and is in CIP: https://cip-online.rne.eu/
  source: [principles 3.1, framework Article 18, guidelines 4.2]

- id: handbook
  title: The Handbook to the Regulation, and the RNE guidelines
  keys: handbook, handbook binding/regulation, guideline, guideline binding/rne, which document relevant/coss
  text: >-
    The European Commission's Handbook to Regulation 913/2010 gives recommendations: it is advisory, not legally
    binding. RNE's guidelines describe how a C-OSS manages PaPs and reserve capacity, and yield to the Framework for
    Capacity Allocation (FCA) where they differ. Other RNE documents cover the timetabling calendar, PCS, capacity
    restrictions, traffic management and punctuality.
  source: [oem-rules 3.3 and 4, guidelines 2 to 4]

- id: governance
  title: Who governs the corridor
  keys: >-
    management-board, executive-board, governance, organise/govern/structure corridor, who manage/run/lead corridor,
    ministry, management-board/executive-board member/who/sit
  text: >-
    The Executive Board (ExBo) is made up of the transport ministries along the corridor and adopts the allocation
    framework. The Management Board (MB), made up of the infrastructure managers and allocation bodies, is the
    decision-making body: it develops the corridor, sets up the C-OSS and approves the capacity offer. Two advisory
    groups speak for railway undertakings (RAG) and terminals (TAG).
  source: awb-cid 1.4

- id: advisory-groups
  title: The advisory groups RAG and TAG
  keys: advisory-group, advisory-group join/member/attend/meeting/non-ru/terminal/ru
  unless: when next
  text: >-
    The Railway Undertaking Advisory Group (RAG) gathers the RUs interested in using the corridor. The Terminal Advisory
    Group (TAG) gathers the managers and owners of its terminals, with sea and inland ports where needed. Their regular
    meetings give feedback on the capacity offer and discuss planned restrictions.
  source: awb-cid 1.4 and 4.4.4

- id: cid
  title: The Corridor Information Document
  keys: >-
    cid, cid valid/update/publish/when/section/contain/structure/where/purpose/cost/how-often, book-4, change during
    allocate process
  text: >-
    The Corridor Information Document (CID) holds all that an applicant needs to use the corridor, as Article 18 of the
    Regulation requires. Its four sections are general information, network statement excerpts, terminals, and the
    procedures for capacity, traffic and train performance management. It is valid for one timetable year and is
    published every year on the second Monday of January of the year before. It is updated when rules, infrastructure,
    services or charges change; changes during an allocation appear on the corridor's website. It is free in the NCI
    portal, http://nci.rne.eu/
  source: awb-cid 1.2, 1.7 and 4.1

- id: cid-status
  title: Legal status of the CID
  keys: cid/document liable/binding/legal/error, misprint, liable error
  text: >-
    By applying for capacity you accept Section 4 of the CID, and parts of it may become part of contracts. The IMs
    accept no liability for damage from obvious defects or misprints, nor for the content of network statements and
    linked sites.
  source: awb-cid 1.6

- id: implementation-plan
  title: The implementation plan and the market study
  keys: implementation-plan, market-study, investment
  text: >-
    The implementation plan describes the corridor, the essentials of its Transport Market Study (TMS), its objectives
    and performance, an indicative investment plan and the measures under Articles 12 to 19 of the Regulation.
    Stakeholders are consulted and the Executive Board approves it. The market study is one input to the PaP offer.
  source: [awb-cid 1.2, principles 2.4]

- id: lines
  title: Principal, diversionary, connecting and expected lines
  keys: principal/diversionary/connect/expected line, diversionary, type/category line
  text: >-
    PaPs are offered on principal lines. Diversionary lines may get PaPs temporarily during disturbances, such as long
    construction works on a principal line. Connecting lines join the corridor to a terminal, and PaPs on them are
    optional. Expected lines are planned or under construction, or are to join the corridor later.
  source: awb-cid 1.3

- id: map
  title: Maps
  keys: map, map where/corridor/schematic
  text: >-
    The schematic map of the corridor is Annex 4.C of its CID. The Customer Information Platform (CIP) has an
    interactive map with routes and terminals: https://cip-online.rne.eu/
  source: [principles 3.4.2, awb-cid 1.3]

- id: network-statements
  title: Network statements
  keys: network-statement, network-statement where/find/national/compare, nci
  text: >-
    Each IM publishes a network statement (NS) for every timetable year on its website. It governs all that the
    corridor's rules leave open. RNE's Network and Corridor Information (NCI) portal has the network statements and CIDs
    in digital form, to search and compare, free of charge and without registration: http://nci.rne.eu/
  source: awb-cid 1.8.5 and 2

- id: indicators
  title: How the allocation is evaluated
  keys: >-
    kpi, evaluate, satisfaction, satisfaction survey, annual report, x+15, corridor performance monitor/report, coss
    report
  text: >-
    The Management Board evaluates the allocation every year (X+12 to X+15), publishes the results and reports to the
    Executive Board. The key indicators (KPIs) are capacity offered (at X-11 and X-2), requested (X-8) and pre-booked
    (X-7.5), each in km × days, the number of requests and the number of conflicts. A user satisfaction survey is
    published once a year too.
  source: [framework Annex 3, guidelines 4.5]

- id: ttr
  title: TTR pilots
  keys: >-
    ttr, pilot, ttr/pilot abroad/national/given-place, framework-agreement, multi-annual, 36 month, several timetable
    year/period, annex 4 request
  text: >-
    Timetabling and Capacity Redesign (TTR) is a project of RNE and FTE. Pilots with their own allocation rules run on
    Basel – Mannheim – Aachen, Amsterdam – Paris, Mannheim – Miranda de Ebro and Břeclav – Tarvisio/Jesenice/Spielfeld.
    The framework's special terms for timetables 2020 to 2024 apply on Rotterdam – Antwerp, Mannheim – Miranda de Ebro
    and Munich – Verona: reserve capacity is published at X-11 and requested four months to one month ahead, and a
    request may span up to 36 months, with a framework agreement for the later years.
  source: [awb-cid 4.1, framework Annex 4]
