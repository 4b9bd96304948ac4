- id: venting-required
  point: venting
  paragraph: 9a, 9b
  title: Appliances that need venting are vented
  severity: error
  for_each: appliances
  cases:
    - {paragraph: 9a, when: open_air, outcome: pass}
    - {paragraph: 9a(1), when: type in central_heating, require: vented}
    - {paragraph: 9a(2), when: type in air_heaters, require: vented}
    - {paragraph: 9a(3), when: type == "incinerator", require: vented}
    - paragraph: 9a(4)
      when: type in water_heaters and input > most_water_heater_input
      require: vented
      message: "{id} is a water heater of {input:Btu/h}; over {most_water_heater_input} it must be vented."
    - paragraph: 9a(5)
      when: type in built_in_cooking and listing == "vented"
      require: vented
      message: &listed_as_vented "{id} ({type}) is listed only for vented use, but is not vented."
    - paragraph: 9a(6)
      when: type == "room_heater" and listing == "vented"
      require: vented
      message: *listed_as_vented
    - paragraph: 9a(7)
      when: type == "dryer_type_2" or (type == "dryer" and not residential)
      require: vented
    - paragraph: 9a(8)
      when: conversion_burner
      require: vented
      message: "{id} has a conversion burner, so it must be vented, but is not."
    - paragraph: 9a(9)
      when: draft_hood and listing != "unlisted"
      require: vented
      message: "{id} has a draft hood, so it must be vented, but is not."
    - paragraph: 9a(10)
      when: listing == "unlisted" and type not in small_equipment
      require: vented
      message: "{id} is unlisted, so it must be vented, but is not."
    - paragraph: 9a(10)
      when: listing == "unlisted"
      require: vented
      outcome: review
      message: >
        {id} ({type}) is unlisted and unvented. 9a(10) vents unlisted appliances, while 9b(8) and
        9b(11) excuse this kind. Decide which governs.
    - paragraph: 9b(4)
      when: type in household_dryers and room.use in private_rooms
      require: vented
      message: "{id} is a clothes dryer in a {room.use}, where it must be vented, but is not."
    - paragraph: 9b(6)
      when: >
        type == "single_faucet_water_heater"
        and (room.use in private_rooms or (room.occupied and room.normally_closed))
      require: vented
      message: >
        {id} is an unvented single-faucet water heater in {room}. In a bedroom, a bathroom or an
        occupied room that is kept closed, it must be vented.
    - paragraph: 9b(10)
      when: type in unnamed_types and (listing == "vented" or flue_collar)
      require: vented
      message: "{id} is listed for vented use or has a flue collar, so it must be vented, but is not."
    - {paragraph: 9b, outcome: pass}
  message: "{id} ({type}) is of a kind that must be vented, but is not."
  fix: Vent it to the outdoors.
  related: "[r for r in [room] if type in judged_by_room]"
  values:
    central_heating: [boiler, furnace, floor_furnace, wall_furnace, rooftop_unit]
    air_heaters: [unit_heater, duct_furnace]
    water_heaters: [water_heater, instantaneous_water_heater, side_arm_water_heater, pool_heater]
    most_water_heater_input: 5000 Btu/h
    built_in_cooking: [built_in_oven, built_in_top]
    small_equipment: [counter_appliance, laboratory_burner, gas_light]
    household_dryers: [dryer_type_1, dryer]
    judged_by_room: [dryer_type_1, dryer, single_faucet_water_heater]
    private_rooms: [bedroom, bathroom]
    unnamed_types:
      [food_service, makeup_air_unit, infrared_heater, fireplace, grill, generator, sterilizer, other]
  reading: >
    The exceptions that 9a(4) numbers (6) and (7) are read as 9b(5) and 9b(6), the two that concern
    water heaters. An unlisted counter appliance, laboratory burner or gas light falls under both
    9a and 9b, so the reviewer decides. In the open air the flue gases are already outside. A
    rooftop unit is a warm air furnace, and a pool heater a water heater. A dryer of no stated type
    is type 1 if it is residential, and otherwise type 2.

- id: dual-listed-heater
  paragraph: 9a(6)
  title: A room heater listed either way is left unvented only with approval
  severity: review
  for_each: appliances
  when: type == "room_heater" and listing == "either" and not vented and not open_air
  message: "{id} is listed for either use and is left unvented. Confirm that the authority approves."

- id: transient-room-heater
  paragraph: 9a(6)
  title: A room heater where transients sleep is vented and has a safety shutoff
  severity: error
  for_each: appliances
  when: type in heaters and room.use == "bedroom" and room.transient
  values: {heaters: [room_heater, fireplace, infrared_heater]}
  require: vented and safety_shutoff
  related: room
  message: >
    {id} heats {room}, where transients sleep, so it must be vented and have a safety shutoff.
    Not met: {not_met(vented, safety_shutoff)}.
  fix: Use a heater with a safety shutoff, vented as NFPA 54 describes.

- id: single-faucet-heater
  paragraph: 9b(6)
  title: No single-faucet water heater is in a light-housekeeping kitchen or a transients' room
  severity: error
  for_each: appliances
  when: type == "single_faucet_water_heater"
  require: room.use != "light_housekeeping" and not room.transient
  related: room
  message: >
    {id} is a single-faucet water heater in {room}. None is allowed in a light-housekeeping
    kitchen or a room that transients use, vented or not.
  fix: Use another kind of water heater.

- id: closed-room-heater
  point: bedroom-heater
  paragraph: 9b(9)
  title: A room heater in a bedroom or a closed room is vented and has a safety shutoff
  severity: warning
  for_each: appliances
  when: type in heaters and (room.use == "bedroom" or room.normally_closed)
  values: {heaters: [room_heater, fireplace, infrared_heater]}
  require: vented and safety_shutoff
  message: >
    {id} heats {room}, a bedroom or a room kept closed, so it should be vented and have a safety
    shutoff. Not met: {not_met(vented, safety_shutoff)}.
  fix: Use a vented heater with a safety shutoff.

- id: unvented-input
  point: unvented-input
  paragraph: 9b note
  title: Unvented appliances burn at most 30 Btu/h for each ft3 of room
  severity: error
  for_each: rooms
  let:
    counted: unvented(exempt)
    unvented_input: sum(a.input for a in counted)
    spare: spare_input(most_rate, exempt)
    lent: sum(max(0, n.spare_input(most_rate, exempt)) for n in adjoining)
    # The other rooms that lean on one of this room's lenders.
    rivals: >
      [m for m in rooms if m != this
       and any(m in n.adjoining and n.spare_input(most_rate, exempt) > 0 for n in adjoining)]
    rivals_need: sum(max(0, -m.spare_input(most_rate, exempt)) for m in rivals)
  when: not outdoors and count(counted) > 0
  cases:
    - when: lent < -spare
      outcome: fail
      message: >
        {id} holds {unvented_input:Btu/h} of unvented input in {volume}. At {most_rate} it may hold
        {most_rate * volume + lent:Btu/h}, counting any room open to it.
      fix: >
        Vent appliances that burn {-spare - lent:Btu/h} between them. The fewest that will do:
        {fewest_to_vent(-spare - lent, exempt)}.
    - require: spare >= 0 or lent - rivals_need >= -spare
      outcome: review
      message: >
        {id} passes only by the volume of {adjoining}, on which {rivals} may lean too. Together
        they are {rivals_need - spare - lent:Btu/h} over. Decide whether that is acceptable.
      fix: Vent an appliance in one of the rooms.
  related: counted
  values:
    most_rate: 30 Btu/h/ft3
    exempt: [range, built_in_oven, built_in_top, hot_plate, laundry_stove, dryer_type_1, dryer]
  reading: >
    Every unvented appliance counts but those of 9b(1) to (4). A room that lends its volume brings
    its own unvented input along, and lending does not pass on through a third room. Rooms that
    each pass by leaning on one neighbour, but fail together, go to the reviewer. The outdoors has
    no limit, and lends no volume.

- id: vent-design
  paragraph: 9c
  title: Vents conform to NFPA 54
  severity: review
  for_each: systems
  let:
    vented: "[a for a in appliances if a.vented and (stated(a.vented) or not a.open_air)]"
  when: count(vented) > 0
  related: vented
  message: >
    Confirm that the vents on system {id} ({vented}) conform to NFPA 54, and that the drawings
    detail any special arrangement.
