format: 1
order: 1
source: TM 5-810-6
discipline: Mechanical
title: Nonindustrial Gas Piping Systems
edition: 30 April 1990 (also AFM 88-8, Chapter 5)
status: >
  Its tables come from NFPA 54-1984. DoD's present criteria, UFC 3-430-05, send building piping
  to NFPA 54.

scope:
  systems: kind == "building"
  pipes: system.kind == "building"
  stations: kind == "line" or downstream.kind == "building" or surely(upstream.kind == "building")

expects:
  pipes: any(s.kind == "building" for s in systems)
  appliances: any(s.kind == "building" for s in systems)
  stations: no # a zone with no regulator is asked for its supply
  rooms: no    # an appliance is asked for its room, where that matters

leniency:
  when: existing_work
  schedules: [systems, pipes, stations, rooms, appliances, buildings]
  fail:
    reason: Existing work, which TM 5-810-6 paragraph 1 does not authorize changing only to meet it.
    except_rules: &always [
      pipe-size, line-regulator, zone-supply, appliance-connected, occupied-building-pressure,
    ]
  missing:
    reason: The missing data concerns the construction of existing work.
    except_rules: *always

paragraphs:
  "1": Scope
  "2": Purpose
  3a: Point of delivery
  3b: Gases covered
  3c: Special conditions
  3d: Components
  4a: Pressure and flexibility
  4b: Thrust forces
  5a: Design factors
  5b: Mechanical strength
  6a: Pipe design
  6b: Other components
  6c: Limitations on metals
  6d: Plastic materials
  7a: Type of joint
  7b: Threaded joints
  7c: Equipment connections
  8a: Sizing factors
  8b: Sizing by the tables
  8c: Worked example
  9a: Appliances that need venting
  9b: Appliances that do not
  9c: Venting requirements
