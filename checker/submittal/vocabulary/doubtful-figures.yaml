# Figures that are probably in the wrong unit, and would flatter the design if they were.
building_pressure: {over: 5 psig, up_to: 28 psig, with_drop_up_to: 3 inWC}
least_input:
  any: 500 Btu/h
  boiler: 5000 Btu/h
  furnace: 5000 Btu/h
  unit_heater: 5000 Btu/h
  duct_furnace: 5000 Btu/h
  rooftop_unit: 5000 Btu/h
  makeup_air_unit: 5000 Btu/h
  pool_heater: 5000 Btu/h
  generator: 5000 Btu/h
least_building_load: 1000 Btu/h
most_cover: 12 ft
