- id: code-appliance-input
  paragraph: "402.2"
  title: Each appliance's maximum input is stated
  severity: error
  for_each: appliances
  require: stated(input) or exists(input)
  message: "{id} has no stated input."
  fix: State the maximum input from the maker's rating plate.
  reading: The demand is the sum of the inputs, and no typical figure stands in for one.

- id: code-diversity
  paragraph: "402.2"
  title: Pipe is sized for the whole connected load, unless a diversity is established
  severity: error
  for_each: systems
  when: demand_factor < full_demand
  point: diversity
  cases:
    - when: says_nothing(demand_basis)
      outcome: fail
      message: System {id} is sized for {demand_factor} of its load with no basis for the diversity.
      fix: Establish the diversity, or size for every appliance at full input.
    - outcome: review
      message: >
        System {id} is sized for {demand_factor} of its load. Judge the basis given: {demand_basis}
  values: {full_demand: 100%}

- id: code-altitude
  paragraph: "402.2"
  title: Above 2,000 ft the flow is adjusted for altitude
  severity: review
  for_each: gas
  when: not surely(atmospheric_pressure >= least_atmosphere)
  values: {least_atmosphere: 13.66 psia}
  message: >
    If the site is above 2,000 ft, confirm that the inputs and the heating value that size the pipe
    are those at its altitude. No adjustment was made here.
  reading: >
    The code gives no factor. A stated atmospheric pressure of at least the standard atmosphere's at
    2,000 ft shows that none is needed.

- id: code-sizing-method
  paragraph: "402.3"
  title: Sizing is by the code's tables or equations, a listed system's tables, or an approved method
  severity: review
  for_each: systems
  cases:
    - when: surely(looped)
      message: >
        System {id} has a loop, which the code's methods do not cover, so it was solved as a network.
        Confirm that the code official approves that method.
    - when: >
        surely(gas.kind != "natural" and gas.kind != "lpg")
        or surely(gas.specific_gravity > most_propane_gravity)
      message: >
        The code's tables and equations are for natural gas and undiluted propane, and system {id}
        carries another gas. Confirm that the code official approves their use for it.
  values: {most_propane_gravity: 1.55}
  reading: Commercial propane is a little heavier than the tables' 1.50. A heavier gas holds butane.

- id: code-corrugated-sizing
  paragraph: "402.4"
  title: Corrugated tubing meets the conditions of the table that sizes it
  severity: review
  for_each: systems
  let:
    corrugated: '[p for p in pipes if surely(p.material == "csst" and p.sized_by_table)]'
  when: surely(count(corrugated) > 0)
  related: corrugated
  message: >
    The code's tables size the corrugated tubing of system {id} ({corrugated}). Confirm each EHD with
    the maker, that the lengths include 1.3 ft for each bend or fitting beyond four bends and two end
    fittings, and that any line regulator loses no more than the table's note allows.

- id: code-pipe-size
  paragraph: 402.4.1
  title: Each pipe's capacity is at least its demand
  severity: error
  for_each: pipes
  when: supplied
  point: pipe-capacity
  let:
    lpg: gas.kind == "lpg"
    overloaded: heat_demand > heat_capacity if lpg else demand > capacity
  cases:
    - when: surely(system.looped) or surely(material == "csst" and not sized_by_table)
      require: not overloaded
      paragraph: "402.3"
    - when: system.sizing_method == "branch_length"
      require: not overloaded
      paragraph: 402.4.2
    - when: system.sizing_method == "hybrid"
      require: not overloaded
      paragraph: 402.4.3
    - require: not overloaded
  message: >
    {id} must carry [[{if lpg}{heat_demand}]][[{if not lpg}{demand}]], but {size} {form} carries
    [[{if lpg}{heat_capacity}]][[{if not lpg}{capacity}]] over a run of {sizing_length} to the
    farthest outlet ({sizing_basis}[[{if exists(sizing_column) and sizing_column != sizing_length},
    read at {sizing_column}]]).
  fix: "Enlarge it.[[ The smallest size that passes: {required_size}.]]"
  reading: >
    The code's table is read at the next longer length where there is one for the pipe, the gas, the
    pressure and the drop. Elsewhere smooth pipe takes the code's equation. The code also allows the
    equation where there is a table, which may give a little more between two rows. Corrugated tubing
    takes its maker's table if one is submitted, and otherwise the code's by its EHD. Piping on each
    side of a line regulator is measured apart.
