- id: facility-inlet-size
  paragraph: "2.1"
  title: The pipe to an appliance is at least as large as its inlet
  severity: error
  for_each: appliances
  when: connected
  let:
    feeders: >
      [p for p in node.pipes if exists(p.demand)
      and all(p.demand >= q.demand for q in node.pipes if exists(q.demand))]
    supply_size: min(p.size for p in feeders)
  cases:
    - when: surely(not exists(supply_size))
      outcome: review
      message: No pipe of the building is shown to supply {id}. Confirm that the one to it is as large as its inlet[[, {inlet_size}]].
      fix: Show the pipe to it.
    - require: supply_size >= inlet_size
  related: feeders
  message: "{id} has an inlet of {inlet_size}, but {feeders} supplies it at {supply_size}."
  fix: Run pipe of at least {inlet_size} to it.
  reading: Of the pipes at the appliance's node, the one with the greatest demand supplies it.

- id: facility-material
  paragraph: "2.2"
  title: The pipe is of a material that the section specifies
  severity: warning
  for_each: pipes
  cases:
    - when: material == "cast_iron"
      outcome: fail
      message: "{id} is cast iron, which the section does not specify."
      fix: Use steel.
    - when: material == "ductile_iron"
      paragraph: 2.2.1 note
      outcome: review
      message: >
        {id} is ductile iron, which only an Army project may add to the section. Confirm that it
        has, and that the gas does not corrode it.
    - paragraph: 2.2 note
      require: material not in attacked
      outcome: review
      message: >
        {id} is {material}, which odorized gas does not generally suit. Confirm that the gas
        supplier accepts it, on an analysis of the gas.
  values: {attacked: [copper, aluminum]}

- id: facility-steel-pipe
  paragraph: 2.2.1
  point: steel-wall
  title: Steel pipe is Schedule 40, or 80 where the project chooses it
  severity: error
  for_each: pipes
  when: material == "steel" and form == "pipe"
  options: [required_schedule_80]
  values: {required_schedule_80: no, xs_is_80_to: 8 in, std_is_40_to: 10 in}
  let:
    is_heavy: schedule == "80" or schedule == "XS" and size <= xs_is_80_to
  cases:
    - when: required_schedule_80
      require: is_heavy
      message: "{id} is Schedule {schedule}; the project requires Schedule 80."
      fix: Use Schedule 80.
    - require: schedule == "40" or schedule == "STD" and size <= std_is_40_to or is_heavy
      outcome: review
      message: >
        {id} is Schedule {schedule}. The Navy's text allows only 40 or 80, and the Army's leaves
        the wall to ASME B36.10M and NFPA 54. Confirm it.
  reading: >
    The schedule is a bracketed choice in the Navy's text. Until an office sets it, either passes,
    and facility-products has the reviewer confirm the choice. XS is Schedule 80 only to 8 in, and
    STD is Schedule 40 only to 10 in.

- id: facility-pipe-standard
  paragraph: "2.2"
  title: Tubing, aluminum and plastic are made to the section's standards
  severity: error
  for_each: pipes
  cases:
    - when: material == "aluminum"
      paragraph: 2.2.2
      require: mentions(standard, "B241") or (form == "tubing" and mentions(standard, "B210"))
      fix: Specify ASTM B241, but not alloy 5456; or B210 for tubing.
    - when: material == "copper" and not is_tube
      paragraph: 2.2.1 note
      outcome: review
      message: "{id} is copper in iron pipe sizes, which only an Army project may add. Confirm that it has."
    - when: surely(schedule == "M")
      paragraph: 2.2.3
      outcome: fail
      message: "{id} is type M copper; type K or L, or tube to ASTM B280, is required."
      fix: Use type K or L.
    - when: material == "copper"
      paragraph: 2.2.3
      require: mentions(standard, "B280") or (mentions(standard, "B88") and schedule in ["K", "L"])
      fix: Specify ASTM B88, type K or L; or ASTM B280.
    - when: material == "steel" and form == "tubing"
      paragraph: 2.2.4
      require: mentions(standard, "A513")
      fix: Specify ASTM A513.
    - when: material in ["polyethylene", "polyamide"]
      paragraph: 2.2.5
      require: mentions(standard, "D2513")
      fix: Specify ASTM D2513.
    - when: material == "fiberglass"
      paragraph: 2.2.6
      require: mentions(standard, "D2517")
      fix: Specify ASTM D2517 and API Spec 15LR.
    - when: material == "csst"
      paragraph: 2.2.7
      require: mentions(standard, "LC 1") or mentions(standard, "CSA 6.26")
      fix: Specify ANSI LC 1/CSA 6.26.
  message: "{id} is {material} to {standard}, which is not the section's standard for it."

- id: facility-corrugated-size
  paragraph: 2.2.7.1
  title: Corrugated tubing is from 3/8 to 2 in
  severity: error
  for_each: pipes
  when: material == "csst"
  require: least_size <= size <= most_size
  values: {least_size: 3/8 in, most_size: 2 in}
  message: "{id} is {size} corrugated tubing; the section specifies {least_size} to {most_size}."
  fix: Use a size in that range, or steel pipe.

- id: facility-connector-standard
  paragraph: 2.2.15
  point: connector-standard
  title: Connectors meet ANSI Z21.24 or Z21.41, or Z21.69 on movable food-service equipment
  severity: error
  for_each: appliances
  when: connector == "flexible"
  cases:
    - when: (type == "food_service" or (type in cooking_types and not residential)) and movable
      require: mentions(connector_standard, "Z21.69")
      message: >
        {id} is movable food-service equipment with a connector to {connector_standard};
        ANSI Z21.69 is required.
      fix: Specify a connector to ANSI Z21.69.
    - require: mentions(connector_standard, "Z21.24") or mentions(connector_standard, "Z21.41")
      message: >
        {id} has a connector to {connector_standard}; ANSI Z21.24 is required, or Z21.41 for a quick
        disconnect.
      fix: Specify a connector to ANSI Z21.24.
  values: {cooking_types: [range, hot_plate, counter_appliance]}
  reading: A range, hot plate or counter appliance that is not residential is food-service equipment.

- id: facility-regulator-standard
  paragraph: "2.6"
  title: A line regulator meets ANSI Z21.80
  severity: warning
  for_each: stations
  require: mentions(standard, "Z21.80")
  outcome: review
  message: >
    {id} is made to {standard}. The section names ANSI Z21.80 for line regulators, in brackets.
    Confirm what the project's section keeps.

- id: facility-meter-capacity
  paragraph: 2.7.2
  title: The meter is sized for the flow
  severity: warning
  for_each: buildings
  when: takes_gas
  require: as_stated(meter_capacity) >= connected_flow
  message: >
    Building {id} has {connected_flow} connected to a meter of {as_stated(meter_capacity)}.
  fix: Use a meter of at least {connected_flow}, or show the diversity that makes the flow less.
  reading: >
    The paragraph is kept only where UFGS 33 51 15 is not in the contract, and the required flow
    may be less than the connected load. So a shortfall is a warning.

- id: facility-seismic-valve
  paragraph: "2.8"
  title: There is an earthquake shutoff or an excess flow valve, where the project asks for one
  severity: error
  for_each: systems
  when: not fed_by_other_piping and (required_seismic_valve or not required_seismic_valve_is_set)
  options: [required_seismic_valve]
  values: {required_seismic_valve: no}
  cases:
    - when: required_seismic_valve
      require: seismic_valve
      message: System {id} has no earthquake shutoff or excess flow valve; the project requires one.
    - require: surely(seismic_valve)
      outcome: review
      message: >
        System {id} shows no earthquake shutoff or excess flow valve. The paragraph is bracketed,
        chiefly for seismic zones 3 and 4. Decide whether this project keeps it.
  fix: Add a listed shutoff to ASCE 25-16, or an excess flow valve to ANSI Z21.93.

- id: facility-automatic-shutoff
  paragraph: "2.9"
  title: There is an automatic shutoff or an excess flow valve, where the project asks for one
  severity: error
  for_each: systems
  when: not fed_by_other_piping and (required_automatic_shutoff or not required_automatic_shutoff_is_set)
  options: [required_automatic_shutoff]
  values: {required_automatic_shutoff: no}
  cases:
    - when: required_automatic_shutoff
      require: automatic_shutoff
      message: System {id} has no automatic shutoff or excess flow valve; the project requires one.
    - require: surely(automatic_shutoff)
      outcome: review
      message: >
        System {id} shows no automatic shutoff or excess flow valve. The section's brackets put one
        after the point of delivery, or on each appliance's branch. Decide which this project keeps.
  fix: Add a listed valve to ANSI Z21.93.

- id: facility-lpg
  paragraph: 2.7.1, 2.10, 3.19.2
  title: LPG containers, regulators and the appliance test are as specified
  severity: review
  for_each: systems
  when: gas.kind == "lpg" and not fed_by_other_piping
  message: >
    For system {id}, confirm containers to NFPA 58, with their place, capacity and pad drawn; valves
    to UL 125 and 842, and unions to UL 860; a service regulator at 10 to 12 inWC that relieves at
    16; and a test with the appliances connected, at 10 to 14 inWC for 10 minutes with no drop.

- id: facility-products
  paragraph: 2.1, 2.2, 2.3, 2.5, 2.11, 2.12, 2.13, 3.20
  title: Fittings, valves and markings are as specified
  severity: review
  for_each: systems
  when: not fed_by_other_piping
  message: >
    For system {id}, confirm steel pipe to ASME B36.10M (Army), or black ASTM A53 in the project's
    schedule (Navy); the section's fittings, gaskets and stainless bolts, with no asbestos; lockable
    valves to ASME B16.33, or API 6D Class 150 from 2-1/2 in; hangers to MSS SP-58; and warning
    tape, color code, and legends with flow arrows, or brass tags under 3/4 in outside diameter.
