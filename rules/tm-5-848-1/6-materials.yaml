- id: preferred-material
  paragraph: 6a
  title: Distribution pipe is plastic or steel
  severity: warning
  for_each: pipes
  require: material in allowed_materials
  values: {allowed_materials: [steel, polyethylene, polyamide, fiberglass]}
  message: >
    {id} is {material}; plastic or steel is preferred.[[{if material in ["stainless_steel", "brass",
    "pvc", "cpvc", "other_plastic"]} That means polyethylene, polyamide, fiberglass or carbon steel:
    the strength and protection of this material were not checked.]]
  fix: Use polyethylene or steel.

- id: cathodic-protection
  point: cathodic-protection
  paragraph: 6a
  title: Buried ferrous pipe is cathodically protected
  severity: error
  for_each: pipes
  when: placement == "buried" and material in ferrous
  require: cathodic_protection
  values: {ferrous: [steel, cast_iron, ductile_iron]}
  message: "{id} is buried {material} without the cathodic protection that it requires."
  fix: Protect it to TM 5-811-7.

- id: cathodic-test-stations
  paragraph: 6a
  title: Cathodic protection has test stations
  severity: error
  for_each: systems
  let:
    buried_ferrous: '[p for p in pipes if p.placement == "buried" and p.material in ferrous]'
  when: count(buried_ferrous) > 0
  require: cathodic_test_stations >= least_stations
  values: {ferrous: [steel, cast_iron, ductile_iron], least_stations: 1}
  related: buried_ferrous
  message: >
    System {id} has buried ferrous pipe ({buried_ferrous}) and {cathodic_test_stations} test
    stations; at least {least_stations} is required.
  fix: Add test stations to the cathodic protection system.

- id: equipment-rating
  paragraph: 6b
  title: Stations and valves are rated for the MAOP that they see
  severity: error
  for_each: [stations, valves, abandoned_valves]
  require: rated_pressure >= maop
  message: "{id} is rated for {rated_pressure}, but sees an MAOP of {maop}."
  fix: Specify equipment rated for {maop} or more.
  reading: A station sees the MAOP of the system at its inlet. An abandoned valve in live pipe still holds pressure.

- id: service-regulator-rating
  paragraph: 6b
  title: A line regulator on the site's pipe is rated for the MAOP that it sees
  severity: error
  for_each: stations
  scope: surely(kind == "line" and inlet_zone.on_site) and stated(rated_pressure)
  require: rated_pressure >= maop
  message: "{id} is rated for {rated_pressure}, but sees an MAOP of {maop}."
  fix: Specify a regulator rated for {maop} or more.
  reading: Its rating is judged where it is stated. Stations of the other kinds must state theirs.
