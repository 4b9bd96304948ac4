- id: meter-protection
  paragraph: 5i
  title: On high pressure, each meter has pressure relief or limiting
  severity: error
  for_each: buildings
  when: exists(system) and zone.pressure > low_pressure
  require: overpressure_protection
  values: {low_pressure: 14 inWC}
  message: >
    Building {id} is served at {zone.pressure}, and its meter and piping have no relief or
    limiting.
  fix: Add a relief valve or a limiting device, or use a regulator with one built in.

- id: service-regulator-setting
  paragraph: 5i
  title: A listed service regulator's protection is set to protect the building's piping
  severity: error
  for_each: stations
  scope: surely(inlet_zone.on_site and not outlet_zone.on_site and count(devices) > 0)
  let:
    too_low: '[d for d in devices if surely(d.set_pressure < set_pressure)]'
  cases:
    - when: count(too_low) > 0
      outcome: fail
      message: "{too_low} would act under the {set_pressure} that {id} is to hold, in normal running."
      fix: Set the device above the regulator.
    - require: failure_pressure <= outlet_zone.maop
  related: devices
  message: >
    If {id} fails, its protection lets {failure_pressure} into {downstream}, which is designed for
    {outlet_zone.maop}.
  fix: Set the device at or under {outlet_zone.maop}.

- id: service-regulator-devices
  paragraph: 5i
  title: A listed service regulator has the protection that its building states
  severity: review
  for_each: stations
  scope: surely(inlet_zone.on_site and not outlet_zone.on_site)
  let:
    served: downstream.building
  when: >
    surely(served.overpressure_protection and count(devices) == 0
    or served.overpressure_method == "monitor" and all(d.type != "monitor_regulator" for d in devices)
    or served.overpressure_method == "shutoff" and all(d.type != "automatic_shutoff" for d in devices))
  related: devices
  message: >
    Building {served} is said to have overpressure protection[[ ({served.overpressure_method})]], but
    no such device is listed at its regulator {id}. Confirm that it is built in, or list it.

- id: operating-pressure
  paragraph: 5i
  title: Operating and set pressures are at most the MAOP
  severity: error
  for_each: systems
  let:
    set_too_high: "[s for s in feeding_stations if s.set_pressure > maop]"
  cases:
    - when: operating_pressure > maop
      outcome: fail
      message: System {id} operates at {operating_pressure}, above its MAOP of {maop}.
    - when: count(set_too_high) == 0 and working_pressure > maop
      outcome: fail
      message: System {id} is joined to piping at {working_pressure}, above its MAOP of {maop}.
    - require: count(set_too_high) == 0
      message: System {id} is fed by {set_too_high} at {working_pressure}, above its MAOP of {maop}.
  fix: Lower the pressure, or design and test the system for a higher MAOP.
  related: set_too_high

- id: regulator-capacity
  paragraph: 5i(1), (2)
  title: A station has the capacity and the inlet pressure for its flow
  severity: error
  for_each: stations
  let:
    high: outlet_zone.pressure > low_pressure
    holds_pressure: exists(inlet_pressure) and inlet_pressure >= set_pressure
  cases:
    - when: feeds_itself
      outcome: review
      severity: warning
      message: >
        The outlet of {id} is joined to its own inlet, so it was solved as shut. Confirm its duty.
    - when: capacity < flow and high
      paragraph: 5i(1)
      outcome: fail
      message: &too_small "{id} must pass {flow}, but its capacity is {capacity}."
      fix: &enlarge Use a regulator that passes {flow} or more.
    - when: capacity < flow and not high
      paragraph: 5i(2)
      outcome: fail
      message: *too_small
      fix: *enlarge
    # Only where the class cannot be told.
    - {when: capacity < flow, outcome: fail, message: *too_small, fix: *enlarge}
    - {when: high, paragraph: 5i(1), require: holds_pressure}
    - {paragraph: 5i(2), require: holds_pressure}
  message: >
    At design demand, too little gas reaches {id} for it to hold its set pressure[[ of
    {set_pressure}]].[[ Its inlet pressure is {inlet_pressure}.]]
  fix: >
    Join its inlet to gas at a higher pressure[[, or enlarge the pipes that lose the most:
    {inlet.greatest_losses}]].
  values: {low_pressure: 14 inWC}

- id: overpressure-protection
  point: station-protection
  paragraph: 5i(1), (2)
  title: A station fed from above the downstream MAOP has a protective device
  severity: error
  for_each: stations
  let:
    upstream_pressure: max(upstream.maop, inlet_zone.pressure)
    high: outlet_zone.pressure > low_pressure
    is_on_appliances: not high and not outlet_zone.regulates_every_service
  when: upstream_pressure > outlet_zone.maop or is_on_appliances and upstream_pressure > low_pressure
  cases:
    - when: high
      paragraph: 5i(1)
      require: any(d.type in allowed_on_high for d in devices)
    - when: not high and count(devices) == 0
      paragraph: 5i(2)
      outcome: fail
    # Only where the class cannot be told.
    - {when: count(devices) == 0, outcome: fail}
    - paragraph: 5i(2)
      require: any(d.type in allowed_on_low for d in devices)
      outcome: review
      severity: warning
      message: >
        {id} protects low-pressure {downstream} with {devices}, of a type that 5i(2) does not list.
        Decide whether it is suitable.
  message: >
    {id} can see {upstream_pressure} and feeds system {downstream}[[, whose MAOP is {outlet_zone.maop}]],
    with no suitable protective device besides its regulator.
  fix: Add a monitor regulator, a relief valve or another device that the paragraph lists.
  related: devices
  values:
    low_pressure: 14 inWC
    allowed_on_high: [
      spring_relief, diaphragm_relief, weight_relief, pilot_relief, monitor_regulator,
      series_regulator, automatic_shutoff,
    ]
    allowed_on_low: [
      liquid_seal, weight_relief, pilot_relief, monitor_regulator, series_regulator,
      automatic_shutoff,
    ]
  reading: >
    The MAOP is the lowest of any system that the outlet is joined to. Low pressure goes straight to
    the appliances, so it is protected at 14 inWC whatever its MAOP, unless every service has a
    regulator. The list for low pressure is open, so another type there goes to the reviewer.

- id: supply-protection
  paragraph: 5i
  title: A system fed straight from a supply is protected by the supplier
  severity: review
  for_each: systems
  when: count(supplies) > 0
  message: >
    System {id} is fed straight from {supplies}. Confirm that the supplier's relief or limiting
    keeps it within its MAOP.

- id: relief-valve-code
  paragraph: 5i(1)(a)
  title: A spring relief valve conforms to ASME Section VIII, Division 1
  severity: error
  for_each: devices
  when: type == "spring_relief" and station.outlet_zone.pressure > low_pressure
  values: {low_pressure: 14 inWC}
  reading: The paragraph is for high-pressure systems, and 5i(2) does not call it up.
  require: asme_certified
  message: "{id} is a spring relief valve that does not conform to ASME Section VIII, Division 1."
  fix: Specify a valve that does.

- id: pilot-fails-open
  paragraph: 5i(1)(b)
  title: A pilot-loaded relief opens if its pilot or control line fails
  severity: error
  for_each: devices
  when: type == "pilot_relief"
  require: fails_open
  message: "{id} stays shut if its pilot or control line fails; it must open."
  fix: Specify a relief that fails open.

- id: device-set-pressure
  paragraph: 5i(1)(e), (f)
  title: A series regulator or a shutoff is set at or under the downstream MAOP
  severity: error
  for_each: devices
  let:
    maop: station.outlet_zone.maop
    set_higher: '[s for s in station.outlet_zone.regulators if surely(s.set_pressure > set_pressure)]'
  cases:
    - when: surely(set_pressure < station.set_pressure) and type != "series_regulator"
      paragraph: 5i
      outcome: fail
      message: >
        {id}[[ ({type})]] acts at {set_pressure}, under the {station.set_pressure} that {station} is
        to hold, so it would act in normal running.
      fix: Set it above the regulator, and at or under the MAOP.
    - when: type not in in_series and count(set_higher) > 0
      paragraph: 5i
      outcome: fail
      message: >
        {id}[[ ({type})]] acts at {set_pressure}, but {set_higher} holds the same piping higher, so it
        would act in normal running.
      fix: Set it above every regulator that feeds the piping, and at or under the MAOP.
    - {when: type == "series_regulator", paragraph: 5i(1)(e), require: set_pressure <= maop}
    - {when: type == "automatic_shutoff", paragraph: 5i(1)(f), require: set_pressure <= maop}
    - paragraph: 5i
      require: set_pressure <= maop
      outcome: review
      severity: warning
      message: >
        {id}[[ ({type})]] is set to {set_pressure}, above the MAOP of {maop}. Judge the margin, which
        49 CFR 192.201 bounds.
  message: "{id} ({type}) is set to {set_pressure}; the MAOP downstream is {maop}."
  fix: Set it to {maop} or less.
  values: {in_series: [series_regulator, monitor_regulator]}
  reading: The manual sets no figure for other devices, so one set above the MAOP goes to the reviewer.

- id: shutoff-manual-reset
  paragraph: 5i(1)(f)
  title: An automatic shutoff stays closed until it is reset by hand
  severity: error
  for_each: devices
  when: type == "automatic_shutoff"
  require: manual_reset
  message: "{id} reopens by itself; it must stay closed until it is reset by hand."
  fix: Specify a shutoff with a manual reset.

- id: shutoff-outage
  paragraph: 5i(1)(f)
  title: No automatic shutoff is placed where a trip cuts off many services
  severity: warning
  for_each: devices
  when: type == "automatic_shutoff"
  require: station.buildings_cut_off <= most_buildings
  values: {most_buildings: 15}
  message: A trip of {id} cuts off {station.buildings_cut_off} buildings, more than {most_buildings}.
  fix: Use a monitor regulator or a relief valve, or add a second feed.
  reading: Many is more than 15, the manual's own figure for a small area. Another feed relieves it.

- id: device-design
  paragraph: 5i(3)
  title: Protective devices resist corrosion, do not stick, and can be tested
  severity: error
  for_each: devices
  let:
    corrosion_resistance: corrosion_resistant
    a_valve_that_cannot_stick: non_sticking
    a_means_of_testing: testable
  require: corrosion_resistance and a_valve_that_cannot_stick and a_means_of_testing
  message: >
    {id} lacks {not_met(corrosion_resistance, a_valve_that_cannot_stick, a_means_of_testing)},
    which a protective device requires.
  fix: Specify a device that resists corrosion, does not stick, and can be tested.

- id: district-gauges
  paragraph: 5i(4)
  title: A system fed by several district stations has a telemetering or recording gauge
  severity: error
  for_each: systems
  let:
    districts: '[s for s in feeding_stations if s.kind == "district"]'
    fed: '[z for z in zones if any(s.kind == "district" for s in z.regulators)]'
    shared: '[z for z in fed if count([s for s in z.regulators if s.kind == "district"]) > 1]'
    gauged: all(any(n.gauge != "none" for n in z.nodes) for z in (shared if count(shared) > 0 else fed))
  when: count(districts) > 0
  cases:
    - when: count(shared) > 0
      paragraph: 5i(4)(a)
      require: gauged
      message: >
        System {id} is fed by {districts} and has no telemetering or recording gauge; one is
        required.
      fix: Add a telemetering or recording gauge on the district's line.
    - paragraph: 5i(4)(b)
      require: gauged
      outcome: review
      severity: warning
      message: >
        System {id} is fed by {districts} alone and has no telemetering or recording gauge. Decide
        whether it needs one.[[ Buildings on it: {count(buildings)}.]]
  related: districts
  reading: Systems that are joined are one, both for their stations and for their gauge.
