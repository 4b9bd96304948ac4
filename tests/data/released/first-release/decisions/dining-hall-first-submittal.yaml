format: '1'
project: {name: Enlisted dining facility, number: DF-2210}
decisions:
- rule: point-of-delivery
  element: house-gas
  decision: waived
  reason: Agreed
  by: COR
  values: {supply_to_building_line: 9 ft}
  related: ['2210']
- {rule: special-conditions, element: house-gas, decision: accepted, reason: Agreed, by: COR}
- rule: design-rating
  element: house-gas
  decision: waived
  reason: Agreed
  by: COR
  values: {design_pressure: 10 psig, design_temperature_min: 0 F, design_temperature_max: 250 F}
- rule: wall-thickness
  element: G-3
  decision: waived
  reason: Agreed
  by: COR
  values: {if_cut: 0.154 in, wall_thickness: 0.109 in, joint: threaded, size: 2 in, material: steel}
- rule: building-cathodic-protection
  element: G-17
  decision: waived
  reason: Agreed
  by: COR
  values: {cathodic_protection: 'no', material: steel}
- rule: aluminum-location
  element: G-7
  decision: waived
  reason: Agreed
  by: COR
  values: {placement: exterior}
- rule: joint-suitability
  element: house-gas
  decision: accepted
  reason: Agreed
  by: COR
  values: {end_force: 73.93 lbf, design_pressure: 10 psig, largest_area: 7.393 in2}
- rule: connector-standard
  element: K-2
  decision: waived
  reason: Agreed
  by: COR
  values: {connector_standard: ANSI Z21.45}
- rule: appliance-shutoff
  element: K-5
  decision: waived
  reason: Agreed
  by: COR
  values: {shutoff_valve: 'no', coupling: 'yes'}
- rule: pipe-size
  element: G-8
  decision: waived
  reason: Agreed
  by: COR
  values: {overloaded: 'yes', demand: 664.1 cfh, size: 1-1/2 in, form: pipe, capacity: 550 cfh, sizing_length: 117
      ft, sizing_basis: Table 4, sizing_column: 125 ft}
- rule: venting-required
  element: UH-1
  decision: waived
  reason: Agreed
  by: COR
  values: {vented: 'no', type: unit heater}
- rule: unvented-input
  element: beverage-pantry
  decision: waived
  reason: Agreed
  by: COR
  values: {unvented_input: 24 MBH, volume: 600 ft3, lent: 0 Btu/h}
  related: [K-6]
- rule: vent-design
  element: house-gas
  decision: accepted
  reason: Agreed
  by: COR
  related: [B-1, WH-1, WH-2, WH-3, MAU-1, K-1, K-2, K-3, K-4, K-5]
