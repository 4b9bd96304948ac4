# A design that says one thing in two ways is judged by the less favourable. These rules report
# both values. docs/contradictions.md gives the allowances for rounding.

- id: distribution-kind
  paragraph: "1"
  title: What lies ahead of the buildings' meters is the distribution system
  severity: warning
  for_each: [systems, stations]
  when: contradicted(kind)
  outcome: fail
  message: >
    {id} is said to be of kind {as_stated(kind)}, but by what it is joined to it is of kind
    {implied(kind)}, and was judged so.
  fix: Correct its kind.
  reading: >
    Buried mains and services that feed buildings' meters are distribution, and a regulator that
    feeds them is a station.

- id: pipe-role
  paragraph: 5d, 9a
  title: A line that serves several buildings is a main
  severity: warning
  for_each: pipes
  cases:
    - when: contradicted(role)
      outcome: fail
      message: >
        {id} is said to be a {as_stated(role)}, but it carries the gas of other mains, or of
        buildings that are too many, too large or too far apart to share one, so it was judged as a
        {implied(role)}.
      fix: Correct its role.
    - when: surely(role == "service") and branches_to_meters
      outcome: review
      message: >
        {id} is judged as one service to {buildings_beyond}. Confirm that they are adjacent, and are
        homes or small businesses. If not, it is a main.
  related: buildings_beyond
  reading: >
    Neither the manual nor UFGS 33 51 15 defines a service line. By 49 CFR 192.3, which is not among
    the sections that were read, it goes to one customer, to two adjacent residential or small
    commercial ones, or to a bank of their meters. Small is up to 1,000 cfh, as in 192.383. Meters
    with over 200 ft of pipe between them are not adjacent, and nearer ones go to the reviewer.

- id: site-pipe-contradiction
  paragraph: 5b, 5d, 6a, 9e(3)
  title: A distribution pipe is described in one way only
  severity: warning
  for_each: pipes
  cases:
    - {when: contradicted(placement) and surely(role == "main"), paragraph: 5d, outcome: fail}
    - {when: contradicted(placement), paragraph: "5b, 6a", outcome: fail}
    - {when: contradicted(geometry) or contradicted(max_temperature), paragraph: 5b, outcome: fail}
    - when: >
        contradicted(material) or contradicted(wall_thickness) or contradicted(yield_strength)
        or contradicted(seam)
      paragraph: 6a
      outcome: fail
    - when: contradicted(length) or contradicted(inside_diameter) or contradicted(roughness)
      paragraph: 9e(3)
      outcome: fail
  message: >
    {id} is described in two ways, and the less favourable governs.[[ Its placement is
    {as_stated(placement)}, but its cover, height, length or route makes it {implied(placement)}.]][[ Its
    route stops {route_gap} short of a node.]][[ It is {as_stated(material)}, but its standard,
    grade or joint is that of {implied(material)}.]][[ Its wall is {as_stated(wall_thickness)}, but
    its schedule or DR gives {implied(wall_thickness)}.]][[ Its length is {as_stated(length)}, but
    its route and rise come to {implied(length)}.]][[ Its bore is {as_stated(inside_diameter)}, but
    its size and wall leave at most {implied(inside_diameter)}.]][[ Its roughness is
    {as_stated(roughness)}, but its material's is {implied(roughness)}.]][[ Its yield strength is
    {as_stated(yield_strength):psi}, but its grade's is {implied(yield_strength):psi}.]][[ Its seam
    is {as_stated(seam)}, but that of its type is {implied(seam)}.]][[ It is said to reach
    {as_stated(max_temperature)}, but the gas in it is at {implied(max_temperature)}.]]
  fix: Correct whichever is wrong.

- id: site-gas-contradiction
  paragraph: 8b
  title: The gas's kind and figures agree, and so do the air and the site's height
  severity: warning
  for_each: gas
  when: >
    contradicted(kind) or contradicted(heating_value) or contradicted(specific_gravity)
    or contradicted(atmospheric_pressure)
  outcome: fail
  message: >
    The gas is said to be {kind}, but its figures disagree, and the less favourable governs.[[ They
    are those of {implied(kind)}: {heating_value} and a gravity of {specific_gravity}.]][[ Its
    heating value is {as_stated(heating_value)}, and was taken as {implied(heating_value)}.]][[ Its
    gravity is {as_stated(specific_gravity)}, and was taken as {implied(specific_gravity)}.]][[ The
    air is at {as_stated(atmospheric_pressure)}, but the nodes' elevations give
    {implied(atmospheric_pressure)}.]]
  fix: Take the kind and the figures from the gas supplier, and the air's pressure from the site.
