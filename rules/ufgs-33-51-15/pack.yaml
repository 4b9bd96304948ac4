format: 1
order: 6
optional: yes
source: UFGS 33 51 15
discipline: Civil
title: Natural-Gas / Liquefied Petroleum Gas Distribution Pipelines
edition: August 2019
status: >
  A guide specification, read unedited from an unofficial copy. A project's own edited section
  governs, and may number its paragraphs otherwise.

applies: any(s.kind == "distribution" for s in systems)

scope:
  systems: kind == "distribution"
  pipes: system.kind == "distribution"
  stations: kind != "line"
  valves: pipe.system.kind == "distribution"
  buildings: takes_gas and exists(system)

leniency:
  when: existing_work
  schedules: [systems, pipes, stations, valves, buildings]
  fail:
    reason: Existing work, which the section does not specify.
    except_rules: [pipeline-station-protection, pipeline-service-pressure]
  missing:
    reason: The missing data concerns the construction of existing work.
    except_fields: [kind, system, from, to, node, inlet, outlet, operating_pressure, maop]

concurs:
  # The design is coherent, and works as a unit.
  - {rule: distribution-kind, use: borrow, paragraph: "1.1"}
  - {rule: site-status, use: borrow, paragraph: "1.1"}
  - {rule: delivery-pressure, paragraph: 1.4.2.1}
  - {rule: connected-load, paragraph: 1.4.2.1}
  - {rule: full-load-sections, when: role == "service", paragraph: 1.4.2.1}
  - {rule: stated-pressures, use: borrow, paragraph: 1.4.2.1}
  - {rule: site-pipe-contradiction, use: borrow, paragraph: 1.4.2.1}
  - {rule: site-gas-contradiction, use: borrow, paragraph: 1.4.2.1}
  - {rule: meter-contradiction, use: borrow, only: 192.353(c), paragraph: 1.4.2.1}
  - {rule: pipe-role, use: borrow, paragraph: "3.5"}
  - {rule: building-connected, paragraph: "3.5"}
  - {rule: service-building, use: borrow, paragraph: "3.5"}
  # What it asks in the same terms as another source, or by calling up 49 CFR 192.
  - {rule: odorization, paragraph: "1.1"}
  - {rule: odorizer-location, when: not gas.odorized and count(buildings_missed) > 0, paragraph: "1.1"}
  - {rule: lpg-design-code, when: gas.kind == "lpg", paragraph: "2.2"}
  - {rule: steel-design-pressure, paragraph: 2.2.1}
  - {rule: plastic-design-pressure, paragraph: "2.3"}
  - {rule: design-basis, paragraph: "2.3"}
  - {rule: plastic-temperature, paragraph: "2.3"}
  - {rule: plastic-near-heat, paragraph: "2.3"}
  - {rule: plastic-design-temperature, paragraph: "2.3"}
  - {rule: plastic-low-temperature, paragraph: "2.3"}
  - {rule: service-near-heat, paragraph: "2.3", when: not existing_work}
  - {rule: service-near-heat, paragraph: "2.3", when: existing_work, note: &existing The section does not specify existing work.}
  - {rule: equipment-rating, paragraph: "2.5, 2.6"}
  - {rule: pressure-reduction, paragraph: 2.6.2}
  - {rule: operating-pressure, paragraph: 2.6.2}
  - {rule: regulator-capacity, paragraph: 2.6.2}
  - {rule: supply-protection, paragraph: 2.6.2}
  - {rule: relief-valve-code, paragraph: 2.6.2}
  - {rule: pilot-fails-open, paragraph: 2.6.2}
  - {rule: device-set-pressure, paragraph: 2.6.2}
  - {rule: relief-set-pressure, paragraph: 2.6.2}
  - rule: relief-set-pressure
    use: borrow
    only: 192.201(a)(2)(i)
    paragraph: 2.6.2
    message: &past_margin >
      {id} is set to {set_pressure}, past the margin that 49 CFR 192.201 allows over an MAOP of
      {station.outlet_zone.maop}.
  - {rule: relief-set-pressure, use: borrow, only: 192.201(a)(2)(ii), paragraph: 2.6.2, message: *past_margin}
  - {rule: relief-set-pressure, use: borrow, only: 192.201(a)(2)(iii), paragraph: 2.6.2, message: *past_margin}
  - {rule: shutoff-manual-reset, paragraph: 2.6.2}
  - {rule: meter-protection, paragraph: 2.6.3}
  - {rule: service-regulator-rating, paragraph: 2.6.3}
  - {rule: service-regulator-setting, paragraph: 2.6.3}
  - {rule: service-regulator-devices, use: borrow, paragraph: 2.6.3}
  - {rule: site-appliance, paragraph: 2.6.3}
  - {rule: district-gauges, paragraph: "2.8", when: not existing_work}
  - {rule: district-gauges, paragraph: "2.8", when: existing_work, note: *existing}
  - {rule: main-valves, paragraph: "3.10", when: not existing_work}
  - {rule: main-valves, paragraph: "3.10", when: existing_work, note: *existing}
  - {rule: valve-access, paragraph: "3.10", when: not existing_work}
  - {rule: valve-access, paragraph: "3.10", when: existing_work, note: *existing}
  - {rule: station-inlet-valve, paragraph: "3.10", when: not existing_work}
  - {rule: station-inlet-valve, paragraph: "3.10", when: existing_work, note: *existing}
  - {rule: excess-flow-valve, paragraph: "3.10"}
  - {rule: curb-valve, paragraph: "3.10"}
  - {rule: service-valve-access, use: borrow, paragraph: "3.10"}
  - {rule: listed-regulator-vent, use: borrow, paragraph: 3.13.2}
  - {rule: low-point-drips, paragraph: "3.12", when: not existing_work}
  - {rule: low-point-drips, paragraph: "3.12", when: existing_work, note: *existing}
  - {rule: regulator-bypass, paragraph: 3.13.1, when: not existing_work}
  - {rule: regulator-bypass, paragraph: 3.13.1, when: existing_work, note: *existing}
  - {rule: service-regulator, paragraph: 3.13.2}
  - {rule: meter-location, paragraph: "3.14", when: not existing_work}
  - {rule: meter-location, paragraph: "3.14", when: existing_work, note: *existing}
  - {rule: indoor-meter, paragraph: "3.14", when: not existing_work}
  - {rule: indoor-meter, paragraph: "3.14", when: existing_work, note: *existing}
  - {rule: site-abandoned-parts, use: borrow, paragraph: "3.8.1"}
  - {rule: abandonment, paragraph: "3.8.1, 3.15.2"}
  - {rule: abandoned-purge, paragraph: "3.8.1, 3.15.2"}
  - {rule: cathodic-test-stations, paragraph: "3.16", when: not existing_work}
  - {rule: cathodic-test-stations, paragraph: "3.16", when: existing_work, note: *existing}

paragraphs:
  "1.1": Summary
  1.4.2.1: Shop drawings
  "2.1": LPG containers
  "2.2": Pipe, fittings and materials
  2.2.1: Steel pipe
  2.2.2: Steel pipe for LPG
  2.2.3: Corrosion protection
  "2.3": Plastic pipe
  2.3.1: Polyethylene
  2.3.2: Polyamide-11
  2.3.3: Reinforced epoxy resin
  2.3.4: Mechanical fittings
  "2.4": Flexible connectors for LPG
  "2.5": Valves
  "2.6": Pressure regulators
  2.6.1: LPG regulators
  2.6.2: Main regulators
  2.6.3: Service regulators
  2.6.4: Services over 60 psig
  2.6.5: Services over 125 psig
  "2.7": Meters
  "2.8": Gauges
  "2.9": Transition fittings
  "3.3": Installing LPG containers
  "3.4": Mains
  "3.5": Service lines
  3.8.1: Abandonment
  3.8.2: Pipe underground
  3.8.3: Pipe above ground
  "3.9": Joints
  "3.10": Installing valves
  "3.11": Valve boxes
  "3.12": Drips
  3.13.1: Installing main regulators
  3.13.2: Installing service regulators
  "3.14": Installing meters
  "3.15": Connections to existing lines
  "3.16": Cathodic protection
  3.17.2: Pressure and leak tests
