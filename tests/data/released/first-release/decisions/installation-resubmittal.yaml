format: '1'
project: {name: Camp Alder Flats gas distribution, number: GD-4471}
decisions:
- {rule: referenced-standards, element: supplier, decision: accepted, reason: Agreed, by: COR}
- {rule: referenced-standards, element: post, decision: accepted, reason: Agreed, by: COR}
- {rule: referenced-standards, element: housing, decision: accepted, reason: Agreed, by: COR}
- rule: multiple-feeds
  element: post
  decision: accepted
  reason: Agreed
  by: COR
  values: {served: '22'}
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
- {rule: blowout-drips, element: supplier, decision: accepted, reason: Agreed, by: COR}
- {rule: blowout-drips, element: post, decision: accepted, reason: Agreed, by: COR}
- {rule: blowout-drips, element: housing, decision: accepted, reason: Agreed, by: COR}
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
- rule: station-inlet-valve
  element: DS-2
  decision: accepted
  reason: Agreed
  by: COR
  values: {inlet_valve_distance: 105 ft}
- {rule: supplier-requirements, element: CS, decision: accepted, reason: Agreed, by: COR}
- {rule: supply-protection, element: supplier, decision: accepted, reason: Agreed, by: COR}
- {rule: plastic-selection, element: post, decision: accepted, reason: Agreed, by: COR}
- {rule: plastic-selection, element: housing, decision: accepted, reason: Agreed, by: COR}
- rule: relief-installation
  element: project
  decision: accepted
  reason: Agreed
  by: COR
  related: [CS, DS-1, DS-2]
- rule: low-pressure-limits
  element: housing
  decision: accepted
  reason: Agreed
  by: COR
  values: {min_pressure: 7 inWC, maop: 14 inWC}
- {rule: plastic-installation, element: project, decision: accepted, reason: Agreed, by: COR}
- {rule: test-procedure, element: project, decision: accepted, reason: Agreed, by: COR}
- {rule: service-installation, element: project, decision: accepted, reason: Agreed, by: COR}
