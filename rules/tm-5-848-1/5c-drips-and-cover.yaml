- id: low-point-drips
  paragraph: 5c
  title: Manufactured or mixed gas has a drip at every low point
  severity: error
  for_each: nodes
  when: gas.kind in wet_gases and low_point
  require: any(n.drip for n in level_stretch)
  values: {wet_gases: [manufactured, mixed]}
  message: "{id}, at elevation {elevation}, is a low point with no drip; {gas.kind} gas needs one."
  fix: Add a drip, or grade the line to drain to one.
  reading: >
    A level bottom is one low point, and a drip anywhere on it serves. The lower end of a line is
    one too.

- id: drip-after-reduction
  paragraph: 5c
  title: Natural gas has a drip at the first low point after a reduction to low pressure
  severity: error
  for_each: stations
  when: >
    gas.kind == "natural"
    and inlet_zone.pressure > low_pressure and outlet_zone.pressure <= low_pressure
    and count(first_low_point) > 0
  require: any(n.drip for n in first_low_point)
  values: {low_pressure: 14 inWC}
  related: first_low_point
  message: "{id} reduces to low pressure, and the first low point after it, {first_low_point}, has no drip."
  fix: Add a drip there.
  reading: The first low point is the one in the mains that is nearest the outlet, along the pipe.

- id: blowout-drips
  paragraph: 5c
  title: Natural gas has drips at occasional low points
  severity: review
  for_each: systems
  when: gas.kind == "natural"
  message: Confirm that system {id} has drips at occasional low points, for blowing out the lines.

- id: main-cover
  point: main-cover
  paragraph: 5d
  title: Buried mains have at least 2 ft of cover
  severity: error
  for_each: pipes
  when: role == "main" and placement == "buried"
  require: cover >= least_cover
  values: {least_cover: 2 ft}
  message: "{id} has {cover} of cover; {least_cover} is required."
  fix: Lower the main by at least {least_cover - cover:in}.
  reading: A casing does not excuse a main, since 5d has no such exception.

- id: main-above-ground
  paragraph: 5d
  title: Mains are buried
  severity: review
  for_each: pipes
  when: role == "main" and placement in out_of_ground
  values: {out_of_ground: [exterior, interior]}
  message: >
    {id} is a main that is not buried, where the manual asks for 2 ft of cover. Decide whether it
    may stay above ground.
  reading: >
    The manual has no word on station piping or a bridge crossing. A riser of ordinary length is
    not questioned.

- id: line-grading
  paragraph: 5d
  title: Lines for manufactured gas slope to drain
  severity: error
  for_each: pipes
  when: gas.kind == "manufactured"
  require: from.elevation != to.elevation
  message: "{id} is level, at elevation {from.elevation}; a line for manufactured gas must slope."
  fix: Grade it evenly to a low point with a drip.

- id: mixed-gas-grading
  paragraph: 5d
  title: Level lines for mixed gas do not trap condensate
  severity: review
  for_each: systems
  let:
    level: "[p for p in pipes if p.from.elevation == p.to.elevation]"
  when: gas.kind == "mixed" and count(level) > 0
  related: level
  message: >
    System {id} carries some manufactured gas, and has level pipe ({level}). Decide whether that
    must be graded to a drip.
  reading: The manual has lines graded for manufactured gas and excuses natural gas, but not a mixture.
