# The test pressure of plastic is bounded by its design pressure, so the two rules share that.

- id: plastic-design-pressure
  paragraph: "192.121"
  amended: 2021-01-11
  title: Plastic pipe's design pressure is at least the MAOP
  severity: error
  for_each: pipes
  when: material in plastics
  let:
    <<: &design
      maop: system.maop
      is_pe: material == "polyethylene"
      is_pa: material == "polyamide"
      strength: fiberglass_strength if material == "fiberglass" else hydrostatic_design_basis
      unfactored: 2 * strength / (dimension_ratio - 1)
      table_wall: lookup(pe_walls, outside_diameter) if is_pe else lookup(pa_walls, outside_diameter)
      is_listed: >
        is_pe and any(mentions(designation, code) for code in pe_codes)
        or is_pa and any(mentions(designation, code) for code in pa_codes)
      is_uprated: >
        is_listed and exists(table_wall)
        and wall_thickness >= (table_wall - wall_rounding if stated(dr) else table_wall)
      ordinary: min(usual_factor * unfactored, usual_ceiling)
      uprated: min(higher_factor * unfactored, pe_ceiling if is_pe else pa_ceiling)
      design_pressure: uprated if is_uprated else ordinary
    ceiling: pe_ceiling if is_pe else pa_ceiling if is_pa else usual_ceiling
    factor: higher_factor if is_uprated else usual_factor
    # (c)(1) and (d)(1), for pipe made before 22 January 2019.
    suits_older_pe: >
      is_pe and any(mentions(designation, code) for code in older_pe_codes)
      and size <= older_pe_size and maop <= min(usual_factor * unfactored, pe_ceiling)
    suits_older_pa: >
      is_pa and any(mentions(designation, code) for code in older_pa_codes)
      and size <= older_pa_size and dimension_ratio <= older_pa_dr
      and maop <= min(higher_factor * unfactored, older_pa_ceiling)
  cases:
    - when: >
        status == "existing" and maop > ordinary
        and (maop <= design_pressure or suits_older_pe or suits_older_pa)
      outcome: review
      severity: warning
      message: >
        {id} is existing pipe, good for {ordinary:psig} by the general rule, under an MAOP of {maop}.
        Confirm that its date of manufacture allows {designation} the higher pressure.
      fix: Find its date of manufacture, or lower the MAOP.
    - when: surely(maop > ceiling + metric_rounding)
      outcome: fail
      message: >
        {id} is {material} with an MAOP of {maop}, but 49 CFR 192.121 puts a ceiling of {ceiling} on
        that material, whatever its wall.
      fix: Lower the MAOP to {ceiling} or less, or use steel.
    - require: >
        maop <= design_pressure
        or design_pressure == ceiling and maop <= ceiling + metric_rounding
      message: >
        {id} (DR {dimension_ratio}, HDB {strength:psi}[[, design factor {factor}]]) has a design
        pressure[[ of {design_pressure:psig},]] under the MAOP of {maop}.
  fix: Use a heavier wall or a stronger material, or lower the MAOP.
  values:
    <<: &figures
      plastics: [polyethylene, polyamide, fiberglass]
      fiberglass_strength: 11000 psi
      usual_factor: 0.32
      usual_ceiling: 100 psig
      higher_factor: 0.40
      pe_ceiling: 125 psig
      pa_ceiling: 250 psig
      # Pipe is often marked with its former code and its present one together.
      pe_codes: [PE2708, PE4710, PE2406/2708, PE3408/4710]
      pa_codes: [PA32316, PA42316]
      # The wall that a table's own DR gives is never short of the table's wall by more than this.
      wall_rounding: 0.00075 in
      # Tables 1 to 3, by outside diameter: 1/2 CTS, 1/2 IPS, 3/4 CTS, 3/4 IPS, 1 CTS, then IPS.
      pe_walls: {
        0.625 in: 0.090 in, 0.840 in: 0.090 in, 0.875 in: 0.090 in, 1.050 in: 0.095 in,
        1.125 in: 0.099 in, 1.315 in: 0.119 in, 1.660 in: 0.151 in, 1.900 in: 0.173 in,
        2.375 in: 0.216 in, 3.5 in: 0.259 in, 4.5 in: 0.265 in, 6.625 in: 0.315 in,
        8.625 in: 0.411 in, 10.75 in: 0.512 in, 12.75 in: 0.607 in, 16 in: 0.762 in,
        18 in: 0.857 in, 20 in: 0.952 in, 22 in: 1.048 in, 24 in: 1.143 in,
      }
      pa_walls: {
        0.625 in: 0.090 in, 0.840 in: 0.090 in, 0.875 in: 0.090 in, 1.050 in: 0.095 in,
        1.125 in: 0.099 in, 1.315 in: 0.119 in, 1.660 in: 0.151 in, 1.900 in: 0.173 in,
        2.375 in: 0.216 in, 3.5 in: 0.259 in, 4.5 in: 0.333 in, 6.625 in: 0.491 in,
      }
    metric_rounding: 0.03 psi
    older_pe_codes: [PE2406, PE3408]
    older_pe_size: 12 in
    older_pa_codes: [PA32312, PA32316]
    older_pa_size: 4 in
    older_pa_dr: 11
    older_pa_ceiling: 200 psig
  reading: >
    P = 2 S DF / (DR - 1), held against the MAOP. DF is 0.32 up to 100 psig; or 0.40, with a higher
    ceiling, for the listed designations whose wall meets the section's table. New pipe is of
    current manufacture, and pipe of a DR listed in a table meets that table. A size that the table
    lacks keeps 0.32. Existing pipe that needs a dated allowance goes to the reviewer. The printed
    862 kPa passes for 125 psig.

- id: design-basis
  paragraph: 192.121(a), (b)(4)
  amended: 2021-01-11
  title: Plastic claims no more strength than its grade has
  severity: warning
  for_each: pipes
  when: contradicted(hydrostatic_design_basis)
  outcome: fail
  message: >
    {id} states a hydrostatic design basis of {as_stated(hydrostatic_design_basis)}, but
    {material}[[ of grade {designation}]] has at most {implied(hydrostatic_design_basis)}[[ at
    {hdb_temperature}]], which was used.
  fix: Correct the grade or the design basis.

- id: test-pressure
  point: test-pressure
  paragraph: 192.503(a)(1)
  amended: 2015-03-11
  title: Each new pipe is tested to a pressure that supports its MAOP
  severity: error
  for_each: pipes
  when: status == "new" or stated(test_pressure)
  let:
    <<: *design
    is_plastic: material in plastics
    is_high_steel: material == "steel" and maop >= high_pressure
    for_plastic: max(least_plastic_factor * maop, least_for_plastic)
    highest: most_times_design * design_pressure
    for_steel: maop * (town_factor if system.class_location >= town_class else country_factor)
    for_existing: least_plastic_factor * maop if is_plastic else for_steel if is_high_steel else maop
  cases:
    # Until there is a test pressure, nothing else is asked for.
    - {when: not stated(test_pressure), require: test_pressure >= maop}
    - when: status == "existing"
      paragraph: 192.619(a)(2)
      amended: &unlisted 1970-08-19 and later
      require: test_pressure >= for_existing
      outcome: review
      severity: warning
      message: >
        {id} is existing pipe, tested to {test_pressure}, which by today's factors does not support
        an MAOP of {maop}. Confirm that its age or its operating history does.
      fix: Find the record of its MAOP, or test it again.
    - when: is_plastic and test_pressure < for_plastic
      paragraph: 192.513(c)
      amended: 2018-11-20
      outcome: fail
      message: >
        {id} is tested to {test_pressure}, too little for plastic.[[ An MAOP of {maop} needs
        {for_plastic}.]]
      fix: Test it to at least {least_for_plastic}, and {least_plastic_factor} times the MAOP.
    - when: is_plastic
      paragraph: 192.513(c)
      amended: 2018-11-20
      require: test_pressure <= highest
      message: >
        {id} is tested to {test_pressure}, over {most_times_design} times its design pressure.[[ The
        most allowed is {highest:psig}.]]
      fix: Test it to less, or use a heavier wall.
    - when: is_high_steel
      paragraph: 192.619(a)(2)(ii)
      amended: *unlisted
      require: test_pressure >= for_steel
      message: >
        {id} is tested to {test_pressure}, too little for steel with an MAOP of {maop}.[[ It needs
        {for_steel}.]]
      fix: >
        Test it to {town_factor} times the MAOP, or {country_factor} times in a class 1 or 2
        location.
    - when: role == "service" and low_pressure <= maop <= service_pressure
      paragraph: 192.511(b)
      amended: 1998-07-13
      require: test_pressure >= least_for_service
      message: "{id} is tested to {test_pressure}; a service with an MAOP of {maop} needs {least_for_service}."
      fix: Test it to at least {least_for_service}.
    - when: role == "service" and service_pressure < maop <= least_for_high_service
      paragraph: 192.511(c)
      amended: 1998-07-13
      require: test_pressure >= least_for_high_service
      message: "{id} is tested to {test_pressure}; a service with an MAOP of {maop} needs {least_for_high_service}."
      fix: Test it to at least {least_for_high_service}.
    - when: role == "main" and maop < low_pressure
      paragraph: 192.509(b)
      amended: 1998-07-13
      require: test_pressure >= least_for_low_main
      message: "{id} is tested to {test_pressure}; a main with an MAOP of {maop} needs {least_for_low_main}."
      fix: Test it to at least {least_for_low_main}.
    - when: role == "main" and maop <= least_for_main
      paragraph: 192.509(b)
      amended: 1998-07-13
      require: test_pressure >= least_for_main
      message: "{id} is tested to {test_pressure}; a main with an MAOP of {maop} needs {least_for_main}."
      fix: Test it to at least {least_for_main}.
    - require: test_pressure >= maop
  message: "{id} is tested to {test_pressure}, which does not support its MAOP of {maop}."
  fix: Test it to at least {maop}.
  values:
    <<: *figures
    least_plastic_factor: 1.5
    least_for_plastic: 50 psig
    most_times_design: 2.5
    high_pressure: 100 psig
    town_class: 3
    town_factor: 1.5
    country_factor: 1.25
    low_pressure: 1 psig
    least_for_low_main: 10 psig
    least_for_main: 90 psig
    service_pressure: 40 psig
    least_for_service: 50 psig
    least_for_high_service: 90 psig
  reading: >
    Test pressures are set from the MAOP, and are never under it. Steel at 100 psig or more takes
    the factors for pipe installed since July 2020, and is assumed to be under 30% of its yield.
    Existing pipe is judged only if its test is stated, and a shortfall goes to the reviewer.

- id: plastic-wall
  paragraph: 192.121(b)(3), (f)(2)
  amended: 2021-01-11
  title: Plastic pipe has at least the minimum wall
  severity: error
  for_each: pipes
  let:
    for_fiberglass: lookup(fiberglass_walls, size)
  cases:
    - when: material == "fiberglass" and exists(for_fiberglass)
      paragraph: 192.121(f)(2)
      require: wall_thickness >= for_fiberglass
      message: "{id} has a wall of {wall_thickness}; {size} fiberglass needs {for_fiberglass}."
    - when: material in plastics
      paragraph: 192.121(b)(3)
      require: wall_thickness >= least_wall
      message: "{id} has a wall of {wall_thickness}; plastic needs {least_wall}."
  fix: Use a heavier wall.
  values:
    plastics: [polyethylene, polyamide, fiberglass]
    least_wall: 0.062 in
    fiberglass_walls: {2 in: 0.060 in, 3 in: 0.060 in, 4 in: 0.070 in, 6 in: 0.100 in}

- id: plastic-design-temperature
  paragraph: 192.121(b)(2)(ii)
  amended: 2021-01-11
  title: Warm plastic pipe is designed with the strength that it has at that heat
  severity: error
  for_each: pipes
  let:
    hottest: >
      max(max_temperature, gas.flowing_temperature) if stated(max_temperature)
      else gas.flowing_temperature
    limit: most_for_fiberglass if material == "fiberglass" else most_for_thermoplastic
    fails_the_manual: role == "main" and stated(max_temperature) and max_temperature > limit
  when: material in plastics and hottest > usual_temperature and not fails_the_manual
  cases:
    - when: material == "fiberglass"
      paragraph: 192.121(f)(1)
      require: hottest <= limit
    - when: hottest > limit
      outcome: fail
    - require: hdb_temperature >= hottest
      message: "{id} reaches {hottest}, but its hydrostatic design basis is for {hdb_temperature}."
      fix: State the basis for {hottest} or more, from the maker's listing.
  message: "{id} is {material} and reaches {hottest}; the limit is {limit}."
  fix: Keep it from the heat, or use steel there.
  values:
    plastics: [polyethylene, polyamide, fiberglass]
    usual_temperature: 23 C
    most_for_thermoplastic: 140 F
    most_for_fiberglass: 66 C
  reading: >
    A basis is usually for 73 F (23 C), so only pipe whose max_temperature or gas is stated to be
    warmer is asked for it. The section has no basis above 140 F. A main that is too hot fails the
    manual's rule, and is not reported twice.

- id: service-near-heat
  paragraph: 192.121(b)(2)(ii)
  amended: 2021-01-11
  title: A plastic service near a steam or hot-water line states how warm it gets
  severity: error
  for_each: pipes
  let:
    heat: "[u for u in utilities_near(least_clearance) if u.kind in hot_utilities]"
  when: >
    role == "service" and material in plastics
    and (surely(count(heat) > 0) or (stated(near_heat) and near_heat))
  require: exists(max_temperature)
  related: heat
  place: place_nearest(heat)
  values:
    plastics: [polyethylene, polyamide, fiberglass]
    hot_utilities: [steam, hot_water]
    least_clearance: 10 ft
  reading: >
    Near is within 10 ft on the plan, as for the manual's rule on mains. The temperature is then
    judged by plastic-design-temperature.

- id: plastic-low-temperature
  paragraph: 192.121(b)(2)(i)
  amended: 2021-01-11
  title: Plastic runs no colder than -20 F, or -40 F if it is rated for that
  severity: error
  for_each: systems
  let:
    coldest: >
      min(design_temperature_min, gas.flowing_temperature) if stated(design_temperature_min)
      else gas.flowing_temperature
  when: any(p.material in plastics for p in pipes) and coldest < least_unrated
  cases:
    - when: coldest < least_rated
      outcome: fail
      message: System {id} has plastic pipe and runs at {coldest}; the limit is {least_rated}.
    - outcome: review
      severity: warning
      message: >
        System {id} runs at {coldest}. Confirm that its plastic pipe and fittings are rated for
        that.
  fix: Warm the gas, or use steel where it is cold.
  values: {plastics: [polyethylene, polyamide, fiberglass], least_unrated: -20 F, least_rated: -40 F}
  reading: The temperature is that of the gas, or the system's design_temperature_min if that is lower.

- id: stated-design-pressure
  paragraph: 192.619(a)(1)
  amended: *unlisted
  title: A system's own design pressure is at least its MAOP
  severity: error
  for_each: systems
  when: stated(design_pressure)
  require: maop <= design_pressure
  message: System {id} is said to be designed for {design_pressure}, under its MAOP of {maop}.
  fix: Lower the MAOP, or design the system for it.
  reading: A design pressure that the designer states is taken as that of the weakest element.
