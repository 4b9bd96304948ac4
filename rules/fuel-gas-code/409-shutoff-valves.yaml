- id: code-valve-details
  paragraph: "409.1"
  title: Shutoff valves suit their pressure, and are in the open
  severity: review
  for_each: systems
  message: >
    Confirm that the valves of system {id} are made to a standard that table 409.1.1 allows for
    their pressure and use, are protected from damage, and are neither concealed nor in a furnace
    plenum. Each appliance's valve comes before its union or connector, one at a manifold is labeled
    and readily accessible (409.5.3), and one in tubing has a rigid support of its own (409.7).

- id: code-valve-access
  paragraph: "409.1.3"
  title: Each line valve can be reached
  severity: error
  for_each: valves
  when: pipe.system.kind == "building"
  require: accessible
  message: "Valve {id} cannot be reached to work it."
  fix: Move it into the open, or give it an access panel.

- id: code-meter-valve
  paragraph: "409.2"
  title: The meter has a shutoff valve on its supply side
  severity: error
  for_each: systems
  when: not fed_by_other_piping
  cases:
    - when: surely(building.service_valve)
      require: building.service_valve
    - when: surely(not building.service_valve)
      outcome: fail
      message: "{building} has no shutoff valve ahead of its meter."
      fix: Add a valve on the supply side of the meter.
    - outcome: review
      message: Confirm that any meter of system {id} has a shutoff valve on its supply side.
  reading: The gas supplier usually sets this valve, so a design that is silent goes to the reviewer.

- id: code-building-valves
  paragraph: "409.3.2"
  title: Piping that serves several buildings has an outdoor valve at each
  severity: review
  for_each: systems
  when: count(buildings_supplied) > 1
  related: buildings_supplied
  message: System {id} serves {buildings_supplied}. Confirm that each has a shutoff valve outdoors.

- id: code-regulator-valve
  paragraph: "409.4"
  title: A shutoff valve stands just ahead of each medium-pressure regulator
  severity: error
  for_each: stations
  when: inlet_zone.pressure > low_pressure
  cases:
    - when: not shutoff_valve and inlet_zone.pressure > medium_pressure
      outcome: review
      message: >
        {id} has no shutoff valve just ahead of it. The code asks for one up to {medium_pressure},
        and is silent at the {inlet_zone.pressure} that this one gets. Decide whether to require it.
    - require: shutoff_valve
  values: {low_pressure: 0.5 psig, medium_pressure: 5 psig}
  message: "{id} takes gas at {inlet_zone.pressure}, and has no shutoff valve just ahead of it."
  fix: Add a listed shutoff valve at its inlet.

- id: code-appliance-shutoff
  paragraph: "409.5"
  point: appliance-shutoff
  title: Each appliance has an accessible shutoff valve
  severity: error
  for_each: appliances
  require: shutoff_valve
  message: "{id} has no accessible shutoff valve."
  fix: Add one in the same room, ahead of the union or connector.

- id: code-shutoff-location
  paragraph: "409.5.1"
  title: An appliance's valve is in its room and within 6 ft, or at a manifold within 50 ft
  severity: error
  for_each: appliances
  when: shutoff_valve
  let:
    is_beside: shutoff_location == "same_room" and shutoff_distance <= most_distance + metric_rounding
    is_at_manifold: shutoff_location == "manifold" and shutoff_distance <= most_from_manifold
    is_manifold_shown: >
      takeoff_branches > branches_of_tee and shutoff_distance <= own_run + most_distance
      and own_run <= most_from_manifold
  cases:
    - when: not (is_beside or is_at_manifold) and (type == "room_heater" or (type == "fireplace" and vented))
      paragraph: "409.5.2"
      outcome: review
      message: >
        The shutoff valve of {id} is remote from it. Confirm that the valve is readily accessible,
        permanently labeled, and serves nothing else.
    - when: surely(is_at_manifold) and not surely(is_manifold_shown)
      paragraph: "409.5.3"
      outcome: review
      message: >
        The valve of {id} is said to be at a manifold {shutoff_distance} away, but the piping does
        not show one there.[[ The pipe that serves it alone is {own_run} long.]][[ Branches where that
        starts: {takeoff_branches}.]] Confirm that there is a manifold, and that the valve serves
        nothing else. With no manifold, it must be in the same room and within {most_distance}.
    - when: surely(shutoff_location == "manifold")
      paragraph: "409.5.3"
      require: is_at_manifold
      message: >
        The valve of {id} is at a manifold {shutoff_distance} away; {most_from_manifold} is the most
        allowed.
    - when: surely(shutoff_location == "remote")
      outcome: fail
      message: The shutoff valve of {id} is neither in its room nor at a manifold.
    - require: is_beside or is_at_manifold
  values: {most_distance: 6 ft, most_from_manifold: 50 ft, branches_of_tee: 2, metric_rounding: 0.2 mm}
  message: The shutoff valve of {id} is {shutoff_distance} from it; {most_distance} is the most allowed.
  fix: Put a valve in the same room, within {most_distance} of the appliance.
  reading: >
    The code prints 1829 mm beside 6 ft, and that passes too. A manifold goes to the reviewer unless
    the piping shows it: three or more branches from one point, within 50 ft of pipe, and no more
    than a connector's 6 ft nearer than the valve is said to be.
