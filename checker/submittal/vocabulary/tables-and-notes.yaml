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
   demand: load, loads: load, flow: load, served: serves, serving: serves, note: notes,
  l: length, lng: length, lngth: length, ln: length, lengths: length, sz: size, bore: size, sizes:
  size, ext: extended, extension: extended, cumul: cumulative, accum: cumulative, ttl: total, mat:
  material, mtl: material, eqpt: equipment, eqp: equipment, segm: section, segments: section, q:
  load, flowrate: load, sel: selected, inst: installed, act: actual, calc: calculated, meas:
  measured, descr: description, dn: size,
  pt: point, pts: point}

filler: [gas, natural, the, of, in, nominal, nom, approx, lp, ng, propane, fuel, s, this, nps, ips]
# These are dropped only from a heading that is not understood with them.
weak_words: [name, id, "no", ref, label, letter, mark, tag, connected, attached, designation, plan,
  drawing, per, "on", at, if, any, new, proposed, list, identifier, enter]

# A whole heading, without its unit and filler words.
headings:
  section: [service no, service id, service line, main no, main id, lateral, lateral no,
    section, pipe section, section id, section no, pipe section id, pipe section no, run,
    run no, run id, pipe run, pipe, pipe id, pipe no, pipe tag, pipe mark, line, line no, line id,
    leg, branch, section label, section name, section letter, section mark, section tag, reach,
    piping section, from to, section from to, pipe section from to, nodes, link, route, span,
    piece, pipe piece, stretch, element, portion, part, pipe ref, section ref, line ref, pipe
    label, pipe name, line tag, run name, run tag, branch id, branch no, leg no, leg id, pipe leg,
    pipe line, path,
    point to point, node to node]
  from: [begins, begin node,
    from, from node, from point, start, start node, start point, begin, upstream node,
    section from, pipe from, pipe section from, run from, node from, from station, station from,
    begin station, start station, beginning station, origin, from tee, starts at, point from,
    node 1, node i, inlet node, beginning, begins at, starts, start at, from location, from
    junction, upstream end, upstream point,
    node a, point a]
  to: [stop, stop node, stop point, stops,
    to, to node, to point, end, end node, end point, downstream node, section to, pipe to,
    pipe section to, run to, node to, to station, station to, end station, ending station,
    destination, ends at, point to, to appliance, to node appliance, to equipment,
    node 2, node j, outlet node, finish, ends, end at, goes to, to location, to junction,
    downstream end, downstream point, to outlet,
    terminates, terminates at, termination, terminus, stops, stops at, ending, ending point,
    finishes, runs to,
    node b, point b]
  upstream: [comes off, tees off, tee off, branches off, branch off, off section, taken from,
    takes off from, takeoff from, tapped from, tap from, teed from, runs from, from section,
    feeder, fed off, preceding section, previous section, upstream id, parent id, parent pipe,
    connected to, branch from, off main, tap at, tapped at, tap, tap node, tap point, tap from, main node,
    fed from, fed by, upstream, upstream section, parent, parent section, supplied by,
    supplied from, source, branches from, taps off, off, fed from section, upstream pipe,
    connects to, comes from, feeds from]
  level: [indent, indent level, outline level, tier, branch level]
  serves: [outlet supplied, appliance supplied, equipment supplied, outlet fed, appliance fed,
    equipment fed, load fed, outlet downstream, appliance downstream, downstream outlet,
    downstream equipment, appliance carried, outlet carried, carries, supplying, feeding,
    serves outlet, supplies outlet, feeds section, section fed, section supplied, what it feeds,
    what it serves, appliance on section, outlet on section, connected appliance, serves, feeds, supplies, appliance serves, equipment serves, outlet serves, load serves,
    downstream, downstream appliance, section serves, serves appliance, downstream section,
    item serves, unit serves]
  tag: [tag, mark, id, "no", item, item no, symbol, unit, unit no, unit tag, equipment tag, tag no,
    equipment no, equipment id, appliance tag, appliance id, appliance no, plan mark, designation,
    ref, label, equipment mark, unit id, mark no, key, code]
  node: [node, outlet, outlet no, outlet id, point, at node, connection point, outlet letter]
  appliance: [appliance, equipment, appliance name, equipment name, appliance type, type appliance,
    equipment type, appliance description, equipment description, appliance outlet,
    outlet appliance, appliance equipment, equipment appliance,
    appliance at end, end appliance, appliance connected, connected appliance, load name, load
    description, device, burner, what,
    appliance appliance]
  description: [description, name, type, item description, service, use, section description,
    what it is, what is it, kind, item name]
  quantity: [quantity, count, no units, no required, how many, no appliance, units]
  location: [location, room, area, space, room no, room name, installed, installation, routing]
  notes: [notes, remarks, comments, keynotes, notes remarks, remarks notes, see notes]
  building: [customer, customer name, consumer, lot, lot no, parcel,
    building name, building serves, facility name, serves building, structure, premises,
    building, building no, building id, facility, facility no]
  station: [tap station, tap at station, main station,
    station, at station, location station]
  stage: [zone, pressure zone, stage, side, pressure system, pressure class, system zone, zone no]
  stage_pressure: [pressure, press, psi, psig, pressure psi, pressure psig, pressure wc, system
    pressure, operating pressure, line pressure, supply pressure, zone pressure, system pressure
    psi, operating pressure psi, operating pressure psig, pressure level]
  stage_drop: [allowable drop, allowed drop, allowable pressure drop, design drop, allowable loss,
    allowable drop psi, allowable drop wc, maximum drop, design pressure drop]
  least_pressure: [minimum pressure, minimum pressure psig, minimum pressure psi, required pressure,
    required pressure psig, minimum inlet pressure, minimum inlet pressure psig, minimum inlet psig,
    minimum psig, minimum required psig, minimum required pressure psig]
  inside_diameter: [i d, inside size, internal size, pipe i d, actual i d]
  dr: [sdr, dr, sdr dr, dimension ratio]
  valve: [valve, valve no, valve id, valve tag]
  load: [heating, rating, capacity heating]
  length: [distance, pipe distance, footage,
    how long, how far, run length, linear, lin, lineal,
    measured feet, actual feet, take off feet, takeoff feet]
  run_length: [run to meter, run from meter]
  developed_length: [tdl, total run]
  equivalent_length: [tel feet, equivalent feet]
  fittings_length: [fitting feet]
  role: [main service, main or service, service main, service or main, main svc, line class]
  shared_trench: [joint trench, joint trenched, common trench, joint use trench, shared trench]
  under_paving: [under road, under roadway, under street, under pavement, under traffic,
    road crossing, street crossing, crosses road, paved over]
  under_building: [under building, under slab, below slab]
  cased: [sleeved, encased, in casing, in sleeve, sleeved cased]
  boxed: [valve box, curb box, box, in box]
  test_pressure: [test press, test psi, test psig, press test, pressure test]
  test_duration: [test hold time, hold time, test time, test hold, test period, time under test]
  connector: [hook up, hookup, hook up type, final connection, connection type, type connection]
  connector_length: [flex length, flex connector length, whip length]
  ignition_height: [burner height, burner height aff, burner aff, burner height above floor,
    ignition height aff, ignition source height, ignition source aff, igniter height, pilot height]
  mounting_height: [mounting height aff, mtg height, mtg height aff, mtg ht, mtg ht aff]
  ignore: [meter, model, manufacturer, basis design]

# Whole headings with other senses too. One is read only if every cell under it is of its field.
loose_headings:
  inlet_size: [gas connection, gas inlet, gas pipe connection, gas inlet connection, ng connection,
    gas connection size, gas pipe connection size, ng connection size]
  standard: [spec, specs, specification, pipe spec, pipe specification, astm, astm spec, std]
  role: [line type, type of line, pipe type, run type, segment type]
  status: [new exist, new existing, new or exist, new or existing, exist new, existing new,
    existing or new, n e]

# Words anywhere in a heading. The entry with the most words wins, and then the first.
heading_words:
  size: [size provided, size selected, size proposed, size actual, size installed, size used,
    size shown, size design, size chosen, size specified, size,
    how big]
  required_size: [size required, size minimum, size calculated, size code, size table]
  connection_size: [size connection, size inlet]
  run_length: [longest, remote, farthest, furthest, length longest, length longest developed,
    length longest total, length table, length column, length row, length sizing, length used,
    length cumulative, distance meter, length meter, length meter developed, length meter total,
    length maximum, length design, length governing, distance regulator, length system,
    index run, index length, critical length, critical path, length lookup, length chart, distance
    source, distance total]
  fittings_length: [fitting length, fitting equivalent, fitting equivalent length, fitting allowance]
  equivalent_length: [length equivalent, length equivalent total]
  section_length: [length section, length actual, length measured, length straight]
  developed_length: [length developed, length total, length branch]
  length: [length]
  total_load: [load total, input total, load cumulative, load section, load downstream,
    load carried, load accumulated, cumulative, total, input extended,
    extended, load extended, carried, carries, running, load running, load through, subtotal]
  input: [input, input each, load each, load appliance, load unit, load outlet, load equipment,
    each, consumption,
    firing rate]
  load: [load]
  material: [material]
  cover: [cover, depth]

# The whole label of a row that sums the others, besides any that begins with "total".
totals: [connected load, connected, load, meter load, load on meter, load at meter, system load,
  building load, house load, whole house, whole house load, design load, combined load, combined,
  all appliances, all equipment, overall, overall load, aggregate load, maximum load, peak load]

# A heading with one of these words is about something else, unless it is listed whole above.
other_words: [output, out, electrical, cooling, vent, flue, water, steam, sleeve, casing, motor,
  fan, air, voltage, velocity, loss, drop, efficiency, weight, allowable, allowed, spare, margin,
  cost, price, check, ok, inside, internal, pilot, duct, drain, factor, power, standby]
# These mark what a pipe can carry, or an appliance's low fire: no load to size for.
not_a_load: [capacity, minimum, low, table,
  avail, available]

# In a list of what a section serves: every appliance, other sections, and no appliance.
everything: [all, entire, whole, total, everything]
section_words: [section, sections, segment, segments, sec, seg, pipe, pipes]
trunks: [main, trunk, header, tee, manifold]
dead_ends: [cap, capped, future, spare, plugged, abandoned]
# In a heading that is not listed: the section that feeds, an appliance's name, and a branch.
feeder_words: ["off", from, by, upstream, parent, tee, tees, tap, taps, takeoff, main, attaches,
  connects, joins, after, starts]
appliance_words: [appliance, appliances, equipment, equip, fixture]
takeoffs: [branch, drop, takeoff, take off, runout, run out, tap, lateral]
ticks: [x, "\u2713", "\u2714", "\u221a", "\u2022", "\u25cf", "\u25a0", "\u2612", "\u2611", "\xfc", "*", "y", "yes", "1", "true"]

supplies: [meter, mtr, gm, pod, point of delivery, tie in, poc, point of connection, source, supply,
  tank, second stage, 2nd stage, regulator, reg]
outdoors: [roof, rooftop, exterior, outdoor, outdoors, outside, yard, patio, pad, pool deck]
indoors: [room, penthouse, enclosed, enclosure, under, below, indoor, inside, interior, house]
room_uses: {kitchen: [kitchen], bedroom: [bedroom, bunk room, sleeping, guest room, guest suite,
    master suite, hotel room, motel room, dorm room], bathroom: [bathroom],
  equipment: [mech, mechanical, boiler room]}

# The words beside a pressure. The first entry that has one of them says what it is.
pressures:
  test_pressure: [test, tested, testing]
  maop: [maop, maximum allowable operating]
  ignore: [reduces to, reduce to, reducing to, reduced to, per 100, less than, under, below, over, above, up to, exceed, or less, rated, rating,
    relief, manifold, appliance, appliances, equipment, street, upstream, actual, calculated,
    atmospheric, base]
  allowable_drop: [drop, loss, pd, dp,
    δp, delta p, losses, differential]
  min_pressure: [at least, needs, need, requires, require, minimum, min]
  operating_pressure: [supply, operating, system, delivery, delivered, inlet, tie in, main, meter,
    pressure, service, initial,
    press, delivers, supplies, supplied, provides, regulator outlet, set at, setting, set point,
    setpoint,
    natural gas, nat gas, ng]
# Beside a pressure, these show that no stage runs at it.
no_stage: [test, tested, testing, maop, max, maximum, min, minimum, at least, less than, under,
  below, over, above, up to, exceed, or less, rated, rating, relief, street, actual, calculated,
  atmospheric, base, per 100, existing, lockup, lock up, "not", tank pressure]
regulators:
  names: [regulator, regulators, reg, regs, pr, prv, lr, lpr, gpr, mpr, mp reg, prs, drs,
    second stage, 2nd stage, maxitrol]
  inlet: [inlet, "in", upstream]
  outlet: [outlet, out, setpoint, set, setting, downstream, delivery]
  capacity: [rated, capacity, rating]
  # The words of a note about the piping ahead of a regulator, and of one about that behind it.
  high: [high pressure, high side, elevated, medium pressure, first stage, 1st stage, trunk, hp, mp,
    at meter, meter outlet, meter pressure]
  low: [low pressure, low side, downstream, after, second stage, 2nd stage, interior, house piping]
# The words for tube, and those that say how copper's sizes are meant.
tubing:
  tube: [tube, tubing, soft copper, acr, flared]
  sizes: [size, sizes, sized, diameter, diameters, dia]
  CTS: [nominal, nom, cts]
  OD: [od, o d, outside diameter, outside diameters, acr]
# What marks a job as a site's distribution: a node's name, or a title beside a least pressure.
site:
  nodes: [bldg, tie in]
  sure_titles: [site gas, site distribution, underground gas distribution, exterior gas distribution,
    campus distribution, each building regulator, mains and services]
  titles: [distribution, site, campus, yard, mains, main, building regulator, service regulator,
    buildings, each building, any building, park, subdivision]
# Beside a length, these make it the longest run.
longest_run: [longest, most remote, farthest, furthest, total developed length, developed length,
  total equivalent length, tdl,
  index run, index length, critical path, critical run, sizing length, design length, maximum run,
  max run, max length, maximum length, governing length, remotest]

# Shorthand for a pipe's make, wherever it stands in a cell or a note.
makes: {steel: [blk stl, blk steel, blk iron, blk pipe, black pipe, black iron, bip, stl,
    galvanized, galv, bi, b.i, bsp steel, black stl, iron pipe],
  ASTM A53: [astm a53, a53], ASTM A106: [astm a106, a106],
  Sch 40 steel: [sch 40 metallic, sch. 40 metallic, schedule 40 metallic],
  Sch 40: [s40, s/40, sc40, sched 40, std wt, std wall, standard weight], Sch 80: [s80, s/80, sc80]}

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
  pipes.bonded: {"yes": [electrically bonded, bonding jumper]}
  pipes.tracer_wire: {"yes": [tracer wire, locating wire]}
  appliances.shutoff_valve: {"yes": [shutoff valve, shut off valve, gas cock, shutoff valves,
    isolation valve, manual shutoff]}
  appliances.sediment_trap: {"yes": [sediment trap, sediment traps, dirt leg, dirt legs, drip leg,
    drip legs]}
  appliances.coupling: {"yes": [union, unions]}
  appliances.connector: {flexible: [flexible connector, flex connector], rigid: [hard piped]}
  valves.boxed: {"yes": [valve box, curb box]}

# What a capacity table stands for, and its numbers in the IFGC and IRC (2018 on) and in NFPA 54.
# A table for less than 2 psi is read as the usual 7 in. w.c., or the least that it is meant for.
code_tables:
  "natural gas; Sch 40 steel pipe; supply 7 inWC; drop 0.3 inWC": ["402.4(1)", "6.2.1(a)"]
  "natural gas; Sch 40 steel pipe; supply 7 inWC; drop 0.5 inWC": ["402.4(2)", "2413.4(1)",
    "6.2.1(b)"]
  "natural gas; Sch 40 steel pipe; supply 8 inWC; drop 3 inWC": ["402.4(3)"]
  "natural gas; Sch 40 steel pipe; supply 11 inWC; drop 6 inWC": ["402.4(4)"]
  "natural gas; Sch 40 steel pipe; supply 2 psi; drop 1 psi": ["402.4(5)", "2413.4(2)"]
  "natural gas; Sch 40 steel pipe; supply 3 psi; drop 2 psi": ["402.4(6)"]
  "natural gas; Sch 40 steel pipe; supply 5 psi; drop 3.5 psi": ["402.4(7)"]
  "natural gas; copper tubing; supply 7 inWC; drop 0.3 inWC": ["402.4(8)"]
  "natural gas; copper tubing; supply 7 inWC; drop 0.5 inWC": ["402.4(9)", "2413.4(3)"]
  "natural gas; CSST tubing; supply 7 inWC; drop 0.5 inWC": ["402.4(15)", "2413.4(5)"]
  "natural gas; CSST tubing; supply 2 psi; drop 1 psi": ["402.4(18)", "2413.4(6)"]
  "natural gas; PE pipe; supply 7 inWC; drop 0.3 inWC": ["402.4(20)"]
  "propane; Sch 40 steel pipe; supply 10 psi; drop 1 psi": ["402.4(25)"]
  "propane; Sch 40 steel pipe; supply 2 psi; drop 1 psi": ["402.4(27)"]
  "propane; Sch 40 steel pipe; supply 11 inWC; drop 0.5 inWC": ["402.4(28)", "2413.4(12)"]
# Beside no figure of its own, these are read as the usual pressure for the gas.
low_pressure: [low pressure, less than 2 psi, less than 2 psig, less than 1/2 psi, less than 0.5 psi,
  under 2 psi, under 1/2 psi, 1/2 psi or less, 0.5 psi or less, 0.5 psig or less, standard pressure]
usual_pressure: {natural: 7 inWC, lpg: 11 inWC}
# The specific gravity that the capacity tables take for each gas.
usual_gravity: {natural: "0.6", lpg: "1.5"}
# A label with one of these words gives a name, which says nothing of the gas or the pipe.
name_labels: [project, job, owner, customer, client, contractor, firm, company, address, engineer,
  prepared, checked, applicant, utility, supplier]
# Beside a figure for fittings, these show that it is not to be added to the lengths.
not_an_allowance: [include, includes, included, including, incl, with, total, longest, each, per,
  "no", not, within, from, spacing, every]
