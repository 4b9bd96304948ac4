format: 1
order: 2
source: TM 5-848-1
discipline: Civil
title: Gas Distribution
edition: 14 December 1990, with Change 1 of 30 September 1991 (also AFM 88-12, Chapter 1)
status: >
  Reissued as a UFC and since cancelled. DoD's present criteria are UFC 3-430-05 (2021), which
  implements 49 CFR 192.

applies: any(s.kind == "distribution" for s in systems)

scope:
  systems: kind == "distribution"
  pipes: system.kind == "distribution"
  nodes: count(distribution_systems) > 0
  stations: kind != "line"
  devices: station.kind != "line"
  valves: pipe.system.kind == "distribution"
  abandoned_valves: pipe.system.kind == "distribution"

expects:
  pipes: any(s.kind == "distribution" for s in systems)
  devices: any(s.kind != "line" for s in stations)
  odorizers: not gas.odorized
  appliances: no # a building is asked for its load

leniency:
  when: existing_work
  schedules: [
    systems, nodes, pipes, stations, devices, valves, odorizers, buildings, utilities, pavements,
  ]
  missing:
    reason: The missing data concerns the construction of existing work.
    except_rules: [
      pressure-class, under-building, pressure-reduction, operating-pressure, regulator-capacity,
      design-demand, full-load-sections, building-connected, delivery-pressure,
    ]
    except_fields: [
      kind, system, supply, from, to, node, inlet, outlet, pipe, station, operating_pressure, maop,
    ]

# 6a makes 49 CFR 192 the least that components meet.
concurs:
  - {rule: joining-method, use: borrow, paragraph: 6a}

paragraphs:
  "1": Scope
  "2": Purpose
  "3": Safety requirements
  "4": Pressure classes
  5a: Layout
  5b: Line locations
  5c: Drips
  5d: Cover and grading
  5e: Valve spacing
  5f: Valve locations
  5g: Pressure regulators
  5h: Central station
  5i: Overpressure protection
  6a: Materials
  6b: Equipment
  6c: Plastic pipe
  7a: Odorization
  7b: LPG systems
  8a: Plans
  8b: Engineering analysis
  8c: Engineering of plastic pipe
  9a: Design demand
  9b: Flow conditions
  9c: Design criteria
  9d: Flow of natural gas
  9e: Flow equations
  table 1: Typical flow rates

renumbering:
  source: Guyer, course P02-002,
  paragraphs: {
    "1": "1",
    "3": "3", "4": "4", 4a: "4.1", 4b: "4.2", 5a: "5.1", 5b: "5.2", 5c: "5.3", 5d: "5.4",
    5e: "5.5", 5e(1): 5.5.1, 5e(2): 5.5.2, 5f: "5.6", 5g: "5.7", 5h: "5.8", 5i: "5.9",
    5i(1): 5.9.1, 5i(2): 5.9.2, 5i(3): 5.9.3, 5i(4): 5.9.4, 5i(4)(a): 5.9.4.1, 5i(4)(b): 5.9.4.2,
    6a: "6.1", 6b: "6.2", 6c: "6.3", 7a: "7.1", 7b: "7.2", 7b(2): 7.2.2, 8a: "8.1", 8b: "8.2",
    8c: "8.3", 8c(1): 8.3.1, 8c(1) to (3): 8.3.1 to 8.3.3, 9a: "9.1", 9e: "9.5", 9e(3): 9.5.3,
    9e(4): 9.5.4, 9e(5): 9.5.5, table 1: table 1 in 9.5.4,
  }
