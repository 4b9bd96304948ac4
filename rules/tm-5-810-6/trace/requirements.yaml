# Each sentence of TM 5-810-6 that has will, must, shall, should or a like obligation, in order,
# with the rules that cover it or the reason that none does. `word` is the sentence's first such word.
- paragraph: "1"
  word: requires
  says: Meeting the criteria takes no more than sound design principles.
  reason: It describes the manual, and sets nothing that a design could fail.
- paragraph: "1"
  word: should
  says: The designer also considers materials and practices that the manual does not forbid.
  reason: It widens the designer's choice. A design does not record what was considered.
- paragraph: "1"
  word: will
  says: Industry standards govern special conditions that the manual leaves out.
  rules: [special-conditions, building-pressure]
- paragraph: "1"
  word: not authorized
  says: Existing systems are not altered only to meet the manual.
  rules: [building-status, building-abandoned-parts]
- paragraph: "2"
  word: scope
  says: The criteria are for piping at 0.5 psig or less.
  rules: [building-pressure]
- paragraph: 3a
  word: scope
  says: Piping starts at the meter set's outlet, no more than 5 ft from the building line.
  rules: [point-of-delivery, system-kind]
- paragraph: 3b
  word: scope
  says: An LPG-air mixture is covered only if it is too rich to burn.
  rules: [lpg-air-mixture]
- paragraph: 3b
  word: scope
  says: Piping is covered both in buildings and between them.
  rules: [master-meter]
- paragraph: 3c
  word: should
  says: Long spans, unstable ground, vibration and unusual thermal forces are designed to ANSI B31.3.
  rules: [special-conditions]
- paragraph: 4a(1)
  word: limit
  says: Working pressure in a building that people occupy is no more than 10 psig.
  rules: [occupied-building-pressure, building-use]
- paragraph: 4a(1)
  word: will
  says: Whatever its service, a system withstands 10 psig from -20 F to 250 F.
  rules: [design-rating]
- paragraph: 4a(2)
  word: will
  says: Piping is flexible enough that thermal movement overloads no pipe, joint or connection.
  rules: [special-conditions]
- paragraph: 4a(2)
  word: required
  says: A copy of a proven system, or one comparable to an analyzed system, needs no formal analysis.
  reason: It excuses an analysis, and asks nothing of the design.
- paragraph: 4b
  word: will
  says: Piping puts only safe forces on the equipment that it joins.
  rules: [special-conditions]
- paragraph: 5a
  word: should
  says: Ratings, stresses and design allowances follow ANSI B31.2.
  rules: [special-conditions]
- paragraph: 5b
  word: will
  says: Walls are made thicker where supports, backfill or other loads could damage the pipe.
  rules: [special-conditions]
- paragraph: 5b
  word: will
  says: Where a thicker wall does not serve, the cause of damage is dealt with another way.
  rules: [special-conditions]
- paragraph: 6a
  word: acceptable
  says: Metal pipe and tubing have at least the wall of table 1.
  rules: [wall-thickness, building-pipe-contradiction]
- paragraph: 6a
  word: will
  says: Buried ferrous piping has cathodic protection.
  rules: [building-cathodic-protection]
- paragraph: 6a
  word: will
  says: What is added to an existing system has cathodic protection too.
  rules: [building-cathodic-protection]
- paragraph: 6a
  word: will
  says: A cathodic protection system has test stations.
  rules: [building-cathodic-test-stations]
- paragraph: 6b
  word: criteria
  says: Bends, branches, closures, flanges and reducers are designed to ANSI B31.2.
  rules: [special-conditions]
- paragraph: 6c
  word: will
  says: No copper carries gas that averages over 0.3 grains of hydrogen sulfide in 100 ft3.
  rules: [copper-hydrogen-sulfide]
- paragraph: 6c
  word: will
  says: No aluminum runs outdoors, even in part, or in the ground.
  rules: [aluminum-location]
- paragraph: 6d
  word: may only
  says: Plastic is buried outdoors, or is a riser that 49 CFR 192 allows.
  rules: [plastic-location]
- paragraph: 6d
  word: will
  says: Short of an exception by the authority, plastic follows the AGA manual and 49 CFR 192.
  rules: [plastic-conformance]
- paragraph: 7a
  word: should
  says: Joints suit the pressure and temperature, and are chosen for tightness and strength.
  rules: [joint-suitability, joint-material]
- paragraph: 7a
  word: must
  says: Joints hold the end force of the design pressure, with thermal forces and weight besides.
  rules: [joint-suitability]
- paragraph: 7b
  word: not recommended
  says: Ductile iron, plastic, and copper or aluminum tubing are better not threaded.
  rules: [threaded-joints]
- paragraph: 7c
  word: should
  says: Equipment is connected with rigid metal, unless a flexible connector is safe from abuse.
  rules: [flexible-connector-use]
- paragraph: 7c
  word: must
  says: A residential range has a flexible connector, 40 in long or more.
  rules: [range-connector, appliance-contradiction]
- paragraph: 7c
  word: will
  says: A flexible connector is acceptable where only qualified people can get at it.
  rules: [flexible-connector-use, building-use, room-use]
- paragraph: 7c
  word: must
  says: Flexible connectors meet ANSI Z21.45, or Z21.69 on movable food-service equipment.
  rules: [connector-standard]
- paragraph: 7c
  word: will
  says: No flexible connector goes through an equipment cabinet.
  rules: [connector-through-cabinet]
- paragraph: 7c
  word: required
  says: Each piece of equipment has a coupling and a shutoff valve that can be reached.
  rules: [listed-valve-access, appliance-shutoff]
- paragraph: 8a
  word: must
  says: Sizing takes account of pressure loss, demand, length and fittings, gravity and diversity.
  rules: [pipe-size, diversity-basis]
- paragraph: 8b(1)
  word: should
  says: An outlet's demand comes from the maker's input rating where that can be had.
  rules: [appliance-input]
- paragraph: 8b(1)
  word: instruction
  says: The flow is the total input over the gas's heating value.
  rules: [pipe-size, gas-contradiction]
- paragraph: 8b(2)
  word: will
  says: The gas supplier may help to choose the table.
  reason: It offers help, and asks nothing. The stated allowable drop picks the table.
- paragraph: 8b(3)
  word: should
  says: At a gravity of 0.70 or less the tables serve as they are, unless the authority wants the factor.
  rules: [pipe-size]
- paragraph: 8b(3)
  word: must
  says: Above a gravity of 0.70, capacities are multiplied by the gravity factor.
  rules: [pipe-size]
- paragraph: 8b(3)
  word: instruction
  says: A gravity between two rows of table 7 takes the higher row.
  rules: [pipe-size]
- paragraph: 8b(1)
  word: should
  says: By the note to table 2, a known appliance, or one not in the table, takes its maker's rating.
  rules: [appliance-input]
- paragraph: 8b(5)
  word: should
  says: Beyond the tables, sizing is by an engineering method that the authority and supplier accept.
  rules: [sizing-method, pipe-size, line-regulator, zone-supply]
- paragraph: 8b(6)
  word: may only
  says: Smaller piping is allowed if a diversity factor can be established.
  rules: [diversity-basis, pipe-size]
- paragraph: 8b(7)(a)
  word: instruction
  says: Find each connected appliance's demand, in cfh, or in MBH for undiluted LPG.
  rules: [pipe-size, appliance-connected, branch-appliance]
- paragraph: 8b(7)(b)
  word: will
  says: For any gas but undiluted LPG, settle the pressure, the allowable drop and the gravity.
  rules: [pipe-size, zone-supply]
- paragraph: 8b(7)(c)
  word: instruction
  says: Measure the run from the meter or regulator to the farthest outlet.
  rules: [pipe-size, building-pipe-contradiction, stated-longest-run]
- paragraph: 8b(7)(d), (e)
  word: instruction
  says: That length's column, or the next longer, sizes every section.
  rules: [pipe-size, sizing-method]
- paragraph: 8b(7)(f)
  word: instruction
  says: Find the demand in the column, or the next larger figure.
  rules: [pipe-size]
- paragraph: 8b(7)(g)
  word: will
  says: That figure's row gives the size.
  rules: [pipe-size]
- paragraph: 8b(7)(h)
  word: instruction
  says: Size each section in the same way, for all the demand that it supplies.
  rules: [pipe-size, stated-demand]
- paragraph: 9a
  word: must
  says: Ten kinds of appliance have their flue gases taken outdoors.
  rules: [venting-required, appliance-type]
- paragraph: 9a(6)
  word: may only
  says: A room heater listed for both uses goes unvented only if the authority approves.
  rules: [dual-listed-heater]
- paragraph: 9a(6)
  word: must
  says: A room heater where transients sleep is vented to NFPA 54 and has a safety shutoff.
  rules: [transient-room-heater, vent-design]
- paragraph: 9b(4)
  word: unless
  says: A type 1 dryer in a bedroom or bathroom is not excused from venting.
  rules: [venting-required]
- paragraph: 9b(6)
  word: unless
  says: Nor is a single-faucet water heater there, or in an occupied room that is kept closed.
  rules: [venting-required]
- paragraph: 9b(6)
  word: must
  says: No single-faucet water heater is in a light-housekeeping kitchen or a transients' room.
  rules: [single-faucet-heater]
- paragraph: 9b(9)
  word: should
  says: A room heater in sleeping quarters or a closed room is vented and has a safety shutoff.
  rules: [closed-room-heater]
- paragraph: 9b note
  word: will
  says: Enough appliances are vented that the rest burn at most 30 Btu/h for each ft3 of the room.
  rules: [unvented-input, room-use]
- paragraph: 9c
  word: will
  says: The design, materials, sizes, supports and marking of vents follow NFPA 54.
  rules: [vent-design]
- paragraph: 9c
  word: will
  says: The drawings detail any special venting arrangement.
  rules: [vent-design]
