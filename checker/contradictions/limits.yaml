# How far two statements of one thing may differ before they contradict each other.
# docs/contradictions.md explains each.
rounding: 2%
length_slack: {building: 0.5 ft, distribution: 10 ft}
longest_riser: 20 ft
riser_reach: 8 ft
# TM 5-810-6 3a puts the meter within 5 ft of the wall, and interior piping may start there.
outside_the_wall: 6 ft
inside_the_wall: 2 ft
route_gap: 2 ft
least_share_of_roughness: 50%
least_share_of_wall: 25%
atmosphere_slack: 1 psi
temperature_slack: 1

# The ranges are wide: they catch one gas given another's figures.
gases:
  natural:
    heating_value: {least: 800 Btu/ft3, most: 1250 Btu/ft3, usual: 1000 Btu/ft3}
    specific_gravity: {least: 0.5, most: 0.8, usual: 0.6}
  lpg:
    heating_value: {least: 2300 Btu/ft3, most: 3500 Btu/ft3, usual: 2500 Btu/ft3}
    specific_gravity: {least: 1.4, most: 2.2, usual: 1.52}
  lpg_air:
    heating_value: {least: 500 Btu/ft3, most: 1900 Btu/ft3, usual: 1400 Btu/ft3}
    specific_gravity: {least: 1.0, most: 1.6, usual: 1.3}
  manufactured:
    heating_value: {least: 300 Btu/ft3, most: 1100 Btu/ft3, usual: 550 Btu/ft3}
    specific_gravity: {least: 0.3, most: 0.9, usual: 0.6}
  mixed:
    heating_value: {least: 400 Btu/ft3, most: 1200 Btu/ft3, usual: 800 Btu/ft3}
    specific_gravity: {least: 0.35, most: 0.9, usual: 0.6}

# The hydrostatic design basis at 73 F that a designation code stands for, and the most for any
# grade of a material. A code's last two digits are its design stress in hundreds of psi.
design_bases:
  PE2406: 1250 psi
  PE2606: 1250 psi
  PE2708: 1250 psi
  PE3408: 1600 psi
  PE3608: 1600 psi
  PE4710: 1600 psi
  PA32312: 2500 psi
  PA32316: 3150 psi
  PA42316: 3150 psi
greatest_design_bases: {polyethylene: 1600 psi, polyamide: 3150 psi}
# No polyethylene for gas is listed above 1,000 psi at 140 F. Between the two, a straight line.
hot_polyethylene: {from: 73.4 F, at: 140 F, basis: 1000 psi}

# The specified minimum yield strength of a grade of steel; failing that, of a standard's best grade.
yield_strengths:
  by_grade:
    {A25: 25400 psi, Grade A: 30500 psi, Gr A: 30500 psi, Grade B: 35500 psi, Gr B: 35500 psi,
     Grade C: 40000 psi, Gr C: 40000 psi, X42: 42100 psi, X46: 46400 psi, X52: 52200 psi,
     X56: 56600 psi, X60: 60200 psi, X65: 65300 psi, X70: 70300 psi, X80: 80500 psi}
  by_standard: {A53: 35000 psi, A106: 40000 psi}

# The types of ASTM A53.
seams: {Type F: furnace_butt_welded, Type E: electric_resistance_welded}

# What the letters in a utility's id may stand for. The first is judged if its kind is none of them.
utility_tags:
  STM: steam hot_water storm sewer
  HPS: steam hot_water
  MPS: steam hot_water
  LPS: steam hot_water sewer
  HWS: hot_water steam
  HWR: hot_water steam
  HHW: hot_water steam
  HTW: hot_water steam
  MTW: hot_water steam
  LTW: hot_water steam

# Above these inputs, a type that excuses an appliance from something is doubted. No source sets them:
# they are well over the figures of TM 5-810-6 table 2, where it has one, and alone they fail nothing.
usual_inputs:
  range: 200000 Btu/h
  commercial_range: 500000 Btu/h
  built_in_oven: 75000 Btu/h
  built_in_top: 150000 Btu/h
  hot_plate: 250000 Btu/h
  laundry_stove: 100000 Btu/h
  counter_appliance: 200000 Btu/h
  dryer: 50000 Btu/h
  dryer_type_1: 50000 Btu/h
  refrigerator: 10000 Btu/h
  single_faucet_water_heater: 75000 Btu/h
  room_heater: 100000 Btu/h
  wall_furnace: 100000 Btu/h
  fireplace: 200000 Btu/h
  grill: 200000 Btu/h
  gas_light: 50000 Btu/h
  laboratory_burner: 25000 Btu/h

# The types that are not found in a room of each use.
unlikely_in:
  equipment: range built_in_oven built_in_top hot_plate counter_appliance food_service grill fireplace gas_light
  bathroom: range built_in_oven built_in_top hot_plate counter_appliance food_service grill refrigerator
  bedroom: food_service grill laboratory_burner

# None of these is excused from a vent or a trap, so one may bear the name of another.
always_vented: >
  boiler furnace floor_furnace wall_furnace unit_heater duct_furnace rooftop_unit incinerator
  water_heater instantaneous_water_heater side_arm_water_heater pool_heater
# These have rules for their connectors or rooms, which any other type escapes.
with_own_rules: generator range infrared_heater room_heater

# The materials that a product standard is written for.
standards:
  A53: steel
  A106: steel
  API 5L: steel
  B42: copper
  B88: copper
  B280: copper
  B210: aluminum
  B241: aluminum
  D2513: polyethylene polyamide
  F2785: polyamide
  F2945: polyamide
  D2517: fiberglass
  LC 1: csst
