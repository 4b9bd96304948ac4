# A design that says one thing in two ways is judged by the less favourable. These rules report
# both values. docs/contradictions.md gives the allowances for rounding.

- id: system-kind
  paragraph: 3a
  title: Building piping starts at the point of delivery
  severity: warning
  for_each: [systems, stations]
  when: contradicted(kind)
  outcome: fail
  message: >
    {id} is said to be of kind {as_stated(kind)}, but it is in the piping behind the meter, and was
    judged as of kind {implied(kind)}.
  fix: Correct its kind.
  reading: Interior piping that feeds appliances, and no building's meter, is building piping.

- id: building-pipe-contradiction
  paragraph: 6a, 6c, 6d, 8b(7)
  title: A building's pipe is described in one way only
  severity: warning
  for_each: pipes
  cases:
    - {when: contradicted(length), paragraph: 8b(7)(c), outcome: fail}
    - {when: contradicted(inside_diameter), paragraph: 8b(7), outcome: fail}
    - {when: contradicted(wall_thickness) or contradicted(material), paragraph: 6a, outcome: fail}
    - {when: contradicted(placement), paragraph: "6a, 6c, 6d", outcome: fail}
    - {when: contradicted(geometry) or contradicted(vertical), paragraph: 8b(7)(c), outcome: fail}
  message: >
    {id} is described in two ways, and the less favourable governs.[[ Its length is
    {as_stated(length)}, but its route and rise come to {implied(length)}.]][[ Its bore is
    {as_stated(inside_diameter)}, but its size and wall leave at most
    {implied(inside_diameter)}.]][[ Its wall is {as_stated(wall_thickness)}, but its schedule or DR
    gives {implied(wall_thickness)}.]][[ It is {as_stated(material)}, but its standard, grade or
    joint is that of {implied(material)}.]][[ Its placement is {as_stated(placement)}, but its
    cover, height, length or route makes it {implied(placement)}.]][[ Its route stops {route_gap} short of
    a node.]][[{if contradicted(vertical)} It is said to be vertical, but its route or rise shows otherwise.]]
  fix: Correct whichever is wrong.

- id: gas-contradiction
  paragraph: 8b(1), 8b(3)
  title: The gas's kind, heating value and gravity agree
  severity: warning
  for_each: gas
  when: >
    any(s.kind == "building" for s in systems) and not any(s.kind == "distribution" for s in systems)
    and (contradicted(kind) or contradicted(heating_value) or contradicted(specific_gravity))
  outcome: fail
  message: >
    The gas is said to be {kind}, but its figures disagree, and the less favourable governs.[[ They
    are those of {implied(kind)}: {heating_value} and a gravity of {specific_gravity}.]][[ Its
    heating value is {as_stated(heating_value)}, and was taken as {implied(heating_value)}.]][[ Its
    gravity is {as_stated(specific_gravity)}, and was taken as {implied(specific_gravity)}.]]
  fix: Take the kind and the figures from the gas supplier.

- id: building-use
  paragraph: 4a(1), 7c
  title: A building is as occupied as its rooms are
  severity: warning
  for_each: buildings
  cases:
    - when: contradicted(occupied)
      paragraph: 4a(1)
      outcome: fail
      message: >
        Building {id} states occupied as {as_stated(occupied)}, but people occupy its rooms, so it
        was judged as {implied(occupied)}.
    - when: contradicted(remote)
      paragraph: 7c
      outcome: fail
      message: >
        Building {id} states remote as {as_stated(remote)}, but people live or cook in it, so it was
        judged as {implied(remote)}.
  fix: Correct the building or its rooms.

- id: room-use
  paragraph: 7c, 9b
  title: A room's details suit its use
  severity: warning
  for_each: rooms
  cases:
    - when: contradicted(occupied)
      paragraph: 9b
      outcome: fail
      message: "{id} is said to be unoccupied, but people live in it, so it was judged as occupied."
    - when: contradicted(use)
      paragraph: 9b
      outcome: fail
      message: >
        {id} is said to be outdoors, and to be kept closed or to have its air brought in, so it was
        judged as a room too.
    - when: contradicted(open_to)
      paragraph: 9b note
      outcome: fail
      message: >
        {id} is said to be open to {as_stated(open_to)}, but no room of another building lends it
        volume.
    - when: contradicted(locked)
      paragraph: 7c
      outcome: fail
      message: "{id} is said to be locked, but is open to a room that is not, so it was judged as unlocked."
    - when: as_stated(status) == "abandoned" and contradicted(status)
      paragraph: 9b
      outcome: fail
      message: "{id} is said to be abandoned, but holds a live appliance, so it was judged as in use."
  fix: Correct whichever is wrong.

- id: appliance-contradiction
  paragraph: 7c
  title: An appliance's details agree with its connection and its room
  severity: warning
  for_each: appliances
  cases:
    - when: contradicted(connector)
      outcome: fail
      message: >
        {id} is said to have a rigid connection, but has the details of a flexible connector, so it
        was judged as both.
    - when: contradicted(residential)
      outcome: fail
      message: "{id} is said not to be residential, but is a dwelling's range, so it was judged as both."
    - when: contradicted(mounting_height)
      outcome: fail
      message: >
        {id} is said to be {as_stated(mounting_height)} above the floor, but its source of ignition
        is at {implied(mounting_height)}, so it was judged as that low.
  fix: Correct whichever is wrong.

- id: appliance-type
  paragraph: 9a, 9b
  title: An appliance's type suits its input, its room and its name
  severity: review
  for_each: appliances
  when: exists(exceeded_input) or out_of_place or exists(named_type)
  message: >
    {id} is given as of type {type}, which decides what it is excused from. Confirm the type.[[ Its
    input of {input} is beyond that type, which seldom takes over {exceeded_input}.]][[{if
    out_of_place} That type is unusual in {room}, whose use is {room.use}.]][[ Its tag or node is
    named for the type {named_type}.]][[ It was also judged as of type {implied(type)}.]]
  fix: Correct the type, or show the maker's listing.
  reading: >
    The manual sets no greatest input for a type, so one such sign only goes to the reviewer. An
    appliance whose input or room does not fit is also judged as the type that its tag or node
    names. Table 2 calls a type 1 dryer domestic, so one that is both too large and not residential
    is also judged as type 2.

- id: stated-demand
  paragraph: 8b(7)(h)
  title: A section's stated load covers the appliances that it supplies
  severity: warning
  for_each: pipes
  when: stated(stated_demand) and exists(demand)
  require: stated_demand >= demand * share
  values: {share: 98%}
  message: "{id} is sized for {stated_demand}, but the appliances beyond it take {demand}."
  fix: Correct the section's load, or the appliance schedule.
  reading: A shortfall of up to 2% is rounding, and a greater load is no fault.

- id: stated-longest-run
  paragraph: 8b(7)(c)
  title: The stated longest run covers the sections that make it up
  severity: warning
  for_each: systems
  when: stated(stated_longest_run) and exists(measured_run)
  require: stated_longest_run >= measured_run * share
  values: {share: 98%}
  message: >
    The longest run of {id} is given as {stated_longest_run}, but its sections add up to
    {measured_run}, which was used.
  fix: Correct the run, or the sections' lengths.
  reading: A shortfall of up to 2% is rounding, and a longer run is no fault.
