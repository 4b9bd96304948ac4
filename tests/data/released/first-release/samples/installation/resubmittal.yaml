# The imaginary installation of first-submittal.yaml, with each of its faults corrected:
#
#   5a      A new main, HP-25, ties the main to the shops back into the loop.
#   5b      HP-16 goes round the supply warehouse.
#   5b      HP-10 has its own trench, 16 ft from the water main.
#   5b      HP-20 crosses above the water main.
#   5b      S-510 has 30 in of cover.
#   5b      HP-14 is protected steel.
#   5d      HP-7 has 30 in of cover.
#   5f      DS-2 has an inlet valve, V-14.
#   5g      DS-1 has no bypass.
#   5i(2)   DS-2 has a monitor regulator, MR-3.
#   6a      HP-1 is cathodically protected.
#   8a      X-1 is cut and capped.
#   9a      S-350 is designed for its full load.
#   9e      The main between Oak Court and Elm Court, LP-23 to LP-31, is 4 in.
#
#   192.321(e)  HP-12 has a tracer wire.
#   192.361(a)  S-420 has 18 in of cover.
#   192.513(c)  HP-9 is tested to 100 psig.
#
# Six warnings remain, where a line has to pass under paving: HP-5 and HP-15 at Center Avenue,
# HP-23 and HP-24 at Division Road, LP-22 at Oak Court, and S-510 in the motor pool.
format: 1
project:
  name: Camp Alder Flats gas distribution
  number: GD-4471
  location: Camp Alder Flats
  revision: Resubmittal
crs: ft

# The long schedules. The last word of a file's name says which schedule it holds.
include:
  - common/nodes.csv
  - common/buildings.csv
  - common/pavements.csv
  - common/utilities.csv
  - common/valves.csv
  - second/main-pipes.csv
  - second/service-pipes.csv
  - second/housing-main-pipes.csv
  - common/housing-service-pipes.csv

gas:
  kind: natural
  specific_gravity: 0.60
  heating_value: 1030 Btu/ft3
  odorized: no
  base_pressure: 14.73 psia
  base_temperature: 60 F
  flowing_temperature: 55 F
  atmospheric_pressure: 14.4 psia

documents:
  layout_drawing: yes
  pipe_sizes: yes
  main_locations: yes
  service_connections: yes
  abandonment_details: yes
  valve_details: yes
  regulator_details: yes
  flow_diagram: yes
  calculations: yes

# The general notes of sheet CU-001. They fill the blank cells of the CSV files too.
defaults:
  systems: {kind: distribution, design_code: ANSI B31.8, demand_factor: 80%, sheet: CU-001}
  nodes: {drip: no, gauge: none}
  pipes:
    role: main
    material: polyethylene
    dr: 11
    standard: ASTM D2513
    designation: PE2708
    hydrostatic_design_basis: 1000 psi
    hdb_temperature: 140 F
    joint: fused
    placement: buried
    cased: no
    shared_trench: no
    tracer_wire: yes
    test_pressure: 100 psig  # The post and the housing. The supplier's line states its own.
    coated: yes  # What is steel.
    purged: yes  # What is abandoned.
  buildings:
    meter_capacity: 250 cfh
    meter_location: outdoors
    meter_accessible: yes
    meter_protected: yes
    regulator_vented: yes
    service_valve: yes
    curb_valve: yes
    excess_flow_valve: no
  stations: {owner: government, continuity_required: no}
  devices: {corrosion_resistant: yes, non_sticking: yes, testable: yes}
  valves: {accessible: yes, boxed: yes, box_isolated: yes}
  pavements: {sheet: C-101}
  utilities: {sheet: CU-100}

systems:
  - id: supplier
    supply: tap
    status: existing
    pressure_class: high
    operating_pressure: 150 psig
    maop: 175 psig
    cathodic_test_stations: 1
  - id: post
    pressure_class: high
    operating_pressure: 30 psig
    maop: 60 psig
    min_pressure: 20 psig
    cathodic_test_stations: 2
  - id: housing
    pressure_class: low
    operating_pressure: 8.5 inWC
    maop: 14 inWC
    min_pressure: 7 inWC

stations:
  - id: CS
    kind: central
    inlet: CS-in
    outlet: CS-out
    set_pressure: 30 psig
    capacity: 60,000 cfh
    rated_pressure: 275 psig
    bypass: regulated
    continuity_required: yes
    enclosure: fire_resistant
    ventilated: yes
    sheet: CU-501
  - id: DS-1
    kind: district
    inlet: DS1-in
    outlet: DS1-out
    set_pressure: 8.5 inWC
    capacity: 8,000 cfh
    rated_pressure: 125 psig
    bypass: none
    sheet: CU-502
  - id: DS-2
    kind: district
    inlet: DS2-in
    outlet: DS2-out
    set_pressure: 8.5 inWC
    capacity: 8,000 cfh
    rated_pressure: 125 psig
    bypass: none
    sheet: CU-502

devices:
  - {id: MR-1, station: CS, type: monitor_regulator, set_pressure: 35 psig, sheet: CU-501}
  - {id: RV-1, station: CS, type: spring_relief, set_pressure: 45 psig, asme_certified: yes,
     sheet: CU-501}
  - {id: MR-2, station: DS-1, type: monitor_regulator, set_pressure: 12 inWC, sheet: CU-502}
  - {id: MR-3, station: DS-2, type: monitor_regulator, set_pressure: 12 inWC, sheet: CU-502}

odorizers:
  - {id: OD-1, node: CS-out, storage_tank: yes, flow_proportional: yes, sheet: CU-501}

# A schedule may be split between files: this valve joins those of common/valves.csv.
valves:
  - {id: V-14, pipe: HP-24, offset: 140 ft, rated_pressure: 100 psig, sheet: CU-102,
     note: Inlet of DS-2}
