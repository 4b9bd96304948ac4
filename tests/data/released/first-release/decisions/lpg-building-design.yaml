format: '1'
project: {name: Range control building, number: RC-0415}
decisions:
- {rule: special-conditions, element: propane, decision: accepted, reason: Agreed, by: COR}
- rule: joint-suitability
  element: propane
  decision: accepted
  reason: Agreed
  by: COR
  values: {end_force: 8.643 lbf, design_pressure: 10 psig, largest_area: 0.8643 in2}
- rule: vent-design
  element: propane
  decision: accepted
  reason: Agreed
  by: COR
  related: [F-1, WH-1, UH-1]
