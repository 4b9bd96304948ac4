- id: code-yard-line
  paragraph: "401.1"
  title: A customer's site piping falls under the code
  severity: review
  for_each: systems
  scope: kind == "distribution"
  when: customer_piping
  message: >
    System {id} is downstream of the point of delivery. Its materials, laying and test were checked
    against the code; confirm its sizing, valves and regulators.
  fix: To have those checked too, submit it as a system of kind building.

- id: code-prohibited-location
  paragraph: "404.3"
  title: Piping keeps out of ducts, chutes, chimneys, shafts, solid construction and foundations
  for_each: pipes
  scope: &customers system.kind == "building" or system.customer_piping
  when: placement == "interior" or stated(passes_through)
  cases:
    - when: passes_through == "solid_wall"
      paragraph: "404.4"
      require: cased
      message: "{id} is concealed in a solid wall with no chase or casing."
      fix: Put it in a chase or casing.
    - when: passes_through == "solid_floor"
      paragraph: "404.8"
      require: cased
      message: "{id} is in a solid floor with no channel or conduit."
      fix: Lay it in an accessible channel, or in Schedule 40 conduit.
    - when: passes_through == "foundation_below_grade"
      paragraph: "404.6"
      outcome: fail
      message: "{id} passes through a foundation wall below grade."
      fix: Rise outside, and enter above grade through a sealed opening.
    - require: passes_through == "none"
  message: "{id} runs in or through a place where piping is prohibited: {passes_through}."
  fix: Route it elsewhere.
  reading: A chase, a covered channel or a conduit is stated as cased.

- id: code-concealed-fittings
  point: concealed-fittings
  paragraph: "404.5"
  title: Concealed fittings are threaded, brazed, welded or listed, and none is a union
  for_each: pipes
  scope: *customers
  when: >
    placement == "interior" and concealed
    or (placement == "interior" or exists(indoor_end)) and surely(concealed_unions)
  cases:
    - when: >
        (joint in open_joints and not surely(concealed_unions))
        or (surely(joint == "flared") and not stated(concealed_unions))
      outcome: fail
      severity: warning
      message: "{id} is concealed and has {joint} joints. None of those may be in the concealed part."
    - require: not concealed_unions
  values: {open_joints: [flanged, grooved]}
  message: "{id} has a union, bushing, or flare or compression fitting in a concealed place."
  fix: Move it into the open. Conceal only threaded elbows, tees, couplings, plugs and caps, or brazed, welded or listed fittings.

- id: code-shield-plates
  paragraph: "404.7"
  title: Concealed piping other than steel is shielded from fasteners
  for_each: pipes
  scope: *customers
  when: >
    material != "steel"
    and (placement == "interior" and (concealed or surely(not shield_plates))
    or exists(indoor_end) and surely(placement == "exterior" and concealed))
  require: shield_plates
  message: "{id} is concealed {material} within 1-1/2 in of the face of framing, with no shield plates."
  fix: Add 16 gage steel plates, reaching 4 in past each member that it passes through.

- id: code-outdoor-height
  paragraph: "404.9"
  title: Outdoor piping is 3-1/2 in above the ground or roof
  for_each: pipes
  scope: *customers
  when: placement == "exterior"
  require: height_above_surface >= least_height
  values: {least_height: 3.5 in}
  message: "{id} is {height_above_surface} above the ground or roof; at least {least_height} is required."
  fix: Raise it on supports.

- id: code-corrosion
  paragraph: 404.11.2
  title: Buried steel is factory-coated or cathodically protected
  point: cathodic-protection
  for_each: pipes
  scope: *customers
  when: material == "steel"
  cases:
    - when: placement == "riser" and any(p.material in plastics for p in system.pipes)
      paragraph: 404.11.4
      require: surely(cathodic_protection)
      outcome: review
      message: "{id} is a steel riser with no anode shown. If it joins plastic, confirm that it is anodeless."
      fix: Use an anodeless riser, or weld an anode to it.
    - when: placement in in_soil
      require: coated or cathodic_protection
      message: "{id} is steel in the soil with neither a coating nor cathodic protection. Galvanizing does not count."
      fix: Use pipe with a factory-applied insulating coating, protect it cathodically, or use polyethylene.
  values: {plastics: [polyethylene, polyamide], in_soil: [buried, riser]}
  reading: The foot of a riser is underground.

- id: code-cover
  paragraph: "404.12"
  title: Buried piping is 12 in deep
  point: building-cover
  for_each: pipes
  scope: *customers
  when: placement == "buried"
  let:
    feeds_one_outdoors: >
      any(a.room.outdoors and a.input == heat_demand for a in system.appliances)
  cases:
    - when: surely(least_single_cover - metric_rounding <= cover < least_cover) and feeds_one_outdoors
      paragraph: 404.12.1
      outcome: review
      message: >
        {id} has {cover} of cover. Less than {least_cover} is allowed only on a line to one outdoor
        appliance: confirm that it is approved, and safe from damage.
    - require: cover >= least_cover
  values: {least_cover: 12 in, least_single_cover: 8 in, metric_rounding: 0.2 mm}
  message: "{id} has {cover} of cover; at least {least_cover} is required."
  fix: Bury it {least_cover} deep or more.
  reading: Depth is to the top of the pipe. A line is to one outdoor appliance if it carries just that one's input.

- id: code-under-building
  paragraph: "404.14"
  title: Piping buried under a building is in a conduit
  point: under-building
  for_each: pipes
  scope: *customers
  when: placement == "buried"
  cases:
    - when: surely(cased)
      require: length_with_buildings_over(drafting_error) == 0
      outcome: review
      message: >
        {id} is in a conduit under a building. Confirm that the conduit bears the load, resists
        corrosion and ends 2 in above the floor; and that it is sealed indoors and vented 4 in or
        more outside, or is unsealed and accessible if both ends are indoors.
    - require: length_with_buildings_over(drafting_error) == 0 or cased
  values: {drafting_error: 0.1 ft}
  message: "{id} is buried under a building with no conduit."
  fix: Route it round the building, or encase it in a vented conduit.

- id: code-plastic-location
  paragraph: 404.17.1
  title: Plastic is outdoors and underground, and not under a building
  point: plastic-location
  for_each: pipes
  scope: *customers
  when: &plastic material in plastics
  cases:
    - when: placement == "riser"
      outcome: review
      message: >
        {id} is a {material} riser[[{if stated(length)}, {length} long]]. Confirm that it is inside a
        factory anodeless or service-head riser.
    - when: placement == "buried" and exists(indoor_end)
      outcome: fail
      message: "{id} is {material} and reaches {indoor_end}, which is indoors; plastic must stay outside."
      fix: Come up outside, and list the metal pipe that goes in as a pipe of its own.
    - when: placement == "buried"
      require: length_with_buildings_over(drafting_error) == 0
      message: "{id} is {material} and runs under a building, where plastic may not be, even in a conduit."
    - outcome: fail
      message: "{id} is {material} and its placement is {placement}; plastic must be buried outdoors."
  values:
    plastics: &plastics [polyethylene, polyamide, fiberglass, pvc, cpvc, other_plastic]
    drafting_error: 0.1 ft
  fix: Keep the plastic underground outside, and change to metal at a riser.
  reading: Plastic that ends indoors at a wall head adapter, inside metal pipe, is stated as a riser.

- id: code-plastic-pressure
  paragraph: 404.17.1
  title: Plastic carries at most 100 psig, or 30 psig of LP-gas
  for_each: pipes
  scope: *customers
  when: *plastic
  require: >
    working_pressure <= most_lpg_pressure
    or (gas.kind != "lpg" and working_pressure <= most_pressure)
  values: {plastics: *plastics, most_pressure: 100 psig, most_lpg_pressure: 30 psig}
  message: >
    {id} is {material} at {working_pressure}; the limit is {most_pressure} for natural gas
    and {most_lpg_pressure} for LP-gas.
  fix: Lower the pressure, or use steel.

- id: code-tracer
  paragraph: 404.17.3
  title: Buried plastic has a tracer of 18 AWG or larger
  point: tracer
  for_each: pipes
  scope: *customers
  when: placement == "buried" and material in plastics
  cases:
    - when: surely(tracer_wire_awg > most_gauge)
      outcome: fail
      message: "The tracer of {id} is {tracer_wire_awg} AWG, which is thinner than {most_gauge} AWG."
    - require: tracer_wire
  values: {plastics: *plastics, most_gauge: 18}
  message: "{id} is buried {material} with no tracer."
  fix: Lay a yellow direct-burial copper wire of {most_gauge} AWG or larger beside it, accessible at each end.
  reading: A tracer need not be a wire, so a gauge that is not stated is left to code-underground-work.

- id: code-underground-work
  paragraph: 404.6, 404.11, 404.13, 404.17.2, 404.17.3
  title: Underground work is detailed as the code asks
  severity: review
  for_each: systems
  scope: &systems kind == "building" or customer_piping
  when: any(p.placement == "buried" for p in pipes)
  message: >
    For the buried pipe of system {id}, confirm that it enters buildings above grade; that it bears
    evenly on the trench; that coatings are factory-applied, not zinc alone, and made good at joints;
    that unlike metals are insulated; that plastic meets metal at ASTM D2513 Category I or F1973
    fittings; and that any tracer wire is yellow, 18 AWG or larger, and accessible at each end.

- id: code-installation
  paragraph: 309.1, 310.2, 403.6, 403.8, 403.9, 404.2, 404.9, 404.15, 404.16, 407.2
  title: Workmanship that a design does not show is specified
  severity: review
  for_each: systems
  scope: *systems
  message: >
    For system {id}, confirm that no pipe is a grounding electrode, and that bonding clamps are listed
    and on metal pipe or a fitting; that pipe is sound and clean, with sealed taper threads and no
    cast-iron bushings; that brazing alloy melts above 1,000 F with at most 0.05% phosphorus; that
    CSST follows its maker's instructions; that outdoor pipe is guarded, and wrapped and sealed
    through walls; that outlets are in the appliance's room, clear of doors, and capped if unused;
    and that hangers meet MSS SP-58 and none hangs from other piping.
