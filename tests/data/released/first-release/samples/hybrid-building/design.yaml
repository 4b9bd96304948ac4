# An imaginary family housing duplex with a 2 psig steel trunk. A line regulator in each dwelling
# feeds a low-pressure zone: steel in the east one, corrugated stainless tubing in the west one.
# Each zone is sized on its own, and the trunk carries both loads.
#
# One warning remains: 2 psig is over the half pound that TM 5-810-6 covers.
format: 1
project: {name: Family housing duplex, number: FH-0732, revision: Final design}
crs: ft
gas: {kind: natural, specific_gravity: 0.60, heating_value: 1000 Btu/ft3, odorized: yes}

defaults:
  systems:
    kind: building
    building: "732"
    design_pressure: 10 psig
    design_temperature_min: -20 F
    design_temperature_max: 250 F
  pipes: {material: steel, schedule: 40, joint: threaded, placement: interior, sheet: P-101}
  rooms: {building: "732", transient: no, occupied: no, normally_closed: yes}
  appliances:
    listing: vented
    vented: yes
    residential: yes
    conversion_burner: no
    connector: rigid
    shutoff_valve: yes
    coupling: yes
  capacities:
    table: Illustrative
    drop: 0.5 inWC
    inlet_pressure: 7 inWC
    specific_gravity: 0.60

systems:
  - {id: trunk, supply: meter, operating_pressure: 2 psig, allowable_drop: 1 psi}
  # A zone that a regulator feeds names no supply.
  - {id: east, operating_pressure: 7 inWC, allowable_drop: 0.5 inWC}
  - {id: west, operating_pressure: 7 inWC, allowable_drop: 0.5 inWC}

buildings:
  - {id: "732", occupied: yes, remote: no, geometry: [[0, 0], [84, 0], [84, 36], [0, 36]]}

nodes:
  - {id: meter, x: 85, y: 10}

stations:
  - {id: LR-E, kind: line, inlet: E-in, outlet: E-out, set_pressure: 7 inWC, capacity: 250 cfh}
  - {id: LR-W, kind: line, inlet: W-in, outlet: W-out, set_pressure: 7 inWC, capacity: 250 cfh}

pipes:
  - {id: T-1, system: trunk, from: meter, to: tee, size: 1/2, length: 20 ft}
  - {id: T-2, system: trunk, from: tee, to: E-in, size: 1/2, length: 6 ft}
  - {id: T-3, system: trunk, from: tee, to: W-in, size: 1/2, length: 50 ft}

  - {id: E-1, system: east, from: E-out, to: E-tee, size: 3/4, length: 4 ft}
  - {id: E-2, system: east, from: E-tee, to: E-furnace, size: 1/2, length: 6 ft}
  - {id: E-3, system: east, from: E-tee, to: E-heater, size: 1/2, length: 8 ft}
  - {id: E-4, system: east, from: E-tee, to: grill, size: 1/2, length: 24 ft, placement: exterior}

  - {id: W-1, system: west, from: W-out, to: W-tee, size: 3/4, length: 2 ft}
  - {id: W-2, system: west, from: W-tee, to: W-furnace, size: 3/4, length: 16 ft,
     material: csst, schedule: N/A, joint: mechanical}
  - {id: W-3, system: west, from: W-tee, to: W-heater, size: 1/2, length: 12 ft,
     material: csst, schedule: N/A, joint: mechanical}

# Illustrative figures, made up for this sample. They are not any maker's: do not design by them.
capacities:
  - {id: 1, size: 1/2, length: 10 ft, capacity: 80 cfh}
  - {id: 2, size: 1/2, length: 20 ft, capacity: 55 cfh}
  - {id: 3, size: 1/2, length: 40 ft, capacity: 40 cfh}
  - {id: 4, size: 3/4, length: 10 ft, capacity: 160 cfh}
  - {id: 5, size: 3/4, length: 20 ft, capacity: 115 cfh}
  - {id: 6, size: 3/4, length: 40 ft, capacity: 80 cfh}

rooms:
  - {id: east-utility, use: equipment, volume: 560 ft3}
  - {id: west-utility, use: equipment, volume: 560 ft3}
  - {id: east-patio, use: outdoors, normally_closed: no}

appliances:
  - {id: F-E, type: furnace, node: E-furnace, room: east-utility, input: 80 MBH}
  - {id: WH-E, type: water_heater, node: E-heater, room: east-utility, input: 40 MBH}
  - {id: GR-E, type: other, node: grill, room: east-patio, input: 45 MBH, listing: unvented,
     vented: no, draft_hood: no, flue_collar: no}
  - {id: F-W, type: furnace, node: W-furnace, room: west-utility, input: 80 MBH}
  - {id: WH-W, type: water_heater, node: W-heater, room: west-utility, input: 40 MBH}
