format: '1'
project: {name: Range camp propane system, number: RC-0520}
decisions:
- {rule: special-conditions, element: bathhouse, decision: accepted, reason: Agreed, by: COR}
- rule: joint-suitability
  element: bathhouse
  decision: accepted
  reason: Agreed
  by: COR
  values: {end_force: 8.643 lbf, design_pressure: 10 psig, largest_area: 0.8643 in2}
- rule: vent-design
  element: bathhouse
  decision: accepted
  reason: Agreed
  by: COR
  related: [WH-1, F-1, UH-1]
- {rule: referenced-standards, element: camp, decision: accepted, reason: Agreed, by: COR}
- rule: multiple-feeds
  element: camp
  decision: accepted
  reason: Agreed
  by: COR
  values: {served: '4'}
- rule: main-valves
  element: camp
  decision: accepted
  reason: Agreed
  by: COR
  values: {largest_shutdown: '4'}
- {rule: supply-protection, element: camp, decision: accepted, reason: Agreed, by: COR}
- {rule: test-procedure, element: project, decision: accepted, reason: Agreed, by: COR}
- {rule: service-installation, element: project, decision: accepted, reason: Agreed, by: COR}
