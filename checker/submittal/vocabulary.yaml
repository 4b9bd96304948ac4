# The trade's words, as contractors' tables and notes use them. docs/workbooks.md explains each part.

abbreviations:
  {dev: developed, devel: developed, equiv: equivalent, eq: equivalent, len: length, lgth: length,
   dia: size, diam: size, diameter: size, seg: section, segment: section, sect: section,
   sec: section, qty: quantity, quan: quantity, reqd: required, req: required, min: minimum,
   max: maximum, conn: connection, desc: description, equip: equipment, appl: appliance,
   appliances: appliance, fixture: appliance, fixtures: appliance, bldg: building, sta: station,
   loc: location, matl: material, cum: cumulative, ea: each, number: "no", num: "no",
   elec: electrical, electric: electrical, htg: heating, cap: capacity, dist: distance,
   fittings: fitting, prov: provided, sections: section, outlets: outlet, rm: room, tot: total,
   demand: load, loads: load, flow: load, served: serves, serving: serves, note: notes}

filler: [gas, natural, the, of, in, nominal, nom, approx, lp, ng, propane, fuel, s, this, nps, ips]

# A whole heading, without its unit and filler words.
headings:
  section: [section, pipe section, section id, section no, pipe section id, pipe section no, run,
    run no, run id, pipe run, pipe, pipe id, pipe no, pipe tag, pipe mark, line, line no, line id,
    leg, branch, section label, section name, section letter, section mark, section tag, reach,
    piping section, from to, section from to, pipe section from to, nodes, link, route, span]
  from: [from, from node, from point, start, start node, start point, begin, upstream node,
    section from, pipe from, pipe section from, run from, node from, from station, station from,
    begin station, start station, beginning station, origin, from tee, starts at, point from]
  to: [to, to node, to point, end, end node, end point, downstream node, section to, pipe to,
    pipe section to, run to, node to, to station, station to, end station, ending station,
    destination, ends at, point to, to appliance, to node appliance, to equipment]
  upstream: [fed from, fed by, upstream, upstream section, parent, parent section, supplied by,
    supplied from, source, branches from, taps off, off, fed from section, upstream pipe,
    connects to, comes from, feeds from]
  serves: [serves, feeds, supplies, appliance serves, equipment serves, outlet serves, load serves,
    downstream, downstream appliance, section serves, serves appliance, downstream section]
  tag: [tag, mark, id, "no", item, item no, symbol, unit, unit no, unit tag, equipment tag, tag no,
    equipment no, equipment id, appliance tag, appliance id, appliance no, plan mark, designation,
    ref, label, equipment mark, unit id, mark no, key, code]
  node: [node, outlet, outlet no, outlet id, point, at node, connection point, outlet letter]
  appliance: [appliance, equipment, appliance name, equipment name, appliance type, type appliance,
    equipment type, appliance description, equipment description, appliance outlet,
    outlet appliance, appliance equipment, equipment appliance]
  description: [description, name, type, item description, service, use, section description]
  quantity: [quantity, count, no units, no required, how many, no appliance, units]
  location: [location, room, area, space, room no, room name, installed, installation, routing]
  notes: [notes, remarks, comments, keynotes, notes remarks, remarks notes, see notes]
  building: [building, building no, building id, facility, facility no]
  station: [station, at station, location station]
  valve: [valve, valve no, valve id, valve tag]
  load: [heating, rating, capacity heating]
  length: [distance, pipe distance, footage]
  ignore: [meter, model, manufacturer, basis design]

# Words anywhere in a heading. The entry with the most words wins, and then the first.
heading_words:
  size: [size provided, size selected, size proposed, size actual, size installed, size used,
    size shown, size design, size chosen, size specified, size]
  required_size: [size required, size minimum, size calculated, size code, size table]
  connection_size: [size connection, size inlet]
  run_length: [longest, remote, farthest, furthest, length longest, length longest developed,
    length longest total, length table, length column, length row, length sizing, length used,
    length cumulative, distance meter, length meter, length meter developed, length meter total,
    length maximum, length design, length governing, distance regulator, length system]
  fittings_length: [fitting length, fitting equivalent, fitting equivalent length, fitting allowance]
  equivalent_length: [length equivalent, length equivalent total]
  section_length: [length section, length actual, length measured, length straight]
  developed_length: [length developed, length total, length branch]
  length: [length]
  total_load: [load total, input total, load cumulative, load section, load downstream,
    load carried, load accumulated, cumulative, total, input extended]
  input: [input, input each, load each, load appliance, load unit, load outlet, load equipment,
    each, consumption]
  load: [load]
  material: [material]
  cover: [cover, depth]

# A heading with one of these words is about something else, unless it is listed whole above.
other_words: [output, out, electrical, cooling, vent, flue, water, steam, sleeve, casing, motor,
  fan, air, voltage, velocity, loss, drop, efficiency, weight, allowable, allowed, spare, margin,
  cost, price, check, ok, inside, internal, pilot, duct, drain, factor, power, standby]
# These mark what a pipe can carry, or an appliance's low fire: no load to size for.
not_a_load: [capacity, minimum, low, table]

supplies: [meter, mtr, gm, pod, point of delivery, tie in, poc, point of connection, source, supply,
  tank, second stage, 2nd stage, regulator, reg]
outdoors: [roof, rooftop, exterior, outdoor, outdoors, outside, yard, patio, pad, pool deck]
indoors: [room, penthouse, enclosed, enclosure, under, below, indoor, inside, interior, house]
room_uses: {kitchen: [kitchen], bedroom: [bedroom, bunk room, sleeping], bathroom: [bathroom],
  equipment: [mech, mechanical, boiler room]}

# The words beside a pressure. The first entry that has one of them says what it is.
pressures:
  test_pressure: [test, tested, testing]
  maop: [maop, maximum allowable operating]
  ignore: [per 100, less than, under, below, over, above, up to, exceed, or less, rated, rating,
    relief, manifold, appliance, appliances, equipment, street, upstream, actual, calculated,
    atmospheric, base]
  allowable_drop: [drop, loss, pd, dp]
  min_pressure: [minimum, min]
  operating_pressure: [supply, operating, system, delivery, delivered, inlet, tie in, main, meter,
    pressure, service, initial]
# Beside a length, these make it the longest run.
longest_run: [longest, most remote, farthest, furthest, total developed length, developed length,
  total equivalent length, tdl]

# A clause with one of these words gives no reading from `phrases`, and no material.
hedges: ["no", not, never, except, unless, without, or, if, where, prohibited, by others, omit,
  optional, future, alternate, existing, exist]
# A clause with one of these is about something other than the pipe's own make.
other_things: [riser, risers, casing, sleeve, sleeves, tracer, valve, valves, vent, flue, connector,
  connectors, hanger, hangers, supports, bollard, bollards, transition]
# One of these limits a clause to some pipes.
some_pipes: [underground, buried, below grade, exterior, outdoor, outside, roof, concealed, branch,
  branches, drops, services, larger, smaller, above grade, above ground, aboveground]

phrases:
  gas.kind: {natural: [natural gas, nat gas, ng, gas natural, gas type natural, fuel natural],
    lpg: [propane, lpg, lp gas]}
  systems.sizing_method: {longest_length: [longest length method, longest run method,
    method longest], branch_length: [branch length method, method branch]}
  pipes.joint: {threaded: [threaded, screwed], welded: [welded], brazed: [brazed],
    fused: [fused, fusion, electrofusion]}
  pipes.tracer_wire: {"yes": [tracer wire, locating wire]}
  appliances.shutoff_valve: {"yes": [shutoff valve, shut off valve, gas cock, shutoff valves,
    isolation valve, manual shutoff]}
  appliances.coupling: {"yes": [union, unions]}
  appliances.connector: {flexible: [flexible connector, flex connector], rigid: [hard piped]}
  valves.boxed: {"yes": [valve box, curb box]}
