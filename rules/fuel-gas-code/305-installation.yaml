- id: code-garage-ignition
  paragraph: "305.3"
  title: In a garage or hazardous location, sources of ignition are 18 in above the floor
  severity: error
  for_each: appliances
  let:
    joins_garage: >
      any(surely(n.special_use == "garage" and (n in room.air_lenders or room in n.air_lenders))
          for n in rooms)
    lowest: least_height - metric_rounding
  when: >
    not open_air and (room.special_use in places or room.opens_into == "garage"
    or (room.use in not_lived_in and joins_garage))
  require: >
    vapor_ignition_resistant or ignition_height >= lowest
    or (not stated(ignition_height) and surely(mounting_height >= lowest))
  message: >
    {id} is in {room}, which is or opens into a garage or hazardous location. Its source of ignition
    is {ignition_height:in} above the floor, and must be {least_height}.
  fix: Raise it, or use one listed as flammable-vapor-ignition resistant.
  related: room
  values:
    places: [garage, public_garage, hazardous]
    not_lived_in: [equipment]
    least_height: 18 in
    metric_rounding: 0.2 mm
  reading: >
    An enclosure that is entered and aired only from outside the garage (305.3.1) is a room of its
    own, which does not open into the garage. A grille is an opening, whichever room it serves. The
    code prints 457 mm beside 18 in, and that passes too.

- id: code-garage-impact
  paragraph: "305.5"
  title: In a private garage, an appliance is 6 ft up or protected from vehicles
  severity: error
  for_each: appliances
  when: not open_air and room.special_use == "garage"
  require: vehicle_protection or mounting_height >= least_height
  message: >
    {id} is {mounting_height} above the floor of {room}, a garage, and is not protected from
    vehicles. Unprotected, it must be {least_height} up.
  fix: Guard it with a bollard, or raise it.
  related: room
  values: {least_height: 6 ft}
  reading: The exception also asks for 305.3, which code-garage-ignition judges.

- id: code-grade-clearance
  paragraph: "305.7"
  title: An appliance at grade is on a 3 in pad, or hung 6 in clear
  severity: error
  for_each: appliances
  when: open_air and stated(room) and not surely(room.special_use == "roof")
  require: pad_height >= least_pad - pad_rounding or mounting_height >= least_clearance - clearance_rounding
  message: >
    {id} is outdoors on a pad of {pad_height:in}, and {mounting_height:in} above the ground. It
    needs a pad of {least_pad}, or to hang {least_clearance} clear.
  fix: Set it on a level slab at least {least_pad} above grade.
  values: {least_pad: 3 in, least_clearance: 6 in, pad_rounding: 0.2 mm, clearance_rounding: 0.4 mm}
  reading: >
    It is applied outdoors, except on a roof. A rooftop unit in no room is on the roof. The code's
    metric figures, 76 mm and 152 mm, pass too.
