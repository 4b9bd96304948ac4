- id: pipeline-test-pressure
  point: test-pressure
  paragraph: 3.17.2.1
  title: Each new pipe is tested at the pressure listed for its kind
  severity: error
  for_each: pipes
  when: status == "new"
  let:
    <<: &stress
      running: zone.pressure
      at_yield: 2 * yield_strength * wall_thickness / outside_diameter
      at_least_yield: >
        at_yield if surely(at_yield > 0) else 2 * unknown_yield * wall_thickness / outside_diameter
      is_stressed: >
        material == "steel" and running >= high_stress * at_least_yield
        and running >= high_stress * at_yield
    maop: system.maop
    listed: >
      (least_for_service if running <= service_pressure else least_for_high_service) if role == "service"
      else least_for_low_main if running < low_pressure
      else least_for_main if running < high_pressure else high_pressure
    needed: >
      max(least_plastic_factor * maop, least_for_plastic) if material in plastics
      else max(listed, maop)
    is_capped: role == "main" and running >= high_pressure
    ceiling: test_stress * at_yield
  cases:
    # Until there is a test pressure, nothing else is asked for.
    - {when: not stated(test_pressure), require: test_pressure >= maop}
    - {when: test_pressure < needed, outcome: fail}
    - when: is_stressed
      require: test_pressure >= strength_factor * maop and test_medium == "water"
      message: >
        {id} runs at {high_stress} of its yield or more, so it needs a test with water at
        {strength_factor * maop}.
      fix: Give it that strength test.
    - when: material == "steel" and is_capped and surely(needed > ceiling)
      outcome: review
      severity: warning
      message: >
        {id} must be tested to {needed:psig} for its MAOP, yet the section stops at the
        {ceiling:psig} that gives {test_stress} of its yield. Refer the conflict to the Contracting
        Officer's representative.
      fix: Settle the test under 49 CFR 192.507, or use a heavier wall.
    - when: material == "steel" and is_capped
      require: test_pressure <= test_stress * at_least_yield or test_pressure <= ceiling
      message: "{id} is tested to {test_pressure}, over the {ceiling:psig} that gives {test_stress} of its yield."
      fix: Test it to less, or use a heavier wall.
    - require: test_pressure >= needed
  message: "{id} is tested to {test_pressure}, which is too little.[[ It needs {needed:psig}.]]"
  fix: Raise the test pressure[[ to {needed:psig}]].
  values:
    unknown_yield: 24000 psi
    plastics: [polyethylene, polyamide, fiberglass]
    least_plastic_factor: 1.5
    least_for_plastic: 50 psig
    high_stress: 30%
    strength_factor: 1.25
    test_stress: 20%
    high_pressure: 100 psig
    low_pressure: 1 psig
    least_for_low_main: 10 psig
    least_for_main: 90 psig
    service_pressure: 40 psig
    least_for_service: 50 psig
    least_for_high_service: 90 psig
  reading: >
    Metal is classed by the pressure that it runs at, and no test is under the MAOP. The 90 psig for
    a service is a least figure. 49 CFR 192 may ask for more. Steel is asked for its yield only if
    it matters at 24,000 psi, which 192.107 allows to unknown pipe.

- id: pipeline-test-duration
  point: test-duration
  paragraph: 3.17.2.1
  title: Metal is tested for at least 24 hours, and plastic for no more than 8
  severity: error
  for_each: pipes
  when: status == "new"
  let:
    <<: *stress
    needed: least_for_strength if is_stressed else least_for_metal
  cases:
    - when: material in plastics
      require: test_duration <= most_for_plastic
      message: >
        {id} is plastic, and is under test for {test_duration:h}; the limit is {most_for_plastic:h}.
        The 24 hours of 3.17.2.2 cannot be applied to it.
      fix: Keep the test, with its pressurizing, within {most_for_plastic:h}.
    - require: test_duration >= needed
      message: "{id} is tested for {test_duration:h}, which is too short.[[ It needs {needed:h}.]]"
      fix: Hold the test for longer.
  values:
    unknown_yield: 24000 psi
    plastics: [polyethylene, polyamide, fiberglass]
    high_stress: 30%
    least_for_strength: 8 h
    least_for_metal: 24 h
    most_for_plastic: 8 h
  reading: >
    3.17.2.2 has every test last 24 hours. The figures that 3.17.2.1 gives for plastic and for a
    strength test are the more particular, and govern.

- id: pipeline-test-medium
  point: test-medium
  paragraph: 3.17.2
  title: The test is made with water, air, natural gas or an inert gas
  severity: error
  for_each: pipes
  when: status == "new"
  require: test_medium in allowed_media or test_medium == "fuel_gas" and gas.kind == "natural"
  values: {allowed_media: [water, air, nitrogen, carbon_dioxide, inert_gas]}
  message: "{id} is tested with {test_medium}, which 49 CFR 192.503(b) does not allow here."
  fix: Test with air, water or an inert gas.
  reading: The section takes its media from 49 CFR 192, where natural gas is the only one that may burn.
