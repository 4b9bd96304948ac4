# The house that TM 5-810-6 sizes in paragraph 8c: four appliances, 60 ft to the farthest.
# The gas, the inputs, that length and the seven sizes are the manual's. The other lengths, the
# rooms and the details of the installation are supplied here to make a whole submittal.
format: 1
project: {name: Sizing example of TM 5-810-6 8c}
gas: {kind: natural, specific_gravity: 0.65, heating_value: 1000 Btu/ft3}

systems:
  - id: house
    kind: building
    building: house
    supply: meter
    operating_pressure: 7 inWC
    allowable_drop: 0.5 inWC
    design_pressure: 10 psig
    design_temperature_min: -20 F
    design_temperature_max: 250 F

buildings:
  - {id: house, occupied: yes}

defaults:
  pipes: {material: steel, schedule: 40, joint: threaded, placement: interior}
  rooms: {building: house, transient: no, occupied: yes, normally_closed: no}
  appliances:
    residential: yes
    conversion_burner: no
    connector: rigid
    shutoff_valve: yes
    coupling: yes

pipes:
  # Sections 3, 2 and 1 of the trunk, outward from the meter.
  - {id: S3, from: meter, to: tee-3, size: 1, length: 10 ft}
  - {id: S2, from: tee-3, to: tee-2, size: 3/4, length: 10 ft}
  - {id: S1, from: tee-2, to: tee-1, size: 3/8, length: 10 ft}
  # The branches to outlets A to D.
  - {id: A, from: tee-1, to: outlet-A, size: 3/8, length: 30 ft}
  - {id: B, from: tee-1, to: outlet-B, size: 1/4, length: 15 ft}
  - {id: C, from: tee-2, to: outlet-C, size: 3/4, length: 20 ft}
  - {id: D, from: tee-3, to: outlet-D, size: 3/4, length: 20 ft}

rooms:
  - {id: kitchen, use: kitchen, volume: 1200 ft3}
  - {id: utility, use: equipment, volume: 640 ft3}

appliances:
  - id: water-heater
    type: water_heater
    node: outlet-A
    room: utility
    input: 30000 Btu/h
    listing: vented
    vented: yes
  - id: refrigerator
    type: refrigerator
    node: outlet-B
    room: kitchen
    input: 3000 Btu/h
    listing: unvented
    vented: no
    draft_hood: no
  - id: range
    type: range
    node: outlet-C
    room: kitchen
    input: 75000 Btu/h
    listing: unvented
    vented: no
    draft_hood: no
    connector: flexible
    connector_length: 48 in
    connector_standard: ANSI Z21.45
    connector_through_cabinet: no
  - id: furnace
    type: furnace
    node: outlet-D
    room: utility
    input: 136000 Btu/h
    listing: vented
    vented: yes
