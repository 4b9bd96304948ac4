# An imaginary installation of 60 buildings, as first submitted. resubmittal.yaml is the corrected
# design. The supplier's steel line feeds a central station, a 30 psig polyethylene loop serves the
# post, and two district stations feed the family housing at low pressure.
# Seventeen faults are planted in it. Fourteen are against these paragraphs of TM 5-848-1:
#
#   5a      The main to the shops, from HP-21 on, is a dead end (a warning).
#   5b      HP-16 runs under a wing of the supply warehouse, building 530.
#   5b      HP-10 shares a trench with a water main.
#   5b      HP-20 crosses below a water main (a warning).
#   5b      S-510 runs under the motor pool with 18 in of cover and no casing.
#   5b      HP-14 is polyethylene, and reaches 160 F where it crosses the steam line.
#   5d      HP-7 has 18 in of cover.
#   5f      DS-2 has no inlet valve.
#   5g      DS-1 has an unregulated bypass.
#   5i(2)   DS-2 has no overpressure device.
#   6a      HP-1 is buried steel with no cathodic protection.
#   8a      X-1 is abandoned behind a closed valve.
#   9a      The dining facility's service, S-350, is designed for 80% of its load.
#   9e      The main between Oak Court and Elm Court is 2 in, which starves ten houses.
#
# Three are against 49 CFR 192:
#
#   192.321(e)  HP-12 has no tracer wire.
#   192.361(a)  The metal shop's service, S-420, has 10 in of cover.
#   192.513(c)  HP-9 is tested to 75 psig, where an MAOP of 60 psig needs 90.
#
# Six more warnings, the same in both submittals, mark where a line has to pass under paving.
format: 1
project:
  name: Camp Alder Flats gas distribution
  number: GD-4471
  location: Camp Alder Flats
  revision: First submittal
crs: ft

# The long schedules. The last word of a file's name says which schedule it holds.
include:
  - common/nodes.csv
  - common/buildings.csv
  - common/pavements.csv
  - common/utilities.csv
  - common/valves.csv
  - first/main-pipes.csv
  - first/service-pipes.csv
  - first/housing-main-pipes.csv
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
    bypass: unregulated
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

odorizers:
  - {id: OD-1, node: CS-out, storage_tank: yes, flow_proportional: yes, sheet: CU-501}
