# An imaginary range control building on propane, from the second-stage regulator on its wall.
# LPG is sized in MBH, with no gravity factor: the steel by table 9 of TM 5-810-6, and the copper
# tubing by table 8. The longest run is 58 ft, so every pipe takes the 60 ft column.
format: 1
project: {name: Range control building, number: RC-0415, revision: Final design}
crs: ft
gas:
  kind: lpg
  specific_gravity: 1.52
  heating_value: 2516 Btu/ft3
  hydrogen_sulfide: 0.1 gr/100ft3
  odorized: yes

systems:
  - id: propane
    kind: building
    building: "415"
    supply: regulator
    operating_pressure: 11 inWC
    allowable_drop: 0.5 inWC
    design_pressure: 10 psig
    design_temperature_min: -20 F
    design_temperature_max: 250 F

buildings:
  - {id: "415", occupied: yes, remote: no, geometry: [[0, 0], [60, 0], [60, 32], [0, 32]]}

nodes:
  - {id: regulator, x: -1, y: 8}

defaults:
  pipes: {material: steel, schedule: 40, joint: threaded, placement: interior, sheet: M-101}
  rooms: {building: "415", transient: no, occupied: yes, normally_closed: no}
  appliances:
    listing: vented
    vented: yes
    residential: no
    conversion_burner: no
    connector: rigid
    shutoff_valve: yes
    coupling: yes

pipes:
  - {id: L-1, from: regulator, to: T1, size: 1, length: 8 ft}
  - {id: L-2, from: T1, to: furnace, size: 1/2, length: 6 ft}
  - {id: L-3, from: T1, to: water-heater, size: 1/2, length: 9 ft}
  - {id: L-4, from: T1, to: T2, size: 3/4, length: 28 ft}
  - {id: L-5, from: T2, to: bay-heater, size: 1/2, length: 22 ft}
  # Tubing goes by its outside diameter.
  - {id: L-6, from: T2, to: range, size: 5/8, length: 14 ft, material: copper, form: tubing,
     schedule: L, joint: flared}

rooms:
  - {id: mechanical, use: equipment, volume: 900 ft3, occupied: no, normally_closed: yes}
  - {id: break-room, use: kitchen, volume: 2200 ft3}
  - {id: vehicle-bay, use: other, volume: 9600 ft3}

appliances:
  - {id: F-1, type: furnace, node: furnace, room: mechanical, input: 100 MBH}
  - {id: WH-1, type: water_heater, node: water-heater, room: mechanical, input: 40 MBH}
  - {id: UH-1, type: unit_heater, node: bay-heater, room: vehicle-bay, input: 75 MBH}
  - id: R-1
    type: range
    node: range
    room: break-room
    input: 65 MBH
    residential: yes
    listing: unvented
    vented: no
    draft_hood: no
    connector: flexible
    connector_length: 48 in
    connector_standard: ANSI Z21.45
    connector_through_cabinet: no
