- id: plastic-placement
  point: plastic-location
  paragraph: 192.321(a), 192.375
  amended: 2018-11-20
  title: Plastic is below ground, but for risers and protected crossings
  severity: error
  for_each: pipes
  when: material in plastics
  cases:
    - when: placement == "riser"
      paragraph: 192.204, 192.321(i), 192.375(a)(2)
      outcome: review
      severity: warning
      message: >
        {id} is a plastic riser[[{if stated(length)}, {length} long]]. Confirm that it only ends the
        line above ground, is a tested design (ASTM F1973, if anodeless), is protected, carries no
        load, and is rigid if it serves a station.
    - when: role == "service" and placement == "interior"
      paragraph: 192.375(b)
      outcome: review
      severity: warning
      message: "{id} is a plastic service inside a building. Confirm that it is protected from damage."
    - when: role == "main" and placement == "exterior" and cased
      paragraph: 192.321(h)
      outcome: review
      severity: warning
      message: >
        {id} is cased plastic above ground. Confirm that it is on a bridge, out of the sun, and
        within its temperature limits.
    - {when: role == "service", paragraph: 192.375(a), require: placement == "buried"}
    - {paragraph: 192.321(a), require: placement == "buried"}
  message: "{id} is {material} and its placement is {placement}; plastic must be below ground."
  fix: Bury it, or change to steel before it leaves the ground.
  values: {plastics: [polyethylene, polyamide, fiberglass]}
  reading: A design is for permanent work, so the allowance for temporary lines takes a waiver.

- id: tracer-wire
  point: tracer
  paragraph: 192.321(e)
  amended: 2018-11-20
  title: Buried plastic that is not cased can be located
  severity: error
  for_each: pipes
  when: material in plastics and placement == "buried" and not cased
  require: tracer_wire
  values: {plastics: [polyethylene, polyamide, fiberglass]}
  message: "{id} is buried {material} with no tracer wire or other means of locating it."
  fix: Lay a corrosion-resistant tracer wire beside it, not wrapped round it.

- id: plastic-installation
  paragraph: 192.204, 192.321(b), (c), (e), (f)
  amended: 2018-11-20
  title: Plastic is laid free of strain, and protected in vaults, casings and risers
  severity: review
  for_each: project
  when: >
    any(p.system.kind == "distribution" and p.material in plastics and p.status == "new" for p in pipes)
  values: {plastics: [polyethylene, polyamide, fiberglass]}
  let:
    has_stations: any(s.kind != "line" for s in stations)
  message: >
    Confirm that new plastic is laid free of shear and tension, is in gas-tight metal in any vault,
    is protected at the ends of casings, has no tracer wire wrapped round it, and comes up in risers of a tested
    design[[{if has_stations}, rigid at stations]].

- id: main-clearance
  paragraph: 192.325(b)
  amended: 1998-07-13
  title: A main has enough clearance from other underground structures
  severity: review
  for_each: pipes
  let:
    is_attested: surely(shared_trench or beside_utility)
    level: "[u for u in utilities_near(beside) if surely(abs(u.cover - cover) < above)]"
  when: >
    surely(role == "main") and (is_attested or surely(count(utilities) > 0)
    and surely(count(level) > 0 or length_with_utilities_beside(beside) > run))
  cases:
    - when: surely(length_with_utilities_beside(beside) > run)
      outcome: review
      message: >
        {id} follows {utilities_beside(beside)} within {beside}.[[ With any pipes that carry it on,
        that stretch is {length_with_utilities_beside(beside)} long.]]
        Judge whether the clearance allows maintenance and protects it from damage.
    - when: is_attested
      outcome: review
      message: >
        {id} is said to share a trench with another utility, or to run beside one. Judge whether the
        clearance allows maintenance and protects it from damage.
    - outcome: review
      message: >
        {id} comes within {beside} of {level}, and their covers differ by less than {above}. Judge
        whether the clearance allows maintenance and protects it from damage.
  values: {beside: 2 ft, run: 10 ft, above: 12 in}
  reading: >
    The regulation gives no figure for a main, so the reviewer decides. A main is raised if it follows
    a utility within 2 ft for more than 10 ft, or comes that near with under 12 in between their
    covers. Those figures are not the regulation's.

- id: pipe-coating
  point: coating
  paragraph: 192.455(a)
  amended: 2018-11-20
  title: Buried metal pipe is coated and protected
  severity: error
  for_each: pipes
  when: placement == "buried" and material not in plastics
  let:
    lacks_protection: material not in ferrous and not cathodic_protection
  cases:
    - when: status == "existing"
      require: coated and not lacks_protection
      outcome: review
      severity: warning
      message: >
        {id} is existing buried {material}, and is not both coated and cathodically protected.
        Confirm that it was laid before August 1971, or is otherwise excused.
    - when: coated and lacks_protection
      paragraph: 192.455(d)
      outcome: fail
      message: "{id} is coated {material}, buried without the cathodic protection that it requires."
      fix: Protect it cathodically.
    - when: material == "copper"
      paragraph: 192.455(c)(1)
      require: coated
      outcome: review
      severity: warning
      message: "{id} is bare buried copper. Confirm that the soil is shown not to corrode it."
    - when: material == "aluminum" and coated
      paragraph: 192.455(e)
      outcome: review
      severity: warning
      message: "{id} is buried aluminum. Confirm that the soil's pH is 8 or less, or is shown to suit it."
      fix: Test the soil, or use another material.
    - paragraph: 192.455(a)(1)
      require: coated
      message: "{id} is buried {material} with no protective coating; one is required."
  fix: Give it an external coating that meets 192.461.
  values: {plastics: [polyethylene, polyamide, fiberglass], ferrous: [steel, cast_iron, ductile_iron]}
  reading: >
    Proof that the soil is not corrosive takes a waiver, except for copper. The cathodic protection
    of ferrous pipe is the manual's rule, and is not reported twice.

- id: test-procedure
  paragraph: 192.503, 192.507, 192.513(d), 192.619(a)(1)
  amended: 2021-01-21
  title: New piping is strong enough for its MAOP, and its test will find every hazardous leak
  severity: review
  for_each: project
  when: any(p.system.kind == "distribution" and p.status == "new" for p in pipes)
  let:
    has_metal: >
      any(p.system.kind == "distribution" and p.status == "new" and p.material not in plastics
      for p in pipes)
    has_plastic: >
      any(p.system.kind == "distribution" and p.status == "new" and p.material in plastics
      for p in pipes)
  values: {plastics: [polyethylene, polyamide, fiberglass]}
  message: >
    Confirm that new [[{if has_metal}metal pipe, ]]fittings and joints are designed for the MAOP;
    and the test procedure: its medium, hold time[[{if has_metal}, hoop stress]] and tie-in
    joints[[{if has_plastic}, and the temperature of the plastic]].

- id: test-medium
  point: test-medium
  paragraph: 192.503(b)
  amended: 2015-03-11
  title: The test is made with a liquid, air, natural gas or an inert gas
  severity: error
  for_each: pipes
  when: stated(test_medium) and status == "new"
  cases:
    - when: test_medium == "fuel_gas"
      require: gas.kind == "natural"
      message: "{id} is tested with {gas.kind} gas; natural gas is the only medium that may be flammable."
    - require: test_medium != "oxygen"
      message: "{id} is tested with oxygen; a liquid, air, natural gas or an inert gas is required."
  fix: Test with air, water or an inert gas.
  reading: A medium that is not stated is left to the reviewer, under test-procedure.

- id: test-hold
  paragraph: 192.507(c)
  amended: 2021-01-21
  title: A metal main for 100 psig or more holds its test for an hour
  severity: error
  for_each: pipes
  when: >
    stated(test_duration)
    and surely(status == "new" and role == "main" and material not in plastics and system.maop >= from_pressure)
  require: test_duration >= least_duration
  values: {plastics: [polyethylene, polyamide, fiberglass], from_pressure: 100 psig, least_duration: 1 h}
  message: "{id} is tested for {test_duration}; at least {least_duration} is required."
  fix: Hold the test pressure for {least_duration} or longer.
  reading: A duration that is not stated is left to the reviewer, under test-procedure.

- id: abandoned-purge
  paragraph: 192.727(b)
  amended: 2009-01-16
  title: Abandoned pipe is purged
  severity: error
  for_each: abandoned_pipes
  # The pack's own scope would leave out a system that is abandoned whole.
  scope: >
    system.kind == "distribution"
    and (stated(system) or stated(role) or any(s.kind == "distribution" for s in systems))
  cases:
    - when: role == "service"
      require: purged
      outcome: review
      severity: warning
      message: "{id} is abandoned without purging. Confirm that it holds too little gas to be a hazard."
    - require: purged
      message: "{id} is abandoned without being purged of gas, as it must be."
  fix: Purge it, and seal its ends.
  reading: >
    Pipe that holds too little gas to be a hazard needs no purging. For a service the reviewer
    decides that; for a main it takes a waiver.
