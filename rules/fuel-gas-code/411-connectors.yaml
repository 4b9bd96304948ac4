- id: code-connector-standard
  paragraph: "411.1"
  point: connector-standard
  title: A flexible connector is listed to a standard that the code names for its use
  severity: error
  for_each: appliances
  when: connector == "flexible"
  let:
    is_usual: mentions(connector_standard, usual)
    is_for_casters: mentions(connector_standard, for_casters)
    is_for_outdoors: mentions(connector_standard, for_outdoors)
    is_hose: mentions(connector_standard, hose)
    is_older: mentions(connector_standard, older)
    is_other_means: any(mentions(connector_standard, name) for name in other_means)
  cases:
    - when: not (is_usual or is_for_casters or is_for_outdoors or is_hose or is_other_means or is_older)
      outcome: fail
      message: "{id} has a connector to {connector_standard}, which is no standard that the code names."
    - when: is_for_casters
      require: movable or is_usual
      outcome: review
      message: >
        {id} is not movable, and has a connector to {connector_standard}, which the code names only
        for movable appliances. Decide whether it is acceptable.
    - when: is_hose and not is_usual
      require: room.use == "outdoors" and movable
      message: "{id} has a hose to {connector_standard}, which is only for portable appliances outdoors."
    - when: is_for_outdoors and not is_usual and room.use != "outdoors"
      outcome: fail
      message: "{id} is indoors, with a connector to {connector_standard}, which is for outdoor appliances."
    - when: movable and residential
      paragraph: "411.1.4"
      outcome: review
      message: >
        {id} is a movable household appliance with a connector to {connector_standard}. If it is on
        casters or is moved routinely, it needs one to ANSI {for_casters}. Decide whether it is.
      fix: If so, specify a connector to ANSI {for_casters}.
    - when: movable
      paragraph: "411.1.4"
      outcome: fail
      message: "{id} is movable, with a connector to {connector_standard}; ANSI {for_casters} is required."
      fix: Specify a connector to ANSI {for_casters}, or rigid pipe.
    - when: is_older and not is_usual
      outcome: review
      message: >
        {id} has a connector to {connector_standard}, which older criteria ask for and the code does
        not name. Confirm that it is listed to ANSI {usual} too.
    - require: is_usual or is_for_outdoors
      outcome: review
      message: >
        {id} is connected to {connector_standard}. Confirm that a quick-disconnect or convenience
        outlet has a listed connector with it, or that corrugated tubing is run as its maker directs.
  values:
    usual: Z21.24
    for_casters: Z21.69
    for_outdoors: Z21.75
    hose: Z21.54
    older: Z21.45
    other_means: [Z21.41, Z21.90, LC1]
  fix: Specify a connector that is listed to ANSI {usual}, or rigid pipe.

- id: code-connector-damage
  paragraph: "411.1.2"
  title: Flexible connectors are protected from damage
  severity: error
  for_each: appliances
  when: connector == "flexible"
  require: not exposed_to_abuse
  message: The flexible connector of {id} is open to physical damage.
  fix: Guard it or move it, or connect the appliance with rigid pipe.

- id: code-connector-length
  paragraph: "411.1.3.1"
  point: connector-length
  title: A flexible connector is at most 6 ft long
  severity: error
  for_each: appliances
  when: connector == "flexible"
  require: connector_length <= most_length + metric_rounding
  values: {most_length: 6 ft, metric_rounding: 0.2 mm}
  message: "{id} has a connector of {connector_length:ft}; {most_length} is the most allowed."
  fix: Bring the piping closer, and use one connector of {most_length} or less.
  reading: The code prints 1829 mm beside 6 ft, and that passes too.

- id: code-connector-details
  paragraph: "411.1.3"
  title: Each flexible connector is single, and large enough
  severity: review
  for_each: systems
  let:
    flexible: '[a for a in appliances if a.connector == "flexible"]'
  when: count(flexible) > 0
  related: flexible
  message: >
    Confirm that there is only one connector at each of {flexible} (411.1.3.1), rated for the
    appliance's whole input (411.1.3.2), behind a valve of at least its own size (411.1.3.4).

- id: code-connector-through-wall
  paragraph: "411.1.3.3"
  title: No flexible connector is in or passes through a wall, floor, partition or ceiling
  severity: error
  for_each: appliances
  when: connector == "flexible"
  require: not connector_through_wall
  message: The flexible connector of {id} is in or passes through a wall, floor, partition or ceiling.
  fix: Bring the piping into the appliance's room, and join the connector there.
  reading: Pipe or tubing that runs from a remote valve is piping. List it under pipes.

- id: code-connector-housing
  paragraph: "411.1.3.3"
  point: connector-housing
  title: A flexible connector passes through an appliance's housing only where it is protected
  severity: error
  for_each: appliances
  when: connector == "flexible"
  require: not connector_through_cabinet or connector_protected
  message: The flexible connector of {id} passes through its housing with nothing to protect it.
  fix: Bring rigid steel pipe through the housing, or protect the connector with a grommet or sleeve.

- id: code-engine-connector
  paragraph: "411.1.5"
  title: An engine is not rigidly connected
  severity: error
  for_each: appliances
  when: type == "generator" or surely(type == "other" and connector == "rigid")
  cases:
    - when: surely(type == "other")
      outcome: review
      message: "{id} is of no named type, and is rigidly connected. Confirm that it has no engine."
    - require: connector == "flexible"
  message: "{id} is engine-driven, and is rigidly connected to the piping."
  fix: Connect it with a listed flexible connector.
  reading: >
    The section's heading names air conditioners, but its text covers any internal combustion
    engine. A generator is taken to have one, and an appliance of type other may have.

- id: code-appliance-union
  paragraph: "411.1.6"
  point: appliance-shutoff
  title: A rigidly connected appliance has a union
  severity: error
  for_each: appliances
  when: connector == "rigid"
  require: coupling
  message: "{id} is connected with rigid pipe, and has no union."
  fix: Add an accessible union after the shutoff valve, within 6 ft of the appliance.
  reading: A union that the design states for an appliance is taken to be accessible and beside it.

- id: code-tube-heater-connector
  paragraph: "411.3"
  title: A suspended infrared tube heater has a connector to ANSI Z21.24
  severity: error
  for_each: appliances
  when: type == "infrared_heater"
  let:
    is_listed: connector == "flexible" and mentions(connector_standard, usual)
  cases:
    - when: surely(mentions(description, "tube"))
      require: is_listed
      message: "{id} is an infrared tube heater without a flexible connector to ANSI {usual}."
    - require: is_listed
      outcome: review
      message: >
        {id} has no flexible connector to ANSI {usual}. It needs one if it is a suspended
        low-intensity tube heater. Confirm that it is not.
  values: {usual: Z21.24}
  fix: Connect it with a connector that is listed for the purpose to ANSI {usual}.
