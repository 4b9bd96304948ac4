- id: code-prohibited-room
  paragraph: "303.3"
  point: bedroom-heater
  title: No appliance is in a bedroom, bathroom, toilet room, storage closet or surgical room
  severity: error
  for_each: appliances
  let:
    barred_room: room.use in private or room.special_use in barred
    rate: unit_input / least_volume
    needed: room.air_input / rate
    available: room.volume + sum(max(0, n.spare_air(rate)) for n in room.air_lenders)
    bathroom: room.use == "bathroom" and room.special_use != "toilet_room"
    unvented_heater: type in heaters and not vented
    small_enough: input <= (most_in_bathroom if bathroom else most_in_bedroom)
    only_one: count([a for a in room.appliances if a.type in heaters and not a.vented]) <= 1
    heater_allowed: wall_mounted and oxygen_depletion_sensor and small_enough and only_one
    outdoor_air: room.combustion_air in outdoor_methods
  when: not open_air and (barred_room or room.opens_into in barred_ways)
  cases:
    - {when: surely(sealed), outcome: pass}
    - when: room.opens_into in private_ways and not barred_room and type not in vented_heaters
      require: sealed or (room.self_closing_door and outdoor_air)
      message: >
        {id} is in {room}, which opens only into a {room.opens_into}. Unless it is direct-vent, that
        space must serve nothing else, have a solid, weather-stripped, self-closing door, and take
        its air from outdoor openings (exception 5).
    - when: >
        surely(room.opens_into in private_ways and not barred_room and room.self_closing_door and outdoor_air)
      outcome: pass
    - when: type in dryers and (room.use == "bathroom" or room.special_use == "toilet_room")
      require: residential and room.dryer_opening_area >= least_dryer_opening
      message: >
        {id} is a dryer in {room}. Only a residential bathroom or toilet room may hold one, with a
        permanent opening of {least_dryer_opening} to a hall or the like (exception 6)[[; it has
        {room.dryer_opening_area:in2}]].
    - when: unvented_heater and (bathroom or room.use == "bedroom") and surely(not heater_allowed)
      outcome: fail
      message: >
        {id} is an unvented heater[[ of {input:Btu/h}]] in {room}, a {room.use}. Exceptions 3 and 4
        allow one, wall-mounted, with an oxygen-depletion shutoff, of at most
        {most_in_bathroom if bathroom else most_in_bedroom:Btu/h}. Not met:
        {not_met(wall_mounted, oxygen_depletion_sensor, small_enough, only_one)}.
    - when: >
        not ((type in vented_heaters and vented)
             or (unvented_heater and (bathroom or room.use == "bedroom") and heater_allowed))
      require: sealed
    - when: stated(room.air_changes)
      outcome: review
      message: >
        {id} may be in {room} only if the room has the volume that 304.5 asks. Confirm that it has,
        at {room.air_changes} air changes an hour.
    - require: available >= needed or sealed
      message: >
        {id} may be in {room} only if the room has the volume that 304.5 asks:
        {room.air_input:Btu/h} at {least_volume} for each {unit_input} is {needed:ft3}, and it has
        {available:ft3}.
  message: >
    {id} ({type}) is in {room}, which is, or opens only into, a bedroom, bathroom, toilet room,
    storage closet or surgical room. It is not direct-vent, and meets no other exception.
  fix: Move it, or use a direct-vent appliance.
  related: room
  values:
    private: [bedroom, bathroom]
    private_ways: [bedroom, bathroom]
    barred: [toilet_room, storage_closet, surgical_room]
    barred_ways: [bedroom, bathroom, toilet_room, storage_closet, surgical_room]
    heaters: [room_heater, fireplace]
    vented_heaters: [room_heater, wall_furnace, fireplace]
    dryers: [dryer, dryer_type_1]
    outdoor_methods: [two_openings, one_opening]
    most_in_bathroom: 6000 Btu/h
    most_in_bedroom: 10000 Btu/h
    least_dryer_opening: 100 in2
    least_volume: 50 ft3
    unit_input: 1000 Btu/h
  reading: >
    An unvented fireplace is an unvented room heater. A residential dryer is taken to be in a
    residential bathroom. The openings of exception 5 are sized by code-outdoor-air. This copy names
    surgical rooms, though it is a code for dwellings.

- id: code-room-way-in
  paragraph: "303.3"
  title: A room that is open only to a bedroom or the like has another way in
  severity: review
  for_each: appliances
  scope: >
    stated(room.opens_into) and not surely(sealed)
    and surely(room.opens_into == "other" and count(room.adjoining) > 0
    and all(n.use in private or n.special_use in barred for n in room.adjoining))
  message: >
    {id} is in {room}, which is said not to open only into a bedroom, bathroom, toilet room, storage
    closet or surgical room, but is listed as open to no other kind: {room.adjoining}. Confirm that it
    has another way in.
  fix: Correct what the room opens into, or show its other door.
  related: room
  values:
    private: [bedroom, bathroom]
    barred: [toilet_room, storage_closet, surgical_room]
  reading: A design lists a room's permanent openings and not its doors, so this is no violation by itself.

- id: code-appliance-installation
  paragraph: 303.1, 303.6, 305.1, 305.8, 305.12
  title: Appliances are installed as they are listed
  severity: review
  for_each: systems
  when: count(appliances) > 0
  let:
    sealed_ones: "[a for a in appliances if a.sealed and not a.open_air]"
    resistant_ones: "[a for a in appliances if a.vapor_ignition_resistant]"
    outdoor_ones: "[a for a in appliances if a.open_air]"
  message: >
    Confirm that the appliances on system {id} are installed as their listings and makers direct,
    with their clearances from combustibles and no strain on the piping, and that any outdoors is
    listed for it or sheltered.[[ Excused from the rules on rooms and air as direct-vent, which the
    listing must show: {sealed_ones}.]][[ Excused from 305.3 as resistant to igniting vapor, which
    the listing must show: {resistant_ones}.]][[ Excused from the rules on air and venting as
    outdoors: {outdoor_ones}.]]
