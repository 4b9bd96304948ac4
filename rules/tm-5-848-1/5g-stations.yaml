- id: pressure-reduction
  paragraph: 5g
  title: Systems at different pressures meet only through a station
  severity: error
  for_each: nodes
  when: count(distribution_systems) > 1
  let:
    higher: max(s.operating_pressure for s in distribution_systems)
    lower: min(s.operating_pressure for s in distribution_systems)
  require: higher - lower <= rounding * higher
  values: {rounding: 1%}
  related: distribution_systems
  message: >
    {distribution_systems} meet at {id} with no regulator[[: the higher is at {higher} and the lower
    at {lower}]].
  fix: >
    Put a regulating station between them, with a node for each side, or correct the system of a
    pipe that ends there.

- id: regulator-bypass
  paragraph: 5g
  title: A regulator has no bypass, unless service is imperative and the bypass is regulated
  severity: error
  for_each: stations
  scope: >
    any(s.kind == "distribution" for s in systems)
    and (kind != "line" or surely(inlet_zone.on_site and exists(bypass)))
  cases:
    - when: piped_round
      outcome: fail
      message: >
        Pipe joins the inlet of {id} to its outlet[[, though its bypass is stated as
        {as_stated(bypass)} and is {implied(bypass)}]]. That is a bypass with no regulator.
      fix: Remove that pipe, or put a regulator in it if service must never be interrupted.
    - when: bypass == "regulated"
      require: continuity_required
      message: "{id} has a bypass, though continuity of service is not imperative."
      fix: Remove the bypass.
    - require: bypass == "none"
      message: "{id} has an unregulated bypass, which could overpressure the lines after it."
      fix: Remove the bypass, or regulate it if service must never be interrupted.
  reading: >
    A pipe round a regulator is a bypass even with a closed valve in it. A line regulator on the
    site's pipe is held to this too, but is not asked whether it has a bypass.

- id: central-station-valve
  paragraph: 5h
  title: A valve stands about 100 ft ahead of the central station
  severity: error
  for_each: stations
  when: kind == "central"
  cases:
    - when: count(upstream_valve_distances) > 0
      require: any(least_distance <= d <= most_distance for d in upstream_valve_distances)
      outcome: review
      severity: warning
      message: >
        {id} has no valve at about 100 ft ahead of it, as the manual asks[[; the nearest is
        {min(upstream_valve_distances)} away]]. Decide whether that serves.
    - outcome: fail
      message: "{id} has no valve in the supply line ahead of it; one is required at about 100 ft."
  fix: Put a valve {least_distance} to {most_distance} ahead of the station.
  values: {least_distance: 80 ft, most_distance: 120 ft}
  reading: From 80 to 120 ft along the pipe passes. A valve on a side branch does not count.

- id: first-station
  paragraph: 5h
  title: A sole first station that is not called central is confirmed as a district's
  severity: review
  for_each: stations
  when: kind == "district" and surely(count([s for s in stations if s.kind != "line"]) == 1)
  message: >
    {id} is called a district station, but is the only one after the supply. If the supplier delivers
    there, state it as central, so that its enclosure and the valve ahead of it are checked.

- id: station-enclosure
  paragraph: 5h
  title: A central station's enclosure is fire-resistant and ventilated
  severity: error
  for_each: stations
  when: kind == "central" and enclosure != "none"
  let:
    fire_resistance: enclosure == "fire_resistant"
    ventilation: ventilated
  require: fire_resistance and ventilation
  message: The enclosure of {id} lacks the {not_met(fire_resistance, ventilation)} that it requires.
  fix: Build it of masonry or the like, with vents.

- id: supplier-requirements
  paragraph: 5h
  title: A government-owned central station meets the supplier's requirements
  severity: review
  for_each: stations
  when: kind == "central" and owner == "government"
  message: >
    Confirm that {id} meets the gas supplier's requirements, and that any enclosure is agreed with
    the supplier and the using agency.
