- id: wall-thickness
  point: steel-wall
  paragraph: 6a
  title: Metal walls are at least as thick as table 1 asks
  severity: error
  for_each: pipes
  when: material in metals
  let:
    tube_size: outside_diameter - tube_size_allowance
    row: >
      tube_size if material == "copper" and is_tube and exists(lookup(soft_plain_end, tube_size))
      else outside_diameter if is_tube else size
    if_cut: lookup(steel_threaded, row) if material == "steel" else lookup(soft_threaded, row)
    if_plain: lookup(steel_plain_end, row) if material == "steel" else lookup(soft_plain_end, row)
  cases:
    - when: >
        material in irons or material in alloys or not exists(if_plain)
        or (joint in cut_joints and not exists(if_cut))
      outcome: review
      message: "Table 1 has no wall for {id} ({size} {material}, {joint}). Its wall is {wall_thickness}."
      fix: Confirm the wall against ANSI B31.2.
    - when: joint in cut_joints
      require: exists(if_cut) and wall_thickness >= if_cut
      message: "{id} has a wall of {wall_thickness}; {joint} {size} {material} needs {if_cut}."
      fix: Use a heavier wall, or joints that do not cut into it.
    - require: wall_thickness >= if_plain
      message: "{id} has a wall of {wall_thickness}; plain-end {size} {material} needs {if_plain}."
      fix: Use a heavier wall.
  values:
    metals: [steel, cast_iron, ductile_iron, copper, aluminum, stainless_steel, brass]
    irons: [cast_iron, ductile_iron]
    alloys: [stainless_steel, brass]
    cut_joints: [threaded, grooved]
    tube_size_allowance: 1/8 in
    # Table 1, by nominal size. The soft metals are copper and aluminum.
    steel_threaded: {
      1/8 in: 0.068 in, 1/4 in: 0.088 in, 3/8 in: 0.091 in, 1/2 in: 0.109 in,
      3/4 in: 0.113 in, 1 in: 0.133 in, 1-1/4 in: 0.140 in, 1-1/2 in: 0.145 in,
      2 in: 0.154 in, 2-1/2 in: 0.203 in, 3 in: 0.216 in, 4 in: 0.237 in,
    }
    steel_plain_end: {
      1/8 in: 0.032 in, 3/16 in: 0.032 in, 1/4 in: 0.035 in, 5/16 in: 0.035 in,
      3/8 in: 0.035 in, 1/2 in: 0.035 in, 5/8 in: 0.035 in, 3/4 in: 0.049 in,
      7/8 in: 0.049 in, 1 in: 0.049 in, 1-1/4 in: 0.065 in, 1-1/2 in: 0.065 in,
      2 in: 0.065 in, 2-1/2 in: 0.083 in, 3 in: 0.083 in, 4 in: 0.083 in,
    }
    soft_threaded: {
      1/8 in: 0.062 in, 1/4 in: 0.083 in, 3/8 in: 0.090 in, 1/2 in: 0.107 in,
      3/4 in: 0.114 in, 1 in: 0.126 in, 1-1/4 in: 0.146 in, 1-1/2 in: 0.150 in,
      2 in: 0.156 in, 2-1/2 in: 0.187 in, 3 in: 0.219 in, 4 in: 0.250 in,
    }
    soft_plain_end: {
      1/8 in: 0.025 in, 3/16 in: 0.028 in, 1/4 in: 0.030 in, 5/16 in: 0.035 in,
      3/8 in: 0.035 in, 1/2 in: 0.035 in, 5/8 in: 0.042 in, 3/4 in: 0.045 in,
      7/8 in: 0.049 in, 1 in: 0.049 in, 1-1/4 in: 0.055 in, 1-1/2 in: 0.060 in,
      2 in: 0.070 in, 2-1/2 in: 0.080 in, 3 in: 0.090 in, 4 in: 0.110 in,
    }
  reading: >
    Copper tube is looked up by its nominal size, 1/8 in under its outside diameter, where that is
    a row; other tubing by its outside diameter. A wall that is not stated comes from the schedule.

- id: building-cathodic-protection
  point: cathodic-protection
  paragraph: 6a
  title: Buried ferrous pipe is cathodically protected
  severity: error
  for_each: pipes
  when: material in ferrous
  cases:
    - when: placement == "buried"
      require: cathodic_protection
      message: "{id} is buried {material} without the cathodic protection that it requires."
      fix: Protect it to TM 5-811-7 or MIL-HDBK-1004/10, or use polyethylene.
    - when: placement == "riser"
      require: stated(cathodic_protection) and cathodic_protection
      outcome: review
      message: >
        {id} is a {material} riser with no cathodic protection shown. Confirm that no metal which
        holds gas is underground, as in an anodeless riser.
      fix: Protect the buried part, or use an anodeless riser.
  values: {ferrous: [steel, cast_iron, ductile_iron, csst, stainless_steel]}
  reading: A ferrous riser starts underground, so without protection it goes to the reviewer.

- id: building-cathodic-test-stations
  paragraph: 6a
  title: Cathodic protection has test stations
  severity: error
  for_each: systems
  let:
    buried_ferrous: '[p for p in pipes if p.placement == "buried" and p.material in ferrous]'
  when: count(buried_ferrous) > 0
  require: cathodic_test_stations >= least_stations
  values: {ferrous: [steel, cast_iron, ductile_iron, csst, stainless_steel], least_stations: 1}
  related: buried_ferrous
  message: >
    System {id} has buried ferrous pipe ({buried_ferrous}) and {cathodic_test_stations} test
    stations; at least {least_stations} is required.
  fix: Add test stations to the cathodic protection system.

- id: copper-hydrogen-sulfide
  point: copper-sulfur
  paragraph: 6c
  title: Copper does not carry gas with over 0.3 grains of hydrogen sulfide in 100 ft3
  severity: error
  for_each: pipes
  when: material == "copper" or material == "brass"
  require: gas.hydrogen_sulfide <= most_hydrogen_sulfide
  values: {most_hydrogen_sulfide: 0.3 gr/100ft3}
  message: >
    {id} is {material}, and the gas has {gas.hydrogen_sulfide} of hydrogen sulfide; copper is allowed
    up to {most_hydrogen_sulfide}.
  fix: Use steel.

- id: aluminum-location
  paragraph: 6c
  title: Aluminum is not used outdoors or underground
  severity: error
  for_each: pipes
  when: material == "aluminum"
  cases:
    - when: exists(outdoor_end) and not surely(placement != "interior")
      outcome: fail
      message: "{id} is aluminum and reaches {outdoor_end}, which is outdoors; aluminum is allowed only indoors."
    - when: placement == "interior" and at_supply and surely(system.building.meter_location == "outdoors")
      outcome: review
      message: >
        {id} is aluminum and starts at the supply of a building whose meter is outdoors. Confirm
        that none of it is outside the wall.
    - require: placement == "interior"
  message: "{id} is aluminum and its placement is {placement}; aluminum is allowed only indoors."
  fix: Use steel.
  reading: Part of a pipe is outdoors if it ends at an outdoor appliance, regulator or meter.

- id: plastic-location
  point: plastic-location
  paragraph: 6d
  title: Plastic is used only outdoors underground, or as a riser
  severity: error
  for_each: pipes
  when: material in plastics
  let:
    over: buildings_over(wall_allowance)
    is_drawn: surely(any(stated(b.geometry) for b in buildings))
  cases:
    - when: placement == "riser"
      outcome: review
      message: "{id} is a {material} riser[[{if stated(length)}, {length} long]]. Confirm that it is one that 49 CFR 192 permits."
    - when: placement == "buried" and is_drawn and count(over) > 0
      outcome: fail
      message: >
        {id} is {material} and runs under building {over} for
        {length_with_buildings_over(wall_allowance)}; plastic must be outside, underground.
      fix: Route it round the building, or come up outside and change to steel.
    - when: placement == "buried" and surely(length_with_buildings_over(wall_allowance) > 0)
      outcome: fail
      message: "{id} is {material} and is attested to run under a building; plastic must be outside."
      fix: Route it round the building, or come up outside and change to steel.
    - when: placement == "buried" and exists(indoor_end)
      outcome: fail
      message: "{id} is {material} and reaches {indoor_end}, which is indoors; plastic must stay outside."
      fix: Come up outside, and list the metal pipe that goes in as a pipe of its own.
    - require: placement == "buried"
      message: "{id} is {material} and its placement is {placement}; plastic must be buried outdoors."
      fix: Change to steel before the pipe leaves the ground.
  values: {plastics: [polyethylene, polyamide, fiberglass, pvc, cpvc, other_plastic], wall_allowance: 0.1 ft}
  reading: >
    Buried pipe is outdoors unless it is drawn more than 0.1 ft inside a footprint, or ends at an
    indoor appliance, regulator or meter.

- id: plastic-conformance
  paragraph: 6d
  title: Plastic conforms to 49 CFR 192 and the AGA Plastic Pipe Manual
  severity: review
  for_each: systems
  let:
    plastic: "[p for p in pipes if p.material in plastics]"
    heated: >
      [p for p in plastic if p.near_heat
      or any(not surely(u.kind not in hot_utilities) for u in p.utilities_near(least_clearance))]
  when: count(plastic) > 0
  values:
    plastics: [polyethylene, polyamide, fiberglass, pvc, cpvc, other_plastic]
    hot_utilities: [steam, hot_water]
    least_clearance: 10 ft
  related: plastic
  message: >
    System {id} has plastic pipe ({plastic}). Confirm that it conforms to 49 CFR 192, the AGA
    Plastic Pipe Manual for Gas Service and the standards that they name, or that the authority has
    excepted this project.[[ Judge the clearance or insulation of {heated}, near a source of heat.]]
  reading: Plastic within 10 ft of a steam or hot-water line is named. That distance is not the manual's.
