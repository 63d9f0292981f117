- id: im
  title: Infrastructure manager and allocation body
  keys: im, allocation-body, im role/task
  text: >-
    IM stands for infrastructure manager, the national body that runs a railway network, builds its timetables and
    invoices its charges. An allocation body (AB) allocates capacity where that is not the IM's own task. The corridor's
    texts say IM for both.
  source: guidelines 1

- id: ru
  title: Railway undertaking
  keys: ru
  unless: best
  text: RU stands for railway undertaking, the licensed company that runs the train.
  source: guidelines 1

- id: allocation
  title: Allocation
  keys: allocate, allocate process/work/step
  text: >-
    Allocation is the granting of infrastructure capacity. For PaPs and reserve capacity the C-OSS decides on behalf of
    the IMs, which then conclude the national contracts. The annual process runs from the catalogue (X-11) through
    requests (X-8), pre-booking (X-7.5), the draft offer (X-5) and the final offer (X-3.5) to acceptance and allocation
    (X-3).
  source: [guidelines 1, framework Annex 2]

- id: catalogue-path
  title: Catalogue paths and pre-constructed paths
  keys: catalogue-path, pre-constructed, catalogue-path pap
  text: >-
    A pre-constructed path is built by the IMs before anyone requests it. On a rail freight corridor, under Regulation
    913/2010, it is a pre-arranged path (PaP). Any other pre-constructed path, that is not a PaP, is a catalogue path
    (CP).
  source: guidelines 1

- id: dedicated-capacity
  title: Dedicated capacity
  keys: dedicated-capacity
  text: >-
    Dedicated capacity is what a corridor must set aside under Regulation 913/2010: its pre-arranged paths (PaPs) and
    reserve capacity.
  source: guidelines 1

- id: connecting-point
  title: Connecting point
  keys: connecting-point
  text: >-
    A connecting point is a place where two or more corridors share the same infrastructure, so that a service can shift
    from one corridor to the other.
  source: guidelines 1

- id: handover-point
  title: Handover point
  keys: handover-point, handover-point time/change
  text: >-
    A handover point is where responsibility for planning changes from one IM to another. Its published times cannot be
    changed. With two in a row, only the departure from the first and the arrival at the second are fixed.
  source: [guidelines 1, awb-cid 4.3.4.2]

- id: interchange-point
  title: Interchange point
  keys: interchange
  text: >-
    An interchange point is where responsibility for the wagons, locomotives and load passes from one railway
    undertaking (RU) to another, which owns the path for the next section.
  source: guidelines 1

- id: intermediate-point
  title: Intermediate and operational points
  keys: >-
    intermediate point, operation point, destination point, driver/locomotive change, map symbol, operation/intermediate
    point feeder
  text: >-
    At an intermediate point, feeder and outflow paths can connect, and the train may stop for handling such as a change
    of locomotive or driver. If your request ends there, name the destination terminal or parking facility. An
    operational point allows such handling as the PaP defines it, but no feeder or outflow connection. A destination
    point is a port or inland terminal.
  source: [awb-cid 4.3.4.2, oem-cid 3.4.1.2]

- id: flexible-approach
  title: Flexible approach
  keys: flexible-approach
  text: >-
    A request is handled with the flexible approach when it asks for adjustments to a PaP, such as another station for a
    driver change or shunting, or adds feeder, outflow or connecting paths between corridors. The IMs construct those
    parts.
  source: guidelines 1

- id: force-majeure
  title: Force majeure
  keys: force-majeure
  text: >-
    Force majeure is an unforeseeable outside event, which includes urgent, safety-critical work. An IM may modify or
    withdraw reserve capacity for the time it lasts, and must tell the C-OSS.
  source: [oem-rules 1, guidelines 8.4]

- id: glossary
  title: Glossary
  keys: glossary, wg
  text: >-
    RNE keeps a glossary common to all corridors: https://rne.eu/wp-content/uploads/RNE_NS_CID_Glossary.xlsx. You can
    also ask me about a term, such as PaP, RC, TCR, MB (Management Board) or WG (working group).
  source: [awb-cid Glossary, oem-rules 1]

- id: dossier
  title: Dossier, request and running day
  keys: dossier, running-day, running-day select/choose/which, request part/half year, request only/single/certain day
  text: >-
    A request is one train run from origin to destination on all its running days, the dates on which the train runs,
    which you select yourself. A dossier is the file in PCS that holds it, from the application to the allocation.
  source: [principles 3.3, guidelines 8.2]
