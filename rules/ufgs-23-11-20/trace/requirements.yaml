# Each requirement of UFGS 23 11 20, in order, with the rules that cover it or the reason that none
# does. `word` is its kind: fixed, option (in brackets), or note (to the designer).
- paragraph: "Part 1 note"
  word: note
  says: The section is for natural gas to 5 psi, gas-air to 10 psi and LPG to 20 psi.
  rules: [facility-pressure]
- paragraph: "Part 1 note"
  word: note
  says: Piping more than 5 ft outside the walls belongs to UFGS 33 51 15.
  rules: [facility-site-piping]
- paragraph: "Part 1 note"
  word: note
  says: Drawings show the layout, valves, mounting, regulator capacity, meter, shutoffs and containers.
  rules: [facility-submittals, facility-lpg]
- paragraph: "1.1"
  word: fixed
  says: Piping in and under buildings, and to 5 ft outside, complies with NFPA 54 or 58.
  rules: [facility-national-code]
- paragraph: "1.3"
  word: fixed
  says: Operating and maintenance data come in three packages.
  rules: [facility-submittals]
- paragraph: "1.3"
  word: option
  says: Navy work has protected insulating joints where they are shown.
  reason: It applies only where the drawings show one.
- paragraph: "1.4"
  word: fixed
  says: Shop drawings, product data, test reports and certificates are submitted.
  rules: [facility-submittals]
- paragraph: "1.5"
  word: fixed
  says: Welders and joiners are qualified, and shop drawings show the whole system.
  rules: [facility-submittals]
- paragraph: "1.6"
  word: fixed
  says: Plastic and corrugated tubing are capped, handled with care, and discarded if damaged.
  reason: It is site practice, which no design shows.
- paragraph: "2.1"
  word: fixed
  says: Products are standard, proven for 2 years, free of asbestos, and conform to NFPA 54 or 58.
  rules: [facility-products, facility-national-code]
- paragraph: "2.1"
  word: fixed
  says: Supply piping is at least as large as the appliance's inlet.
  rules: [facility-inlet-size]
- paragraph: "2.2 note"
  word: note
  says: Aluminum, copper and plastic need the supplier's acceptance and a gas analysis.
  rules: [facility-material, facility-buried-details]
- paragraph: "2.2.1"
  word: option
  says: Navy steel is black A53, Schedule 40 or 80, threaded to 2 in and butt-welded above.
  rules: [facility-steel-pipe, facility-joints, facility-products]
- paragraph: "2.2.1 note"
  word: note
  says: Navy plants use Schedule 80 for threaded joints.
  rules: [facility-steel-pipe]
- paragraph: "2.2.1"
  word: option
  says: Army steel is to ASME B36.10M, with fittings to the listed standards.
  rules: [facility-steel-pipe, facility-products]
- paragraph: "2.2.1 note"
  word: note
  says: An Army designer may add ductile iron, or copper or brass in iron pipe sizes.
  rules: [facility-material, facility-pipe-standard]
- paragraph: "2.2.2"
  word: option
  says: Aluminum is to ASTM B241, or B210 for tubing, and is threaded, flanged, brazed or welded.
  rules: [facility-pipe-standard, facility-joints]
- paragraph: "2.2.2"
  word: option
  says: Alloy 5456 is barred, and each length is marked.
  reason: A design states no alloy or marking.
- paragraph: "2.2.3"
  word: option
  says: Copper is ASTM B88 type K or L, or B280.
  rules: [facility-pipe-standard]
- paragraph: "2.2.3"
  word: option
  says: Army and Navy projects use no press fittings.
  rules: [facility-joints]
- paragraph: "2.2.4"
  word: option
  says: Steel tubing is to ASTM A513.
  rules: [facility-pipe-standard]
- paragraph: "2.2.5 note"
  word: note
  says: Thermoplastic is only outdoors underground, and never under a building.
  rules: [facility-under-building, plastic-location]
- paragraph: "2.2.5"
  word: option
  says: Thermoplastic is to ASTM D2513.
  rules: [facility-pipe-standard]
- paragraph: "2.2.6"
  word: option
  says: Fiberglass is to ASTM D2517.
  rules: [facility-pipe-standard]
- paragraph: "2.2.5, 2.2.6"
  word: option
  says: Plastic also meets API Spec 5CT or 15LR.
  reason: Only the ASTM standard is read. The API ones are left to product data.
- paragraph: "2.2.7"
  word: option
  says: Corrugated tubing, its jacket, fittings, striker plates and manifolds are to ANSI LC 1.
  rules: [facility-pipe-standard]
- paragraph: "2.2.7.1"
  word: option
  says: Corrugated tubing is from 3/8 to 2 in.
  rules: [facility-corrugated-size]
- paragraph: "2.2.8 to 2.2.14"
  word: fixed
  says: Sealants, tape, gaskets, threads, escutcheons, and transition and insulating fittings are as listed.
  rules: [facility-products, facility-buried-details]
- paragraph: "2.2.15"
  word: fixed
  says: Connectors meet Z21.24 or Z21.41, and Z21.69 on movable food-service equipment.
  rules: [facility-connector-standard]
- paragraph: "2.2.15"
  word: fixed
  says: No connector passes through an appliance's cabinet.
  rules: [connector-through-cabinet]
- paragraph: "2.3"
  word: fixed
  says: Valves are lockable, and to ASME B16.33 or, from 2-1/2 in, API 6D.
  rules: [facility-products]
- paragraph: "2.4"
  word: fixed
  says: Risers are factory transitions with 7 to 12 mils of epoxy.
  rules: [facility-buried-details]
- paragraph: "2.5"
  word: fixed
  says: Hangers are to MSS SP-58.
  rules: [facility-products]
- paragraph: "2.6"
  word: option
  says: Line regulators meet ANSI Z21.80.
  rules: [facility-regulator-standard]
- paragraph: "2.6"
  word: option
  says: Appliance regulators, controls and valves meet their Z21 standards.
  reason: They come with the appliance, and are left to product data.
- paragraph: "2.7.1"
  word: option
  says: Service regulators meet B109.4, with full internal relief.
  rules: [facility-service-details]
- paragraph: "2.7.1"
  word: option
  says: LPG regulators hold 10 to 12 inWC, and relieve at 16.
  rules: [facility-lpg]
- paragraph: "2.7.2"
  word: option
  says: The meter is sized for the flow.
  rules: [facility-meter-capacity]
- paragraph: "2.7.2"
  word: option
  says: The meter is compensated and protected, and sends pulses to the monitoring system.
  rules: [facility-service-details]
- paragraph: "2.8"
  word: option
  says: There is an earthquake shutoff or an excess flow valve.
  rules: [facility-seismic-valve]
- paragraph: "2.9"
  word: option
  says: There is an automatic shutoff or excess flow valve, at the delivery or on each branch.
  rules: [facility-automatic-shutoff]
- paragraph: "2.10"
  word: fixed
  says: LPG containers and their accessories are to NFPA 58.
  rules: [facility-lpg]
- paragraph: "2.11"
  word: fixed
  says: Bolts are stainless.
  rules: [facility-products]
- paragraph: "2.12"
  word: fixed
  says: Gaskets are of fluorinated elastomer.
  rules: [facility-products]
- paragraph: "2.13"
  word: fixed
  says: Aboveground pipe has legends and arrows, or brass tags under 3/4 in.
  rules: [facility-products]
- paragraph: "3.1"
  word: fixed
  says: Discrepancies and conflicts are reported before the work.
  rules: [building-status, building-abandoned-parts, system-kind, building-pipe-contradiction, gas-contradiction, building-use, room-use, appliance-contradiction, appliance-type, stated-demand, stated-longest-run]
- paragraph: "3.2"
  word: fixed
  says: Earthwork follows Section 31 00 00.
  reason: It is another section's work.
- paragraph: "3.3"
  word: fixed
  says: The system runs from the point of delivery to each appliance, to NFPA 54 or 58.
  rules: [facility-national-code, appliance-connected, branch-appliance, diversity-basis, zone-supply, line-regulator, appliance-input]
- paragraph: "3.3.1, 3.3.2"
  word: fixed
  says: Openings are capped, pipe is clean, and defective pieces are replaced.
  reason: It is site practice, which no design shows.
- paragraph: "3.4.1"
  word: fixed
  says: Buried metal is coated or encased.
  rules: [facility-coating]
- paragraph: "3.4.1"
  word: fixed
  says: Unlike buried metals are joined by insulating fittings.
  rules: [facility-buried-details]
- paragraph: "3.4.2"
  word: fixed
  says: Ferrous pipe above ground is painted, as is aluminum that meets masonry or wet.
  rules: [facility-workmanship]
- paragraph: "3.5"
  word: fixed
  says: Installation follows the makers' recommendations and NFPA 54 or 58.
  rules: [facility-appliance-pressure, facility-national-code, facility-solid-construction]
- paragraph: "3.5.1"
  word: fixed
  says: Buried metal is 18 in down.
  rules: [facility-cover]
- paragraph: "3.5.1, 3.5.2"
  word: fixed
  says: Turns and branches are made with fittings, and tubing by trained installers.
  rules: [facility-workmanship]
- paragraph: "3.5.1, 3.5.2"
  word: fixed
  says: Aluminum is not used outdoors or underground.
  rules: [aluminum-location]
- paragraph: "3.5.3"
  word: fixed
  says: Plastic is only outdoors underground.
  rules: [plastic-location]
- paragraph: "3.5.3"
  word: fixed
  says: Plastic is 18 in down.
  rules: [facility-cover]
- paragraph: "3.5.4"
  word: fixed
  says: Plastic joins metal only outdoors underground, by a transition fitting.
  rules: [facility-buried-details]
- paragraph: "3.5.5"
  word: fixed
  says: Piping under a building is in a sealed casing, vented and reaching 4 in outside.
  rules: [facility-under-building]
- paragraph: "3.5.6"
  word: fixed
  says: Unions and like fittings are not concealed, and concealed tubing is guarded.
  rules: [facility-tubing-guard, facility-concealed-fittings, facility-workmanship]
- paragraph: "3.5.6.1"
  word: fixed
  says: Concealed piping is in hollow partitions.
  rules: [facility-solid-construction]
- paragraph: "3.5.6.2"
  word: fixed
  says: Piping in a solid floor is in a channel or, where allowed, 1-1/2 in of concrete.
  rules: [facility-solid-construction]
- paragraph: "3.5.7"
  word: fixed
  says: Exposed horizontal pipe is separately supported, within 6 in of a wall.
  rules: [facility-workmanship]
- paragraph: "3.5.8 note"
  word: note
  says: Flexible connectors are allowed only where they are safe from abuse.
  rules: [flexible-connector-use]
- paragraph: "3.5.8"
  word: fixed
  says: Final connections are rigid, unless a bracketed sentence allows otherwise.
  rules: [facility-rigid-connection]
- paragraph: "3.5.8"
  word: option
  says: A kitchen range has a flexible connector of 40 in or more.
  rules: [facility-range-connector]
- paragraph: "3.5.8"
  word: fixed
  says: Each appliance has an accessible shutoff valve and a coupling.
  rules: [appliance-shutoff]
- paragraph: "3.5.9"
  word: fixed
  says: Piping and valves are braced for earthquakes.
  rules: [facility-workmanship]
- paragraph: "3.6"
  word: fixed
  says: Joints hold against pulling out, and are made and inspected by the stated procedures.
  rules: [joint-material, threaded-joints, facility-workmanship]
- paragraph: "3.6.1"
  word: fixed
  says: Threads are sealed with tape to 1-1/2 in, or compound to 2 in.
  rules: [facility-joints]
- paragraph: "3.6.3.1 note"
  word: note
  says: Plastic stays from -20 to 100 F, and marked fiberglass to 150 F.
  rules: [facility-plastic-temperature, facility-buried-details]
- paragraph: "3.6.3, 3.6.6"
  word: fixed
  says: Unlike plastics are not fused, joints are inspected, and stiffeners are not split.
  rules: [facility-buried-details]
- paragraph: "3.6.4"
  word: fixed
  says: Flares are only for nonferrous metal, and ball sleeves are barred.
  rules: [facility-joints]
- paragraph: "3.6.5"
  word: fixed
  says: Brazing metal melts above 1,000 F, and has no phosphorus.
  rules: [facility-joints, facility-workmanship]
- paragraph: "3.6.7"
  word: fixed
  says: Press joints are made as their maker directs.
  reason: It is site practice, which no design shows.
- paragraph: "3.7, 3.8, 3.9, 3.10"
  word: fixed
  says: Penetrations are sleeved, flashed, fire-stopped and trimmed.
  rules: [facility-workmanship]
- paragraph: "3.11"
  word: fixed
  says: Drips, grading, freeze protection and outlets follow NFPA 54 or 58.
  rules: [facility-national-code]
- paragraph: "3.12"
  word: fixed
  says: Beams, joists and columns are not cut.
  rules: [facility-workmanship]
- paragraph: "3.13"
  word: fixed
  says: Supports are spaced to NFPA 54 or 58, and are not other piping.
  rules: [code-supports, facility-workmanship]
- paragraph: "3.14"
  word: fixed
  says: Piping in the building is continuous and bonded.
  rules: [facility-bonding]
- paragraph: "3.15"
  word: fixed
  says: The main shutoff is easily reached.
  rules: [facility-main-shutoff, listed-valve-access, service-valve-access]
- paragraph: "3.15"
  word: fixed
  says: It is protected and tagged, and there are valves at the main and on the outside riser.
  rules: [facility-service-faults, facility-service-details]
- paragraph: "3.16"
  word: fixed
  says: Each regulator has a shutoff ahead of it.
  rules: [facility-regulator-valve, appliance-shutoff]
- paragraph: "3.16"
  word: fixed
  says: A regulator with no vent limiter is vented outdoors.
  rules: [facility-regulator-vent]
- paragraph: "3.16"
  word: fixed
  says: Regulators are accessible, and vents end screened, clear of openings and floods.
  rules: [facility-service-faults, facility-service-details]
- paragraph: "3.17"
  word: fixed
  says: The service follows 49 CFR 192 and ASME B31.8.
  rules: [facility-service-details]
- paragraph: "3.17.1"
  word: option
  says: A service has 18 in of cover, or is encased.
  rules: [facility-service-cover]
- paragraph: "3.17.1"
  word: option
  says: A steel service is coated and cathodically protected.
  rules: [facility-steel-service]
- paragraph: "3.17.1, 3.17.2, 3.17.3"
  word: option
  says: The riser, regulator and meter have their valves, taps, height and insulating joints.
  rules: [facility-service-details]
- paragraph: "3.17.3"
  word: option
  says: An indoor meter is 3 ft from ignition.
  rules: [facility-indoor-meter]
- paragraph: "3.18"
  word: option
  says: Buried ferrous pipe is cathodically protected, which the note requires in any soil.
  rules: [facility-cathodic-protection]
- paragraph: "3.18 note"
  word: note
  says: There are test stations.
  rules: [building-cathodic-test-stations]
- paragraph: "3.19"
  word: fixed
  says: Every joint and valve is tested before it is covered, and reports are submitted.
  reason: It is site practice, which no design shows.
- paragraph: "3.19.1"
  word: fixed
  says: The test is to 3 psig or more, or to NFPA 58 for LPG.
  rules: [facility-test-pressure]
- paragraph: "3.19.1"
  word: fixed
  says: It lasts 10 minutes or more.
  rules: [facility-test-duration]
- paragraph: "3.19.1"
  word: fixed
  says: It uses air or an inert gas, and never oxygen.
  rules: [facility-test-medium]
- paragraph: "3.19.2"
  word: fixed
  says: LPG piping is tested again with its appliances, at 10 to 14 inWC.
  rules: [facility-lpg]
- paragraph: "3.19.3, 3.19.4, 3.19.5"
  word: fixed
  says: The contractor checks for leaks with gas, and purges safely.
  reason: It is site practice, which no design shows.
- paragraph: "3.20"
  word: fixed
  says: Piping is color coded.
  rules: [facility-products]
