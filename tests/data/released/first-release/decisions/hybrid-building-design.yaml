format: '1'
project: {name: Family housing duplex, number: FH-0732}
decisions:
- rule: building-pressure
  element: trunk
  decision: waived
  reason: Agreed
  by: COR
  values: {operating_pressure: 2 psig}
- {rule: special-conditions, element: trunk, decision: accepted, reason: Agreed, by: COR}
- {rule: special-conditions, element: east, decision: accepted, reason: Agreed, by: COR}
- {rule: special-conditions, element: west, decision: accepted, reason: Agreed, by: COR}
- rule: joint-suitability
  element: trunk
  decision: accepted
  reason: Agreed
  by: COR
  values: {end_force: 3.039 lbf, design_pressure: 10 psig, largest_area: 0.3039 in2}
- rule: joint-suitability
  element: east
  decision: accepted
  reason: Agreed
  by: COR
  values: {end_force: 5.333 lbf, design_pressure: 10 psig, largest_area: 0.5333 in2}
- rule: joint-suitability
  element: west
  decision: accepted
  reason: Agreed
  by: COR
  values: {design_pressure: 10 psig}
- rule: sizing-method
  element: trunk
  decision: accepted
  reason: Agreed
  by: COR
  related: [T-1, T-2, T-3]
- rule: sizing-method
  element: west
  decision: accepted
  reason: Agreed
  by: COR
  related: [W-2, W-3]
- rule: vent-design
  element: east
  decision: accepted
  reason: Agreed
  by: COR
  related: [F-E, WH-E]
- rule: vent-design
  element: west
  decision: accepted
  reason: Agreed
  by: COR
  related: [F-W, WH-W]
