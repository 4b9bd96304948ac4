# An imaginary depot on manufactured gas, at low pressure from the supplier's main.
# The gas is wet, so every line slopes and each low point has a drip (TM 5-848-1 5c and 5d).
# The loop falls both ways from N1 and from N4, to the drips at N3 and N5. The feed and the
# services drain into the loop.
format: 1
project: {name: Harbor depot gas mains, number: HD-0318, revision: Final design}
crs: ft
gas:
  kind: manufactured
  specific_gravity: 0.48
  heating_value: 540 Btu/ft3
  odorized: yes
  base_pressure: 14.73 psia
  base_temperature: 60 F
  flowing_temperature: 55 F
  atmospheric_pressure: 14.7 psia

documents:
  layout_drawing: yes
  pipe_sizes: yes
  main_locations: yes
  service_connections: yes
  valve_details: yes
  flow_diagram: yes
  calculations: yes

systems:
  - id: depot
    kind: distribution
    supply: tap
    design_code: ANSI B31.8
    pressure_class: low
    operating_pressure: 8 inWC
    maop: 14 inWC
    min_pressure: 6 inWC
    cathodic_test_stations: 2
    sheet: CU-001

defaults:
  nodes: {drip: no, sheet: CU-201}
  pipes:
    material: steel
    schedule: 40
    standard: ASTM A53
    joint: welded
    placement: buried
    cover: 36 in
    shared_trench: no
    cathodic_protection: yes
    coated: yes
    test_pressure: 25 psig
    sheet: CU-101
  valves: {accessible: yes, boxed: yes, box_isolated: yes, rated_pressure: 125 psig, sheet: CU-101}
  buildings:
    service_regulator: no
    service_valve: yes
    curb_valve: yes
    meter_location: outdoors
    meter_accessible: yes
    meter_protected: yes

# The elevations are the pipe's, from the profiles on sheet CU-201.
nodes:
  - {id: tap, x: 0, y: 200, elevation: 42.0 ft}
  - {id: N1, x: 150, y: 200, elevation: 41.0 ft}
  - {id: N2, x: 280, y: 320, elevation: 39.5 ft}
  - {id: N3, x: 500, y: 320, elevation: 38.2 ft, drip: yes}
  - {id: N4, x: 600, y: 200, elevation: 39.6 ft}
  - {id: N5, x: 380, y: 80, elevation: 37.4 ft, drip: yes}
  - {id: at-21, x: 280, y: 358, elevation: 40.3 ft}
  - {id: at-22, x: 500, y: 358, elevation: 39.0 ft}
  - {id: at-23, x: 648, y: 200, elevation: 40.5 ft}
  - {id: at-24, x: 380, y: 42, elevation: 38.2 ft}

pipes:
  - {id: M-1, role: main, from: tap, to: N1, size: 6}
  - {id: M-2, role: main, from: N1, to: N2, size: 4, geometry: [[150, 200], [150, 320], [280, 320]]}
  - {id: M-3, role: main, from: N2, to: N3, size: 4}
  - {id: M-4, role: main, from: N3, to: N4, size: 4, geometry: [[500, 320], [600, 320], [600, 200]]}
  - {id: M-5, role: main, from: N4, to: N5, size: 4, geometry: [[600, 200], [600, 80], [380, 80]]}
  - {id: M-6, role: main, from: N5, to: N1, size: 4, geometry: [[380, 80], [150, 80], [150, 200]]}
  - {id: S-21, role: service, from: N2, to: at-21, size: 2, cover: 24 in}
  - {id: S-22, role: service, from: N3, to: at-22, size: 2, cover: 24 in}
  - {id: S-23, role: service, from: N4, to: at-23, size: 3, cover: 24 in}
  - {id: S-24, role: service, from: N5, to: at-24, size: 2, cover: 24 in}

valves:
  - {id: V-1, pipe: M-1, offset: 20 ft}

# An empty schedule says that there are none. One that is left out was not submitted.
stations: []

buildings:
  - {id: "21", note: Depot office, node: at-21, connected_load: 350 MBH, meter_capacity: 800 cfh,
     geometry: [[230, 360], [330, 360], [330, 410], [230, 410]]}
  - {id: "22", note: Canteen, node: at-22, connected_load: 600 MBH, meter_capacity: 1500 cfh,
     geometry: [[450, 360], [560, 360], [560, 430], [515, 430], [515, 405], [450, 405]]}
  - {id: "23", note: Machine shop, node: at-23, connected_load: 1100 MBH, meter_capacity: 3000 cfh,
     geometry: [[650, 120], [730, 120], [730, 290], [650, 290]]}
  - {id: "24", note: Transit shed, node: at-24, connected_load: 500 MBH, meter_capacity: 1000 cfh,
     geometry: [[260, -30], [500, -30], [500, 40], [260, 40]]}

pavements:
  - {id: Quay Road, geometry: [[750, -60], [780, -60], [780, 460], [750, 460]]}

utilities:
  - {id: SD-1, kind: storm, cover: 6 ft, geometry: [[300, 200], [450, 200], [560, 20], [560, -60]]}
