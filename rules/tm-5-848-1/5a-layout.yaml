- id: looped-mains
  paragraph: 5a
  title: Mains are looped
  severity: warning
  for_each: pipes
  when: role == "main" and (leads_to_loop or count(dead_end) > 0)
  require: leads_to_loop
  let:
    branch_length: sum(p.length for p in dead_end)
    buildings_served: count(buildings_beyond)
  related: buildings_beyond
  message: >
    {id} begins a dead end[[ with {branch_length} of main]].[[ Buildings on it: {buildings_served}
    ({buildings_beyond}).]]
  fix: Tie its far end into another main, or loop it round the area and back into itself.
  reading: >
    There is one finding for each dead-end branch, on its first pipe. The feed to a loop is no dead
    end, nor is a main between two feeds. A closed valve breaks a loop, and a service closes none.

- id: multiple-feeds
  paragraph: 5a
  title: A large installation has more than one feed
  severity: review
  for_each: systems
  let:
    served: count(buildings)
  when: count(supplies) + count(feeding_stations) == 1 and served > 0
  message: >
    System {id} has a single feed. Buildings on it: {served}. If the installation is large, consider
    a second connection.
  reading: The manual does not say what is large, so the reviewer gets the count.

- id: under-building
  paragraph: 5b
  title: No line runs under a building
  severity: error
  for_each: pipes
  let:
    over: buildings_over(drafting_error)
    length_under: length_with_buildings_over(drafting_error)
  cases:
    - when: >
        stated(under_building)
        and (not surely(count(over) > 0) or (under_building and surely(placement != "buried")))
      require: length_under == 0
      message: "{id} is attested to pass under a building; no line may be under a building."
    - when: placement == "exterior"
      require: length_under == 0
      outcome: review
      severity: warning
      message: >
        {id} is above ground, and within the outline of building {over} for {length_under}. Confirm
        that it passes over the building and not beneath any part of it.
    - when: placement == "interior" and role == "service"
      require: all(b in buildings_beyond for b in over)
      message: "{id} runs through building {over}, and is not the service of each."
    - require: length_under == 0
  values: {drafting_error: 0.1 ft}
  related: over
  place: place_of_buildings_over(drafting_error)
  message: "{id} runs under building {over} for {length_under}; no line may be under a building."
  fix: Route it round the building.
  reading: >
    A service that ends at the wall is not under it, and may be drawn 0.1 ft past it. A courtyard is
    not the building, but a wall that two buildings share is. Existing pipe gets no excuse, nor does
    a disused building. A line above ground may be on the roof, so it goes to the reviewer. An
    interior service is in the building that it serves, and not under it.

- id: shared-trench
  paragraph: 5b
  title: No line shares a trench with another utility
  severity: error
  for_each: pipes
  when: placement == "buried"
  let:
    beside: utilities_beside(least_separation)
    length_beside: length_with_utilities_beside(least_separation)
    within_limit: length_beside <= most_run
  cases:
    - when: shared_trench
      outcome: fail
      message: "{id} shares a trench with another utility, which is not allowed."
      fix: Lay the gas line in a trench of its own.
    - when: stated(beside_utility) and not surely(not within_limit)
      require: not beside_utility
      outcome: review
      severity: warning
      message: "{id} is attested to run beside another utility. Confirm that the trenches are separate."
    - require: within_limit
      outcome: review
      severity: warning
      message: >
        {id} is declared separate, but runs within {least_separation} of {beside}. With any pipes that
        carry it on, that stretch is {length_beside} long. Confirm that the trenches are separate.
  values: {least_separation: 2 ft, most_run: 10 ft}
  related: beside
  place: place_of_utilities_beside(least_separation)
  reading: >
    A line drawn within 2 ft of a utility for more than 10 ft goes to the reviewer, whatever is
    declared. The run is measured through the joints between pipes.

- id: crossing-above
  paragraph: 5b
  title: Gas passes above the utilities that it crosses
  severity: warning
  for_each: pipes
  when: placement == "buried" and (stated(below_utility) or count(utilities_crossed) > 0)
  let:
    on_top: "[u for u in utilities_crossed if u.cover <= cover]"
    their_cover: min(u.cover for u in on_top)
  cases:
    - when: stated(below_utility) and not surely(count(on_top) > 0)
      require: not below_utility
      message: "{id} is attested to cross under another utility; gas should be on top."
    - require: count(on_top) == 0
  related: on_top
  place: place_nearest(on_top)
  message: >
    {id}[[, at {cover} of cover,]] crosses {on_top}[[, with as little as {their_cover}]]; gas should
    be on top.
  fix: Cross above it where that is practicable.
  reading: At equal cover the gas line is not above.

- id: under-pavement
  paragraph: 5b
  title: Lines keep out from under paving and heavy traffic
  severity: warning
  for_each: pipes
  when: placement == "buried"
  let:
    over: pavements_over(drafting_error)
    length_under: length_with_pavements_over(drafting_error)
  cases:
    - when: surely(count(over) > 0)
      outcome: fail
    - require: length_under == 0
      message: "{id} is attested to run under paving."
  values: {drafting_error: 0.1 ft}
  related: over
  place: place_of_pavements_over(drafting_error)
  message: "{id} runs under {over} for {length_under}."
  fix: Route it clear of the paving where that is practicable, or record why it is not.
  reading: A line along the edge of the paving, to within 0.1 ft, is not under it.

- id: pavement-protection
  paragraph: 5b
  title: A line under paving is cased or has 2 ft of cover
  severity: error
  for_each: pipes
  let:
    over: pavements_over(drafting_error)
    length_under: length_with_pavements_over(drafting_error)
  when: placement == "buried" and length_under > 0
  require: cased or cover >= least_cover
  values: {least_cover: 2 ft, drafting_error: 0.1 ft}
  related: over
  place: place_of_pavements_over(drafting_error)
  message: >
    {id} runs[[ under {over} for {length_under},]] uncased, with {cover} of cover; a casing or
    {least_cover} is required under paving.
  fix: Case it, or lower it by at least {least_cover - cover:in}.
  reading: This holds for services as well as mains.

- id: plastic-temperature
  paragraph: 5b
  title: Plastic mains stay at or under 140 F, or 150 F for fiberglass
  severity: error
  for_each: pipes
  let:
    heat: "[u for u in utilities_near(least_clearance) if u.kind in hot_utilities]"
    rests_on_statement: stated(near_heat) and not surely(count(heat) > 0)
    heated: (stated(near_heat) and near_heat) or (count(heat) > 0 and not rests_on_statement)
  when: role == "main" and material in plastics and (stated(max_temperature) or heated)
  cases:
    - when: material == "fiberglass"
      require: max_temperature <= most_for_fiberglass
      message: "{id} is fiberglass and reaches {max_temperature}; the limit is 150 F (66 C)."
    - require: max_temperature <= most_for_thermoplastic
      message: "{id} is {material} and reaches {max_temperature}; the limit is {most_for_thermoplastic}."
  fix: Move the main further from the heat, or use steel there.
  values:
    plastics: [polyethylene, polyamide, fiberglass]
    most_for_thermoplastic: 140 F
    most_for_fiberglass: 66 C
    hot_utilities: [steam, hot_water, power]
    least_clearance: 10 ft
  related: heat
  place: place_nearest(heat)
  reading: >
    Within 10 ft of a steam, hot-water or power line, max_temperature must be stated. The manual
    prints 66 C beside 150 F. That is 150.8 F, and passes too.

- id: plastic-near-heat
  paragraph: 5b
  title: Plastic has enough clearance from steam and hot-water lines
  severity: review
  for_each: pipes
  let:
    heat: "[u for u in utilities_near(least_clearance) if not surely(u.kind not in hot_utilities)]"
    is_drawn: surely(count(heat) > 0)
    has_failed: surely(role == "main" and max_temperature > too_hot_for_any)
  when: surely(material in plastics) and (is_drawn or surely(near_heat)) and not has_failed
  message: >
    {id} is {material}, and [[{if is_drawn}comes within {least_clearance} of {heat}, which may be
    hot]][[{if not is_drawn}is said to be near a steam, hot-water or power line]]. Judge whether
    clearance or insulation keeps it cool enough.[[{if stated(max_temperature)} It is said to reach
    {max_temperature}: ask for the basis of that figure.]]
  values:
    plastics: [polyethylene, polyamide, fiberglass]
    hot_utilities: [steam, hot_water]
    too_hot_for_any: 66 C
    least_clearance: 10 ft
  related: heat
  place: place_nearest(heat)
  reading: >
    The manual gives no distance, so the reviewer decides, whatever temperature is stated. The 10 ft
    is not the manual's. The paragraph names mains, and a service is raised too. A utility of no
    stated kind may be hot. A main over 66 C fails plastic-temperature, and is not reported twice.
