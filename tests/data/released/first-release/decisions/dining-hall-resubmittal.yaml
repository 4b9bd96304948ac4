format: '1'
project: {name: Enlisted dining facility, number: DF-2210}
decisions:
- {rule: special-conditions, element: house-gas, decision: accepted, reason: Agreed, by: COR}
- rule: joint-suitability
  element: house-gas
  decision: accepted
  reason: Agreed
  by: COR
  values: {end_force: 73.93 lbf, design_pressure: 10 psig, largest_area: 7.393 in2}
- rule: vent-design
  element: house-gas
  decision: accepted
  reason: Agreed
  by: COR
  related: [B-1, WH-1, WH-2, WH-3, MAU-1, UH-1, K-1, K-2, K-3, K-4, K-5]
