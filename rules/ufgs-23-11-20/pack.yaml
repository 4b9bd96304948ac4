format: 1
order: 5
optional: yes
source: UFGS 23 11 20
discipline: Mechanical
title: Facility Gas Piping, a Unified Facilities Guide Specification
edition: May 2020, unedited; paragraphs are numbered by counting, with every bracketed one kept
status: >
  Read from an unofficial copy of the master text. A project's edited section governs, and may number
  its paragraphs otherwise. The section leaves sizing, venting and combustion air to NFPA 54 or 58,
  which gascheck does not hold. It sizes no pipe: choose fuel-gas-code or tm-5-810-6 with it for that.

applies: any(s.kind == "building" for s in systems)

scope:
  systems: kind == "building"
  pipes: system.kind == "building"
  stations: kind == "line" or surely(upstream.kind == "building")

expects:
  stations: no # a zone with no regulator is asked for its supply
  buildings: no

leniency:
  when: existing_work
  schedules: [systems, pipes, stations, appliances, buildings]
  fail:
    reason: Existing work, which the section does not specify.
  missing:
    reason: The missing data concerns the construction of existing work.

concurs:
  # What the section and TM 5-810-6 both ask.
  - {rule: connector-through-cabinet, paragraph: 2.2.15, when: not existing_work}
  - {rule: connector-through-cabinet, paragraph: 2.2.15, when: existing_work, note: &existing The section does not specify existing work.}
  - {rule: aluminum-location, paragraph: "3.5.1, 3.5.2", when: not existing_work}
  - {rule: aluminum-location, paragraph: "3.5.1, 3.5.2", when: existing_work, note: *existing}
  - {rule: plastic-location, paragraph: 3.5.3, when: not existing_work}
  - {rule: plastic-location, paragraph: 3.5.3, when: existing_work, note: *existing}
  - {rule: flexible-connector-use, paragraph: 3.5.8 note, when: not existing_work}
  - {rule: flexible-connector-use, paragraph: 3.5.8 note, when: existing_work, note: *existing}
  - {rule: appliance-shutoff, paragraph: 3.5.8, when: not existing_work}
  - {rule: appliance-shutoff, paragraph: 3.5.8, when: existing_work, note: *existing}
  - {rule: building-cathodic-test-stations, paragraph: 3.18 note, note: The paragraph is bracketed.}
  - {rule: listed-valve-access, use: borrow, paragraph: "3.5.8, 3.15"}
  - {rule: service-valve-access, use: borrow, paragraph: "3.15"}
  - {rule: joint-material, use: borrow, paragraph: "3.6", when: 'material in ["polyethylene", "polyamide"]'}
  - rule: threaded-joints
    use: borrow
    paragraph: "3.6"
    when: material in ["polyethylene", "polyamide"]
    note: The section asks that a joint hold against pulling out.
  - rule: code-supports
    use: borrow
    paragraph: "3.13"
    when: stated(support_spacing)
    note: The section takes its spacing from NFPA 54 or 58, which were not read. This is the fuel gas code's.
  # 3.3 asks for a system that takes gas to each appliance, to NFPA 54.
  - {rule: appliance-connected, paragraph: "3.3"}
  - {rule: branch-appliance, paragraph: "3.3"}
  - {rule: diversity-basis, paragraph: "3.3"}
  - {rule: zone-supply, paragraph: "3.3"}
  - {rule: line-regulator, paragraph: "3.3"}
  - {rule: appliance-input, paragraph: "3.3"}
  # 3.1 has discrepancies reported before the work.
  - {rule: building-status, use: borrow, paragraph: "3.1"}
  - {rule: building-abandoned-parts, use: borrow, paragraph: "3.1"}
  - {rule: system-kind, use: borrow, paragraph: "3.1"}
  - {rule: building-pipe-contradiction, use: borrow, paragraph: "3.1"}
  - {rule: gas-contradiction, use: borrow, paragraph: "3.1"}
  - {rule: building-use, use: borrow, paragraph: "3.1"}
  - {rule: room-use, use: borrow, paragraph: "3.1"}
  - {rule: appliance-contradiction, use: borrow, paragraph: "3.1"}
  - {rule: appliance-type, use: borrow, paragraph: "3.1"}
  - {rule: stated-demand, use: borrow, paragraph: "3.1"}
  - {rule: stated-longest-run, use: borrow, paragraph: "3.1"}

paragraphs:
  Part 1: Intended use, and what the drawings show
  "1.1": Summary
  "1.3": System description
  "1.4": Submittals
  "1.5": Quality assurance
  "1.6": Delivery, storage and handling
  "2.1": Materials and equipment
  "2.2": Piping and fittings
  2.2.1: Steel pipe
  2.2.2: Aluminum
  2.2.3: Copper tubing
  2.2.4: Steel tubing
  2.2.5: Thermoplastic
  2.2.6: Fiberglass
  2.2.7: Corrugated stainless steel tubing
  2.2.15: Flexible connectors
  "2.3": Valves
  "2.4": Risers
  "2.5": Hangers and supports
  "2.6": Line and appliance regulators
  "2.7": Service regulator and meter
  "2.8": Seismic provisions
  "2.9": Automatic gas shutoff
  "2.10": LPG containers
  "2.11": Bolting
  "2.12": Gaskets
  "2.13": Identification
  "3.1": Examination
  "3.2": Excavation and backfilling
  "3.3": Gas piping system
  "3.4": Protective covering
  "3.5": Installation
  3.5.1: Metal pipe
  3.5.2: Metal tubing
  3.5.3: Plastic piping
  3.5.4: Joining metal to plastic
  3.5.5: Piping under buildings
  3.5.6: Concealed piping
  3.5.7: Aboveground piping
  3.5.8: Final connections
  3.5.9: Seismic bracing
  "3.6": Joints
  "3.7": Sleeves
  "3.8": Waterproofing membranes
  "3.9": Fire seals
  "3.10": Escutcheons
  "3.11": Drips and grading
  "3.12": Building structure
  "3.13": Supports
  "3.14": Bonding and grounding
  "3.15": Shutoff valve
  "3.16": Installing regulators
  "3.17": Gas service
  "3.18": Cathodic protection
  "3.19": Testing
  "3.20": Color code
