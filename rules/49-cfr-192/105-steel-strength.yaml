- id: steel-design-pressure
  point: steel-wall
  paragraph: 192.105(a)
  amended: 1998-07-13
  title: Steel pipe's design pressure is at least the MAOP
  severity: error
  for_each: pipes
  let:
    maop: system.maop
    location: system.class_location
    is_small: size <= small_size
    has_wall: surely(wall_thickness / outside_diameter > 0)
    wall_ratio: wall_thickness / outside_diameter
    low_wall_ratio: >
      wall_ratio if has_wall else 1 / (thinnest_small if surely(is_small) else thinnest_large)
    heat: gas.flowing_temperature
    derating: >
      1 if heat <= cool
      else 1 - (1 - at_300) * (heat - cool) / (warm - cool) if heat <= warm
      else at_300 - (at_300 - at_350) * (heat - warm) / (warm - cool) if heat <= hot
      else at_350 - (at_350 - at_450) * (heat - hot) / (hottest - hot)
    has_heat: surely(derating > 0)
    low_derating: derating if has_heat else at_450
    is_listed: any(mentions(standard, name) for name in specifications)
    is_tabled: >
      seam == "seamless" and any(mentions(standard, name) for name in seamless_in)
      or seam == "electric_resistance_welded" and any(mentions(standard, name) for name in resistance_in)
      or seam == "electric_flash_welded" and any(mentions(standard, name) for name in flash_in)
      or seam == "submerged_arc_welded" and any(mentions(standard, name) for name in submerged_in)
      or seam == "electric_fusion_welded" and any(mentions(standard, name) for name in fusion_in)
    is_weak: seam == "furnace_butt_welded" or not is_tabled and is_small
    joint_factor: 1 if is_tabled else weak_joint if is_weak else other_joint
    low_joint_factor: >
      1 if surely(is_tabled) else other_joint if surely(not is_weak) else weak_joint
    high_joint_factor: >
      weak_joint if surely(is_weak) else other_joint if surely(not is_tabled) else 1
    factor: class_1 if location == 1 else class_2 if location == 2 else class_3 if location == 3 else class_4
    has_class: surely(location > 0)
    has_strength: surely(yield_strength / unknown_yield > 0)
    untested: min(yield_strength, unknown_yield) if has_strength else unknown_yield
    # The design pressure is this, times the yield strength and the design factor.
    low_share: 2 * low_wall_ratio * low_joint_factor * low_derating
    low_pressure: >
      low_share * (yield_strength if has_strength and surely(is_listed) else untested)
      * (min(factor, class_3) if has_class else class_4)
    high_pressure: >
      2 * wall_ratio * yield_strength * high_joint_factor * (derating if has_heat else 1)
      * (factor if has_class else class_1)
    unfactored: 2 * wall_ratio * yield_strength * joint_factor * derating
    design_pressure: unfactored * factor
    is_too_hot: surely(heat > hottest)
    is_short: surely(maop > high_pressure)
  when: >
    material == "steel"
    and (is_too_hot or maop > 2 * low_wall_ratio * untested * class_4 * weak_joint * low_derating)
  cases:
    - when: is_too_hot
      paragraph: "192.115"
      outcome: review
      severity: warning
      message: "{id} carries gas at {heat}, and steel has no derating factor above {hottest}. Judge its strength."
      fix: Cool the gas.
    # Until there is an MAOP, nothing else is asked for.
    - {when: not stated(system.maop), require: exists(maop)}
    - {when: surely(maop <= low_pressure), require: maop <= low_pressure}
    - when: is_short and status == "existing"
      outcome: review
      severity: warning
      message: >
        {id} is existing steel, good for {high_pressure:psig} at most, under an MAOP of {maop}. Confirm
        that its operating history allows that under 192.619(c).
      fix: Find the record of its MAOP, or lower it.
    - when: is_short
      outcome: fail
    - when: not surely(maop <= design_pressure)
      require: maop <= design_pressure
    - {when: not stated(standard), require: is_listed}
    - when: not is_listed and maop > design_pressure * (unknown_yield / yield_strength)
      paragraph: 192.107(b)
      outcome: review
      severity: warning
      message: >
        {id} is to {standard}, which is not a listed specification, and needs more than
        {unknown_yield:psi} for its MAOP of {maop}. Confirm that tensile tests support
        {yield_strength:psi}[[{if maop > unfactored * class_3}, and that 192.111(b) to (d) do not lower its design factor]].
      fix: Use pipe to a listed specification, or submit the tests.
    - paragraph: 192.111(b) to (d)
      amended: 1976-08-16
      outcome: review
      severity: warning
      message: >
        {id} needs a design factor over {class_3} for its MAOP of {maop}. Confirm that class {location}
        (192.5) is right, and that no road or railroad, bridge, fabricated assembly or station on
        it calls for a lower factor.
      fix: Use a heavier wall at those places.
  message: >
    {id} (wall {wall_thickness:in}, yield strength {yield_strength:psi}[[,
    class {location}]]) has a design pressure of {high_pressure:psig} at most, under the MAOP of {maop}.
  fix: Use a heavier wall, a stronger grade or a stronger seam, or lower the MAOP.
  values:
    unknown_yield: 24000 psi
    class_1: 0.72
    class_2: 0.60
    class_3: 0.50
    class_4: 0.40
    small_size: 4 in
    weak_joint: 0.60
    other_joint: 0.80
    specifications: [A53, A106, A333, A381, A671, A672, A691, API 5L, Spec 5L]
    seamless_in: [A53, A106, A333, API 5L, Spec 5L]
    resistance_in: [A53, A333, API 5L, Spec 5L]
    flash_in: [API 5L, Spec 5L]
    submerged_in: [A381, API 5L, Spec 5L]
    fusion_in: [A671, A672, A691]
    cool: 250 F
    warm: 300 F
    hot: 350 F
    hottest: 450 F
    at_300: 0.967
    at_350: 0.933
    at_450: 0.867
    # Outside diameter over wall, for pipe whose wall is not stated.
    thinnest_small: 55
    thinnest_large: 150
  reading: >
    P = 2 S t / D x F x E x T, held against the MAOP. Pipe that is strong enough at 24,000 psi, with
    the weakest seam, in class 4, is not reported at all. An unstated wall is taken as 1/55 of the
    diameter up to 4 in, about Schedule 5, and 1/150 above; those figures are not the regulation's.
    Other pipe passes if it is safe on the least favourable of what is not stated, fails if it is
    unsafe on the most favourable, and is otherwise asked for the rest. The class is the system's
    stated class_location. A factor over 0.50 goes to the reviewer, for crossings and stations.
