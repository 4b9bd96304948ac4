# The figures that the network calculation of paragraph 9 turns on. docs/sizing.md explains them.
least_demand_factor: 80%        # 9a
most_isolated_buildings: 15     # 9a
most_on_a_branched_service: 2   # 49 CFR 192.383(b)(2): a primary service line and its branch
small_customer: 1000 cfh        # 192.383(b)(4), (5)
next_door: 200 ft               # of pipe between two meters on one service; no source gives a figure
side_by_side: 100 ft            # of pipe between the outlets of one station's parallel runs
base_temperature: 520 R         # 9e(3)
base_pressure: 14.73 psia       # 9e(3)
standard_temperature: 60 F      # 9a: what 520 R is the rounding of
spitzglass_low_up_to: 1 psig    # where Spitzglass's low-pressure form gives way to the other

# Taken, and reported, where the submittal does not state them.
flowing_temperature: 60 F
atmospheric_pressure: 14.7 psia

# A zone at one of these metric pressures is at the limit that it is the usual rounding of.
metric_pressures:
  low pressure: {metric: 3.5 kPa, limit: 14 inWC}
  occupied buildings: {metric: 69 kPa, limit: 10 psig}
  one service regulator: {metric: 414 kPa, limit: 60 psig}
  a regulator and relief: {metric: 862 kPa, limit: 125 psig}

# 9e(3). Ductile iron is taken as cast iron, and drawn copper and aluminum as smooth as plastic.
roughness:
  polyethylene: 0.00006 in
  polyamide: 0.00006 in
  fiberglass: 0.00006 in
  copper: 0.00006 in
  aluminum: 0.00006 in
  steel: 0.0007 in
  cast_iron: 0.01 in
  ductile_iron: 0.01 in
