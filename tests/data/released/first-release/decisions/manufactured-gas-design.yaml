format: '1'
project: {name: Harbor depot gas mains, number: HD-0318}
decisions:
- {rule: referenced-standards, element: depot, decision: accepted, reason: Agreed, by: COR}
- rule: multiple-feeds
  element: depot
  decision: accepted
  reason: Agreed
  by: COR
  values: {served: '4'}
- {rule: supply-protection, element: depot, decision: accepted, reason: Agreed, by: COR}
- rule: low-pressure-limits
  element: depot
  decision: accepted
  reason: Agreed
  by: COR
  values: {min_pressure: 6 inWC, maop: 14 inWC}
- {rule: test-procedure, element: project, decision: accepted, reason: Agreed, by: COR}
- {rule: service-installation, element: project, decision: accepted, reason: Agreed, by: COR}
