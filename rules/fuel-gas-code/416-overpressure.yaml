- id: code-overpressure
  paragraph: "416.1"
  title: Above 2 psi, a device holds low-pressure appliances to 2 psi if their regulator fails
  severity: error
  for_each: appliances
  when: exists(zone) and any(r.inlet_zone.pressure > most_pressure for r in zone.regulators)
  cases:
    - when: max_inlet_pressure > low_pressure
      outcome: review
      message: >
        {id} is built for up to {max_inlet_pressure}. Confirm that it has whatever overpressure
        protection its maker requires.
    - when: count(zone.protection) == 0 and gas.kind == "lpg"
      outcome: review
      message: >
        No device is listed to hold {id} to {most_pressure} if {zone.regulators} fails. One is
        required, unless that is the propane system's service regulator. Confirm that it is.
    - when: count(zone.protection) == 0
      outcome: fail
      message: >
        If {zone.regulators} fails, {id} gets {zone.failure_pressure}. No overpressure device holds
        it to {most_pressure}.
      fix: >
        Add a relief valve, monitor, series regulator or automatic shutoff. List it under devices,
        even if it is built into the regulator.
    - paragraph: "416.2.1"
      require: zone.failure_pressure <= most_pressure
      message: If {zone.regulators} fails, {id} gets {zone.failure_pressure}; {most_pressure} is the most allowed.
      fix: Give each regulator a device that is set to {most_pressure} or less.
  values: {most_pressure: 2 psig, low_pressure: 14 inWC}
  reading: >
    The chapter for dwellings has no section 416, so this follows the 2022 New York City Fuel Gas
    Code. One regulator fails at a time: another ahead of it that holds 2 psi is a series regulator.

- id: code-overpressure-reset
  paragraph: "416.3"
  title: An automatic overpressure shutoff stays closed until it is reset by hand
  severity: error
  for_each: devices
  when: type == "automatic_shutoff" and station.downstream.kind == "building"
  require: manual_reset
  message: "{id} reopens by itself after it shuts off."
  fix: Use a shutoff that must be reset by hand.
  reading: This follows the 2022 New York City Fuel Gas Code.

- id: code-overpressure-details
  paragraph: "416.3"
  title: Each overpressure device is independent, testable and safely vented
  severity: review
  for_each: devices
  when: station.downstream.kind == "building"
  message: >
    Confirm that {id} limits the pressure by itself, and that the regulator's failure can be noticed
    (416.2.3, 416.2.4). A relief passes the flow of the regulator wide open (416.2.5). A separate
    device resists corrosion, can be tested, shares no control line with the regulator, has any
    isolating valve locked or monitored open, and vents outdoors at full size.[[{if
    surely(not corrosion_resistant)} It is stated not to resist corrosion.]][[{if surely(not testable)}
    It is stated to have no means of testing.]]
  reading: This follows the 2022 New York City Fuel Gas Code.
