- id: facility-coating
  paragraph: 3.4.1
  point: coating
  title: Buried metal is coated or encased
  severity: error
  for_each: pipes
  when: placement in in_soil and material not in plastics
  cases:
    - when: surely(cased) and not surely(coated)
      outcome: review
      message: >
        {id} is buried {material} in a casing, with no coating shown. Confirm that the casing is a
        watertight plastic conduit, or a system listed for this use.
    - require: coated
      message: "{id} is buried {material} with no coating, and no encasement is shown."
  fix: Coat it as in UFGS 33 51 15, or run it in a watertight plastic conduit or a listed system.
  values: {plastics: &plastics [polyethylene, polyamide, fiberglass], in_soil: &in_soil [buried, riser]}

- id: facility-appliance-pressure
  point: appliance-max-pressure
  paragraph: "3.5"
  title: An appliance gets no more pressure than its maker allows
  severity: error
  for_each: appliances
  when: exists(zone) and (stated(max_inlet_pressure) or zone.pressure > low_pressure)
  require: zone.pressure <= max_inlet_pressure
  values: {low_pressure: 14 inWC}
  message: "{id} gets {zone.pressure}, but its maker allows {max_inlet_pressure}."
  fix: Put a line regulator ahead of it.
  reading: >
    The system is installed as the makers recommend. The maker's limit is asked for only above half
    a pound.

- id: facility-cover
  paragraph: 3.5.1, 3.5.3
  point: building-cover
  title: Buried piping is at least 18 in below grade
  severity: error
  for_each: pipes
  when: placement == "buried"
  cases:
    - {when: material in plastics, paragraph: 3.5.3, require: cover >= least_cover}
    - {paragraph: 3.5.1, require: cover >= least_cover}
  values: {least_cover: 18 in, plastics: *plastics}
  message: "{id} has {cover} of cover; at least {least_cover} is required."
  fix: Lay it deeper.
  reading: Depth is taken to the top of the pipe. The inch figure governs, so 450 mm is short.

- id: facility-under-building
  paragraph: 3.5.5
  point: under-building
  title: Piping buried under a building is in a sealed, vented casing
  severity: error
  for_each: pipes
  when: placement == "buried" and length_with_buildings_over(wall_allowance) > 0
  cases:
    - when: material in ["polyethylene", "polyamide"]
      paragraph: 2.2.5 note
      outcome: fail
      message: "{id} is {material} under a building, where no thermoplastic is allowed."
      fix: Route it round the building.
    - when: cased
      outcome: review
      message: >
        {id} is cased under a building. Confirm coated steel, watertight plastic conduit or a listed
        system, with spacers, sealed at both ends, reaching 4 in outside and vented above grade.
    - outcome: fail
      message: "{id} is buried under a building with no casing."
      fix: Route it round the building, or run it in a sealed casing that is vented outdoors.
  values: {wall_allowance: 0.1 ft}

- id: facility-buried-details
  paragraph: 2.2 note, 2.4, 3.4.1, 3.5.3, 3.5.4, 3.6.3, 3.6.6
  title: Risers, transitions and buried joints are as specified
  severity: review
  for_each: systems
  when: any(p.placement in ["buried", "riser"] for p in pipes)
  message: >
    For system {id}, confirm insulating fittings between unlike buried metals. For any plastic,
    confirm that the supplier accepts it and it stays above -20 F; factory risers with 7 to 12 mils
    of epoxy; transitions to metal only outdoors underground, with unsplit stiffeners; no fusion or
    cement between unlike plastics; and inspection of every joint.

- id: facility-concealed-fittings
  paragraph: 3.5.6
  point: concealed-fittings
  title: Unions, bushings and tubing fittings are not concealed
  severity: error
  for_each: pipes
  when: >
    placement == "interior" and concealed
    or (placement == "interior" or exists(indoor_end)) and surely(concealed_unions)
  require: not concealed_unions
  message: "{id} has a union, a bushing or a tubing fitting in a concealed place."
  fix: Move it into the open.

- id: facility-tubing-guard
  paragraph: 3.5.6.1
  title: Concealed tubing is protected from damage
  severity: review
  for_each: pipes
  when: surely(concealed and not shield_plates and (material == "copper" or is_tube))
  message: "{id} is concealed tubing with no shield plates. Confirm that it is protected as ANSI LC 1 requires."

- id: facility-solid-construction
  paragraph: 3.5.6.1
  title: Concealed piping is in hollow partitions, or in channels in a solid floor
  severity: error
  for_each: pipes
  when: placement == "interior" or exists(indoor_end) and stated(passes_through)
  cases:
    - when: passes_through == "solid_wall"
      outcome: fail
      message: "{id} is embedded in a solid partition; concealed piping belongs in hollow ones."
      fix: Move it to a hollow partition or a chase.
    - paragraph: 3.5.6.2
      when: passes_through == "solid_floor"
      outcome: review
      message: >
        {id} is in a solid floor. Confirm a covered channel; or, if the project allows embedding,
        1-1/2 in of concrete all round, clear of other metal, with no quickset or cinders.
    - paragraph: "3.5"
      require: passes_through == "none"
      outcome: review
      message: "{id} runs in or through {passes_through}. The section leaves that to NFPA 54: confirm it there."

- id: facility-range-connector
  paragraph: 3.5.8
  title: A kitchen range has a flexible connector of at least 40 in, where the project asks for one
  severity: error
  for_each: appliances
  when: type == "range" and (required_range_connector or not required_range_connector_is_set)
  options: [required_range_connector]
  values: {required_range_connector: no, least_length: 40 in}
  let:
    is_long: connector == "flexible" and connector_length >= least_length
  cases:
    - when: required_range_connector
      require: is_long
      message: "{id} lacks the flexible connector of at least {least_length} that the project requires."
    - require: is_long
      outcome: review
      message: >
        {id} has no flexible connector of at least {least_length}, which a bracketed sentence asks
        of kitchen ranges. Decide whether this project keeps it.
  fix: Use a flexible connector of {least_length} or longer.

- id: facility-rigid-connection
  paragraph: 3.5.8
  title: Final connections are rigid, unless the project allows flexible ones
  severity: error
  for_each: appliances
  when: >
    connector == "flexible" and not (type == "range" and required_range_connector)
    and (required_rigid_connections or not required_rigid_connections_is_set)
  options: [required_rigid_connections, required_range_connector]
  values: {required_rigid_connections: no, required_range_connector: no}
  cases:
    - when: required_rigid_connections and (type != "range" or required_range_connector_is_set)
      outcome: fail
      message: "{id} has a flexible connector; the project requires rigid metal pipe."
    - outcome: review
      message: >
        {id} has a flexible connector, which only a bracketed sentence allows. Confirm that the
        project's section keeps it.
  fix: Connect it with rigid metal pipe and fittings.
  reading: Ranges have a bracketed sentence of their own, so a range fails only if that is struck too.

- id: facility-joints
  paragraph: "3.6"
  point: joint-type
  title: Metal is joined in a way that the section specifies
  severity: error
  for_each: pipes
  when: material not in plastics
  cases:
    - when: material == "csst" and joint in ["threaded", "welded", "brazed"]
      paragraph: 2.2.7
      outcome: review
      message: "{id} is {joint} CSST. Confirm that it is joined only by the fittings of its listed system."
    - when: joint == "threaded"
      paragraph: 3.6.1
      require: size <= most_threaded
      message: "{id} is threaded at {size}; the section's threaded joints stop at {most_threaded}."
      fix: Weld it.
    - when: joint == "flared"
      paragraph: 3.6.4
      require: material in ["copper", "aluminum"]
      message: "{id} is {material} with flared joints, which are only for nonferrous pipe and tubing."
      fix: Use a joint made for the material.
    - when: joint == "soldered"
      paragraph: 3.6.5
      outcome: fail
      message: "{id} is soldered; the filler must melt above 1,000 F."
      fix: Braze it, with an alloy that has no phosphorus.
    - when: joint == "mechanical" and material != "csst"
      paragraph: 2.2.3, 3.6.4
      outcome: review
      message: >
        {id} has mechanical joints. Confirm that they are not ball-sleeve compression fittings, nor
        press fittings on an Army or Navy project.
    - paragraph: "2.2"
      require: joint not in ["grooved", "solvent_cement"] and not (joint == "brazed" and material == "steel")
      outcome: review
      message: "{id} is {joint} {material}, for which the section lists no fittings. Decide whether it is acceptable."
  values: {most_threaded: 2 in, plastics: *plastics}
  reading: >
    3.6.1 allows tape to 1-1/2 in and compound to 2 in, and no sealant for a larger thread. The
    Navy's 2.2.1 says outright that larger pipe is welded. The title of 3.6.5 names solder, but its
    melting point admits only brazing.

- id: facility-plastic-temperature
  paragraph: 3.6.3.1 note
  title: Plastic stays from -20 F to 100 F, or marked fiberglass to 150 F
  severity: warning
  for_each: pipes
  when: material in plastics
  let:
    heat: "[u for u in utilities_near(least_clearance) if not surely(u.kind not in hot_utilities)]"
  cases:
    - when: surely(gas.flowing_temperature < coldest)
      outcome: fail
      message: "{id} is {material} and carries gas at {gas.flowing_temperature}; plastic should not go below {coldest}."
      fix: Use steel.
    - when: material == "fiberglass" and most_temperature < max_temperature <= most_marked
      outcome: review
      message: "{id} is fiberglass at {max_temperature}. Confirm that it is marked for that."
    - when: surely(count(heat) > 0 or near_heat) and not surely(max_temperature > most_temperature)
      outcome: review
      message: >
        {id} is {material}, and is near a source of heat[[ ({heat})]]. Judge whether clearance or
        insulation keeps it within {most_temperature}.[[{if stated(max_temperature)} It is said to
        reach {max_temperature}: ask for the basis of that figure.]]
    - require: max_temperature <= most_temperature
      message: "{id} is {material} and reaches {max_temperature}; plastic should stay within {most_temperature}."
      fix: Move it away from the heat, or use steel.
  values:
    most_temperature: 100 F
    most_marked: 150 F
    coldest: -20 F
    plastics: *plastics
    hot_utilities: [steam, hot_water]
    least_clearance: 10 ft
  reading: >
    Plastic within 10 ft of a steam or hot-water line goes to the reviewer, however cool it is said
    to be. That distance is not the section's.

- id: facility-workmanship
  paragraph: 3.4.2, 3.5.1, 3.5.2, 3.5.6, 3.5.7, 3.5.9, 3.6, 3.7, 3.8, 3.9, 3.10, 3.12, 3.13
  title: Routing, sleeves and supports are as specified
  severity: review
  for_each: systems
  when: not fed_by_other_piping
  message: >
    For system {id}, confirm no miters, and no concealed running threads, right-and-left couplings or
    swing joints; guards on concealed tubing; brazing above
    1,000 F without phosphorus; exposed horizontal runs painted if ferrous and within 6 in of a
    wall; sleeves through concrete and masonry with 1/4 in all round, fire-stopped and flashed;
    escutcheons; no notched beams, joists or columns; and supports spaced to NFPA 54 or 58, braced
    for earthquakes and never hung from other piping.

- id: facility-bonding
  paragraph: "3.14"
  point: bonding
  title: Piping in the building is electrically continuous and bonded
  severity: error
  for_each: pipes
  when: placement == "interior" or exists(indoor_end) and stated(bonded) and placement == "exterior"
  require: bonded
  message: "{id} is not electrically continuous and bonded to a grounding electrode."
  fix: Bond it as NFPA 54 and NFPA 70 require.

- id: facility-main-shutoff
  paragraph: "3.15"
  title: The system has an accessible main shutoff valve
  severity: error
  for_each: systems
  when: not fed_by_other_piping
  require: building.service_valve
  related: building
  message: System {id} has no accessible main shutoff valve at {building}.
  fix: Put a tagged, protected valve on the riser outside the building.
  reading: The building's service valve is taken as the main shutoff.

- id: facility-service-details
  paragraph: 2.7, 3.15, 3.16, 3.17
  title: The service's valves, regulator and meter set are as specified
  severity: review
  for_each: systems
  when: not fed_by_other_piping
  message: >
    For system {id}, confirm a stop valve at the main and a tagged, protected shutoff on the outside
    riser; accessible regulators, with vents screened and clear of openings and floods; and a
    service to 49 CFR 192 and ASME B31.8. Unless UFGS 33 51 15 is in the contract, confirm too an
    excess flow valve and automatic shutoff; a regulator to B109.4 with full internal relief and a
    tap each side; and a temperature-compensated pulse meter, 18 in up, behind an insulating joint.

- id: facility-service-faults
  paragraph: 3.15, 3.16
  title: The building states nothing against the service's details
  severity: review
  for_each: systems
  let:
    no_valve: surely(not building.curb_valve)
    no_access: surely(not building.meter_accessible)
    no_vent: surely(not building.regulator_vented)
  when: not fed_by_other_piping and (no_valve or no_access or no_vent)
  related: building
  message: >
    Decide whether the service of {building} is acceptable.[[{if no_valve} It has no curb valve,
    where a stop valve at the main is specified.]][[{if no_access} Its meter set cannot be reached,
    where regulators are to be accessible.]][[{if no_vent} Its regulator does not vent outdoors
    clear of openings.]]

- id: facility-regulator-valve
  paragraph: "3.16"
  title: A line regulator has a shutoff valve ahead of it
  severity: error
  for_each: stations
  require: shutoff_valve
  message: "{id} has no shutoff valve ahead of it."
  fix: Add one, so that the regulator can be serviced.

- id: facility-regulator-vent
  paragraph: "3.16"
  point: regulator-vent
  title: A line regulator vents outdoors, or has a vent limiter
  severity: error
  for_each: stations
  require: location == "outdoors" or vent != "indoors"
  message: "{id} vents into the building, with no vent limiter."
  fix: Pipe its vent outdoors, or use a regulator with a vent limiter.

- id: facility-service-cover
  paragraph: 3.17.1
  point: service-cover
  title: A service line has 18 in of cover, or is encased
  severity: error
  for_each: pipes
  scope: &services any(s.kind == "building" for s in systems) and system.kind == "distribution"
  when: is_service and placement == "buried" and (required_service_line or not required_service_line_is_set)
  let:
    is_service: &is_service >
      role == "service" or surely(exists(count_beyond) and count_beyond == 1
      and any(this in b.node.pipes for b in buildings_beyond))
    is_protected: cover >= least_cover or cased
  cases:
    - {when: required_service_line, require: is_protected}
    - require: is_protected
      outcome: review
      message: >
        {id} has {cover} of cover and no casing, where a bracketed paragraph asks for
        {least_cover}. Decide whether this project keeps it.
  options: [required_service_line]
  values: {least_cover: 18 in, required_service_line: no}
  message: "{id} has {cover} of cover and no casing; it needs {least_cover}, or to be encased."
  fix: Lay it deeper, or encase it.
  reading: &unless_pipelines >
    The paragraph is kept only where UFGS 33 51 15 is not in the contract. That section asks at
    least as much.

- id: facility-steel-service
  paragraph: 3.17.1
  point: cathodic-protection
  title: A buried steel service line is coated and cathodically protected
  severity: error
  for_each: pipes
  scope: *services
  let: {is_service: *is_service}
  when: >
    is_service and placement in in_soil and material == "steel"
    and (required_service_line or not required_service_line_is_set)
  cases:
    - when: placement == "riser" and coated
      require: surely(cathodic_protection)
      outcome: review
      message: "{id} is a steel riser with no cathodic protection shown. Confirm that it is anodeless."
    - {when: required_service_line, require: coated and cathodic_protection}
    - require: coated and cathodic_protection
      outcome: review
      message: >
        {id} is a steel service. Not met: {not_met(coated, cathodic_protection)}. The paragraph is
        bracketed: decide whether this project keeps it.
  options: [required_service_line]
  values: {required_service_line: no, in_soil: *in_soil}
  message: "{id} is a buried steel service. Not met: {not_met(coated, cathodic_protection)}."
  fix: Coat and protect it, with a dielectric fitting on the riser; or use polyethylene.
  reading: *unless_pipelines

- id: facility-indoor-meter
  paragraph: 3.17.3
  title: An indoor meter is 3 ft from any source of ignition
  severity: error
  for_each: buildings
  when: takes_gas and meter_location == "indoors" and (required_meter_clearance or not required_meter_clearance_is_set)
  cases:
    - {when: not stated(meter_location), outcome: review, severity: warning}
    - {when: required_meter_clearance, require: meter_clearance >= least_clearance}
    - require: meter_clearance >= least_clearance
      outcome: review
      message: >
        The meter of building {id} is indoors, {meter_clearance} from a source of ignition, where a
        bracketed paragraph asks for {least_clearance}. Decide whether this project keeps it.
  options: [required_meter_clearance]
  values: {least_clearance: 3 ft, required_meter_clearance: no}
  message: >
    The meter of building {id} is indoors[[, {meter_clearance} from a source of ignition]];
    {least_clearance} is required.
  fix: Move the meter outdoors, or away from the source.
  reading: A meter's location is asked for, but only one stated to be indoors can hold up the verdict.

- id: facility-cathodic-protection
  paragraph: "3.18"
  point: cathodic-protection
  title: Buried ferrous pipe is cathodically protected, where the project asks for it
  severity: error
  for_each: pipes
  when: >
    placement == "buried" and material in ferrous
    and (required_cathodic_protection or not required_cathodic_protection_is_set)
  cases:
    - when: required_cathodic_protection
      require: cathodic_protection
      message: "{id} is buried {material} without the cathodic protection that the project requires."
    - require: cathodic_protection
      outcome: review
      message: >
        {id} is buried {material} with no cathodic protection, which a bracketed paragraph asks
        for. Decide whether this project keeps it.
  options: [required_cathodic_protection]
  values: {required_cathodic_protection: no, ferrous: [steel, stainless_steel, cast_iron, ductile_iron]}
  fix: Protect it cathodically, or use polyethylene.

- id: facility-test-pressure
  paragraph: 3.19.1
  point: test-pressure
  title: Piping is tested to at least 3 psig
  severity: error
  for_each: pipes
  cases:
    - when: gas.kind == "lpg"
      outcome: review
      message: >
        {id} carries LPG, whose test the section leaves to NFPA 58. Confirm its pressure[[
        ({test_pressure})]] and duration there.
    - when: test_pressure < least_pressure
      outcome: fail
      message: "{id} is tested to {test_pressure}; at least {least_pressure} is required."
      fix: Test it to {least_pressure} or more.
    - require: test_pressure > system.working_pressure
      outcome: review
      message: >
        {id} is tested to {test_pressure}, which is no more than the {system.working_pressure} that
        it carries. Confirm the test by NFPA 54.
  values: {least_pressure: 3 psig}

- id: facility-test-duration
  paragraph: 3.19.1
  point: test-duration
  title: The test is held for at least 10 minutes
  severity: error
  for_each: pipes
  when: gas.kind != "lpg"
  require: test_duration >= least_duration
  values: {least_duration: 10 min}
  message: "{id} is tested for {test_duration}; at least {least_duration} is required."
  fix: Hold the pressure for {least_duration} or more, with no drop.

- id: facility-test-medium
  paragraph: 3.19.1
  title: Piping is tested with air or an inert gas
  severity: error
  for_each: pipes
  require: test_medium in allowed_media
  values: {allowed_media: [air, nitrogen, carbon_dioxide, inert_gas]}
  message: "{id} is tested with {test_medium}; air or an inert gas is required."
  fix: Test with air or nitrogen, before the appliances are connected.
