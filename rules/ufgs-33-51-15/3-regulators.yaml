- id: pipeline-station-protection
  point: station-protection
  paragraph: 2.6.2
  title: A station fed from above the downstream MAOP has a listed protective device
  severity: error
  for_each: stations
  let:
    upstream_pressure: max(upstream.maop, inlet_zone.pressure)
    is_on_appliances: outlet_zone.pressure <= low_pressure and not outlet_zone.regulates_every_service
    is_listed: any(d.type in allowed_devices for d in devices)
  when: upstream_pressure > outlet_zone.maop or is_on_appliances and upstream_pressure > low_pressure
  cases:
    - when: not is_listed and gas.kind == "lpg"
      paragraph: 2.6.1
      outcome: review
      severity: warning
      message: >
        {id} can see {upstream_pressure} of LPG, and shows no relief or shutoff. Confirm that its
        regulators have the relief or the overpressure shutoff that NFPA 58 asks for.
    - when: not is_listed and any(d.type == "monitor_regulator" for d in devices)
      outcome: review
      severity: warning
      message: >
        {id} is protected by a monitor regulator, where the list has a monitoring relief valve.
        Confirm that the system's operator accepts it.
    - require: is_listed
  message: >
    {id} can see {upstream_pressure} and feeds system {downstream}[[, whose MAOP is {outlet_zone.maop}]],
    with no listed protective device besides its regulator.
  fix: Add a relief valve, a series regulator or an automatic shutoff.
  related: devices
  values:
    low_pressure: 14 inWC
    allowed_devices: [
      spring_relief, diaphragm_relief, weight_relief, pilot_relief, series_regulator, automatic_shutoff,
    ]
  reading: >
    Low pressure that goes straight to appliances is protected whatever its MAOP. The list is for
    natural and manufactured gas; an LPG regulator may have its relief built in.

- id: pipeline-station-valves
  paragraph: 3.13.1
  title: A main regulator has a valve on each side
  severity: error
  for_each: stations
  when: status == "new"
  require: isolation_valves
  message: "{id} cannot be isolated; a valve on each side of the regulator is required."
  fix: Add a valve at its inlet and at its outlet.

- id: pipeline-station-box
  paragraph: 3.13.1
  title: A main regulator is in a vented concrete box
  severity: error
  for_each: stations
  when: status == "new" and owner == "government"
  require: enclosure == "fire_resistant" and ventilated
  message: "{id} is not in a vented box of reinforced concrete, as it must be."
  fix: Put it in a concrete box with a locking cover and 4 in vents.
  reading: >
    A fire-resistant enclosure is taken for the box, and the reviewer confirms its details. The
    supplier builds its own station.

- id: pipeline-service-pressure
  point: service-pressure
  paragraph: 2.6.4, 2.6.5
  title: A service above 60 psig is protected by a listed method
  severity: error
  for_each: buildings
  when: zone.pressure > high_pressure and overpressure_protection
  cases:
    - when: zone.pressure > most_for_one_regulator
      paragraph: 2.6.5
      require: overpressure_method in allowed_above
      fix: Add an upstream regulator set to {high_pressure} or less, or a monitor.
    - paragraph: 2.6.4
      require: overpressure_method != "other"
      fix: Use two stages, a monitor, a relief valve, or a shutoff with a manual reset.
  message: Building {id} is served at {zone.pressure}, and its protection is not listed for that pressure.
  values: {high_pressure: 60 psig, most_for_one_regulator: 125 psig, allowed_above: [two_stage, monitor]}
  reading: >
    Exactly 125 psig is under neither heading, and is judged by 2.6.4, as 3.10 implies. A service with
    no protection at all fails 2.6.3, and is not reported twice.

- id: pipeline-service-valve
  point: service-valve
  paragraph: 3.13.2
  title: Each service has a shutoff valve
  severity: error
  for_each: buildings
  require: service_valve
  message: The service of building {id} has no shutoff valve ahead of its regulator and meter.
  fix: Put one on the riser, outdoors, 18 in above the ground.
  reading: The valve is on the riser, so a curb valve does not serve for it.

- id: pipeline-regulator-vent
  point: regulator-vent
  paragraph: 3.13.2
  title: A service regulator vents outdoors, clear of openings
  severity: error
  for_each: buildings
  when: service_regulator
  require: regulator_vented
  message: The service regulator of building {id} does not vent outdoors clear of openings, as it must.
  fix: End its vent outdoors, proof against rain and insects, above floods and away from openings.

- id: pipeline-meter-outdoors
  paragraph: 3.13.2
  title: The meter set is outside the building
  severity: error
  for_each: buildings
  cases:
    - when: not required_outdoor_meter_is_set
      require: meter_location == "outdoors"
      outcome: review
      severity: warning
      message: >
        The meter of building {id} is indoors. Confirm that the project strikes the bracketed meter
        from 3.13.2, and that the valve and regulator are outdoors.
    - require: meter_location == "outdoors" or not required_outdoor_meter
      message: The meter of building {id} is indoors; it must be outside, on the riser.
  fix: Move the meter set outdoors.
  options: [required_outdoor_meter]
  values: {required_outdoor_meter: no}

- id: pipeline-meter-capacity
  paragraph: "2.7"
  title: A meter is sized for its building's flow
  severity: warning
  for_each: buildings
  require: as_stated(meter_capacity) >= connected_flow
  message: The meter of building {id} passes {as_stated(meter_capacity)}, under its load of {connected_flow}.
  fix: Use a meter of at least {connected_flow}.
  reading: The required flow may be less than the connected load, so a shortfall is a warning.

- id: pipeline-valve-box
  paragraph: "3.11"
  title: A buried valve is in a box that does not rest on the pipe
  severity: error
  for_each: valves
  when: pipe.placement == "buried"
  cases:
    - when: not boxed
      outcome: fail
      message: "{id}, on buried pipe {pipe}, has no valve box; one is required."
    - require: box_isolated
      message: The box of {id} bears on {pipe}; it must be supported apart from it.
  fix: Give it a separately supported box, with a locking cover marked GAS.
  reading: A valve on buried pipe is underground. Valves above ground are allowed by 2.5.1 and 3.13.2.

- id: pipeline-lpg-valve
  paragraph: 2.5.2
  title: A metal LPG valve is rated for 125 psig, or 250 on a line above 125
  severity: error
  for_each: valves
  when: >
    gas.kind == "lpg" and status == "new" and pipe.material not in thermoplastics
    and (required_lpg_rating or not required_lpg_rating_is_set)
  let:
    needed: least_high_rating if pipe.zone.pressure > high_pressure else least_rating
    is_rated: rated_pressure >= needed
  cases:
    - {when: required_lpg_rating, require: is_rated}
    - require: is_rated
      outcome: review
      severity: warning
      message: >
        {id} is rated for {rated_pressure}, under the {needed} that is in brackets. Decide whether
        this project keeps that figure.
  options: [required_lpg_rating]
  values:
    required_lpg_rating: no
    thermoplastics: [polyethylene, polyamide]
    high_pressure: 125 psig
    least_rating: 125 psig
    least_high_rating: 250 psig
  message: "{id} is rated for {rated_pressure}; an LPG valve there needs {needed}."
  fix: Specify a valve to UL 125, rated for {needed}.
  reading: A valve in plastic pipe is plastic, under 2.5.3.

- id: pipeline-drip
  paragraph: "3.12"
  title: Natural gas has a drip at the low point after a reduction to 60 psig or less
  severity: error
  for_each: stations
  when: >
    gas.kind == "natural"
    and inlet_zone.pressure > high_pressure and outlet_zone.pressure <= high_pressure
    and count(first_low_point) > 0
  require: any(n.drip for n in first_low_point)
  values: {high_pressure: 60 psig}
  related: first_low_point
  message: >
    {id} reduces to {high_pressure} or less, and the first low point after it, {first_low_point}, has
    no drip.
  fix: Add a drip there.
  reading: This is from the note to the designer. The low point is the one nearest the outlet, along the mains.
