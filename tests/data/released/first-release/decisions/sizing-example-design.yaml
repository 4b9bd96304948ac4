format: '1'
project: {name: Sizing example of TM 5-810-6 8c}
decisions:
- {rule: special-conditions, element: house, decision: accepted, reason: Agreed, by: COR}
- rule: joint-suitability
  element: house
  decision: accepted
  reason: Agreed
  by: COR
  values: {end_force: 8.643 lbf, design_pressure: 10 psig, largest_area: 0.8643 in2}
- rule: vent-design
  element: house
  decision: accepted
  reason: Agreed
  by: COR
  related: [water-heater, furnace]
