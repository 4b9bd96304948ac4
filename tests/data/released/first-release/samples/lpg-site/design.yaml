# An imaginary range camp on propane: a site and a building in one submittal.
# The tanks' first-stage regulator feeds a steel loop at 10 psig, checked against TM 5-848-1 and
# 49 CFR 192. Each building has a second-stage regulator. The piping inside the bathhouse, building
# 12, is checked against TM 5-810-6, and its appliances give that building's load on the loop.
format: 1
project: {name: Range camp propane system, number: RC-0520, revision: Final design}
crs: ft
gas:
  kind: lpg
  specific_gravity: 1.52
  heating_value: 2516 Btu/ft3
  odorized: yes
  base_pressure: 14.73 psia
  base_temperature: 60 F
  flowing_temperature: 45 F
  atmospheric_pressure: 14.2 psia

documents:
  layout_drawing: yes
  pipe_sizes: yes
  main_locations: yes
  service_connections: yes
  valve_details: yes
  regulator_details: yes
  flow_diagram: yes
  calculations: yes

systems:
  - id: camp
    kind: distribution
    supply: tanks
    design_code: NFPA 58
    pressure_class: high
    operating_pressure: 10 psig
    maop: 20 psig
    min_pressure: 5 psig
    cathodic_test_stations: 2
    sheet: CU-001
  - id: bathhouse
    kind: building
    building: "12"
    supply: regulator-12
    operating_pressure: 11 inWC
    allowable_drop: 0.5 inWC
    design_pressure: 10 psig
    design_temperature_min: -20 F
    design_temperature_max: 250 F
    sheet: P-001

defaults:
  pipes:
    system: camp
    material: steel
    schedule: 40
    standard: ASTM A53
    joint: welded
    placement: buried
    cover: 30 in
    shared_trench: no
    cathodic_protection: yes
    coated: yes
    test_pressure: 100 psig
    sheet: CU-101
  valves: {accessible: yes, boxed: yes, box_isolated: yes, rated_pressure: 250 psig, sheet: CU-101}
  buildings:
    service_regulator: yes
    overpressure_protection: yes
    regulator_vented: yes
    service_valve: yes
    excess_flow_valve: yes
    meter_capacity: 160 cfh
    meter_location: outdoors
    meter_accessible: yes
    meter_protected: yes
    occupied: yes
    remote: no
  rooms: {building: "12", transient: no}
  appliances:
    listing: vented
    vented: yes
    residential: no
    conversion_burner: no
    connector: rigid
    shutoff_valve: yes
    coupling: yes
    sheet: P-101

nodes:
  - {id: tanks, x: 0, y: 150}
  - {id: N1, x: 100, y: 150}
  - {id: N2, x: 180, y: 230}
  - {id: N3, x: 340, y: 230}
  - {id: N4, x: 340, y: 70}
  - {id: N5, x: 180, y: 70}
  - {id: at-10, x: 180, y: 258}
  - {id: at-11, x: 340, y: 258}
  - {id: at-12, x: 340, y: 42}
  - {id: at-13, x: 180, y: 42}
  - {id: regulator-12, x: 342, y: 42}

pipes:
  # The site. Each pipe is as long as its route, which is straight unless it has a geometry.
  - {id: M-1, role: main, from: tanks, to: N1, size: 1-1/4}
  - {id: M-2, role: main, from: N1, to: N2, size: 1, geometry: [[100, 150], [100, 230], [180, 230]]}
  - {id: M-3, role: main, from: N2, to: N3, size: 1}
  - {id: M-4, role: main, from: N3, to: N4, size: 1}
  - {id: M-5, role: main, from: N4, to: N5, size: 1}
  - {id: M-6, role: main, from: N5, to: N1, size: 1, geometry: [[180, 70], [100, 70], [100, 150]]}
  - {id: S-10, role: service, from: N2, to: at-10, size: 3/4, cover: 18 in}
  - {id: S-11, role: service, from: N3, to: at-11, size: 3/4, cover: 18 in}
  - {id: S-12, role: service, from: N4, to: at-12, size: 3/4, cover: 18 in}
  - {id: S-13, role: service, from: N5, to: at-13, size: 3/4, cover: 18 in}
  # Inside the bathhouse. The longest run is 48 ft, so every pipe takes table 9's 50 ft column.
  - {id: G-1, system: bathhouse, from: regulator-12, to: T1, size: 1, length: 10 ft,
     placement: interior, joint: threaded, sheet: P-101}
  - {id: G-2, system: bathhouse, from: T1, to: water-heater, size: 3/4, length: 6 ft,
     placement: interior, joint: threaded, sheet: P-101}
  - {id: G-3, system: bathhouse, from: T1, to: furnace, size: 1/2, length: 12 ft,
     placement: interior, joint: threaded, sheet: P-101}
  - {id: G-4, system: bathhouse, from: T1, to: unit-heater, size: 1/2, length: 38 ft,
     placement: interior, joint: threaded, sheet: P-101}

valves:
  - {id: V-1, pipe: M-1, offset: 30 ft}
  - {id: V-2, pipe: M-2, offset: 5 ft}
  - {id: V-3, pipe: M-4, offset: 80 ft}
  - {id: V-4, pipe: M-6, offset: 155 ft}

# An empty schedule says that there are none. One that is left out was not submitted.
stations: []

buildings:
  - {id: "10", note: Classroom, node: at-10, connected_load: 240 MBH,
     geometry: [[140, 260], [230, 260], [230, 300], [140, 300]]}
  - {id: "11", note: Mess hall, node: at-11, connected_load: 780 MBH, meter_capacity: 400 cfh,
     geometry: [[290, 260], [400, 260], [400, 330], [360, 330], [360, 305], [290, 305]]}
  - {id: "12", note: Bathhouse, node: at-12,
     geometry: [[310, 5], [370, 5], [370, 40], [310, 40]]}
  - {id: "13", note: Bunkhouse, node: at-13, connected_load: 320 MBH,
     geometry: [[120, 5], [250, 5], [250, 40], [120, 40]]}

pavements:
  - {id: Range Road, geometry: [[430, -30], [454, -30], [454, 360], [430, 360]]}

utilities:
  - {id: W-1, kind: water, cover: 48 in, geometry: [[420, 350], [420, 20], [370, 20]]}

rooms:
  - {id: mechanical, use: equipment, volume: 1400 ft3, occupied: no, normally_closed: yes}
  - {id: laundry, use: other, volume: 3600 ft3, occupied: yes, normally_closed: no}

appliances:
  - {id: WH-1, type: water_heater, node: water-heater, room: mechanical, input: 199 MBH}
  - {id: F-1, type: furnace, node: furnace, room: mechanical, input: 100 MBH}
  - {id: UH-1, type: unit_heater, node: unit-heater, room: laundry, input: 45 MBH}
