- id: joint-suitability
  paragraph: 7a
  title: Joints suit the service and hold the end force
  severity: review
  for_each: systems
  when: count(pipes) > 0
  let:
    largest_area: max(p.bore_area for p in pipes)
    end_force: design_pressure * largest_area
  message: >
    Confirm that the joints of system {id} stay tight and hold the end force of the design
    pressure[[, {end_force} ({design_pressure} on {largest_area})]], with thermal forces and weight besides.

- id: joint-material
  paragraph: 7a
  title: A stated joint suits the material that it joins
  severity: review
  for_each: pipes
  when: >
    surely(joint == "soldered"
    or material in fusible and joint in not_on_fusible or material in metals and joint in for_plastic)
  values:
    fusible: [polyethylene, polyamide]
    not_on_fusible: [solvent_cement, brazed, flared, grooved]
    metals: [steel, copper, aluminum]
    for_plastic: [solvent_cement, fused]
  message: >
    {id} has {joint} joints[[ on {material}]], which may not be tight and strong enough for gas.
    Decide whether they are suitable.
  reading: The manual lists no joints. These are the ones that are plainly doubtful.

- id: threaded-joints
  point: joint-type
  paragraph: 7b
  title: Ductile iron, plastic and soft tubing are not threaded
  severity: warning
  for_each: pipes
  when: material in never_threaded or (material in soft_metals and (form == "tubing" or is_tube))
  require: joint != "threaded"
  values:
    never_threaded: [ductile_iron, polyethylene, polyamide, fiberglass]
    soft_metals: [copper, aluminum]
  message: "{id} is {material} {form} with threaded joints, which the manual advises against."
  fix: Use a joint made for the material, such as flared, brazed, fused or mechanical.
  reading: Copper of type K, L or M is tubing, even in rigid lengths.

- id: range-connector
  point: connector-length
  paragraph: 7c
  title: A residential range has a flexible connector of at least 40 in
  severity: error
  for_each: appliances
  when: type == "range" and residential
  cases:
    - when: connector == "rigid"
      outcome: fail
      message: "{id} is a residential range with a {connector} connection; it must be flexible."
    - require: connector_length >= least_length - metric_rounding
      message: "{id} has a connector of {connector_length}; at least {least_length} is required."
  fix: Use a flexible connector of {least_length} or longer.
  values: {least_length: 40 in, metric_rounding: 6 mm}
  reading: The manual prints 1.01 m beside 40 in. That is 6 mm shorter, and passes too.

- id: flexible-connector-use
  paragraph: 7c
  title: Flexible connectors are used only where they are safe from abuse
  severity: error
  for_each: appliances
  when: connector == "flexible"
  require: >
    not exposed_to_abuse
    or (residential and type in household_types)
    or (room.use == "equipment" and room.locked)
    or mounting_height >= least_height
    or building.remote
  values:
    household_types: [range, dryer, dryer_type_1, dryer_type_2]
    least_height: 10 ft
  message: >
    {id} has a flexible connector that is exposed to abuse. It is no residential range or dryer,
    nor in a locked equipment room or a remote building, nor {least_height} above the floor.
  fix: Connect it with rigid metal pipe, or put it out of reach.

- id: connector-standard
  point: connector-standard
  paragraph: 7c
  title: Flexible connectors meet ANSI Z21.45, or Z21.69 on movable food-service equipment
  severity: error
  for_each: appliances
  when: connector == "flexible"
  cases:
    - when: movable and (type == "food_service" or (type in cooking_types and not residential))
      require: mentions(connector_standard, movable_standard)
      message: >
        {id} is movable food-service equipment with a connector to {connector_standard};
        ANSI {movable_standard} is required.
      fix: Specify a connector to ANSI {movable_standard}.
    - when: says_nothing(connector_standard)
      outcome: fail
      message: "{id} has a flexible connector made to no standard; ANSI {usual_standard} is required."
      fix: Specify a connector to ANSI {usual_standard}.
    - require: mentions(connector_standard, usual_standard)
      outcome: review
      message: >
        {id} has a connector to {connector_standard}, where the manual names ANSI {usual_standard}.
        Decide whether it is acceptable.
  values:
    usual_standard: Z21.45
    movable_standard: Z21.69
    cooking_types: [range, hot_plate, counter_appliance]
  reading: >
    Another standard, such as Z21.24 for all-metal connectors, is for the reviewer to judge, except
    on movable food-service equipment. A range, hot plate or counter appliance that is not
    residential is food-service equipment.

- id: connector-through-cabinet
  point: connector-housing
  paragraph: 7c
  title: No flexible connector passes through an equipment cabinet
  severity: error
  for_each: appliances
  when: connector == "flexible"
  require: not connector_through_cabinet
  message: The flexible connector of {id} passes through an equipment cabinet, which is not allowed.
  fix: Bring rigid pipe through the cabinet, and join the connector outside it.

- id: appliance-shutoff
  point: appliance-shutoff
  paragraph: 7c
  title: Each appliance has an accessible shutoff valve and a coupling
  severity: error
  for_each: appliances
  require: shutoff_valve and coupling
  message: "{id} lacks its {not_met(shutoff_valve, coupling)}; a valve and a coupling are both required."
  fix: Add an accessible shutoff valve, with a coupling between it and the appliance.

- id: listed-valve-access
  paragraph: 7c
  title: A listed valve that cannot be reached is not taken for a required shutoff
  severity: review
  for_each: valves
  scope: surely(not accessible and pipe.system.kind == "building")
  message: >
    {id}, on {pipe}, cannot be reached. It does not count as a required shutoff, whatever an appliance,
    regulator or building states. Confirm that each has another valve that can be reached.
  fix: Move it into the open, or give it an access panel.
