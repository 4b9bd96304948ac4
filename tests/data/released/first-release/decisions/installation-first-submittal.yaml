format: '1'
project: {name: Camp Alder Flats gas distribution, number: GD-4471}
decisions:
- {rule: referenced-standards, element: supplier, decision: accepted, reason: Agreed, by: COR}
- {rule: referenced-standards, element: post, decision: accepted, reason: Agreed, by: COR}
- {rule: referenced-standards, element: housing, decision: accepted, reason: Agreed, by: COR}
- rule: looped-mains
  element: HP-21
  decision: waived
  reason: Agreed
  by: COR
  values: {leads_to_loop: 'no', branch_length: 260 ft, buildings_served: '3'}
  related: ['420', '430', '410']
- rule: multiple-feeds
  element: post
  decision: accepted
  reason: Agreed
  by: COR
  values: {served: '22'}
- rule: under-building
  element: HP-16
  decision: waived
  reason: Agreed
  by: COR
  values: {length_under: 60 ft}
  related: ['530']
- rule: shared-trench
  element: HP-10
  decision: waived
  reason: Agreed
  by: COR
  related: [W-3]
- rule: crossing-above
  element: HP-20
  decision: waived
  reason: Agreed
  by: COR
  values: {cover: 54 in, their_cover: 48 in}
  related: [W-5]
- rule: under-pavement
  element: HP-5
  decision: waived
  reason: Agreed
  by: COR
  values: {length_under: 30 ft}
  related: [Center Avenue]
- rule: under-pavement
  element: HP-15
  decision: waived
  reason: Agreed
  by: COR
  values: {length_under: 30 ft}
  related: [Center Avenue]
- rule: under-pavement
  element: HP-23
  decision: waived
  reason: Agreed
  by: COR
  values: {length_under: 30 ft}
  related: [Division Road]
- rule: under-pavement
  element: HP-24
  decision: waived
  reason: Agreed
  by: COR
  values: {length_under: 30 ft}
  related: [Division Road]
- rule: under-pavement
  element: S-510
  decision: waived
  reason: Agreed
  by: COR
  values: {length_under: 48 ft}
  related: [Motor pool]
- rule: under-pavement
  element: LP-22
  decision: waived
  reason: Agreed
  by: COR
  values: {length_under: 26 ft}
  related: [Oak Court]
- rule: pavement-protection
  element: S-510
  decision: waived
  reason: Agreed
  by: COR
  values: {cased: 'no', cover: 18 in, length_under: 48 ft}
  related: [Motor pool]
- rule: plastic-temperature
  element: HP-14
  decision: waived
  reason: Agreed
  by: COR
  values: {max_temperature: 160 F, material: polyethylene}
  related: [ST-1]
- {rule: blowout-drips, element: supplier, decision: accepted, reason: Agreed, by: COR}
- {rule: blowout-drips, element: post, decision: accepted, reason: Agreed, by: COR}
- {rule: blowout-drips, element: housing, decision: accepted, reason: Agreed, by: COR}
- rule: main-cover
  element: HP-7
  decision: waived
  reason: Agreed
  by: COR
  values: {cover: 18 in}
- rule: main-valves
  element: supplier
  decision: accepted
  reason: Agreed
  by: COR
  values: {largest_shutdown: '58'}
- rule: main-valves
  element: post
  decision: accepted
  reason: Agreed
  by: COR
  values: {largest_shutdown: '58'}
- rule: station-inlet-valve
  element: CS
  decision: accepted
  reason: Agreed
  by: COR
  values: {inlet_valve_distance: 99.71 ft}
- rule: station-inlet-valve
  element: DS-1
  decision: accepted
  reason: Agreed
  by: COR
  values: {inlet_valve_distance: 105 ft}
- {rule: station-inlet-valve, element: DS-2, decision: waived, reason: Agreed, by: COR}
- rule: regulator-bypass
  element: DS-1
  decision: waived
  reason: Agreed
  by: COR
  values: {bypass: unregulated}
- {rule: supplier-requirements, element: CS, decision: accepted, reason: Agreed, by: COR}
- rule: overpressure-protection
  element: DS-2
  decision: waived
  reason: Agreed
  by: COR
  values: {upstream_pressure: 60 psig, downstream.maop: 14 inWC}
- {rule: supply-protection, element: supplier, decision: accepted, reason: Agreed, by: COR}
- rule: cathodic-protection
  element: HP-1
  decision: waived
  reason: Agreed
  by: COR
  values: {cathodic_protection: 'no', material: steel}
- rule: abandonment
  element: X-1
  decision: waived
  reason: Agreed
  by: COR
  values: {disconnect: valve}
- rule: plastic-selection
  element: post
  decision: accepted
  reason: Agreed
  by: COR
  related: [HP-14]
- {rule: plastic-selection, element: housing, decision: accepted, reason: Agreed, by: COR}
- rule: full-load-sections
  element: S-350
  decision: waived
  reason: Agreed
  by: COR
  values: {stated_flow: '2,490 cfh', load_beyond: '3,107 cfh'}
- rule: delivery-pressure
  element: '608'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.773 inWC, system.min_pressure: 7 inWC}
  related: [LP-23, LP-24, LP-25]
- rule: delivery-pressure
  element: '610'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.688 inWC, system.min_pressure: 7 inWC}
  related: [LP-23, LP-24, LP-25]
- rule: delivery-pressure
  element: '612'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.704 inWC, system.min_pressure: 7 inWC}
  related: [LP-31, LP-30, LP-29]
- rule: delivery-pressure
  element: '614'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.697 inWC, system.min_pressure: 7 inWC}
  related: [LP-31, LP-30, LP-29]
- rule: delivery-pressure
  element: '616'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.812 inWC, system.min_pressure: 7 inWC}
  related: [LP-31, LP-30, LP-21]
- rule: delivery-pressure
  element: '707'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.773 inWC, system.min_pressure: 7 inWC}
  related: [LP-23, LP-24, LP-25]
- rule: delivery-pressure
  element: '709'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.688 inWC, system.min_pressure: 7 inWC}
  related: [LP-23, LP-24, LP-25]
- rule: delivery-pressure
  element: '711'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.704 inWC, system.min_pressure: 7 inWC}
  related: [LP-31, LP-30, LP-29]
- rule: delivery-pressure
  element: '713'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.697 inWC, system.min_pressure: 7 inWC}
  related: [LP-31, LP-30, LP-29]
- rule: delivery-pressure
  element: '715'
  decision: waived
  reason: Agreed
  by: COR
  values: {pressure: 6.812 inWC, system.min_pressure: 7 inWC}
  related: [LP-31, LP-30, LP-21]
- rule: test-pressure
  element: HP-9
  decision: waived
  reason: Agreed
  by: COR
  values: {test_pressure: 75 psig, maop: 60 psig, for_plastic: 90 psig}
- rule: relief-installation
  element: project
  decision: accepted
  reason: Agreed
  by: COR
  related: [CS, DS-1]
- rule: low-pressure-limits
  element: housing
  decision: accepted
  reason: Agreed
  by: COR
  values: {min_pressure: 7 inWC, maop: 14 inWC}
- rule: tracer-wire
  element: HP-12
  decision: waived
  reason: Agreed
  by: COR
  values: {tracer_wire: 'no', material: polyethylene}
- {rule: plastic-installation, element: project, decision: accepted, reason: Agreed, by: COR}
- {rule: test-procedure, element: project, decision: accepted, reason: Agreed, by: COR}
- rule: service-cover
  element: S-420
  decision: waived
  reason: Agreed
  by: COR
  values: {cover: 10 in}
- {rule: service-installation, element: project, decision: accepted, reason: Agreed, by: COR}
