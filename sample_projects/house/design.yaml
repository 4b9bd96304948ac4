# A sound house under today's criteria:
#   gascheck check design.yaml --criteria fuel-gas-code --criteria ufgs-23-11-20
format: 1
project: {name: Three-bedroom house}
gas: {kind: natural, specific_gravity: 0.60, heating_value: 1000 Btu/ft3, wet: no}

defaults:
  pipes:
    material: steel
    standard: ASTM A53
    schedule: 40
    joint: threaded
    placement: interior
    concealed: no
    passes_through: none
    support_spacing: 6 ft
    bonded: yes
    test_pressure: 15 psig
    test_duration: 30 min
    test_medium: air
  rooms: {building: house, transient: no}
  appliances:
    residential: yes
    inlet_size: 1/2
    min_inlet_pressure: 5 inWC
    max_inlet_pressure: 10.5 inWC
    connector: rigid
    coupling: yes
    shutoff_valve: yes
    shutoff_location: same_room
    shutoff_distance: 2 ft
    sediment_trap: yes

buildings:
  - {id: house, occupied: yes, remote: no, meter_capacity: 250 cfh, meter_location: outdoors,
     service_valve: yes}
systems:
  - id: gas
    kind: building
    building: house
    supply: meter
    operating_pressure: 7 inWC
    allowable_drop: 0.5 inWC
    design_pressure: 10 psig
    design_temperature_min: -20 F
    design_temperature_max: 250 F
stations: []
devices: []
valves: []

# The longest run is 50 ft, over which 1/2 in pipe carries 72 cfh, 3/4 in 151 and 1 in 284.
pipes:
  - {id: P1, from: meter, to: A, size: 1, length: 15 ft}
  - {id: P2, from: A, to: water-heater, size: 1/2, length: 10 ft}
  - {id: P3, from: A, to: B, size: 1, length: 15 ft}
  - {id: P4, from: B, to: furnace, size: 3/4, length: 10 ft}
  - {id: P5, from: B, to: range, size: 3/4, length: 20 ft}

rooms:
  # 40 MBH needs 2,000 ft3.
  - {id: garage, use: other, special_use: garage, opens_into: other, volume: 4000 ft3,
     combustion_air: indoor}
  # 80 MBH needs two openings of 20 in2.
  - id: furnace-room
    use: equipment
    opens_into: other
    volume: 400 ft3
    combustion_air: two_openings
    air_duct: direct
    opening_free_area: 36 in2
    opening_from_top: 6 in
    opening_from_bottom: 6 in
    opening_least_dimension: 6 in
  # 60 MBH needs 3,000 ft3, which the two have together.
  - {id: kitchen, use: kitchen, volume: 1400 ft3, open_to: living-room, combustion_air: indoor}
  - {id: living-room, use: other, volume: 2800 ft3}

appliances:
  - {id: F-1, type: furnace, node: furnace, room: furnace-room, input: 80 MBH, listing: vented,
     vented: yes, direct_vent: no}
  - {id: WH-1, type: water_heater, node: water-heater, room: garage, input: 40 MBH, listing: vented,
     vented: yes, draft_hood: yes, ignition_height: 22 in, vehicle_protection: yes}
  - {id: R-1, type: range, node: range, room: kitchen, input: 60 MBH, listing: unvented, vented: no,
     draft_hood: no, conversion_burner: no}
