# Each sentence of TM 5-848-1 that has will, must, shall, should or a like obligation, in order,
# with the rules that cover it or the reason that none does. `word` is the sentence's first such word.
- paragraph: "1"
  word: reference
  says: The manual covers the piping from the supplier's delivery to the buildings' own piping.
  rules: [distribution-kind, site-status]
- paragraph: "3"
  word: will
  says: The design meets the safety requirements of ANSI B31.8, those on abandoning lines too.
  rules: [referenced-standards, abandonment]
- paragraph: 4a
  word: not required
  says: Services on a system at appliance pressure need no regulator.
  rules: [pressure-class, service-regulator]
- paragraph: 4b
  word: required
  says: Each service on a high-pressure system has a regulator.
  rules: [service-regulator, service-building, pressure-class, site-appliance]
- paragraph: 5a
  word: will
  says: Planning weighs cost, safety and evenness of pressure.
  reason: >
    A design does not record what was weighed. Its results are judged by looped-mains and delivery-
    pressure.
- paragraph: 5a
  word: will
  says: Lines form loops wherever that is practicable and worth the cost.
  rules: [looped-mains]
- paragraph: 5a
  word: will
  says: A large installation usually gains from two or more high-pressure connections.
  rules: [multiple-feeds]
- paragraph: 5b
  word: will
  says: No line goes under a building.
  rules: [under-building]
- paragraph: 5b
  word: will
  says: No line shares a trench with another utility.
  rules: [shared-trench]
- paragraph: 5b
  word: will
  says: Where practicable, gas is on top at a crossing.
  rules: [crossing-above]
- paragraph: 5b
  word: will
  says: Where practicable, lines keep out from under paving and heavy traffic.
  rules: [under-pavement]
- paragraph: 5b
  word: will
  says: A line that has to go there is cased or has 2 ft of cover.
  rules: [pavement-protection]
- paragraph: 5b
  word: must
  says: Plastic mains are far enough from heat to stay at 140 F or less, 150 F if thermosetting.
  rules: [plastic-temperature, plastic-near-heat]
- paragraph: 5c
  word: will
  says: With manufactured or mixed gas, every low point has a drip.
  rules: [low-point-drips]
- paragraph: 5c
  word: will
  says: >
    With natural gas, drips follow a reduction to low pressure, and stand at some other low points.
  rules: [drip-after-reduction, blowout-drips]
- paragraph: 5d
  word: will
  says: Mains are buried under 2 ft of cover or more.
  rules: [main-cover, main-above-ground, pipe-role, site-pipe-contradiction]
- paragraph: 5d
  word: will
  says: Lines for manufactured gas slope evenly, so that no condensate is trapped.
  rules: [line-grading, mixed-gas-grading]
- paragraph: 5e
  word: will
  says: Valves on mains are spaced by the two items that follow.
  rules: [main-valves]
- paragraph: 5e(1)
  word: will
  says: High-pressure mains have valves within easy reach, for a quick shutdown.
  rules: [main-valves, valve-access]
- paragraph: 5e(1)
  word: should
  says: Spacing takes account of pressure, size, the ground and the users who are cut off.
  rules: [main-valves]
- paragraph: 5e(2)
  word: required
  says: A low-pressure system needs only the valves of 5f.
  rules: [main-valves, station-inlet-valve]
- paragraph: 5f
  word: will
  says: Each regulator station has a valve on its inlet piping.
  rules: [station-inlet-valve]
- paragraph: 5f
  word: must
  says: That valve is far enough away to be worked during a leak or fire at the station.
  rules: [station-inlet-valve]
- paragraph: 5f
  word: will
  says: Valves on mains can be reached and worked in an emergency.
  rules: [valve-access]
- paragraph: 5f
  word: will
  says: A valve's box passes no load to the main.
  rules: [valve-box]
- paragraph: 5g
  word: necessary
  says: Wherever pressure is lowered or controlled there is a regulator.
  rules: [pressure-reduction, service-regulator]
- paragraph: 5g
  word: will
  says: A regulator has a bypass only if service cannot stop and the bypass is regulated.
  rules: [regulator-bypass]
- paragraph: 5h
  word: will
  says: A central station that the Government provides meets the supplier's requirements.
  rules: [supplier-requirements]
- paragraph: 5h
  word: will
  says: Its enclosure, if it has one, resists fire.
  rules: [station-enclosure]
- paragraph: 5h
  word: will
  says: The enclosure is ventilated.
  rules: [station-enclosure]
- paragraph: 5h
  word: will
  says: The enclosure is agreed with the using agency and the supplier.
  rules: [supplier-requirements]
- paragraph: 5h
  word: will
  says: The supply line has a valve some 100 ft before the station.
  rules: [central-station-valve, first-station]
- paragraph: 5i
  word: will
  says: Each system and each meter, with what it serves, has relief or limiting.
  rules: [
    meter-protection, service-regulator-setting, service-regulator-devices, operating-pressure,
    supply-protection,
    overpressure-protection,
  ]
- paragraph: 5i(1)
  word: will
  says: A high-pressure system fed from above its MAOP has regulators fit for its pressure and load.
  rules: [regulator-capacity, operating-pressure, pressure-reduction]
- paragraph: 5i(1)
  word: must
  says: It has a protective device as well, of a listed type.
  rules: [overpressure-protection]
- paragraph: 5i(1)(a)
  word: condition
  says: A spring relief valve meets ASME Section VIII, Division 1.
  rules: [relief-valve-code]
- paragraph: 5i(1)(b)
  word: will
  says: A pilot-loaded relief opens when its pilot or control line fails.
  rules: [pilot-fails-open]
- paragraph: 5i(1)(e)
  word: condition
  says: A series regulator is set no higher than the system's MAOP.
  rules: [device-set-pressure]
- paragraph: 5i(1)(f)
  word: condition
  says: An automatic shutoff trips no higher than the system's MAOP.
  rules: [device-set-pressure]
- paragraph: 5i(1)(f)
  word: must
  says: The shutoff stays closed until someone resets it.
  rules: [shutoff-manual-reset]
- paragraph: 5i(1)(f)
  word: should
  says: A shutoff is not placed where a trip would cut off many lines.
  rules: [shutoff-outage]
- paragraph: 5i(2)
  word: will
  says: A low-pressure system fed from above its MAOP has regulators with enough capacity.
  rules: [regulator-capacity, operating-pressure, pressure-reduction]
- paragraph: 5i(2)
  word: will
  says: Its other devices suit the pressure, load and service that they meet.
  rules: [equipment-rating, device-set-pressure, referenced-standards]
- paragraph: 5i(2)
  word: must
  says: It has a protective device as well, such as one of those listed.
  rules: [overpressure-protection]
- paragraph: 5i(2)(a)
  word: condition
  says: A liquid seal can be set to open reliably at the pressure wanted.
  reason: That is shown by testing the device. Its set pressure is judged by device-set-pressure.
- paragraph: 5i(3)
  word: will
  says: Protective devices resist corrosion, inside and out, and are easy to test.
  rules: [device-design]
- paragraph: 5i(3)(b)
  word: will
  says: Their valves and seats do not stick.
  rules: [device-design]
- paragraph: 5i(4)(a)
  word: must
  says: A system with several district stations has telemetering or recording gauges.
  rules: [district-gauges]
- paragraph: 5i(4)(b)
  word: will
  says: With one district station, the designer decides whether a gauge is needed.
  rules: [district-gauges]
- paragraph: 6a
  word: will
  says: Permanent materials and equipment are safe for local conditions.
  rules: [referenced-standards]
- paragraph: 6a
  word: will
  says: Components meet 49 CFR 192 at the least.
  rules: [referenced-standards, joining-method]
- paragraph: 6a
  word: will
  says: Where practicable, materials meet ANSI B31.8 and have the supplier's approval.
  rules: [referenced-standards]
- paragraph: 6a
  word: preferred
  says: Plastic and steel are the first choices for pipe.
  rules: [preferred-material]
- paragraph: 6a
  word: mandatory
  says: Buried ferrous lines have cathodic protection.
  rules: [cathodic-protection]
- paragraph: 6a
  word: will
  says: The protection is designed to TM 5-811-7.
  rules: [referenced-standards]
- paragraph: 6a
  word: will
  says: The protection has test stations.
  rules: [cathodic-test-stations]
- paragraph: 6b
  word: must
  says: Equipment suits the system's materials and its operation.
  rules: [equipment-rating, referenced-standards]
- paragraph: 6b
  word: will
  says: Equipment is held to the same level of safety as the piping.
  rules: [equipment-rating, service-regulator-rating]
- paragraph: 6c(1)
  word: should
  says: Engineers use the current AGA manual, 49 CFR 192 and ASTM standards for plastics.
  rules: [plastic-selection]
- paragraph: 6c(1)
  word: will
  says: Makers' current literature gives the properties of their own products.
  reason: It says where to find information, and asks nothing of the design.
- paragraph: 7a
  word: will
  says: Gas with no smell of its own is given one.
  rules: [odorization]
- paragraph: 7a
  word: will
  says: If the supplier does not odorize it, the design provides an odorizer.
  rules: [odorization]
- paragraph: 7a
  word: will
  says: The odorizer has a tank, and doses in step with the flow.
  rules: [odorizer-equipment]
- paragraph: 7a
  word: will
  says: Odorant goes in after the central station.
  rules: [odorizer-location]
- paragraph: 7b(2)
  word: will
  says: LPG systems follow NFPA 58 and not ANSI B31.8.
  rules: [lpg-design-code]
- paragraph: 7b(2)
  word: will
  says: LPG systems have no polyethylene or fiberglass pipe.
  rules: [lpg-pipe-material]
- paragraph: 8a
  word: will
  says: The plans have a layout of the whole system, and details of the listed parts.
  rules: [plan-contents]
- paragraph: 8a
  word: requires
  says: Abandoned lines are cut off from the gas.
  rules: [abandonment, site-abandoned-parts]
- paragraph: 8a
  word: not acceptable
  says: A closed valve does not count as cutting them off.
  rules: [abandonment]
- paragraph: 8b
  word: will
  says: The analysis is a diagram of every load, flow, pressure and regulator.
  rules: [analysis-contents, service-building]
- paragraph: 8b
  word: will
  says: Full calculations support it.
  rules: [analysis-contents]
- paragraph: 8b
  word: will
  says: Its notes give the gas's gravity and heating value, and the base and site conditions.
  rules: [gas-data, site-gas-contradiction]
- paragraph: 8c
  word: reference
  says: ASTM D2513 covers thermoplastic pipe for fuel gas, and D2517 fiberglass.
  rules: [plastic-standard]
- paragraph: 8c
  word: should
  says: The chosen plastic is studied for the service that it is to see.
  rules: [plastic-selection]
- paragraph: 8c
  word: should
  says: It stands up to the chemicals and the forces in the system.
  rules: [plastic-selection]
- paragraph: 8c(1)
  word: should
  says: Whoever uses a plastic gets its stress-rupture data.
  rules: [plastic-selection]
- paragraph: 8c(2)
  word: must
  says: Properties besides long-term strength bear on the choice.
  rules: [plastic-selection]
- paragraph: 8c(2)
  word: must
  says: All of them count, though only long-term strength can be designed on.
  rules: [plastic-selection]
- paragraph: 8c(2)
  word: must
  says: The others go into judging fitness and the factor of safety.
  rules: [plastic-selection]
- paragraph: 8c(3)
  word: should
  says: The designer matches the plastic system to how it is installed and used.
  rules: [plastic-selection]
- paragraph: 9a
  word: will
  says: Design demand is 80% of the connected load or more.
  rules: [design-demand, connected-load, building-connected, delivery-pressure]
- paragraph: 9a
  word: will
  says: A military installation has less diversity than a town, and what it has is a margin.
  reason: It explains the 80% figure, and asks nothing of the design.
- paragraph: 9a
  word: will
  says: Services, and isolated sections of 15 buildings or fewer, are sized for the full load.
  rules: [full-load-sections, delivery-pressure, pipe-role]
- paragraph: 9a
  word: necessary
  says: A volume of gas is stated at a definite pressure and temperature.
  rules: [gas-data, base-conditions]
- paragraph: 9a
  word: essential
  says: The gas data, the loads and the formulas share one basis, 60 F and 14.73 psia.
  rules: [base-conditions]
- paragraph: 9c
  word: will
  says: Most designs alter a system that is already there.
  reason: It describes the work, and asks nothing of the design.
- paragraph: 9d
  word: recommended
  says: Plastic pipe is sized with the formulas that serve for steel.
  rules: [delivery-pressure]
- paragraph: 9d
  word: must
  says: Sizing allows for the different bores of plastic and steel.
  rules: [delivery-pressure]
- paragraph: 9e(2)
  word: will
  says: An equation that errs on the safe side for steel does so for plastic.
  reason: It is a remark on the equations, and asks nothing of the design.
- paragraph: 9e(4)
  word: should
  says: Figure 1 tells which of the two flow laws to use.
  rules: [delivery-pressure, flow-law]
- paragraph: 9e(4)
  word: should
  says: Flow above its curve takes the rough pipe law.
  rules: [delivery-pressure, flow-law]
- paragraph: 9e(5)
  word: practice
  says: The supplier commonly checks the designer's pressure drops.
  rules: [stated-pressures]
- paragraph: table 1
  word: reference
  says: Five sizes of pipe each have a typical greatest flow in a 60 psi system.
  rules: [typical-flow]
