# An imaginary extension from an existing main to three new buildings. It is sound under
#   gascheck check design.yaml --criteria ufgs-33-51-15 --criteria 49-cfr-192
format: 1
project: {name: North campus gas extension, number: NC-2210, revision: Final design}
crs: ft
gas:
  kind: natural
  specific_gravity: 0.60
  heating_value: 1030 Btu/ft3
  odorized: yes
  base_pressure: 14.73 psia
  base_temperature: 60 F
  flowing_temperature: 55 F
  atmospheric_pressure: 14.5 psia

systems:
  - id: north
    kind: distribution
    supply: tie-in
    pressure_class: high
    operating_pressure: 30 psig
    maop: 60 psig
    min_pressure: 20 psig
    sheet: CU-001

defaults:
  pipes:
    material: polyethylene
    standard: ASTM D2513
    designation: PE2708
    hydrostatic_design_basis: 1250 psi
    dr: 11
    joint: fused
    placement: buried
    cover: 30 in
    cased: no
    shared_trench: no
    tracer_wire: yes
    test_pressure: 100 psig
    test_duration: 4 h
    test_medium: air
    sheet: CU-101
  valves: {accessible: yes, boxed: yes, box_isolated: yes, rated_pressure: 80 psig, sheet: CU-101}
  buildings:
    service_regulator: yes
    overpressure_protection: yes
    regulator_vented: yes
    service_valve: yes
    meter_location: outdoors
    meter_accessible: yes
    meter_protected: yes
    sheet: CU-501

nodes:
  - {id: tie-in, x: 0, y: 0}
  - {id: N1, x: 400, y: 0}
  - {id: N2, x: 700, y: 0}
  - {id: N3, x: 950, y: 0}
  - {id: at-210, x: 400, y: 77}
  - {id: at-220, x: 700, y: -97}
  - {id: at-230, x: 950, y: 57}

pipes:
  - {id: M-1, role: main, from: tie-in, to: N1, size: 2}
  - {id: M-2, role: main, from: N1, to: N2, size: 2}
  - {id: M-3, role: main, from: N2, to: N3, size: 2}
  - {id: S-210, role: service, from: N1, to: at-210, size: 1, cover: 24 in}
  - {id: S-220, role: service, from: N2, to: at-220, size: 1-1/4, cover: 24 in}
  - {id: S-230, role: service, from: N3, to: at-230, size: 1, cover: 24 in}

valves:
  - {id: V-1, pipe: M-1, offset: 10 ft}
  - {id: V-2, pipe: M-2, offset: 10 ft}
  - {id: V-220, pipe: S-220, offset: 10 ft, note: Curb valve}

buildings:
  - {id: "210", note: Clinic, node: at-210, connected_load: 650 MBH, meter_capacity: 800 cfh,
     excess_flow_valve: yes, geometry: [[340, 80], [460, 80], [460, 160], [340, 160]]}
  - {id: "220", note: Barracks, node: at-220, connected_load: 2400 MBH, meter_capacity: 3000 cfh,
     curb_valve: yes, geometry: [[600, -160], [800, -160], [800, -100], [600, -100]]}
  - {id: "230", note: Chapel, node: at-230, connected_load: 380 MBH, meter_capacity: 425 cfh,
     excess_flow_valve: yes, geometry: [[920, 60], [990, 60], [990, 150], [920, 150]]}

# An empty schedule says that there are none. One that is left out was not submitted.
stations: []
pavements: []

utilities:
  - {id: W-1, kind: water, cover: 48 in, geometry: [[0, -15], [1000, -15]]}
