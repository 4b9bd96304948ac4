- id: appliance-input
  paragraph: 8b(1)
  title: Inputs come from the makers' ratings
  severity: warning
  for_each: appliances
  cases:
    - when: not stated(input) and exists(typical_input)
      outcome: fail
      message: "{id} has no stated input, so it is sized at {typical_input} from table 2."
      fix: State the input from the maker's rating plate.
    - require: stated(input) or exists(input)
  reading: Where table 2 has several figures for a type of appliance, the largest is used.

- id: sizing-method
  paragraph: 8b(5)
  title: Sizing outside the tables is acceptable to the authority and the supplier
  severity: review
  for_each: systems
  let:
    by_other_means: "[p for p in pipes if p.supplied and not p.sized_by_table]"
  related: by_other_means
  cases:
    - when: sizing_method == "branch_length"
      message: >
        System {id} is sized by branch length, where the manual uses the longest length throughout.
        Confirm that the authority and the gas supplier accept this.
    - when: count(by_other_means) > 0
      message: >
        System {id} has pipe that the manual's tables do not cover ({by_other_means}). Confirm that
        the authority and the gas supplier accept the method shown in the sizing working.

- id: diversity-basis
  paragraph: 8b(6)
  title: A demand factor under 100% has a stated basis
  severity: error
  for_each: systems
  when: demand_factor < full_demand
  point: diversity
  cases:
    - when: says_nothing(demand_basis)
      outcome: fail
      message: System {id} is sized for {demand_factor} of its load with no basis for the diversity.
      fix: Establish the factor, as from the gas supplier's records, or size for the full load.
    - outcome: review
      message: >
        System {id} is sized for {demand_factor} of its load. Judge the basis given: {demand_basis}
  values: {full_demand: 100%}

- id: pipe-size
  paragraph: 8b(7)
  title: Each pipe's capacity is at least its demand
  severity: error
  for_each: pipes
  when: supplied
  point: pipe-capacity
  let:
    lpg: gas.kind == "lpg"
    overloaded: heat_demand > heat_capacity if lpg else demand > capacity
  cases:
    - when: sized_by_table and not lpg
      require: not overloaded
    - when: not lpg
      require: not overloaded
      paragraph: 8b(5)
    - when: sized_by_table
      require: not overloaded
      message: &in_heat >
        {id} must carry {heat_demand}, but {size} {form} carries {heat_capacity} over a run of
        {sizing_length} to the farthest outlet
        ({sizing_basis}[[{if exists(sizing_column) and sizing_column != sizing_length},
        read at {sizing_column}]]).
    - require: not overloaded
      paragraph: 8b(5)
      message: *in_heat
  message: >
    {id} must carry {demand}, but {size} {form} carries {capacity} over a run of
    {sizing_length} to the farthest outlet
    ({sizing_basis}[[{if exists(sizing_column) and sizing_column != sizing_length},
    read at {sizing_column}]]).
  fix: "Enlarge it.[[ The smallest size that passes: {required_size}.]]"
  reading: >
    The length is that to the most remote appliance, with any fittings, taken in the next longer
    column. Outside the tables the fuel gas code's equations apply and the finding cites 8b(5).
    A loop is solved as a network. Its pipe is too small if some outlet loses more than the
    allowable drop, and the pipe carries more than its capacity over the longest way.

- id: appliance-connected
  paragraph: 8b(7)
  title: Piping joins each appliance to the supply
  severity: error
  for_each: appliances
  when: any(s.kind == "building" for s in systems)
  require: connected
  message: No live piping joins {id}, at node {node}, to a supply, so its load is in no pipe's demand.
  fix: Correct the node's name, add the missing pipe, or open the valve that cuts it off.

- id: branch-appliance
  paragraph: 8b(7)
  title: Each branch ends at a listed appliance
  severity: review
  for_each: pipes
  when: supplied
  require: not ends_unused
  message: >
    {id} ends at no listed appliance, so no load was counted for it. Confirm that it supplies
    nothing.
  fix: List what it supplies under appliances, with its node and its input.
  reading: An appliance left off the schedule would otherwise lighten every pipe ahead of it unseen.

- id: line-regulator
  paragraph: 8b(5)
  title: A line regulator gives its zone the pressure and the flow that it is sized for
  severity: error
  for_each: stations
  let:
    least_inlet: upstream.operating_pressure - upstream.allowable_drop
    zone_pressure: downstream.operating_pressure
    is_one_system: upstream == downstream
  cases:
    - when: upstream.kind == "building" and surely(bypass == "unregulated")
      outcome: fail
      message: >
        Gas at {upstream.operating_pressure} can pass round {id} with no regulator, into the piping
        that it feeds.
      fix: Remove the bypass, and give the piping behind the regulator a system of its own.
    - when: upstream.kind == "building" and not is_one_system and least_inlet < zone_pressure
      outcome: fail
      message: "{id} may get only {least_inlet} from {upstream}, less than the {zone_pressure} of {downstream}."
      fix: Raise the pressure of {upstream}, or allow it less drop.
    - when: >
        not is_one_system and stated(set_pressure)
        and abs(set_pressure - zone_pressure) > rounding * zone_pressure
      outcome: fail
      message: "{id} is set to {set_pressure}, but {downstream} is sized for {zone_pressure}."
      fix: Make the set pressure and the zone's operating pressure agree.
    - when: upstream.kind == "building" and surely(rated_pressure < inlet_zone.pressure)
      outcome: fail
      message: "{id} is rated for {rated_pressure}, but gets {inlet_zone.pressure}."
      fix: Use a regulator that is rated for its inlet pressure.
    - when: stated(capacity)
      require: capacity >= flow
    - require: capacity >= flow
      severity: warning
  message: "{id} must pass {flow}, but its capacity is {capacity}."
  fix: Use a regulator that passes at least {flow}.
  values: {rounding: 1%}
  reading: >
    The manual's tables stop at half a pound, so a trunk at a higher pressure falls under 8b(5).
    This holds for any regulator on building piping, whatever its kind. The manual does not ask for
    a regulator's capacity, so its absence is only a warning. A regulator's flow is the full load
    behind it, even where another feeds the same piping. One with no set_pressure is taken to hold
    its zone's operating pressure.

- id: zone-supply
  paragraph: 8b(5)
  title: Piping that starts on another system gets the pressure that it is sized for
  severity: error
  for_each: systems
  let:
    least_supply: min(s.operating_pressure - s.allowable_drop for s in direct_feeders)
    is_too_high: >
      exists(unregulated_pressure) and unregulated_pressure > low_pressure
      and unregulated_pressure > operating_pressure + rounding * operating_pressure
    least_at_outlets: operating_pressure - allowable_drop
  when: count(direct_feeders) > 0 or exists(delivered_pressure) or is_too_high or cut_off_on_site
  related: direct_feeders
  cases:
    - when: cut_off_on_site
      paragraph: 8b(7)
      outcome: fail
      message: System {id} takes its gas from the site, at a node that no live pipe joins to a supply.
      fix: Add the missing pipe, or open the valve that cuts it off.
    - when: is_too_high
      paragraph: 8b(7)(b)
      outcome: fail
      message: >
        System {id} is sized for {operating_pressure}, but gets {unregulated_pressure}, with no
        regulator between.
      fix: List its regulator under stations, or start it at its building's service regulator.
    - when: count(direct_feeders) > 0 and least_supply < operating_pressure
      outcome: fail
      message: >
        System {id} is sized for {operating_pressure}, but may get only {least_supply} from
        {direct_feeders}.
      fix: Make the two one system, or lower its operating pressure to what it gets.
    - paragraph: 8b(7)(b)
      require: >
        not exists(delivered_pressure) or delivered_pressure >= operating_pressure
        or delivered_pressure - computed_drop >= least_at_outlets
      message: >
        System {id} is sized for {operating_pressure}, but at design demand the site delivers
        only {delivered_pressure}.
      fix: Raise the pressure that the site delivers, or size the piping for what it gets.
  values: {low_pressure: 14 inWC, rounding: 1%}
  reading: >
    Systems at one pressure that touch are sized as one. Otherwise each may use all of its allowable
    drop, so the next has only what is left. The site may deliver less than the operating pressure
    if every outlet still gets that pressure less the allowable drop.
