- paragraph: "402.6"
  says: At full load each appliance gets at least the pressure that it needs.
  rules: [code-appliance-min-pressure]
- paragraph: "408.1"
  says: Piping for gas that is not dry is sloped.
  rules: [code-wet-gas]
- paragraph: "408.2"
  says: Wet gas has drips at the meter and wherever liquid collects.
  rules: [code-wet-gas]
- paragraph: "408.3"
  says: Drips are easy to reach and safe from frost.
  rules: [code-wet-gas]
- paragraph: "408.4"
  says: Each appliance has a sediment trap after its valve, but for six kinds.
  rules: [code-sediment-trap]
- paragraph: "409.1.1"
  says: Valves are made to a standard that suits their pressure and use.
  rules: [code-valve-details]
- paragraph: "409.1.2"
  says: No valve is concealed or in a furnace plenum.
  rules: [code-valve-details]
- paragraph: "409.1.3"
  says: Valves can be reached, and are protected.
  rules: [code-valve-access, code-valve-details]
- paragraph: "409.2"
  says: Each meter has a valve on its supply side.
  rules: [code-meter-valve]
- paragraph: "409.3.2"
  says: A system that serves several buildings has an outdoor valve at each.
  rules: [code-building-valves]
- paragraph: "409.4"
  says: A valve stands just ahead of each medium-pressure regulator.
  rules: [code-regulator-valve]
- paragraph: "409.5"
  says: Each appliance has a shutoff valve.
  rules: [code-appliance-shutoff]
- paragraph: "409.5.1"
  says: The valve is in the room, within 6 ft, and ahead of the union or connector.
  rules: [code-shutoff-location, code-valve-details]
- paragraph: "409.5.2"
  says: Vented decorative appliances and room heaters may have a remote, labeled valve.
  rules: [code-shutoff-location]
- paragraph: "409.5.3"
  says: A valve may be at a manifold, if it is within 50 ft, labeled and readily accessible.
  rules: [code-shutoff-location, code-valve-details]
- paragraph: "409.6"
  says: A laboratory with several outlets has a valve of its own.
  reason: The chapter for dwellings omits it, and a design does not say which rooms are laboratories.
- paragraph: "409.7"
  says: A valve in tubing has its own rigid support.
  rules: [code-valve-details]
- paragraph: "410.1"
  says: A line regulator serves any appliance that is built for less than the supply pressure.
  rules: [code-appliance-max-pressure]
- paragraph: "410.1"
  says: Line regulators are listed to ANSI Z21.80.
  rules: [code-regulator-standard]
- paragraph: "410.1"
  says: Regulators are accessible, protected, and if outdoors approved for that.
  rules: [code-regulator-details]
- paragraph: "410.2"
  says: A medium-pressure regulator can pass its load.
  rules: [line-regulator]
- paragraph: "410.2"
  says: It suits its pressures, locks up, and has two capped tees and a union.
  rules: [code-regulator-details]
- paragraph: "410.3"
  says: A regulator vents outdoors, or has a vent limiter.
  rules: [code-regulator-vent]
- paragraph: "410.3.1"
  says: Vent piping is of gas piping material, full size, not too long, and separate for each relief.
  rules: [code-regulator-details]
- paragraph: "410.4"
  says: Any excess flow valve is listed, and sized as its maker directs.
  reason: None is required, and a design does not list those on building piping.
- paragraph: "410.5"
  says: Gas that is used with oxygen for hot work has a flashback arrestor and check valve.
  reason: A design does not show oxygen supplies.
- paragraph: "411.1"
  says: An appliance is connected by rigid pipe, corrugated tubing or a listed connector.
  rules: [code-connector-standard, code-connector-through-wall]
- paragraph: "411.1.1"
  says: Commercial cooking appliances have their own connectors and restraints.
  reason: The chapter for dwellings omits it. Any movable appliance is held to 411.1.4.
- paragraph: "411.1.2"
  says: Connectors are protected from damage.
  rules: [code-connector-damage]
- paragraph: "411.1.3.1"
  says: An appliance has one connector, of at most 6 ft.
  rules: [code-connector-length, code-connector-details]
- paragraph: "411.1.3.2"
  says: A connector carries the appliance's whole demand.
  rules: [code-connector-details]
- paragraph: "411.1.3.3"
  says: No connector is in or passes through a wall, floor, partition or ceiling.
  rules: [code-connector-through-wall]
- paragraph: "411.1.3.3"
  says: A connector passes through a housing only where it is protected.
  rules: [code-connector-housing]
- paragraph: "411.1.3.4"
  says: The valve ahead of a connector is at least its size.
  rules: [code-connector-details]
- paragraph: "411.1.4"
  says: A movable appliance has a connector to ANSI Z21.69, or rigid pipe.
  rules: [code-connector-standard]
- paragraph: "411.1.5"
  says: An engine is not rigidly connected.
  rules: [code-engine-connector]
- paragraph: "411.1.6"
  says: A rigid connection has an accessible union within 6 ft.
  rules: [code-appliance-union]
- paragraph: "411.3"
  says: A suspended low-intensity tube heater has a connector to ANSI Z21.24.
  rules: [code-tube-heater-connector]
- paragraph: "416.1"
  says: Delivery above 2 psi to low-pressure appliances needs overpressure protection.
  rules: [code-overpressure]
- paragraph: "416.2.1"
  says: The device holds those appliances to 2 psi.
  rules: [code-overpressure]
- paragraph: "416.2.2"
  says: Other appliances are protected as their makers require.
  rules: [code-overpressure]
- paragraph: "416.2.3"
  says: The device works independently.
  rules: [code-overpressure-details]
- paragraph: "416.2.4"
  says: The regulator's failure can be noticed.
  rules: [code-overpressure-details]
- paragraph: "416.2.5"
  says: A relief valve passes the flow of the regulator wide open.
  rules: [code-overpressure-details]
- paragraph: "416.3"
  says: The device is a relief, a monitor, a series regulator, or a shutoff that is reset by hand.
  rules: [code-overpressure, code-overpressure-reset]
- paragraph: "416.3"
  says: A separate device is durable, testable, independent, secured and vented outdoors.
  rules: [code-overpressure-details]
- paragraph: "416.3.6"
  says: The piping to a relief does not choke it.
  reason: A design does not show that piping.
- paragraph: "416.3.7"
  says: Devices are inspected periodically.
  reason: It is a duty of the owner in New York City, and no part of a design.
