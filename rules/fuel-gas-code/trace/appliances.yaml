- paragraph: "303.1"
  says: Appliances stand where this section and their listings allow.
  rules: [code-appliance-installation]
- paragraph: "303.3"
  says: No appliance is in or only off a bedroom, bathroom, toilet room, storage closet or surgical room, with six exceptions.
  rules: [code-prohibited-room, code-room-way-in]
- paragraph: "303.6"
  says: An outdoor appliance is listed for it, or sheltered.
  rules: [code-appliance-installation]
- paragraph: "304.1"
  says: Air comes by one of five methods, or for some appliances as the maker directs.
  rules: [code-combustion-air]
- paragraph: "304.2"
  says: Appliances do not block the circulation of air.
  rules: [code-air-details]
- paragraph: "304.3"
  says: A draft hood or regulator is in its appliance's room.
  rules: [code-air-details]
- paragraph: "304.4"
  says: Exhaust that disturbs appliances is made up.
  rules: [code-air-details]
- paragraph: "304.5"
  says: Joined rooms count toward the volume, and a known tight building takes the second method.
  rules: [code-combustion-air, code-air-details]
- paragraph: "304.5.1"
  says: Indoor air takes 50 ft3 for each 1,000 Btu/h.
  rules: [code-combustion-air]
- paragraph: "304.5.2"
  says: With known infiltration, two equations give the volume.
  rules: [code-combustion-air]
- paragraph: "304.5.3.1"
  says: Rooms on one story are joined by two openings, high and low, of a least size.
  rules: [code-indoor-openings]
- paragraph: "304.5.3.2"
  says: Stories are joined by 2 in2 for each 1,000 Btu/h.
  rules: [code-indoor-openings]
- paragraph: "304.6"
  says: No outdoor opening has a side under 3 in.
  rules: [code-outdoor-opening-position]
- paragraph: "304.6.1"
  says: Two outdoor openings are high and low, and sized by input and duct.
  rules: [code-outdoor-air, code-outdoor-opening-position]
- paragraph: "304.6.2"
  says: One outdoor opening is high and sized by input and vent connectors, and appliances stand clear.
  rules: [code-outdoor-air, code-outdoor-opening-position, code-air-details]
- paragraph: "304.7.1"
  says: Indoor openings of a combined supply meet 304.5.3.
  rules: [code-indoor-openings]
- paragraph: "304.7.2"
  says: Its outdoor openings are placed as in 304.6.
  rules: [code-outdoor-opening-position]
- paragraph: "304.7.3"
  says: They shrink by the share of the volume that is there.
  rules: [code-outdoor-air]
- paragraph: "304.8"
  says: An engineered supply follows an approved method.
  rules: [code-combustion-air]
- paragraph: "304.9"
  says: A fan supplies 0.35 cfm for each 1,000 Btu/h.
  rules: [code-mechanical-air]
- paragraph: "304.9.1"
  says: Exhausted air is replaced.
  rules: [code-air-details]
- paragraph: "304.9.2"
  says: Each appliance is interlocked with the fan.
  rules: [code-mechanical-air]
- paragraph: "304.9.3"
  says: Combustion air is in addition to ventilation air.
  rules: [code-mechanical-air]
- paragraph: "304.10"
  says: Openings count by free area, mesh is coarse, and louvers are fixed open or interlocked.
  rules: [code-outdoor-air, code-opening-contradiction, code-air-details]
- paragraph: "304.11"
  says: Air ducts meet eight conditions of material, route and intake height.
  rules: [code-air-details]
- paragraph: "304.12"
  says: Process fumes are removed, and kept from appliances.
  rules: [code-air-details]
- paragraph: "305.1"
  says: Appliances are installed as listed and as their makers direct.
  rules: [code-appliance-installation]
- paragraph: "305.3"
  says: In garages and hazardous locations, ignition is 18 in above the floor.
  rules: [code-garage-ignition]
- paragraph: "305.3.1"
  says: An enclosure entered and aired from outside a home's garage may hold appliances on the floor.
  rules: [code-garage-ignition]
- paragraph: "305.5"
  says: In a private garage, appliances are 6 ft up or guarded.
  rules: [code-garage-impact]
- paragraph: "305.7"
  says: At grade, appliances are on a 3 in pad or hung 6 in clear.
  rules: [code-grade-clearance]
- paragraph: "305.8"
  says: Appliances keep their clearances from combustibles.
  rules: [code-appliance-installation]
- paragraph: "305.12"
  says: Appliances do not strain the piping.
  rules: [code-appliance-installation]
- paragraph: "501.2"
  says: Every appliance vents outdoors unless it is excused.
  rules: [code-venting]
- paragraph: "501.3 to 501.7"
  says: Chimneys and vents are built, sized, closed off and connected to the code.
  rules: [code-vent-design]
- paragraph: "501.8"
  says: Seven kinds need no vent, and three of them are held to 20 Btu/h for each ft3.
  rules: [code-venting, code-unvented-input, appliance-type]
- paragraph: "501.9 to 501.15"
  says: Chimney entrances, exhausters, linings and existing vents meet the code.
  rules: [code-vent-design]
- paragraph: "621.1"
  says: An unvented heater is listed.
  rules: [code-unvented-heater-listing]
- paragraph: "621.2"
  says: Unvented heaters are not a dwelling's only heat.
  rules: [code-unvented-heater]
- paragraph: "621.3"
  says: None exceeds 40,000 Btu/h.
  rules: [code-unvented-heater]
- paragraph: "621.4"
  says: They are located as 303.3 allows.
  rules: [code-prohibited-room]
- paragraph: "621.5"
  says: All unvented appliances in the room are held to 20 Btu/h for each ft3.
  rules: [code-unvented-input]
- paragraph: "621.6"
  says: Each has an oxygen-depletion shutoff.
  rules: [code-unvented-heater]
- paragraph: "621.7"
  says: A factory-built fireplace that holds one is listed for it.
  rules: [code-unvented-heater-listing]
- paragraph: "621.7.1"
  says: So is a ventless firebox.
  rules: [code-unvented-heater-listing]
