# What the trade calls each type of appliance. Case, punctuation and plurals do not matter.
# A phrase inside a longer one gives way to it. A description that names two types is unknown.
names:
  boiler: [boiler, blr, steam generator, combi boiler, hot water boiler, hydronic heater]
  furnace: [furnace, furn, fau, forced air unit, forced air heater, warm air heater]
  floor_furnace: [floor furnace, floor heater]
  wall_furnace: [wall furnace]
  unit_heater: [unit heater, uh, guh, garage heater, shop heater, propeller heater, hot dawg]
  duct_furnace: [duct furnace, duct heater]
  rooftop_unit: [rooftop unit, roof top unit, rtu, rooftop ac, rooftop hvac, packaged rooftop, rooftop package unit]
  makeup_air_unit: [make up air, makeup air, make up air heater, makeup air heater, mau, mua, doas, dedicated outdoor air]
  incinerator: [incinerator]
  water_heater: [water heater, hot water tank, wh, gwh, dwh, hwh, dhw heater, booster heater]
  instantaneous_water_heater: [tankless, tankless heater, tankless water heater, tankless hot water heater, tankless wh,
    instantaneous water heater, instant water heater, on demand water heater, on demand hot water heater]
  side_arm_water_heater: [side arm water heater, sidearm water heater]
  single_faucet_water_heater: [single faucet water heater]
  pool_heater: [pool heater, spa heater, hot tub heater, pool water heater]
  range: [range, stove, cooker, range oven, range with oven, range with griddle, stove oven]
  built_in_oven: [wall oven, built in oven]
  built_in_top: [cooktop, cook top, rangetop, range top, stove top, stovetop, hob, built in top]
  hot_plate: [hot plate, hotplate]
  laundry_stove: [laundry stove]
  dryer: [dryer, drier, tumbler]
  dryer_type_1: [dryer type 1, type 1 dryer, type 1 clothes dryer, dryer type i, type i dryer]
  dryer_type_2: [dryer type 2, type 2 dryer, type 2 clothes dryer, dryer type ii, type ii dryer,
    laundry tumbler]
  refrigerator: [refrigerator, fridge]
  counter_appliance: [counter appliance, coffee urn]
  room_heater: [room heater, space heater]
  infrared_heater: [infrared heater, infra red heater, radiant heater, tube heater, ir heater, patio heater]
  fireplace: [fireplace, fire place, gas log, log set, log lighter, fire pit, firepit, fire table, fire bowl,
    decorative appliance]
  grill: [grill, barbecue, barbeque, bbq]
  gas_light: [gas light, gaslight, gas lamp, lantern, tiki torch]
  laboratory_burner: [bunsen burner, laboratory burner, lab burner]
  food_service: [food service, fryer, griddle, broiler, charbroiler, salamander, cheese melter, kettle, steamer,
    braising pan, skillet, wok, wok range, convection oven, combi oven, deck oven, pizza oven, conveyor oven,
    rotisserie, pasta cooker, rice cooker, steam cooker, steam table, stock pot range]
  generator: [generator, genset, gen set, generating set, standby set, generac]
  sterilizer: [sterilizer, steriliser, autoclave]
  other: [kiln, forge]
# These leave the type unknown: they may be several things, or no gas appliance at all.
unclear: [electric, oil fired, range hood, exhaust hood, pump, wall heater, heating stove, pellet stove,
  wood stove, hand dryer, air dryer, grain dryer, indirect water heater]
# A description that names both a type and one of its varieties means the variety.
varieties:
  water_heater: [instantaneous_water_heater, side_arm_water_heater, single_faucet_water_heater]
  unit_heater: [infrared_heater]
