- id: code-combustion-air
  paragraph: "304.1"
  title: A room has the volume that its appliances need, or another source of air
  severity: error
  for_each: rooms
  let:
    burning: "[a for a in appliances if a.takes_room_air]"
    rate: unit_input / least_volume
    needed: air_input / rate
    lent: sum(max(0, n.spare_air(rate)) for n in air_lenders)
    available: volume + lent
    # What other rooms are short of, that lean on the same lenders.
    rivals_need: &rivals_need >
      sum(max(0, -m.spare_air(rate)) for m in rooms
          if m != this and any(n in m.air_lenders for n in air_lenders))
    # The part of that which can come from nowhere else.
    sure_need: >
      sum(max(0, -m.spare_air(rate)) for m in rooms
          if m != this and surely(m.combustion_air == "indoor")
          and any(n in air_lenders for n in m.air_lenders)
          and all(n in air_lenders for n in m.air_lenders))
    changes: min(air_changes, most_changes)
    fan_input: sum(a.input for a in burning if surely(a.fan_assisted))
    by_infiltration: (other_volume * (air_input - fan_input) + fan_volume * fan_input) / unit_input / changes
    tight: stated(air_changes) and air_changes < tight_changes
    enough: not tight and (volume >= needed or available - rivals_need >= needed)
  when: not outdoors and count(burning) > 0 and not surely(combustion_air in judged_elsewhere)
  cases:
    - paragraph: "304.8"
      when: surely(combustion_air == "engineered")
      outcome: review
      message: "The air for {air_input:Btu/h} in {id} is engineered. Confirm that its method is approved."
    - when: all(surely(a.air_per_maker and not surely(a.draft_hood)) for a in burning)
      outcome: review
      message: Confirm that {id} gives {burning} the air that their makers direct.
    - paragraph: 304.5.1
      when: surely(enough)
      outcome: pass
    - paragraph: 304.5.1
      when: not stated(combustion_air) and not surely(available >= needed)
      require: enough or combustion_air in judged_elsewhere or all(a.sealed for a in burning)
    - paragraph: 304.5.2
      when: stated(air_changes) and (available >= by_infiltration or (tight and available >= needed))
      outcome: review
      message: >
        At {changes} air changes an hour, {id} needs ({other_volume} x {air_input - fan_input:Btu/h}
        + {fan_volume} x {fan_input:Btu/h} fan-assisted) / {unit_input} / {changes} =
        {by_infiltration:ft3}, and has {available:ft3}[[, which is too little{if available < by_infiltration}]].
        These are NFPA 54's equations: confirm them against the code in force.
    - paragraph: 304.5.1
      when: surely(combustion_air == "indoor" and available >= needed and available - sure_need < needed)
      outcome: fail
      message: >
        {id} needs {needed:ft3}. With {air_lenders} it has {available:ft3}, but other rooms that
        have no other air need {sure_need:ft3} of that.
    - paragraph: 304.5.1
      when: available >= needed
      require: enough
      outcome: review
      message: >
        {id} has its {needed:ft3} only by the volume of {air_lenders}, from which other rooms need
        {rivals_need:ft3} too. Decide whether there is enough for all.
    - {paragraph: 304.5.1, outcome: fail}
  message: >
    {id} holds {air_input:Btu/h} that is not stated to be direct-vent. At {least_volume} for each
    {unit_input} that needs {needed:ft3}, and it has {available:ft3}, counting what rooms joined to
    it can spare.
  fix: Add outdoor openings or a fan, join it to more rooms, or use direct-vent appliances.
  related: burning
  values:
    judged_elsewhere: [two_openings, one_opening, mechanical]
    least_volume: 50 ft3
    unit_input: 1000 Btu/h
    tight_changes: 0.4
    most_changes: 0.6
    other_volume: 21 ft3
    fan_volume: 15 ft3
  reading: >
    An appliance takes room air unless the design states otherwise. The standard method serves
    unless the design gives an infiltration rate under 0.40. This copy has lost the equations of
    304.5.2. Those of NFPA 54 9.3.2.2, as furnace makers reprint them, stand in, so a result that
    rests on them alone goes to the reviewer. A lender keeps what its own appliances need, and
    lending does not pass on through a third room.

- id: code-indoor-openings
  paragraph: 304.5.3.1
  title: Grilles that join rooms for combustion air are large enough, and high and low
  severity: error
  for_each: rooms
  let:
    same_story: max(least_opening, least_area * air_input / unit_input)
    two_stories: least_area_between_stories * air_input / unit_input
    large_enough: indoor_opening_area >= same_story
    high: opening_from_top <= most_offset + metric_rounding
    low: opening_from_bottom <= most_offset + metric_rounding
    wide_enough: opening_least_dimension >= least_dimension - metric_rounding
  when: count(air_from) > 0 and any(a.takes_room_air for a in appliances)
  cases:
    - paragraph: 304.5.3.2
      when: air_from_other_story
      require: indoor_opening_area >= two_stories
      message: >
        {id} takes air from another story. {air_input:Btu/h} at {least_area_between_stories} for each
        {unit_input} needs {two_stories:in2} of openings, and it has {indoor_opening_area:in2}.
    - require: large_enough and high and low and wide_enough
  message: >
    {id} needs two grilles of {same_story:in2} each: {air_input:Btu/h} at {least_area} for each
    {unit_input}, and at least {least_opening}.[[ It has {indoor_opening_area:in2}.]] They start
    within {most_offset} of the top and bottom, with no side under {least_dimension}. Not met:
    {not_met(large_enough, high, low, wide_enough)}.
  fix: Enlarge or move the grilles.
  related: air_from
  values:
    least_area: 1 in2
    least_area_between_stories: 2 in2
    unit_input: 1000 Btu/h
    least_opening: 100 in2
    most_offset: 12 in
    least_dimension: 3 in
    metric_rounding: 0.2 mm
  reading: &metric The code prints 305 mm and 76 mm beside 12 in and 3 in, and those pass too.

- id: code-outdoor-air
  paragraph: 304.6.1
  title: Outdoor air openings are large enough for the appliances
  severity: error
  for_each: rooms
  let:
    single: combustion_air == "one_opening"
    served: most_by_one if single else (most_by_horizontal if air_duct == "horizontal" else most_by_two)
    by_input: unit_area * air_input / served
    full: max(by_input, vent_connector_area) if single else by_input
    free: >
      opening_gross_area * lookup(free_share, louver)
      if stated(opening_gross_area) and (not stated(opening_free_area) or contradicted(opening_free_area))
      else opening_free_area
    rate: unit_input / least_volume
    needed: air_input / rate
    available: volume + sum(max(0, n.spare_air(rate)) for n in air_lenders)
    reduced: full * (1 - available / needed)
    rivals_need: *rivals_need
    reduced_if_shared: full * (1 - max(volume, available - rivals_need) / needed)
    # Exception 5 of 303.3 takes all its air from outdoors.
    all_outdoor: opens_into in private_ways and self_closing_door
  when: surely(combustion_air in methods) and any(a.takes_room_air for a in appliances)
  cases:
    - paragraph: 304.7.3
      when: not all_outdoor and free >= reduced and free < reduced_if_shared
      outcome: review
      message: >
        {id} has {free:in2} of the full {full:in2}, which is enough only by the volume of
        {air_lenders}, from which other rooms need {rivals_need:ft3} too. Without that it needs
        {reduced_if_shared:in2}. Decide whether there is enough for all.
    - paragraph: 304.7.3
      when: not all_outdoor and free < full and free >= reduced
      require: not stated(air_changes)
      outcome: review
      message: >
        {id} has {free:in2} of the full {full:in2}, and makes up the rest from indoors. Confirm the
        reduction with the volume that 304.5.2 asks at {air_changes} air changes an hour.
    - {paragraph: 304.6.2, when: single, require: free >= full}
    - require: free >= full
  message: >
    {id} holds {air_input:Btu/h}. At {unit_area} for each {served:Btu/h}, an opening needs
    {by_input:in2} of free area[[{if single}, and no less than its vent connectors'
    {vent_connector_area:in2}]]. It has {free:in2}.[[{if not all_outdoor} Even with indoor air (304.7.3) it needs
    {full:in2} x (1 - {available:ft3} / {needed:ft3}) = {reduced:in2}.]]
  fix: Enlarge the openings[[ to {full:in2} of free area each]].
  values:
    methods: [two_openings, one_opening]
    private_ways: [bedroom, bathroom]
    unit_area: 1 in2
    most_by_two: 4000 Btu/h
    most_by_horizontal: 2000 Btu/h
    most_by_one: 3000 Btu/h
    free_share: {wood: 25%, metal: 75%, open: 100%}
    least_volume: 50 ft3
    unit_input: 1000 Btu/h
  reading: >
    An opening under the full size passes if it meets 304.7 with the room's indoor air. A gross
    area is reduced by the shares of 304.10, if no free area is stated or the stated one exceeds it.

- id: code-outdoor-opening-position
  paragraph: 304.6, 304.6.1
  title: Outdoor air openings are high and low, and no side is under 3 in
  severity: error
  for_each: rooms
  let:
    high: opening_from_top <= most_offset + metric_rounding
    low: opening_from_bottom <= most_offset + metric_rounding
    wide_enough: opening_least_dimension >= least_dimension - metric_rounding
  when: surely(combustion_air in methods) and any(a.takes_room_air for a in appliances)
  cases:
    - paragraph: 304.6, 304.6.2
      when: combustion_air == "one_opening"
      require: high and wide_enough
      message: >
        The opening of {id} must start within {most_offset} of the top, with no side under
        {least_dimension}. Not met: {not_met(high, wide_enough)}.
    - require: high and low and wide_enough
  message: >
    The openings of {id} must start within {most_offset} of the top and of the bottom, with no side
    under {least_dimension}. Not met: {not_met(high, low, wide_enough)}.
  fix: Move or reshape the openings.
  values:
    methods: [two_openings, one_opening]
    most_offset: 12 in
    least_dimension: 3 in
    metric_rounding: 0.2 mm
  reading: *metric

- id: code-opening-contradiction
  paragraph: "304.10"
  title: An air opening's figures agree with each other
  severity: warning
  for_each: rooms
  when: contradicted(opening_free_area) or contradicted(opening_least_dimension)
  outcome: fail
  message: >
    The opening of {id} is {opening_gross_area:in2} in all, and the less favourable governs.[[ That
    leaves no free area of {as_stated(opening_free_area):in2}.]][[ That leaves no least dimension of
    {as_stated(opening_least_dimension):in}, but at most {implied(opening_least_dimension):in}.]]
  fix: Correct whichever is wrong.

- id: code-mechanical-air
  paragraph: "304.9"
  title: A combustion air fan supplies 0.35 cfm for each 1,000 Btu/h, and is interlocked
  severity: error
  for_each: rooms
  let:
    needed: least_supply * air_input / unit_input
  when: surely(combustion_air == "mechanical") and any(a.takes_room_air for a in appliances)
  cases:
    - paragraph: 304.9.2
      when: surely(not air_interlock) and not surely(air_supply < needed)
      outcome: fail
      message: The appliances in {id} can fire while its combustion air fan is off.
      fix: Interlock each appliance with the fan.
    - require: air_supply >= needed and air_interlock
  message: >
    {id} holds {air_input:Btu/h}. At {least_supply} for each {unit_input} it needs {needed:cfm} of
    outdoor air, and has {air_supply:cfm}.[[{if surely(not air_interlock)} Nor is the fan interlocked.]]
  fix: Supply at least {needed:cfm}, with each appliance interlocked.
  values: {least_supply: 0.35 cfm, unit_input: 1000 Btu/h}

- id: code-air-details
  paragraph: 304.2 to 304.5, 304.6.2, 304.9.1, 304.10 to 304.12
  title: Combustion air is not blocked, drawn off or fouled
  severity: review
  for_each: systems
  when: any(a.takes_room_air for a in appliances)
  message: >
    For system {id}, confirm that air circulates freely, each draft hood is in its appliance's room,
    exhausted air is made up, process fumes are kept away, and any known infiltration under 0.40 air
    changes an hour is stated. At any openings: louvers are fixed open or interlocked, mesh is 1/4 in
    or more, intakes are 12 in above grade, and ducts meet 304.11. With a single opening, appliances
    stand 1 in clear at the sides and back and 6 in at the front.
