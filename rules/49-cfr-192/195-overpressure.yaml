- id: service-pressure-control
  point: service-pressure
  paragraph: 192.197(c)
  amended: 2003-09-15
  title: A service above 60 psig is protected by one of the four listed methods
  severity: error
  for_each: buildings
  when: zone.pressure > single_regulator_limit and overpressure_protection
  cases:
    - when: overpressure_method == "relief"
      paragraph: 192.197(c)(3)
      require: zone.pressure <= most_for_relief
      message: >
        Building {id} is served at {zone.pressure}; a regulator and relief serve up to
        {most_for_relief}.
    - when: overpressure_method == "shutoff"
      paragraph: 192.197(c)(4)
      require: zone.pressure <= most_for_relief
      outcome: review
      severity: warning
      message: >
        Building {id} is served at {zone.pressure} through a regulator and shutoff. Above
        {most_for_relief}, (c)(3) names only two stages or a monitor. Decide whether (c)(4) serves.
    - require: overpressure_method != "other"
      message: >
        Building {id} is served at {zone.pressure}, and its protection is none of the
        listed methods.
  fix: Use two regulators in series with a relief or shutoff between them, or a monitor.
  values: {single_regulator_limit: 60 psig, most_for_relief: 125 psig}
  reading: A service with no protection at all fails the manual's rule, and is not reported twice.

- id: relief-set-pressure
  paragraph: 192.201(a)
  amended: 1998-07-13
  title: A relief or monitor keeps the pressure within the allowed margin over the MAOP
  severity: error
  for_each: devices
  let:
    maop: station.outlet_zone.maop
    is_low: station.outlet_zone.pressure <= low_pressure
    is_on_appliances: is_low and not station.outlet_zone.regulates_every_service
    safe: min(maop, low_pressure)
  when: type not in held_to_maop or is_on_appliances
  cases:
    - when: is_on_appliances and station.failure_pressure > safe + low_margin * safe
      paragraph: 192.201(a)(1), (c)
      outcome: fail
      message: >
        {id} is set to {set_pressure}, so if {station} fails, {station.failure_pressure} reaches
        appliances that have no regulator and take {safe} at most.
      fix: Set it to {safe} or less.
    - when: is_on_appliances
      paragraph: 192.201(a)(1), (c)
      require: station.failure_pressure <= low_pressure + metric_rounding
      outcome: review
      severity: warning
      message: >
        If {station} fails, {station.failure_pressure} reaches appliances that have no regulator.
        Confirm that they are safe at that.
    - when: maop >= high_maop
      paragraph: 192.201(a)(2)(i)
      require: set_pressure <= maop + high_margin * maop
      fix: Set it under {maop + high_margin * maop}, with room for the build-up at full flow.
    - when: maop >= middle_maop
      paragraph: 192.201(a)(2)(ii)
      require: set_pressure <= maop + middle_margin
      fix: Set it under {maop + middle_margin}, with room for the build-up at full flow.
    - paragraph: 192.201(a)(2)(iii)
      require: set_pressure <= maop + low_margin * maop
      fix: Set it under {maop + low_margin * maop}, with room for the build-up at full flow.
  message: >
    {id} is set to {set_pressure}, past the margin that is allowed over an MAOP of {maop}.
  values:
    held_to_maop: [series_regulator, automatic_shutoff]
    low_pressure: 14 inWC
    high_maop: 60 psig
    high_margin: 10%
    middle_maop: 12 psig
    middle_margin: 6 psi
    low_margin: 50%
    metric_rounding: 0.07 inWC
  reading: >
    The manual sets no margin for a relief or a monitor, so there the regulation governs. It holds a
    series regulator or a shutoff to the MAOP itself, which is stricter. For low
    pressure the regulation gives no figure, only that the appliances stay safe. Up to 14 inWC
    passes. The 50% margin of other piping under 12 psig is the most that goes to the reviewer, and
    the device that acts first counts for all at its station.

- id: relief-installation
  paragraph: 192.199(d) to (h), 192.201
  amended: 1998-07-13
  title: A station's protection has the capacity, and is safely installed
  severity: review
  for_each: project
  let:
    protected: '[s for s in stations if s.kind != "line" and count(s.devices) > 0]'
  when: count(protected) > 0
  related: protected
  message: >
    At {protected}, confirm that the protection copes with a failed regulator, vents safely, stands
    on noncombustible supports, and cannot be valved off or lost in one accident with the regulator.

- id: cast-iron-pressure
  paragraph: 192.621(a)(3)
  amended: 1998-07-13
  title: Cast iron above 25 psig has no unreinforced bell and spigot joints
  severity: review
  for_each: systems
  let:
    cast_iron: '[p for p in pipes if p.material == "cast_iron"]'
  when: count(cast_iron) > 0 and maop > most_unreinforced
  values: {most_unreinforced: 25 psig}
  related: cast_iron
  message: >
    System {id} has an MAOP of {maop}. Confirm that its cast iron ({cast_iron}) has no unreinforced
    bell and spigot joint, which limits it to {most_unreinforced}.

- id: low-pressure-limits
  paragraph: "192.623"
  amended: 1970-08-19
  title: A low-pressure system stays within what its appliances can safely take
  severity: review
  for_each: systems
  when: working_pressure <= low_pressure
  values: {low_pressure: 14 inWC}
  message: >
    Confirm that every appliance on system {id} is safe at the system's least and greatest
    pressures[[, {min_pressure} and {maop}]].
