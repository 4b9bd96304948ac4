- id: pipeline-material
  paragraph: 3.4, 3.5
  title: New pipe is polyethylene below ground, and steel above
  severity: error
  for_each: pipes
  when: status == "new"
  let:
    joins_its_like: any(p.material == material and p.status == "existing" for p in zone.pipes)
  cases:
    - when: material == "fiberglass" and gas.kind == "lpg"
      paragraph: 2.3.3
      outcome: fail
      message: "{id} is fiberglass, which is not for LPG."
    - {when: material == "polyamide", paragraph: 2.3.2, require: joins_its_like}
    - {when: material == "fiberglass", paragraph: 2.3.3, require: joins_its_like}
    - when: material == "steel" and placement == "buried"
      outcome: review
      severity: warning
      message: >
        {id} is buried steel, where polyethylene is specified. Confirm that the design requires
        steel, as 2.2.3.1 allows.
    - when: role == "service"
      paragraph: "3.5"
      require: material in allowed_materials
      message: &other "{id} is {material}; pipe must be polyethylene below ground and steel above."
    - {paragraph: "3.4", require: material in allowed_materials, message: *other}
  message: "{id} is {material}, which may only extend existing pipe of that material."
  fix: Use polyethylene below ground, and steel above.
  values: {allowed_materials: [steel, polyethylene]}
  reading: >
    Polyamide or fiberglass extends existing pipe if there is some in its pressure zone. Buried
    steel is no violation by itself: 3.4 specifies polyethylene, but 2.2.3.1 and 3.7.1 provide for
    a steel carrier pipe below grade where the design needs one.

- id: pipeline-plastic-location
  point: plastic-location
  paragraph: 3.4, 3.5
  title: Plastic is below ground, and rises by an anodeless riser
  severity: error
  for_each: pipes
  when: material in plastics
  cases:
    - when: placement == "riser" and role == "service"
      paragraph: "2.9"
      outcome: review
      severity: warning
      message: "{id} is a plastic riser[[{if stated(length)}, {length} long]]. Confirm that it is an anodeless riser to ASTM F1973."
    - {when: role == "service", paragraph: "3.5", require: placement == "buried"}
    - {paragraph: "3.4", require: placement == "buried"}
  message: "{id} is {material} and its placement is {placement}; pipe above ground must be steel."
  fix: Bury it, or change to steel before it leaves the ground.
  values: {plastics: [polyethylene, polyamide, fiberglass]}

- id: pipeline-plastic-standard
  paragraph: "2.3"
  title: Plastic is to the standard listed for it
  severity: error
  for_each: pipes
  when: status == "new"
  cases:
    - when: material == "polyethylene"
      paragraph: 2.3.1
      require: mentions(standard, d2513)
      fix: Specify ASTM {d2513}.
    - when: material == "polyamide"
      paragraph: 2.3.2
      require: mentions(standard, d2513) or mentions(standard, f2945)
      fix: Specify ASTM {d2513} or {f2945}.
    - when: material == "fiberglass"
      paragraph: 2.3.3
      require: mentions(standard, d2517)
      fix: Specify ASTM {d2517}.
  message: "{id} is {material} to {standard}, which is not the standard that is specified for it."
  values: {d2513: D2513, f2945: F2945, d2517: D2517}

- id: pipeline-plastic-wall
  paragraph: 2.3.1, 2.3.2
  title: Polyethylene and polyamide are SDR 11 or heavier
  severity: error
  for_each: pipes
  when: status == "new"
  let:
    is_heavy: >
      dimension_ratio <= most_dr
      or not stated(dr) and wall_thickness + wall_rounding >= outside_diameter / most_dr
  cases:
    - {when: material == "polyethylene", paragraph: 2.3.1, require: is_heavy}
    - {when: material == "polyamide", paragraph: 2.3.2, require: is_heavy}
  message: "{id} is SDR {dimension_ratio}; SDR {most_dr} or a heavier wall is required."
  fix: Use SDR {most_dr} or lower.
  values: {most_dr: 11, wall_rounding: 0.00075 in}
  reading: A wall that is given to the nearest thousandth of an inch in place of an SDR may be rounded down.

- id: pipeline-joints
  point: joint-type
  paragraph: 3.8.2, 3.8.3
  title: Steel is welded, but for small pipe above ground, and plastic is fused
  severity: error
  for_each: pipes
  when: >
    status == "new" and (material == "steel" or material in thermoplastics
    or material == "fiberglass" and joint == "mechanical")
  cases:
    - when: material != "steel" and joint == "mechanical"
      paragraph: 2.3.4
      outcome: review
      severity: warning
      message: >
        {id} has mechanical fittings. Confirm that they are category 1, and that Engineering and the
        Contracting Officer approve them as more reliable than any other joint there.
      fix: Fuse or bond it, or obtain the approval.
    - when: material != "steel"
      paragraph: 2.3.1, 2.3.2
      require: joint == "fused" or joint == "welded"
      message: "{id} is {material} with {joint} joints; it must be fused."
      fix: Use butt fusion or electrofusion.
    - when: placement == "buried"
      paragraph: 3.8.2
      require: joint == "welded"
      message: "{id} is buried steel with {joint} joints; it must be welded."
    - when: joint == "flanged"
      paragraph: 3.8.3
      outcome: review
      severity: warning
      message: "{id} is flanged. Confirm that the flanges are weld-neck, and that the run itself is welded."
    - when: joint == "threaded" and gas.kind == "lpg" and size <= most_threaded
      paragraph: 2.2.4
      outcome: review
      severity: warning
      message: "{id} is threaded and carries LPG. Confirm that it only connects threaded equipment."
    - paragraph: 3.8.3
      require: joint == "welded" or joint == "threaded" and size <= most_threaded
      message: "{id} is {size} steel with {joint} joints; it must be welded, or threaded up to {most_threaded}."
  fix: Weld it.
  values: {thermoplastics: [polyethylene, polyamide], most_threaded: 1-1/2 in}
  reading: >
    A pipe's joint is that of its run, so the allowance at valves does not excuse it. Plastic that is
    said to be welded is fused.

- id: pipeline-main-cover
  point: main-cover
  paragraph: 3.8.2
  title: Buried mains have at least 24 in of cover
  severity: error
  for_each: pipes
  when: role == "main" and placement == "buried"
  cases: &cover
    - when: surely(cased)
      require: cover >= least_cover
      outcome: review
      severity: warning
      message: >
        {id} is cased, with {cover} of cover. Confirm that {least_cover} is impractical, and that the
        casing carries the loads.
    - require: cover >= least_cover
  message: "{id} has {cover} of cover; {least_cover} is required."
  fix: Lower the main by at least {least_cover - cover:in}.
  values: {least_cover: 24 in}
  reading: &casing The note to the designer allows a casing where the cover is impractical.

- id: pipeline-service-cover
  point: service-cover
  paragraph: 3.8.2
  title: Buried services have at least 18 in of cover
  severity: error
  for_each: pipes
  when: role == "service" and placement == "buried"
  cases: *cover
  message: "{id} has {cover} of cover; {least_cover} is required."
  fix: Lower the service by at least {least_cover - cover:in}.
  values: {least_cover: 18 in}
  reading: *casing

- id: pipeline-unlike-resins
  paragraph: 3.9.3
  title: Plastics of different resins are not fused together
  severity: review
  for_each: nodes
  let:
    fused: '[p for p in pipes if stated(p.designation) and surely(p.joint == "fused")]'
  when: >
    any(any(not mentions(a.designation, b.designation) for b in fused)
        for a in fused if surely(a.status == "new"))
  related: fused
  message: >
    Fused pipes of different resins meet at node {id}: {fused}. They may not be joined to each other
    by heat fusion, so confirm how that joint is made.
  fix: Join them with a mechanical fitting, or use one resin.
  reading: >
    Resins differ if their stated designations do. A pipe's joint is that of its length, so the
    reviewer judges the one where the two meet.

- id: pipeline-tracer
  point: tracer
  paragraph: 3.8.2
  title: Buried polyethylene has a tracer wire, unless it is in a metal casing
  severity: error
  for_each: pipes
  when: material == "polyethylene" and placement == "buried"
  cases:
    - when: not surely(tracer_wire) and cased
      outcome: review
      severity: warning
      message: "{id} is cased, with no tracer wire shown. Confirm that the casing is metal."
    - require: tracer_wire
  message: "{id} is buried polyethylene with no tracer wire or other conductor."
  fix: Lay a tracer wire above it.

- id: pipeline-delivery-point
  paragraph: "3.5"
  title: A new service ends within 5 ft of its building
  severity: error
  for_each: buildings
  when: >
    any(p.status == "new" for p in service_pipes) or count(service_pipes) == 0 and status == "new"
  require: service_to_building_line <= most_distance
  values: {most_distance: 5 ft}
  message: >
    The service of building {id} ends {service_to_building_line} from the building line; the point
    of delivery must be within {most_distance}.
  fix: Extend the service, and set the meter and regulator at the building.
