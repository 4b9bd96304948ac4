format: 1
order: 3
source: 49 CFR 192
discipline: Civil
title: Part 192, the minimum federal safety standards for gas pipelines
edition: Sections in mixed editions up to 2024; each rule gives the amendment that it follows
status: >
  Read from an unofficial copy, which is not the current official edition. Later amendments exist
  for at least 192.11, 192.113, 192.121, 192.279, 192.381 and 192.727.

applies: any(s.kind == "distribution" for s in systems)

scope:
  systems: kind == "distribution"
  pipes: system.kind == "distribution"
  abandoned_pipes: system.kind == "distribution"
  stations: kind != "line"
  devices: station.kind != "line"
  valves: pipe.system.kind == "distribution"
  buildings: takes_gas and exists(system)

expects:
  devices: any(s.kind != "line" for s in stations)

leniency:
  when: existing_work
  schedules: [systems, pipes, stations, devices, valves, buildings]
  missing:
    reason: The missing data concerns the construction of existing work.
    except_fields: [kind, system, from, to, node, inlet, outlet, operating_pressure, maop]

# What the regulation and TM 5-848-1 both ask gives one finding, under the manual's rule.
concurs:
  - {rule: lpg-design-code, when: gas.kind == "lpg", paragraph: 192.11(b), amended: 2015-08-06}
  - rule: lpg-design-code
    when: gas.kind == "lpg_air"
    paragraph: 192.11(b)
    amended: 2015-08-06
    note: The regulation requires NFPA 58 and 59 for LPG-air too. It is stricter and governs.
    stricter: yes
    message: System {id} carries LPG-air and is designed to {design_code}. Confirm that it meets NFPA 58 and 59.
  - rule: plastic-standard
    paragraph: 192.59(a)(1)
    amended: 2018-11-20
    note: >
      The regulation is stricter and governs: it requires a specification that it lists, so confirm
      that this one is.
  - {rule: plastic-temperature, when: material != "fiberglass", paragraph: 192.121(b)(2)(ii), amended: 2021-01-11}
  - {rule: plastic-temperature, when: material == "fiberglass", paragraph: 192.121(f)(1), amended: 2021-01-11}
  - {rule: main-valves, paragraph: 192.181(a), amended: 1970-08-19}
  - {rule: station-inlet-valve, paragraph: 192.181(b), amended: 1970-08-19}
  - {rule: valve-access, paragraph: 192.181(c), amended: 1970-08-19}
  - {rule: valve-box, paragraph: 192.181(c)(3), amended: 1970-08-19}
  - {rule: overpressure-protection, when: count(devices) == 0, paragraph: 192.195(a), amended: 1970-08-19}
  - rule: overpressure-protection
    when: count(devices) > 0
    paragraph: 192.195(a)
    amended: 1970-08-19
    note: The regulation lists no types of device. The manual does; it is stricter and governs.
  - {rule: supply-protection, paragraph: 192.195(a), amended: 1970-08-19}
  - {rule: regulator-capacity, paragraph: 192.195(b)(1), amended: 1970-08-19}
  - {rule: building-connected, use: borrow, when: takes_gas, paragraph: 192.195(b)(1), amended: 1970-08-19}
  - {rule: service-regulator, paragraph: "192.197", amended: 2003-09-15}
  - rule: meter-protection
    paragraph: "192.197"
    amended: 2003-09-15
    note: >
      Up to 60 psig the regulation excuses a regulator that meets 192.197(a). The manual does not;
      it is stricter and governs.
    values: {single_regulator_limit: 60 psig}
    fails_when: zone.pressure > single_regulator_limit
  - {rule: service-regulator-devices, use: borrow, paragraph: "192.197", amended: 2003-09-15}
  - {rule: device-design, paragraph: 192.199(a) to (c), amended: 1970-11-17}
  - {rule: overpressure-protection, only: 5i(2), paragraph: 192.201(c), amended: 1998-07-13}
  - rule: device-set-pressure
    when: type in ["series_regulator", "automatic_shutoff"]
    paragraph: 192.201(a)
    amended: 1998-07-13
    note: The regulation allows a margin over the MAOP. The manual does not; it is stricter and governs.
    values: {high_maop: 60 psig, high_margin: 10%, middle_maop: 12 psig, middle_margin: 6 psi, low_margin: 50%}
    fails_when: >
      set_pressure - station.outlet_zone.maop > (
      high_margin * station.outlet_zone.maop if station.outlet_zone.maop >= high_maop
      else middle_margin if station.outlet_zone.maop >= middle_maop
      else low_margin * station.outlet_zone.maop)
    message: >
      {id} is set to {set_pressure}, past the margin that is allowed over an MAOP of
      {station.outlet_zone.maop}.
  - {rule: plastic-temperature, paragraph: 192.325(c), amended: 1998-07-13}
  - {rule: plastic-near-heat, when: surely(role == "main"), paragraph: 192.325(c), amended: 1998-07-13}
  - {rule: plastic-near-heat, when: not surely(role == "main"), paragraph: 192.121(b)(2)(ii), amended: 2021-01-11}
  - rule: main-cover
    paragraph: 192.327(b)
    amended: 2004-08-10
    note: >
      The regulation allows less cover over a protected main. The manual does not; it is stricter
      and governs.
    fails_when: status == "new" and not cased
  - rule: pavement-protection
    use: cite
    when: role == "service" and not cased
    paragraph: 192.361(a)
    amended: 2003-09-15
    note: The regulation asks for 18 in in streets. The manual's 2 ft is stricter and governs.
  - rule: under-building
    when: role == "service"
    paragraph: 192.361(f)
    amended: 2003-09-15
    note: >
      The regulation allows a service under a building in a gas-tight conduit. The manual does not;
      it is stricter and governs.
    fails_when: status == "new" and placement == "buried" and not cased
    message: "{id} is a buried service under a building, without the gas-tight conduit that it requires."
  - rule: cathodic-protection
    paragraph: 192.455(a)(2)
    amended: 2018-11-20
    note: >
      The regulation excuses bare pipe in soil that is shown not to corrode it. The manual does not;
      it is stricter and governs.
    # As for the coating, proof that the soil is not corrosive takes a waiver.
    fails_when: status == "new"
  - rule: cathodic-test-stations
    paragraph: "192.469"
    amended: 1976-08-16
    note: The regulation accepts other contact points. The manual does not; it is stricter and governs.
  - rule: operating-pressure
    when: any(p.material in ["steel", "polyethylene", "polyamide", "fiberglass"] for p in pipes)
    paragraph: 192.619(a)
    amended: &unlisted 1970-08-19 and later
  - {rule: equipment-rating, paragraph: 192.619(a)(1), amended: *unlisted}
  - {rule: service-regulator-rating, use: borrow, paragraph: 192.619(a)(1), amended: *unlisted}
  - rule: operating-pressure
    when: not any(p.material in ["steel", "polyethylene", "polyamide", "fiberglass"] for p in pipes)
    use: borrow
    paragraph: 192.195(b)(2)
    amended: 1970-08-19
  - {rule: odorization, paragraph: 192.625(a), amended: *unlisted}
  - rule: odorizer-location
    when: not gas.odorized and count(buildings_missed) > 0
    paragraph: 192.625(a)
    amended: *unlisted
  - rule: odorizer-equipment
    paragraph: 192.625(e)
    amended: *unlisted
    note: The regulation asks only for an even dose. The manual is stricter and governs.
  - {rule: abandonment, paragraph: 192.727(b), amended: 2009-01-16}
  - {rule: site-abandoned-parts, use: borrow, paragraph: 192.727(b), amended: 2009-01-16}
  - rule: site-status
    use: borrow
    when: not (contradicted(status) and implied(status) == "new")
    paragraph: 192.727(a)
    amended: 2009-01-16
  - rule: site-status
    use: borrow
    when: contradicted(status) and implied(status) == "new"
    paragraph: 192.503(a)
    amended: 2015-03-11
  # A design that contradicts itself is judged by the less favourable, and the report says so.
  - {rule: pipe-role, use: borrow, paragraph: 192.327(b), amended: 2004-08-10}
  - {rule: distribution-kind, use: borrow, paragraph: 192.195(a), amended: 1970-08-19}
  - rule: site-pipe-contradiction
    use: borrow
    when: contradicted(placement) and surely(material in ["polyethylene", "polyamide", "fiberglass"])
    paragraph: 192.321(a)
    amended: 2018-11-20
  - rule: site-pipe-contradiction
    use: borrow
    when: contradicted(placement) and not surely(role == "service")
    paragraph: 192.327(b)
    amended: 2004-08-10
  - rule: site-pipe-contradiction
    use: borrow
    when: contradicted(placement) and surely(role == "service")
    paragraph: 192.361(a)
    amended: 2003-09-15
  - rule: site-pipe-contradiction
    use: borrow
    when: contradicted(geometry) and not surely(role == "service")
    paragraph: 192.325(b)
    amended: 1998-07-13
  - rule: site-pipe-contradiction
    use: borrow
    when: contradicted(geometry) and surely(role == "service")
    paragraph: "192.361"
    amended: 2003-09-15
  - rule: site-pipe-contradiction
    use: borrow
    when: >
      contradicted(material) or contradicted(wall_thickness) or contradicted(yield_strength)
      or contradicted(seam) or contradicted(max_temperature)
    paragraph: 192.619(a)(1)
    amended: *unlisted
  - rule: site-pipe-contradiction
    use: borrow
    when: contradicted(length) or contradicted(inside_diameter) or contradicted(roughness)
    paragraph: 192.195(b)(1)
    amended: 1970-08-19
  - {rule: district-gauges, only: 5i(4)(a), paragraph: 192.741(a), amended: 1970-08-19}
  - {rule: district-gauges, only: 5i(4)(b), paragraph: 192.741(b), amended: 1970-08-19}

paragraphs:
  "192.11": Petroleum gas systems
  "192.59": Plastic pipe
  "192.105": Design formula for steel pipe
  "192.107": Yield strength of steel
  "192.111": Design factor for steel
  "192.115": Temperature factor for steel
  "192.121": Design of plastic pipe
  "192.181": Distribution line valves
  "192.195": Accidental overpressure
  "192.197": Pressure delivered from high-pressure systems
  "192.199": Design of relief and limiting devices
  "192.201": Capacity of relief and limiting stations
  "192.204": Risers
  "192.273": Joints in general
  "192.275": Joints in cast iron
  "192.277": Joints in ductile iron
  "192.279": Joints in copper
  "192.281": Joints in plastic
  "192.321": Installing plastic pipe
  "192.325": Underground clearance
  "192.327": Cover
  "192.353": Location of meters and regulators
  "192.355": Protection of meters and regulators
  "192.357": Installing meters and regulators
  "192.361": Installing service lines
  "192.363": Service line valves
  "192.365": Location of service line valves
  "192.367": Connections to mains
  "192.375": Plastic service lines
  "192.381": Performance of excess flow valves
  "192.383": Excess flow valves
  "192.385": Manual service line valves
  "192.455": External corrosion control
  "192.469": Test stations
  "192.503": Testing in general
  "192.507": Tests at 100 psig or more
  "192.509": Tests under 100 psig
  "192.511": Tests of service lines
  "192.513": Tests of plastic pipe
  "192.619": MAOP of steel and plastic
  "192.621": MAOP of high-pressure systems
  "192.623": Pressure in low-pressure systems
  "192.625": Odorization
  "192.727": Abandonment
  "192.741": Gauges
