# The dining facility of first-submittal.yaml, with each of its ten faults corrected:
#
#   3a      The meter is 3 ft from the building, which shortens G-1.
#   4a(1)   The piping is designed down to -20 F.
#   6a      G-3 is schedule 40.
#   6a      G-17 is cathodically protected.
#   6c      G-7 is steel.
#   7c      K-2 has a connector to ANSI Z21.69.
#   7c      K-5 has a shutoff valve.
#   8b(7)   G-8 is 2 in.
#   9a(2)   UH-1 is vented.
#   9b note The beverage pantry has lost its door, and is open to the dining room.
format: 1
project:
  name: Enlisted dining facility
  number: DF-2210
  revision: Resubmittal
crs: ft
gas: {kind: natural, specific_gravity: 0.60, heating_value: 1030 Btu/ft3, odorized: yes}

systems:
  - id: house-gas
    kind: building
    building: "2210"
    supply: meter
    operating_pressure: 7 inWC
    allowable_drop: 0.5 inWC
    design_pressure: 10 psig
    design_temperature_min: -20 F
    design_temperature_max: 250 F
    cathodic_test_stations: 1
    sheet: P-001

buildings:
  - id: "2210"
    occupied: yes
    remote: no
    geometry: [[0, 0], [140, 0], [140, 90], [0, 90]]

nodes:
  - {id: meter, x: -3, y: 20, sheet: P-101}

# The general notes of sheet P-001.
defaults:
  pipes: {material: steel, schedule: 40, joint: threaded, placement: interior, sheet: P-101}
  rooms: {building: "2210", transient: no, occupied: yes, normally_closed: no, locked: no}
  appliances:
    listing: vented
    vented: yes
    residential: no
    movable: no
    conversion_burner: no
    connector: rigid
    shutoff_valve: yes
    coupling: yes
    sheet: P-601

pipes:
  - {id: G-1, from: meter, to: T1, size: 3, length: 6 ft, joint: welded, placement: exterior}
  # Boiler room
  - {id: G-2, from: T1, to: T2, size: 2-1/2, length: 15 ft, joint: welded}
  - {id: G-3, from: T2, to: boiler, size: 2, length: 10 ft}
  - {id: G-4, from: T2, to: heater-1, size: 1-1/2, length: 12 ft}
  - {id: G-5, from: T2, to: heater-2, size: 1-1/2, length: 16 ft}
  # The corridor main, and the branch over the roof to the penthouse
  - {id: G-6, from: T1, to: T3, size: 2-1/2, length: 40 ft, joint: welded}
  - {id: G-7, from: T3, to: make-up-air, size: 1-1/2, length: 35 ft, joint: welded,
     placement: exterior, sheet: P-102}
  # Kitchen
  - {id: G-8, from: T3, to: T4, size: 2, length: 30 ft}
  - {id: G-9, from: T4, to: range, size: 1-1/4, length: 8 ft}
  - {id: G-10, from: T4, to: fryer, size: 1, length: 12 ft}
  - {id: G-11, from: T4, to: griddle, size: 1, length: 16 ft}
  - {id: G-12, from: T4, to: oven, size: 1, length: 20 ft}
  - {id: G-13, from: T4, to: kettle, size: 1, length: 24 ft}
  - {id: G-14, from: T4, to: urn, size: 1/2, length: 35 ft}
  # Receiving, and under the service yard to the can wash
  - {id: G-15, from: T3, to: T5, size: 1, length: 25 ft}
  - {id: G-16, from: T5, to: dock-heater, size: 3/4, length: 10 ft}
  - {id: G-17, from: T5, to: heater-3, size: 3/4, length: 35 ft, joint: welded,
     placement: buried, cathodic_protection: yes}

rooms:
  - {id: boiler-room, use: equipment, volume: 7200 ft3, occupied: no, normally_closed: yes,
     locked: yes}
  - {id: penthouse, use: equipment, volume: 2400 ft3, occupied: no, normally_closed: yes,
     locked: yes}
  - {id: can-wash, use: equipment, volume: 1100 ft3, occupied: no, normally_closed: yes}
  - {id: kitchen, use: kitchen, volume: 26000 ft3}
  - {id: dining-room, use: other, volume: 84000 ft3}
  - {id: beverage-pantry, use: other, volume: 600 ft3, open_to: [dining-room]}
  - {id: receiving, use: other, volume: 4800 ft3}

appliances:
  - {id: B-1, type: boiler, node: boiler, room: boiler-room, input: 750 MBH}
  - {id: WH-1, type: water_heater, node: heater-1, room: boiler-room, input: 399 MBH}
  - {id: WH-2, type: water_heater, node: heater-2, room: boiler-room, input: 399 MBH}
  - {id: WH-3, type: water_heater, node: heater-3, room: can-wash, input: 76 MBH}
  - {id: MAU-1, type: duct_furnace, node: make-up-air, room: penthouse, input: 400 MBH}
  - {id: UH-1, type: unit_heater, node: dock-heater, room: receiving, input: 60 MBH}
  # The cooking line stands under an exhaust hood, which takes its flue gases outdoors.
  - id: K-1
    note: Six-burner range on casters
    type: range
    node: range
    room: kitchen
    input: 210 MBH
    movable: yes
    connector: flexible
    connector_length: 48 in
    connector_standard: ANSI Z21.69
    connector_through_cabinet: no
    exposed_to_abuse: no
  - id: K-2
    note: Fryer on casters
    type: food_service
    node: fryer
    room: kitchen
    input: 120 MBH
    movable: yes
    connector: flexible
    connector_length: 48 in
    connector_standard: ANSI Z21.69
    connector_through_cabinet: no
    exposed_to_abuse: no
  - {id: K-3, note: Griddle, type: food_service, node: griddle, room: kitchen, input: 120 MBH}
  - {id: K-4, note: Convection oven, type: food_service, node: oven, room: kitchen, input: 110 MBH}
  - {id: K-5, note: Steam kettle, type: food_service, node: kettle, room: kitchen, input: 100 MBH}
  - id: K-6
    note: Coffee urn
    type: counter_appliance
    node: urn
    room: beverage-pantry
    input: 24 MBH
    listing: unvented
    vented: no
    draft_hood: no
