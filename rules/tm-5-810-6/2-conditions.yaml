- id: building-pressure
  paragraph: "2"
  title: The system is within the manual's half pound of pressure
  severity: warning
  for_each: systems
  require: working_pressure <= most_pressure
  values: {most_pressure: 14 inWC}
  message: System {id} operates at {working_pressure}; the manual covers {most_pressure} or less.
  fix: Check the system against the criteria that govern at its pressure, such as NFPA 54.
  reading: 14 inWC is the trade's half pound, so it passes though it is 0.505 psig.

- id: point-of-delivery
  paragraph: 3a
  title: The point of delivery is within 5 ft of the building line
  severity: warning
  for_each: systems
  when: not fed_by_other_piping
  require: supply_to_building_line <= most_distance
  values: {most_distance: 5 ft}
  related: building
  message: >
    The supply of system {id} is {supply_to_building_line} from the building line of {building}; the
    point of delivery is within {most_distance}.
  fix: Move the meter set to the building, or submit the run before it as a service line.
  reading: A zone behind a line regulator has no point of delivery of its own.

- id: lpg-air-mixture
  paragraph: 3b
  title: An LPG-air mixture is above its upper combustible limit
  severity: review
  for_each: systems
  when: gas.kind == "lpg_air"
  message: >
    System {id} carries LPG-air. Confirm that the mixture is above its upper combustible limit.

- id: master-meter
  paragraph: 3b
  title: Piping from one meter to several buildings may fall under 49 CFR 192
  severity: review
  for_each: systems
  when: count(buildings_supplied) > 1
  related: buildings_supplied
  message: >
    System {id} takes gas from one point of delivery to {buildings_supplied}. That may be a master
    meter system, which 49 CFR 192 governs, and it was checked only as building piping. Decide
    whether the regulation applies.
  fix: >
    To check it so, submit the lines between the buildings as a system of kind distribution, with
    each pipe's role, and each building's node and load.
  reading: The manual covers piping between buildings, but sets no cover, tracer or test for it.

- id: special-conditions
  paragraph: 3c, 4a(2), 4b, 5a, 5b, 6b
  title: Unusual loads, flexibility and components are designed for
  severity: review
  for_each: systems
  message: >
    For system {id}, confirm ANSI B31.3 for any long span, unstable ground, vibration or unusual
    thermal force; room for thermal movement; safe thrust on appliances; walls that bear external
    loads, or other relief from them; ANSI B31.2 for design factors and components; and industry
    standards for whatever the manual does not cover.

- id: occupied-building-pressure
  point: indoor-pressure
  paragraph: 4a(1)
  title: An occupied building has no more than 10 psig in it
  severity: error
  for_each: systems
  when: serves_people and not stays_outdoors or any(b.occupied for b in buildings_entered)
  require: working_pressure <= most_pressure
  let:
    serves_people: building.occupied or any(a.room.building.occupied for a in appliances)
    stays_outdoors: >
      count(pipes) > 0 and all(p.placement != "interior" and not exists(p.indoor_end) for p in pipes)
      and all(a.room.outdoors for a in appliances)
  values: {most_pressure: 10 psig}
  message: >
    System {id} brings {working_pressure} into an occupied building; the limit is {most_pressure}.
  fix: Reduce the pressure to {most_pressure} or less before the piping enters the building.
  reading: >
    Piping that stays outdoors and feeds only regulators or outdoor appliances is not in the
    building. Piping is in each building where it feeds an appliance, is drawn inside the footprint
    (unless it is shown to be on the roof), or is joined to interior piping without going outside.

- id: design-rating
  paragraph: 4a(1)
  title: Piping is designed for 10 psig from -20 F to 250 F
  severity: error
  for_each: systems
  cases:
    - when: surely(working_pressure > least_pressure) and working_pressure > design_pressure
      outcome: fail
      message: System {id} is designed for {design_pressure}, but gets {working_pressure}.
      fix: Lower the pressure, or design the pipe, fittings and joints for it.
    - require: >
        design_pressure >= least_pressure - metric_pressure
        and design_temperature_min <= most_low_temperature
        and design_temperature_max >= least_high_temperature - metric_temperature
  related: '[p for p in pipes if status == "existing" and p.status != "existing"]'
  values:
    least_pressure: 10 psig
    most_low_temperature: -20 F
    least_high_temperature: 250 F
    metric_pressure: 0.01 psi
    metric_temperature: 0.2 F
  message: >
    System {id} is designed for {design_pressure} from {design_temperature_min} to
    {design_temperature_max}; {least_pressure} from {most_low_temperature} to
    {least_high_temperature} is required.
  fix: Specify pipe, fittings and joints for the whole range, whatever the service conditions.
  reading: >
    An existing system that gains new pipe is held to this as new work. The metric
    roundings, 68.9 kPa and 121 C, pass.

- id: building-status
  paragraph: "1"
  title: Work is known to be new, existing or abandoned
  severity: error
  for_each: [
    systems, pipes, stations, rooms, appliances,
  ]
  cases:
    # These lists leave out what is known to be abandoned, so only an unknown status is caught.
    - when: status == "abandoned"
      outcome: fail
      message: "{id} is abandoned, but was judged as in use."
    - when: implied(status) == "abandoned"
      outcome: fail
      severity: warning
      message: >
        {id} is {status}, but states how it is disconnected or purged, as abandoned pipe does, so it
        was judged both in use and abandoned.
      fix: Mark it abandoned, or take those values away.
    - when: contradicted(status) and status == "new"
      outcome: fail
      severity: warning
      message: "{id} is said to be existing, but what it is part of is new, so it was judged as new."
  fix: State whether it is new, existing or abandoned.
  reading: >
    A record whose status is TBD is judged as in use, with no allowance for existing work. It may
    be abandoned, so the review is incomplete until its status is given.

- id: building-abandoned-parts
  paragraph: "1"
  title: What is abandoned, but still joined to live pipe, is named
  severity: warning
  for_each: systems
  let:
    in_new_pipe: >
      [v for v in abandoned_valves if v.pipe.system == this and v.pipe.status == "new"]
  when: exists(abandoned_parts)
  cases:
    - {when: count(in_new_pipe) > 0, outcome: fail}
    - {outcome: review}
  message: >
    Said to be abandoned, but still joined to the live pipe of system {id}: {abandoned_parts}.
    Nothing abandoned earns credit or adds load. Confirm that each is cut off from the gas, or is
    fit to hold it.[[{if count(in_new_pipe) > 0} New pipe has no abandoned valve, so these were
    also judged as new: {in_new_pipe}.]]
  fix: Correct the status, or show it removed and the pipe capped.
