- id: referenced-standards
  paragraph: 3, 6a
  title: The system meets the standards that the manual calls up
  severity: review
  for_each: systems
  let:
    carries_lpg: gas.kind == "lpg"
    has_lpg_in_it: gas.kind in ["lpg", "lpg_air"]
    has_buried_metal: any(p.material not in plastics and p.placement in in_ground for p in pipes)
  values: {plastics: [polyethylene, polyamide, fiberglass], in_ground: [buried, riser]}
  message: >
    For system {id}, confirm [[{if not carries_lpg}ANSI B31.8, ]][[{if has_lpg_in_it}NFPA 58 for LPG,
    ]]49 CFR 192[[{if has_buried_metal}, TM 5-811-7 for cathodic protection]] and the gas supplier's
    approval of materials; and that its materials and equipment suit the site and each other.

- id: pressure-class
  paragraph: "4"
  title: The declared pressure class fits the pressure
  severity: error
  for_each: systems
  cases:
    - when: working_pressure <= low_pressure
      require: pressure_class == "low"
      fix: Declare it low pressure.
    - require: pressure_class == "high"
      fix: Declare it high pressure, and give each service a regulator.
  values: {low_pressure: 14 inWC}
  message: >
    System {id} is declared {pressure_class} pressure but runs at {working_pressure}; low pressure
    is {low_pressure} or less.
  reading: >
    Low pressure is what appliances take: at most 14 inWC. Every other rule uses the class that the
    pressure gives. That is the highest of any station or system that the piping is joined to.

- id: service-regulator
  paragraph: 4b
  title: Each service on a high-pressure system has a regulator
  severity: error
  for_each: buildings
  when: exists(system) and zone.pressure > low_pressure
  require: service_regulator
  values: {low_pressure: 14 inWC}
  message: >
    Building {id} is served at {zone.pressure} with no service regulator; one is required.
  fix: Add a service regulator.

- id: site-appliance
  paragraph: 4b, 9e
  title: An appliance on the site's own pipe gets gas, at an appliance's pressure
  severity: error
  for_each: appliances
  when: exists(zone) and zone.on_site
  cases:
    - when: zone.pressure > low_pressure
      paragraph: 4b
      outcome: fail
      message: "{id} is at {node}, on distribution pipe at {zone.pressure}, with no regulator."
      fix: List a regulator and the piping behind it, or put it behind a building's meter.
    - paragraph: 9e
      require: exists(node.pressure) and all(node.pressure >= s.min_pressure for s in node.distribution_systems)
      message: "{id} gets[[ {node.pressure},]] less than the least pressure of its system."
      fix: Enlarge the pipes that lead to it.
  values: {low_pressure: 14 inWC}
  reading: An appliance at a building's node is behind that building's meter.

- id: service-building
  paragraph: 4b, 8b
  title: Each service ends at a listed building
  severity: review
  for_each: pipes
  when: role == "service"
  require: not (from.loose_end or to.loose_end)
  message: >
    {id} is a service that ends at no listed building, so no load or regulator was checked for it.
    Confirm that it supplies nothing.
  fix: List what it supplies under buildings, with its node and its load.
  reading: A building left off the schedule would otherwise lighten every pipe ahead of it unseen.
