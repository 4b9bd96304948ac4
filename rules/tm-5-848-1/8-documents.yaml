- id: plan-contents
  paragraph: 8a
  title: The plans have a layout drawing and the listed details
  severity: error
  for_each: documents
  let:
    details_of_abandonment: abandonment_details or count(abandoned_pipes) == 0
    details_of_valves: valve_details or count(valves) == 0
    details_of_regulators: >
      regulator_details
      or (count(stations) == 0 and not any(b.service_regulator for b in buildings if b.takes_gas))
  require: >
    layout_drawing and pipe_sizes and main_locations and service_connections
    and details_of_abandonment and details_of_valves and details_of_regulators
  message: >
    The plans lack: {not_met(layout_drawing, pipe_sizes, main_locations, service_connections,
    details_of_abandonment, details_of_valves, details_of_regulators)}.
  fix: Add them to the drawings.
  reading: Details of abandonment, valves and regulators are needed only where the design has some.

- id: abandonment
  paragraph: 8a
  title: Abandoned pipe is physically disconnected
  severity: error
  for_each: abandoned_pipes
  # The pack's own scope would leave out a system that is abandoned whole.
  scope: >
    system.kind == "distribution"
    and (stated(system) or stated(role) or any(s.kind == "distribution" for s in systems))
  require: disconnect == "capped"
  message: "{id} is abandoned behind a closed valve; it must be physically disconnected."
  fix: Cut and cap it.

- id: analysis-contents
  paragraph: 8b
  title: The analysis has a flow diagram and supporting calculations
  severity: error
  for_each: documents
  require: flow_diagram and calculations
  message: "The analysis lacks: {not_met(flow_diagram, calculations)}."
  fix: Submit a diagram of loads, flows, pressures and regulators, with all its calculations.

- id: gas-data
  paragraph: 8b
  title: The analysis states the gas's properties and conditions
  severity: error
  for_each: gas
  require: >
    exists(specific_gravity) and exists(heating_value) and exists(base_pressure)
    and exists(base_temperature) and exists(flowing_temperature) and exists(atmospheric_pressure)
  reading: A figure that is left blank may well be in the analysis, so it is asked for.

- id: plastic-standard
  paragraph: 8c
  title: Plastic pipe is to ASTM D2513, or D2517 for fiberglass
  severity: warning
  for_each: pipes
  when: exists(wanted)
  let:
    wanted: lookup(standards, material)
  require: mentions(standard, wanted)
  values:
    standards: {polyethylene: D2513, polyamide: D2513, fiberglass: D2517}
  message: "{id} is {material} to {standard}; TM 5-848-1 names ASTM {wanted}."
  fix: Specify pipe to ASTM {wanted}.

- id: plastic-selection
  paragraph: 8c(1) to (3)
  title: The plastic is chosen for its long-term strength and its service
  severity: review
  for_each: systems
  let:
    warm: "[p for p in pipes if p.material in plastics and p.max_temperature > warm_from]"
  when: any(p.material in plastics for p in pipes)
  values: {plastics: [polyethylene, polyamide, fiberglass], warm_from: 100 F}
  related: warm
  message: >
    Confirm, from current standards and the maker's data, the long-term strength of the plastic in
    system {id}, and its fitness for the chemicals, weather, joints and tools there.[[ Pipe stated
    to run above {warm_from}: {warm}.]]

- id: site-status
  paragraph: "1"
  title: Work is known to be new, existing or abandoned
  severity: error
  for_each: [
    systems, nodes, pipes, stations, devices, valves, odorizers, buildings, utilities, pavements,
  ]
  cases:
    # These lists leave out what is known to be abandoned, so only an unknown status is caught.
    - when: status == "abandoned"
      outcome: fail
      message: "{id} is abandoned, but was judged as in use."
    - when: implied(status) == "abandoned"
      outcome: fail
      severity: warning
      message: >
        {id} is {status}, but states how it is disconnected or purged, as abandoned pipe does, so it
        was judged both in use and abandoned.
      fix: Mark it abandoned, or take those values away.
    - when: contradicted(status) and status == "new"
      outcome: fail
      severity: warning
      message: "{id} is said to be existing, but what it is part of is new, so it was judged as new."
  fix: State whether it is new, existing or abandoned.
  reading: >
    A record whose status is TBD is judged as in use, with no allowance for existing work. It may
    be abandoned, so the review is incomplete until its status is given.

- id: site-abandoned-parts
  paragraph: "8a"
  title: What is abandoned, but still joined to live pipe, is named
  severity: warning
  for_each: systems
  let:
    in_new_pipe: >
      [v for v in abandoned_valves if v.pipe.system == this and v.pipe.status == "new"]
  when: exists(abandoned_parts)
  cases:
    - {when: count(in_new_pipe) > 0, outcome: fail}
    - {outcome: review}
  message: >
    Said to be abandoned, but still joined to the live pipe of system {id}: {abandoned_parts}.
    Nothing abandoned earns credit or adds load. Confirm that each is cut off from the gas, or is
    fit to hold it.[[{if count(in_new_pipe) > 0} New pipe has no abandoned valve, so these were
    also judged as new: {in_new_pipe}.]]
  fix: Correct the status, or show it removed and the pipe capped.
