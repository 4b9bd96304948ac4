- id: code-regulator-standard
  paragraph: "410.1"
  title: Line regulators are listed to ANSI Z21.80
  severity: error
  for_each: stations
  cases:
    - when: not mentions(standard, listing) and (gas.kind == "lpg" or inlet_zone.on_site)
      outcome: review
      message: >
        {id} is made to {standard}. If it is a line regulator, past the point of delivery, it must
        be listed to ANSI {listing}. Decide whether it is.
    - require: mentions(standard, listing)
  values: {listing: Z21.80}
  message: "{id} is made to {standard}; a line regulator must be listed to ANSI {listing}."
  fix: Specify a regulator that is listed to ANSI {listing}.
  reading: A propane system's stage regulator, or one on the site's pipe, may be a service regulator.

- id: code-regulator-details
  paragraph: "410.2"
  title: Each regulator is accessible and protected, with its tees, union and vent piping
  severity: review
  for_each: stations
  message: >
    Confirm that {id} can be reached, is protected from damage, and if outdoors is approved for that
    (410.1). At medium pressure it suits its inlet and outlet pressures and locks up; it has a capped
    tee after its valve, another at least 10 diameters downstream unless an appliance in the room
    has an inlet test port, and on rigid pipe a union within 1 ft. Any vent keeps out insects and
    water, is of gas piping material, full size and within the maker's length, and runs alone if it
    relieves (410.3.1).

- id: code-regulator-vent
  paragraph: "410.3"
  point: regulator-vent
  title: An indoor regulator vents outdoors, or has a vent limiter
  severity: error
  for_each: stations
  require: vent != "indoors" or location == "outdoors"
  message: "{id} vents into the building, with no vent limiter."
  fix: Pipe its vent straight outdoors, or use a regulator that is labeled for a vent limiter and has one.
  reading: Every line regulator is taken to need a vent.
