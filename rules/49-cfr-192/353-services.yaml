# A meter set is usually a standard detail, which a site plan does not schedule. So the first four
# rules ask for what is unstated at the level of a warning. What is stated to be wrong is an error.

- id: meter-location
  paragraph: 192.353(a)
  amended: 2003-09-15
  title: Each meter and service regulator is accessible and protected from damage
  severity: error
  for_each: buildings
  cases:
    - when: stated(meter_accessible) and not meter_accessible or stated(meter_protected) and not meter_protected
      outcome: fail
    - {require: meter_accessible and meter_protected, severity: warning}
  message: >
    The meter set of building {id} must be accessible, and protected from corrosion and vehicles.
    Not met: {not_met(meter_accessible, meter_protected)}.
  fix: Move it, or add guards.
  reading: &detail If this is not stated it is asked for, but does not hold up the verdict.

- id: indoor-meter
  paragraph: 192.353(c)
  amended: 2003-09-15
  title: An indoor meter is ventilated, and 3 ft from ignition and heat
  severity: error
  for_each: buildings
  when: meter_location == "indoors"
  cases:
    - {when: not stated(meter_location), outcome: review, severity: warning}
    - when: not meter_ventilated
      outcome: fail
      message: The meter of building {id} is indoors, in a place that is not ventilated.
    - require: meter_clearance >= least_clearance - metric_rounding
      message: >
        The meter of building {id} is {meter_clearance} from ignition or heat; {least_clearance} is
        required.
  fix: Move the meter outdoors, or to a ventilated place that is clear of ignition and heat.
  values: {least_clearance: 3 ft, metric_rounding: 0.4 mm}
  reading: >
    The regulation prints 914 mm beside 3 ft, and that passes too. A meter's location is asked for,
    but only one stated to be indoors can hold up the verdict.

- id: meter-contradiction
  paragraph: 192.353, 192.385
  amended: 2016-10-14
  title: A meter's place and capacity agree with the plan and the load
  severity: warning
  for_each: buildings
  cases:
    - when: contradicted(meter_location)
      paragraph: 192.353(c)
      amended: 2003-09-15
      outcome: fail
      message: >
        The meter of building {id} is said to be outdoors, but is drawn inside its footprint, ends
        an interior service or is unventilated, so it was judged as both.
    - when: contradicted(meter_capacity)
      paragraph: 192.385(b)
      outcome: fail
      message: >
        The meter of building {id} passes {as_stated(meter_capacity)}, but its load is
        {implied(meter_capacity)}, so its service was judged for both.
  fix: Correct whichever is wrong.

- id: regulator-vent
  point: regulator-vent
  paragraph: 192.355(b), 192.357(d)
  amended: 1988-01-21
  title: A service regulator vents outdoors, clear of openings
  severity: error
  for_each: buildings
  when: service_regulator and (stated(service_regulator) or zone.pressure > low_pressure)
  cases:
    - {when: not stated(regulator_vented), require: regulator_vented, severity: warning}
    - require: regulator_vented
  values: {low_pressure: 14 inWC}
  message: >
    The service regulator of building {id} does not vent outdoors clear of openings, as it must.
  fix: Run its vent outdoors, screened, above any flood, and away from doors, windows and intakes.
  reading: *detail

- id: service-valve
  point: service-valve
  paragraph: 192.363(a), 192.365
  amended: 1970-08-19
  title: Each service has an accessible valve ahead of its regulator and meter
  severity: error
  for_each: buildings
  let:
    is_listed: any(any(v.accessible for v in p.valves) for p in service_pipes)
    is_valved: service_valve or is_listed
    retired: &retired "[v for v in abandoned_valves if surely(v.pipe in service_pipes)]"
  cases:
    - when: count(retired) > 0 and surely(service_valve) and not surely(is_listed)
      outcome: review
      severity: warning
      message: >
        Building {id} is said to have a service valve, but what is listed on its service is
        abandoned: {retired}. Confirm that it has another, in working order.
    - when: surely(not service_valve and is_listed)
      outcome: review
      severity: warning
      message: >
        Building {id} is said to have no service valve, but an accessible valve is listed on its
        service ({service_pipes}). Decide which is right.
    - {when: not stated(service_valve), require: is_valved, severity: warning}
    - require: is_valved
  message: The service of building {id} has no accessible valve ahead of its regulator and meter.
  fix: Add a service line valve, outdoors if that is feasible.
  reading: *detail

- id: service-valve-access
  paragraph: 192.365(b)
  amended: 1970-08-19
  title: A listed valve that cannot be reached is not taken for the service's valve
  severity: review
  for_each: valves
  scope: surely(not accessible and pipe.role == "service")
  message: >
    {id}, on service {pipe}, cannot be reached. It does not count as the service's shutoff, whatever
    the building states. Confirm that there is another valve that can be reached.
  fix: Move it, or give its stem a box at the surface.

- id: listed-regulator-vent
  paragraph: 192.355(b)
  amended: 1988-01-21
  title: A listed service regulator does not vent indoors
  severity: error
  for_each: stations
  scope: >
    surely(vent != "outdoors" and inlet_zone.on_site and not outlet_zone.on_site)
  when: not surely(location == "outdoors")
  cases:
    - when: vent == "limiter"
      outcome: review
      severity: warning
      message: "{id} is a service regulator with a vent limiter. Confirm that it vents outdoors."
    - outcome: fail
      message: "{id} is a service regulator that vents indoors, whatever its building states."
  fix: Run its vent outdoors.
  reading: A regulator between the site's pipe and a building's is a service regulator.

- id: service-through-foundation
  paragraph: 192.361(e)
  amended: 2003-09-15
  title: A service through a foundation wall is protected and sealed
  severity: review
  for_each: pipes
  when: surely(passes_through == "foundation_below_grade" and role == "service")
  message: >
    {id} passes through a foundation wall below grade. Confirm that it is sealed at the wall, and
    protected from corrosion if it is metal, or from shear and settlement if it is plastic.

- id: service-cover
  point: service-cover
  paragraph: 192.361(a)
  amended: 2003-09-15
  title: A buried service has 12 in of cover, or 18 in under a street
  severity: error
  for_each: pipes
  when: role == "service" and placement == "buried"
  let:
    streets: pavements_over(drafting_error)
    for_streets: max(least_in_streets, least_cover)
  cases:
    - when: length_with_pavements_over(drafting_error) > 0
      require: cover >= for_streets - metric_rounding
      message: >
        {id} has {cover} of cover[[ under {streets}]]; {for_streets} is required under a
        street, cased or not.
      fix: Lower the service by at least {for_streets - cover:in}.
    - require: cover >= least_cover
      message: "{id} has {cover} of cover; at least {least_cover} is required."
      fix: Lower the service by at least {least_cover - cover:in}.
  values: {least_cover: 12 in, least_in_streets: 18 in, metric_rounding: 0.2 mm, drafting_error: 0.1 ft}
  related: streets
  place: place_of_pavements_over(drafting_error)
  reading: >
    Any paving on the plan is a street. A casing does not excuse the cover, though a service that
    a structure forces shallower may be waived. The printed 457 mm passes for 18 in. The manual
    (5b) accepts a casing at any depth, so there the regulation governs; with no casing it asks more.

- id: curb-box
  paragraph: 192.365(c)
  amended: 1970-08-19
  title: A buried service valve is in a curb box that stands clear of the pipe
  severity: error
  for_each: valves
  when: (pipe.role == "service" or pipe.ends_at_one_meter) and pipe.placement == "buried"
  cases:
    - when: not boxed
      outcome: fail
      message: "{id}, on buried service {pipe}, is in no curb box or standpipe."
    - require: box_isolated
      message: "{id} needs a curb box that is supported apart from {pipe}."
  fix: Put it in a covered box that stands clear of the pipe.
  reading: A valve on buried pipe is underground. One above ground belongs on a riser, or under service_valve.

- id: service-installation
  paragraph: 192.353(b), (d), 192.355, 192.357, 192.361, 192.363, 192.367, 192.381, 192.383(b)(1)
  amended: 2018-11-20
  title: Services, their taps and their meter sets are soundly detailed
  severity: review
  for_each: project
  when: >
    any(p.system.kind == "distribution" and p.role == "service" and p.status == "new" for p in pipes)
  let:
    may_need_flow_valve: >
      any(s.kind == "distribution" and s.working_pressure >= flow_valve_from for s in systems)
  values: {flow_valve_from: 10 psig}
  message: >
    For new services, confirm bedding, drainage and wall seals; taps on the top or side of the main
    that cannot pull out; the type of each valve; [[{if may_need_flow_valve}an excess flow valve for
    any one-family house at {flow_valve_from} or more, whatever its meter; ]]regulators outdoors or
    at the wall; and meter sets free of strain, back pressure and traffic loads.

- id: excess-flow-valve
  paragraph: 192.383(b)
  amended: 2016-10-21
  title: A new service of up to 1,000 cfh, at 10 psig or more, has an excess flow valve
  severity: error
  for_each: buildings
  let:
    is_new: &is_new >
      any(p.status == "new" for p in service_pipes) or count(service_pipes) == 0 and status == "new"
  when: is_new and meter_capacity <= small_meter and zone.pressure >= from_pressure
  cases:
    - when: >
        stated(excess_flow_exception) and any(mentions(excess_flow_exception, w) for w in of_pressure)
        and surely(system.min_pressure >= from_pressure)
      paragraph: 192.383(c)(1)
      require: excess_flow_valve
      message: >
        Building {id} has no excess flow valve, on the ground of low pressure, but its system is
        designed never to fall under {system.min_pressure}.
    - when: stated(excess_flow_exception) and not says_nothing(excess_flow_exception)
      paragraph: 192.383(c)
      require: excess_flow_valve
      outcome: review
      severity: warning
      message: >
        Building {id} has no excess flow valve. Judge the reason given: {excess_flow_exception}
    - when: not excess_flow_valve and exists(service_node.pressure) and service_node.pressure < from_pressure
      paragraph: 192.383(c)(1)
      outcome: review
      severity: warning
      message: >
        Building {id} has no excess flow valve, and gets {service_node.pressure} at design demand. Confirm
        that its service falls under {from_pressure} in the year, which excuses it.
    - require: excess_flow_valve
      message: >
        Building {id} has a new service at {zone.pressure} and a meter of
        {meter_capacity}, but no excess flow valve; one is required.
  fix: Add an excess flow valve at the tap, or state which exception of 192.383(c) applies.
  values: {small_meter: 1000 cfh, from_pressure: 10 psig, of_pressure: [under 10 psig, below 10 psig, less than 10 psig, (c)(1)]}
  reading: >
    Every small customer is taken as a residence or as commercial. A new building whose service is
    not drawn has a new service. One whose computed pressure is under 10 psig goes to the reviewer.

- id: curb-valve
  paragraph: 192.385(b)
  amended: 2016-10-14
  title: A new service of over 1,000 cfh has a curb valve or an excess flow valve
  severity: error
  for_each: buildings
  let:
    is_new: *is_new
    is_listed: any(any(v.accessible for v in p.valves) for p in service_pipes)
    blocked: "[p for p in service_pipes if any(surely(not v.accessible) for v in p.valves)]"
    retired: *retired
  when: is_new and meter_capacity > small_meter
  cases:
    - when: surely(curb_valve and count(blocked) > 0)
      paragraph: 192.385(c)
      require: surely(excess_flow_valve) or is_listed
      message: >
        Building {id} is said to have a curb valve, but the valve that is listed on {blocked} cannot
        be reached in an emergency, as it must be.
      fix: Make that valve accessible, or list another that is.
    - when: count(retired) > 0 and surely(curb_valve) and not surely(excess_flow_valve or is_listed)
      outcome: review
      severity: warning
      message: >
        Building {id} is said to have a curb valve, but what is listed on its service is abandoned:
        {retired}. Confirm that it has another, in working order.
    - when: surely(not curb_valve and is_listed) and not surely(excess_flow_valve)
      outcome: review
      severity: warning
      message: >
        Building {id} is said to have no curb valve, but an accessible valve is listed on its
        service ({service_pipes}). Decide which is right.
    - require: curb_valve or excess_flow_valve or is_listed
  values: {small_meter: 1000 cfh}
  message: >
    Building {id} has a new service and a meter of {meter_capacity}, but no curb valve or excess
    flow valve.
  fix: Add a manual valve on the service that can be reached in an emergency.
  reading: Where valves are listed on the service, one that cannot be reached outweighs the building's curb_valve.
