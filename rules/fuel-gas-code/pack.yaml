format: 1
order: 4
optional: yes
source: Fuel Gas Code
discipline: Mechanical
title: The model fuel gas code, as chapter 24 of the Florida Building Code, Residential adopts it
edition: 2023 (8th edition), cited by the model code's section numbers
status: >
  Read from an unofficial copy of one state's code for dwellings, with that state's amendments. It is
  not the model code itself, nor NFPA 54: confirm each finding against the edition in force. It leaves
  out the sizing of vents and chimneys, the sections on each kind of appliance, and what the model
  code asks only of other occupancies. Overpressure protection (416) was read instead from an
  unofficial copy of chapter 4 of the 2022 New York City Fuel Gas Code.

applies: any(s.kind == "building" for s in systems)

scope:
  systems: kind == "building"
  pipes: system.kind == "building" or system.customer_piping
  stations: kind == "line" or downstream.kind == "building"

expects:
  stations: no # a zone with no regulator is asked for its supply
  devices: no  # asked for where a regulator needs one
  valves: no   # an appliance or a regulator is asked for its own

concurs:
  - {rule: appliance-connected, paragraph: "402.1"}
  - {rule: zone-supply, paragraph: "402.1"}
  - {rule: branch-appliance, paragraph: "402.2"}
  - {rule: stated-demand, paragraph: "402.2"}
  - {rule: stated-longest-run, paragraph: "402.4.1"}
  - {rule: line-regulator, paragraph: "410.2"}
  # Nothing can be sized or judged from a design that contradicts itself.
  - {rule: building-status, use: borrow, paragraph: "402.1"}
  - {rule: system-kind, use: borrow, paragraph: "402.1"}
  - {rule: building-abandoned-parts, use: borrow, paragraph: "402.1"}
  - {rule: building-pipe-contradiction, use: borrow, only: 8b(7), paragraph: "402.1"}
  - {rule: building-pipe-contradiction, use: borrow, only: 8b(7)(c), paragraph: "402.4"}
  - {rule: building-pipe-contradiction, use: borrow, only: 6a, paragraph: "403"}
  - {rule: building-pipe-contradiction, use: borrow, only: "6a, 6c, 6d", paragraph: "404"}
  - {rule: gas-contradiction, use: borrow, paragraph: "402.1"}
  - {rule: room-use, use: borrow, when: not contradicted(open_to), paragraph: "303.3"}
  - {rule: room-use, use: borrow, when: contradicted(open_to), paragraph: "304.5"}
  - {rule: appliance-contradiction, use: borrow, when: contradicted(connector), paragraph: "411.1"}
  - {rule: appliance-contradiction, use: borrow, when: contradicted(residential), paragraph: "501.2"}
  - {rule: appliance-contradiction, use: borrow, when: contradicted(mounting_height), paragraph: "305.3"}
  - {rule: appliance-type, use: borrow, paragraph: "501.8"}

paragraphs:
  "303": Appliance location
  "304": Combustion air
  "305": Installation of appliances
  "309": Grounding
  "310": Electrical bonding
  "401": Scope of the piping chapter
  "402": Pipe sizing
  "403": Piping materials
  "404": Installation of piping
  "406": Inspection, testing and purging
  "407": Piping support
  "408": Drips and sediment traps
  "409": Shutoff valves
  "410": Regulators
  "411": Appliance connections
  "415": Intervals of support
  "416": Overpressure protection
  "501": Venting
  "621": Unvented room heaters
