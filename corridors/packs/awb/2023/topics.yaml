- id: language
  text: This corridor has no additional official language.
  source: awb-cid 1.9 and 4.2.3

- id: governance
  keys: eig, pmo, general assembly, legal form/entity, corridor seat/headquarters/based/located/established
  text: >-
    This corridor (RFC 10) has been an Economic Interest Grouping (EIG) seated in Ljubljana, Slovenia, since 27 June
    2019. Its General Assembly (ÖBB-Infrastruktur, SŽ-Infrastruktura, HŽ Infrastruktura, Infrastruktura železnice Srbije
    and NRIC) acts as the Management Board; the ministries are those of Austria, Slovenia, Croatia, Serbia and Bulgaria.
    The Project Management Office (PMO) in Ljubljana has three managers: executive (its head), infrastructure, and
    operations and C-OSS.
  source: awb-cid 1.4

- id: coss-set-up
  text: This corridor's C-OSS is part of its Project Management Office in Ljubljana.
  source: awb-cid 1.4

- id: advisory-groups
  text: This corridor also invites non-RU applicants to its RAG meetings.
  source: awb-cid 1.4

- id: cid
  text: This corridor's edition is valid for timetable year 2023 and dates from 10 January 2022.
  source: awb-cid 1.7

- id: implementation-plan
  text: This corridor's is at https://www.rfc-awb.eu/documents/
  source: awb-cid 1.2

- id: appeal
  text: The agreement is at https://www.rfc-awb.eu/documents/
  source: awb-cid 4.3.11

- id: ttr
  text: On this corridor a pilot between Austria and Slovenia is in preparation, to test the capacity model and capacity planning.
  source: awb-cid 4.1

- id: tis
  text: All IMs of this corridor take part in TIS.
  source: awb-cid 1.8.2

- id: track-access-charges
  text: All IMs of this corridor are in CIS except Serbia's (IŽS), which is not; ask it directly.
  source: awb-cid 1.8.3

- id: catalogue
  text: &offer The catalogue is at https://www.rfc-awb.eu/offer/
  source: awb-cid 4.3.4.1

- id: reserve-capacity
  text: *offer
  source: awb-cid 4.3.6.1

- id: fixed-and-flexible
  text: >-
    On this corridor, however, all PaPs are Flex PaPs and border times are flexible too: a bandwidth can be requested at
    borders and inland, with optional stops where possible.
  source: awb-cid 4.3.4.3 and Annex 4.D

- id: flexible-after-allocation
  text: This corridor does not use that. There is no flexibility after the final offer.
  source: awb-cid 4.3.4.22

- id: several-corridors
  text: >-
    This corridor meets RFC 5 Baltic-Adriatic (Villach, and Bruck an der Mur to Ljubljana), RFC 6 (Pragersko and
    Ljubljana to Zagreb), RFC 11 (Pragersko – Ljubljana) and RFC 7 (Sofia – Svilengrad), with no common PaP offer.
  source: awb-cid 4.3.4.4 and 4.3.4.5

- id: overlapping-sections
  keys: who/coss allocate/responsible given-place, reserve who/coss/responsible given-place
  text: >-
    Here PaP offers are separate, and each corridor is responsible for its own: with RFC 5 from Bruck an der Mur to
    Pragersko, with RFC 5, 6 and 11 from Pragersko and Ljubljana to Zidani Most, with RFC 6 from Zidani Most to Zagreb,
    and with RFC 7 from Sofia to Svilengrad. Reserve capacity is a common offer, allocated by RFC 6 on Zidani Most –
    Zagreb and by RFC 7 on Sofia – Svilengrad.
  source: awb-cid 4.3.4.5 and 4.3.6.3

- id: leading-tool
  text: &national-tools The IMs of this corridor accept modifications and cancellations only via their national tools, not in PCS.
  source: awb-cid 4.3.4.8

- id: cancellation
  text: *national-tools
  source: awb-cid 4.3.4.8

- id: restrictions
  keys: x-23
  text: >-
    By consecutive days and share of traffic hit, the impact is major above 30 days and 50 %, high above 7 days and 30
    %, medium at 7 days or less and above 50 %, and minor above 10 %. IMs publish major, high and medium TCRs at X-12.
    This corridor publishes major and high ones in January at X-23 and again at X-11, medium ones at X-11 and minor ones
    in August at X-3.5, on https://www.rfc-awb.eu/ (legal basis: Annex VII of Directive 2012/34/EU).
  source: awb-cid 4.4.2 and 4.4.5

- id: restriction-coordination
  text: >-
    Coordination must be final 18 months before the timetable starts for major TCRs, 13.5 months for high and medium
    ones and 5 months for minor ones. Unresolved conflicts are reported to the Management Board; experts propose
    alternatives, and the management of the IM where the works take place has the final decision.
  source: awb-cid 4.4.3

- id: restriction-comments
  text: On this corridor, send comments to the IM involved; the Terminal Advisory Group (TAG) discusses them too.
  source: awb-cid 4.4.4

- id: traffic-management
  text: This corridor has adopted no additional rules.
  source: awb-cid 4.5

- id: priority-in-operations
  text: This corridor has no harmonised priority rules. Each IM decides on the priority of freight trains.
  source: awb-cid 4.5.2

- id: disturbance
  keys: back-up, telco
  text: >-
    This corridor has no back-up organisation (its team acts in business hours) and no harmonised allocation rules for
    disturbances, so national rules apply. The initiating IM may call a communication telco. The re-routing overview is
    at https://www.rfc-awb.eu/documents/
  source: awb-cid 4.5.3

- id: border-rules
  text: "Both are on RNE's website: http://www.rne.eu/tm-tpm/other-activities-2/"
  source: awb-cid 4.5.1

- id: train-performance
  text: On this corridor the IMs' working group Train Performance and Operations is responsible.
  source: awb-cid 4.6

- id: facultative-trains
  title: Facultative trains
  keys: facultative train
  lookup: non-use
  im: izs
  source: awb-cid 4.3.7.5

- id: seldom-used-paths
  title: When an IM takes back a path that is seldom used
  keys: congested, congested use/utilisation, congested line use
  unless: national
  text: >-
    HŽI (Croatia) and IŽS (Serbia) may cancel a path that is used less than 25 % in a month, or less than 50 % on
    congested infrastructure. HŽI excepts reasons beyond your control.
  source: awb-cid 4.3.7.5
