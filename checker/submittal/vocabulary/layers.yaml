# The words in the names of layers and blocks. See docs/importing.md.
# A National CAD Standard name is a discipline, a major group, up to two minor groups and a status.
major_groups:
  gas: [ngas, lpgs]
  buildings: [bldg]
  pavements: [pvmt, road, prkg, driv]
  water: [watr, domw, fire, irrg]
  sewer: [sswr]
  storm: [strm]
  steam: [stem]
  hot_water: [hwtr, htcw]
  power: [powr, elec, prim]
  communications: [comm, catv, phon, tele]
other_major_groups: [topo, prop, bndy, esmt, plnt, fenc, swlk, grid, ctrl, surv, eros, wetl, soil, detl]
gas_minor_groups:
  valves: [valv]
  stations: [regu, regl, stns]
  odorizers: [odor]
  nodes: [node]
  pipes: [pipe, line, ugnd, ungd, undr, main, serv, srvc, latl, abnd, hprs, mprs, lprs]
minor_values:
  placement: {buried: [ugnd, ungd, undr], exterior: [abvg, agnd, roof]}
  role: {service: [serv, srvc, latl], main: [main]}
area_minor_groups: [otln, ftpr, patt, asph, conc, grvl, edge]
text_minor_groups: [iden, anno, text, labl, note, dims]
not_an_area: [sign, mrkg, mark, strp, stripe, stripes, striping, cars, stan, prof, fixt, flne, rway]
not_a_run: [eqpm, inst, mhol, hhol, strc, tank, pole, ovhd, valv, metr, hydt, hydr, fenc, diag, prof,
            stan, hwal, case, patt, symb, valt, vlt, pond, xfrm, detl, ftng, fttg, risr]

# As a name's last field. Outside the standard, GAS-LINE-A may only be the first of several lines.
standard_status_letters: {new: [n], existing: [e], abandoned: [a], absent: [d, f]}
plain_status_letters: {new: [n], existing: [e]}
statuses:
  new: [new, neww, prop, proposed]
  existing: [ex, exst, exist, existing, extg, exg]
  abandoned: [abnd, aband, aban, abandoned]
  absent: [demo, demolish, demolished, futr, future, removed]

# A plain name is known only if each of its words is. Write them without a final s.
things:
  pipes: [pipe, piping, pipeline, line, main, service, svc, lateral]
  valves: [valve, vlv]
  nodes: [node, junction]
  stations: [station, regulator]
  odorizers: [odorizer]
  buildings: [building, bldg, bld, footprint]
  pavements: [pavement, paving, pvmt, asphalt, road, roadway, street, driveway, parking]
  utilities: [utility, utilitie]
  text: [text, txt, label, anno, annotation, note, number, callout]
utility_kinds:
  hot_water: [hot]
  storm: [storm, stormwater, strm]
  sewer: [sewer, sanitary, wastewater, san, swr, sswr]
  steam: [steam]
  water: [water, wtr, watr, waterline, watermain]
  power: [power, electric, electrical, elec]
  communications: [communication, comm, telecom, telephone, tel, fiber, catv]
fillers: [gas, ng, natural, lpg, site, distribution, underground, ug, pressure, regulating, district,
          hp, mp, lp]
not_of_gas: [outline, area, lot, drain, duct, cable]
markings: [stripe, striping, marking]
scenery: [contour, topo, tree, landscape, planting, fence, property, boundary, grid, title, titleblock,
          border, viewport, defpoint, dim, dimension, north, arrow]

blocks:
  valves: [valve, valv, vlv, gv]
  stations: [regulator, regu, reg]
  odorizers: [odorizer]
other_symbols: [meter, metr, cap, reducer, tee, marker, sign, arrow, riser, drip]
