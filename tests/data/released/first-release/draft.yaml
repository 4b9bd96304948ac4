# Drafted from plan.dxf: 9 nodes, 9 pipes, 4 valves, 3 buildings, 2 utilities and 1 pavement.
# The pipes are 1,390 ft (423.6 m) long. Ends within 0.5 ft were joined.
# It states only what the plans state.
# What was not read or not placed is listed at the end.
format: 1
crs: ft

# A plan does not state what follows. Remove each '# ', and fill in the blanks.
# gas:
#   kind:                # natural, manufactured, mixed, lpg or lpg_air
#   specific_gravity:
#   heating_value:       # with its unit, Btu/ft3 or MJ/m3
#   odorized:            # yes or no, as delivered
# systems:               # one for each pressure; with several, give each pipe its system
#   - id:
#     kind: distribution
#     supply:            # the node held at the operating pressure; none if stations feed it
#     operating_pressure:
#     pressure_class:    # low or high
#     maop:
#     min_pressure:      # the least that is acceptable at a building
# defaults:              # the general notes: values for whatever a record leaves out
#   pipes: {material: , placement: , cover: }

# None of these was read. Add them; or, if the site has none, remove the '# '.
# stations: []
# odorizers: []

valves:
  - {id: V-1, pipe: P-F7CN, offset: 30 ft, status: new}
  - {id: V-2, pipe: P-BZYA, offset: 150 ft, status: new}
  - {id: V-3, pipe: P-UI4H, offset: 20 ft, status: new}
  - {id: V-4, pipe: P-AC3P, offset: 232.82 ft, status: new}

pipes:
  - {id: P-4G6R, from: N-E5XO, to: N-WEHR, role: service, material: polyethylene, size: 1, status: new}
  - {id: P-6CGL, from: N-S7X4, to: N-O5OA, role: main, material: polyethylene, size: 2, dr: 11, status: new}
  - {id: P-7WDP, from: N-S7X4, to: N-P4GQ, role: service, material: polyethylene, size: 1, status: new}
  - {id: P-64Q7, from: N-S5JU, to: N-E5XO, role: main, material: polyethylene, size: 2, dr: 11, status: new}
  - {id: P-AC3P, from: N-E5XO, to: N-S7X4, role: main, material: polyethylene, size: 2, dr: 11, status: new, geometry: "LINESTRING (1350 2100, 1460 2100, 1462.512 2100.079, 1465.013 2100.315, 1467.495 2100.709, 1469.948 2101.257, 1472.361 2101.958, 1474.725 2102.809, 1477.031 2103.807, 1479.27 2104.948, 1481.433 2106.227, 1483.511 2107.639, 1485.497 2109.179, 1487.382 2110.841, 1489.159 2112.618, 1490.821 2114.503, 1492.361 2116.489, 1493.773 2118.567, 1495.052 2120.73, 1496.193 2122.969, 1497.191 2125.275, 1498.042 2127.639, 1498.743 2130.052, 1499.291 2132.505, 1499.685 2134.987, 1499.921 2137.488, 1500 2140, 1500 2260, 1499.921 2262.512, 1499.685 2265.013, 1499.291 2267.495, 1498.743 2269.948, 1498.042 2272.361, 1497.191 2274.725, 1496.193 2277.031, 1495.052 2279.27, 1493.773 2281.433, 1492.361 2283.511, 1490.821 2285.497, 1489.159 2287.382, 1487.382 2289.159, 1485.497 2290.821, 1483.511 2292.361, 1481.433 2293.773, 1479.27 2295.052, 1477.031 2296.193, 1474.725 2297.191, 1472.361 2298.042, 1469.948 2298.743, 1467.495 2299.291, 1465.013 2299.685, 1462.512 2299.921, 1460 2300, 1360 2300)"}
  - {id: P-BZYA, from: N-O5OA, to: N-YE5O, role: main, material: polyethylene, size: 2, dr: 11, status: new, geometry: "LINESTRING (1170 2300, 1100 2300, 1100 2200)"}
  - {id: P-F7CN, from: TAP-1, to: N-YE5O, role: main, material: polyethylene, size: 2, dr: 11, status: new}
  - {id: P-OPW6, from: N-O5OA, to: N-7CIX, role: service, material: polyethylene, size: 1, status: new}
  - {id: P-UI4H, from: N-YE5O, to: N-S5JU, role: main, material: polyethylene, size: 2, dr: 11, status: new}

buildings:
  - {id: 210, node: N-7CIX, geometry: "POLYGON ((1130 2350, 1270 2350, 1270 2400, 1130 2400, 1130 2350))"}
  - {id: 212, node: N-P4GQ, geometry: "POLYGON ((1320 2350, 1460 2350, 1460 2400, 1320 2400, 1320 2350))"}
  - {id: 214, node: N-WEHR, geometry: "POLYGON ((1320 2130, 1400 2130, 1400 2090, 1430 2090, 1430 2180, 1320 2180, 1320 2130))"}

utilities:
  - {id: U-TWGS, kind: water, status: existing, geometry: "LINESTRING (980 2060, 1540 2060, 1540 2420)"}
  - {id: U-YQHI, kind: sewer, cover: 8 ft, status: existing, geometry: "LINESTRING (980 2008, 1560 2008)"}

pavements:
  - {id: PV-2OOO, geometry: "POLYGON ((980 2020, 980 2046, 1560 2046, 1560 2020, 980 2020))"}

nodes:
  - {id: N-7CIX, x: 1170, y: 2348}
  - {id: N-E5XO, x: 1350, y: 2100}
  - {id: N-O5OA, x: 1170, y: 2300}
  - {id: N-P4GQ, x: 1360, y: 2348}
  - {id: N-S5JU, x: 1100, y: 2100}
  - {id: N-S7X4, x: 1360, y: 2300}
  - {id: N-WEHR, x: 1350, y: 2128}
  - {id: N-YE5O, x: 1100, y: 2200}
  - {id: TAP-1, x: 1000, y: 2200}

# Drawing units (if they are wrong, give --crs):
#   samples/site-drawing/plan.dxf: feet

# Not read:
#   samples/site-drawing/plan.dxf:C-TOPO-MAJR: 2 items; nothing on it is a record of a submittal

# Text on gas layers that was not read:
#   samples/site-drawing/plan.dxf:C-NGAS-IDEN!64 at (1030, 2235): 'CONNECT TO EXISTING MAIN'
