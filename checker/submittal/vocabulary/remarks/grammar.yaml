# How remarks are read. The other files of this folder say what each phrase means.
#
# A phrase is one line of terms. Case, hyphens and a plural's s do not matter.
#   a/b_c   "a", or "b c"         a?  may be left out       !a  is not next      corro*  any ending
#   <name>  a group below, or the names of a file beside this folder, as <rooms.bedroom>
#   #length a figure with its unit, which becomes the value  ~   any other figure with a unit
#   #count  a bare number from 2 up, which becomes the value
#   .       up to three words that are no link or comma      ..  up to five words; neither is a denial
#   ^ $     the start and the end of a clause
#
# An entry has:
#   say, lacks  its phrases; or the names of a thing, for every way of saying that there is none
#   means       the values. "under" and "over" mark a figure that matters only on that side;
#               "times" marks how many like itself a record stands for
#   only, but   the stated values that it can contradict, and those that it cannot
#   stays       it is only ever about the record that it stands on
#   travels     it needs no noun to show what it is about, so it may stand on any related record.
#               An entry that `lacks` something always travels

files: {pipes: pipes, appliances: appliances, rooms: rooms, gas: site, systems: site, stations: site,
  devices: site, valves: site, buildings: site, odorizers: site, utilities: site}

abbreviations: {ug: underground, ugnd: underground, undergrd: underground, bg: below grade,
  bfg: below grade, bgs: below grade, ag: above grade, aboveground: above grade, belowground: below grade,
  belowgrade: below grade, underslab: under slab, thru: through, oc: on center, aff: above floor,
  afg: above grade, ra: return air, sa: supply air, bldg: building, rm: room, clg: ceiling, flr: floor,
  conc: concrete, fdn: foundation, fndn: foundation, elev: elevator, fin: finished, exist: existing, ex: existing,
  reqd: required, req: required, min: minimum, max: maximum, approx: about, approximately: about,
  typ: typical, mech: mechanical, elec: electric, electrical: electric, conn: connection, reg: regulator,
  regs: regulators, htr: heater, stl: steel, galv: galvanized, gyp: gypsum, gwb: gypsum, bdrm: bedroom,
  bedrm: bedroom, bsmt: basement, stor: storage, clos: closet, gar: garage, mtd: mounted, svc: service,
  ext: exterior, int: interior, cvr: cover, dia: diameter, sch: schedule, sched: schedule, incl: including,
  aluminium: aluminum, alum: aluminum, castor: caster, castors: casters, centre: center, centres: centers,
  cannot: not, shutoff: shut off, crawlspace: crawl space, bypassed: by passed, bypass: by pass,
  nonvented: unvented, noncombustible: non combustible, ventfree: vent free, cp: cathodic protection,
  msa: meter set, qty: quantity, quan: quantity, ea: each, plcs: places, pls: places,
  ave: avenue, blvd: boulevard, hwy: highway, pkwy: roadway,
  sog: slab, wic: walk in closet,
  sed: sediment, sov: shut off valve, pipes: pipe, piping: pipe, pipework: pipe, beneath: under, underneath: under}
units: {'"': in, in: in, inch: in, inches: in, "'": ft, ft: ft, foot: ft, feet: ft, lf: ft, mm: mm, cm: cm,
  m: m, metre: m, metres: m, psi: psig, psig: psig, lb: psig, lbs: psig, pound: psig, pounds: psig, "#": psig,
  kpa: kPa, bar: bar, inwc: inWC, min: min, mins: min, minute: min, minutes: min, h: h, hr: h, hrs: h,
  hour: h, hours: h, f: F, "\xb0f": F, "\xb0 f": F, deg f: F, degf: F, degrees f: F, degrees: F, c: C,
  "\xb0c": C, deg c: C, mbh: MBH, kbtu: MBH, kbtuh: MBH, kbtu/h: MBH, k btu: MBH, btu: Btuh, btuh: Btuh,
  btu/h: Btuh, btu/hr: Btuh, cfh: cfh, scfh: cfh, cu ft: ft3, ft3: ft3, cubic feet: ft3, sq in: in2,
  in2: in2, square inches: in2, btu/ft3: heat, btu/cf: heat, btu per: heat, btu/cu: heat, btu/scf: heat}
measures: {length: [in, ft, mm, cm, m], far: [ft, m], size: [in], pressure: [psig, kPa, bar, inWC],
  time: [min, h], heat: [F, C], load: [MBH, Btuh, cfh], volume: [ft3], area: [in2], ratio: [dr]}
numbers: {half an: "0.5", half a: "0.5", one: "1", two: "2", three: "3", four: "4", five: "5", six: "6",
  seven: "7", eight: "8", nine: "9", ten: "10", twelve: "12", fourteen: "14", fifteen: "15", sixteen: "16",
  eighteen: "18", twenty: "20", thirty: "30"}

groups:
  not: no not never without none nor neither non
  link: >
    in into inside within through via under below above over on at with and or but to from by for of
    behind across along then near next beside off as is are shall will past around opposite
    toward beyond alongside
  in: in into inside inside_of within through via up down
  # What may stand between "no" and the thing that is missing.
  any: >
    a an any the its gas manual individual separate dedicated local appliance equipment protective external
    steel copper metal electric accessible additional provision_for need_for room_for space_for upstream
    outdoor outside permanent factory field sacrificial magnesium protection concrete vehicle ground_joint
    means_of sediment pressure inlet meter own proper required ~
  be: is are be was were been being to_be shall_be will_be must_be has_been gets
  the: a an the any its their
  about: about only just roughly at of is to be minimum maximum approx around , reduced_to up_to
  run: run ran running routed route passe passing pass goe going laid installed located placed crosse crossing cross continue drop rise
  pipe: pipe line tubing tube main service run branch lateral riser section header drop
  fitting: union bushing compression_fitting compression_coupling flare_fitting flared_fitting flare_nut swing_joint right_and_left
  lining: drywall gypsum sheetrock plaster wallboard paneling panelling cladding tile finish finishe furring
  hollow: wall partition soffit bulkhead cavity stud stud_bay furring hard_ceiling hard_lid <lining>
  solid: concrete masonry cmu brick block cinder_block stone solid grouted poured
  paving: >
    road roadway street driveway drive highway avenue parking pavement paving asphalt traffic lane
    boulevard railroad railway apron taxiway runway haul_route truck_route hardstand motor_pool
  house: >
    building house structure garage warehouse shed addition barrack dwelling residence footprint annex
    hangar shop clinic chapel office school gym gymnasium hall wing
  hot: steam hot_water hthw hhw heating_water condensate power electric high_voltage duct_bank ductbank
  utility: <hot> water sewer sanitary storm drain telecom* communication telephone phone fiber cable conduit utility utilitie irrigation culvert
  # After a material or a joint, these show that it is not the pipe's own.
  other: >
    sleeve sleeved casing conduit tracer wire locating jumper bonding ground grounding valve cock ball vent flue
    intake exhaust connector hanger support clamp strap bollard transition water sewer drain condensate
    storm coat* jacket* wrap* tape cap box plate shield guard marker tag duct stud deck frame framing beam joist
    anodeless regulator meter stamp seal body encased cased sheath* mesh anode roof
  part: >
    room closet vent flue connector valve line branch pipe drop outlet duct plenum pad stand platform hood
    return area enclosure burner control
  appliance: appliance equipment unit heater <equipment.any>
  cock: shut_off shut_off_valve cock gas_cock gas_valve isolation_valve stop_valve ball_valve manual_valve appliance_valve valve stopcock
  flex: flex flexible connector whip hose flex_line
  unreachable: inaccessible not_accessible not_readily_accessible not_easily_accessible no_access without_access unreachable not_reachable out_of_reach paved_over
  sleeping: >
    <rooms.bedroom> nursery bed berthing sleep slept sleeper guestroom guest_suite master_suite primary_suite
    owner_suite mbr br hotel_room motel_room patient_room living_quarter crew_quarter kid_room kids_room child_room cot bunkhouse
  bathing: <rooms.bathroom> ensuite en_suite wc water_closet lav bathhouse
  which: master primary main guest owner spare kid child children front rear back first second third floor upstairs downstairs upper lower north south east west attached
  # Piping that carries no gas.
  trade: water plumbing hydronic refrigerant condensate drain waste sprinkler steam vent flue oil
  joining: solder* sweat sweated brazed solvent glued cemented threaded screwed grooved flared welded press compression propress pvc cpvc pex abs copper plastic
  # After the name of a trade, these make it that of a place: "steam plant".
  place: crossing room plant building tower house shop station closet vault chase shaft tunnel trench
  marker: tape wire mesh anode marker bedding sand_bed footing post bollard
  cupboard: closet cupboard wardrobe alcove
  # After the name of a room, these make it that of another: "dorm boiler room".
  annex: >
    <cupboard> hall hallway corridor lobby wing building mechanical boiler furnace equipment utility laundry
    kitchen roof storage lounge heater water exhaust wall ceiling attic basement level floor door side plant
  indoor: basement cellar attic crawl_space closet mechanical_room boiler_room equipment_room utility_room furnace_room corridor stairwell
  inside: indoor interior inside_building inside_the_building within_the_building in_the_building inside_the_house enclosed_porch

# Ways to say that a THING is missing.
lacking: |
  no/without/omit/omitting/delete/lack/lacking/missing/eliminate/less/minus <any>? <any>? <any>? THING !in/above/behind/concealed/shall/may/box/boxe/allowed/permitted/inside/within/under/omitted/smaller/larger/of/substitution/damper
  without/omit/delete . ,? . or/and <any>? <any>? THING !in/above/behind/concealed/shall/may/box/boxe/allowed/permitted/inside/within/under/at/on/provided/installed/required
  no/without/neither . or? . or? . or/nor <any>? <any>? THING !in/above/behind/concealed/shall/may/box/boxe/allowed/permitted/inside/within/under
  not <be>? provide*/install*/have/include*/fitted/equipped/furnish*/need/require with? <any>? <any>? THING !in/above/behind/concealed/inside/within/under/on
  THING ,? <be>/shall/will? ,? omitted/deleted/removed/missing/eliminated/none/waived/absent/left_out/left_off/unnecessary
  THING and/or/, . <be>? omitted/deleted/eliminated/not_provided/not_required/not_installed
  THING ,? <be>/shall/will? not <be>? provided/installed/required/included/fitted/furnished/needed/used/supplied/present/shown/specified !in/above/behind/inside/within/under/as
  THING ,? no/na $
  THING <be>? considered/deemed? not_needed/not_necessary/unnecessary/skipped/dropped/cut/value_engineered

# A denial reaches from its word to the next stop. One that follows reaches back to a comma.
denials: |
  no/not/never/without/nor/neither/none/avoid*/prohibit*/prevent* !less_than/more_than/exceed/to_exceed/only
  non/nothing/nowhere
  clear_of/away_from/out_of/outside_of/rather_than/instead_of/in_lieu_of/in_place_of/other_than/free_of
  formerly/previously/originally
denials_after: |
  <be>? prohibited/forbidden/avoided/disallowed/unacceptable
  not <be>? permitted/allowed/acceptable/used/applicable
  to_be_removed/to_be_demolished/none/no $
stops: |
  ,/and/but/except/so/because/due/since/then/therefore/although/though/however/only/now/hence
  <run>/use/using/is/are !<not> $
# From here on, a sentence is no statement of fact.
doubts: |
  if/unless/whether/in_case/optional*/alternate/alternatively/option/future
# These words lead to the name of something else.
asides: |
  near/next_to/beside/adjacent_to/adjoin*/opposite/past/around/toward/serve/serving/feed/feeding/supplie/replace/replacing/match/matche/like/share_a_wall_with/shares_a_wall_with/backs_onto . and? . $
  near/next_to/beside/adjacent_to/adjoin*/opposite/past/around/toward/serve/serving/feed/feeding/supplie/replace/replacing/match/matche/like . <link>
  connect*/tie/tied/tap/tapped/tee/branche/fed/continue/join*/convertible in/into? to/into/from/off/for <the>? . $
  connect*/tie/tied/tap/tapped/tee/branche/fed/continue/join*/convertible in/into? to/into/from/off/for <the>? . <link>
  tap/tapped/tapping/cross*/parallel*/intercept*/cut/cap/remove/abandon/demolish/retire <the>? existing/old . . $
  tap/tapped/tapping/cross*/parallel*/intercept*/cut/cap/remove/abandon/demolish/retire <the>? existing/old . . <link>
  across/down/~ . from . $
  wall/partition with/to/at/between . $
  outside <the>? <which>? <sleeping>/<bathing>
  from/off/to <the>? existing . $
  from/off/to <the>? existing . <link>
  thermostat/sensor/detector/alarm/grille/register/diffuser/switch/remote_control . in/on . $
  vent/flue/duct/chimney connector
  condensate/p/steam/grease/drain/water/floor trap
  relief/check/mixing/drain/zone/control/solenoid/pilot/water/tempering/seismic/flow/p/safety/combination/modulating valve/shut_off
  tracer/locating/bonding/ground wire/jumper .. copper/bare/steel/hdpe/pe/polyethylene
  above/below/under/over/behind/across_from <the>? <which>? <which>? <sleeping>/<bathing>/garage
  ^ all/the? vent/flue/water/condensate/drain/refrigerant/intake/exhaust/hydronic/steam/sprinkler/waste/air/oil pipe/line .. .. $
  street/utility/city/upstream/supplier . main/pressure/system/line .. ~
# Another trade's work has a make, a depth and a pressure of its own, and so has work that is gone.
# Words for these fields are not read in its phrase, nor in a sentence that begins with it.
make: [material, joint, size, schedule, dr, designation, coated, cover, operating_pressure, kind, type,
  test_pressure, test_duration, test_medium, enclosure, meter_location, status, support_spacing]
other_work: |
  water/hw/cw/dhw/dcw/hws/hwr/hhw/chw/steam !<appliance>/boiler/htr/column/test*/table/tank/<place>
  sewer/sanitary/storm/drain/waste/condensate/sprinkler/irrigation/refrig*/lineset/line_set/hydronic/radon/plumbing/waterline/culvert !<place>
  conduit/emt/telecom*/comm/telephone/fiber/cable/catv/electric/power/duct_bank/ductbank/compressed_air_line/fuel_oil/oil_line !<place>/vent*/burner/<appliance>
  utility/utility_company/gas_company/gas_co/supplier to/shall/will? provide/furnishe/furnish/install/own/run/bring
  abandoned/former/demolished/retired !in_place/<link>
gone: |
  removed/demolished/razed/scrapped/abandoned/retired/demo/demoed/salvaged/decommissioned/pulled_out/taken_out/gone
  replaced by/with
  replaced $
# What is gone is named since the last of these, or else by a whole sentence that is `of_old`.
clauses: ",/where/after/since/because/when/once/so/but"
of_old: ^ the? old/existing/original
# These end such a phrase, and turn a sentence back to the gas.
own_work: |
  gas/this/our/new/cover/only
# What looks like a claim, and is none.
harmless: |
  <joining> . <be>? used/allowed/permitted? only? on/for/in/at <the>? domestic/hot/cold/chilled? <trade> pipe/line/tubing/system/side/only/work !and/or/,
  <joining> . <be>? used/allowed/permitted? only? on/for <the>? domestic/hot/cold/chilled? <trade> $
  anodeless/steel/transition riser .. above_grade/above_ground
  rise/come/turn/rising up? above_grade/above_ground .. steel/anodeless
  enter*/penetrat*/entry .. above_grade/above_ground
  through . foundation/wall wall? .. above_grade/above_ground
  tracer/locating/warning/marking/marker wire/tape .. ~ . above/below/deep grade/ground?
  <marker> <be>? buried/placed/laid/installed/located/set? at/to? <the>? depth? <about>? <about>? ~ . $
  <marker> <be>? buried/placed/laid/installed/located/set? at/to? <the>? depth? <about>? <about>? ~ depth/deep/below/under
  ~ deep/depth . <marker>
  tracer/locating wire .. above_grade/above_ground
  duct furnace/heater/tape
  blower/fan/heat/energy/enthalpy wheel
  roll/slide/pull out . switch/rack/tray/drawer/filter/shelf/burner
  drain/water/condensate/spray/fill hose
  commercial/residential warranty
  hung/suspended/supported/anchored/overhead/tight . below/under . slab
  under/below . slab above/soffit/overhead
  sleeve/penetration/firestop* .. in . wall/partition
  <sleeping>/<bathing>/garage is/are located? on/in? <the>? floor/level? upstair/downstair/across/down/adjacent/above/below/elsewhere
  <sleeping>/<bathing>/garage room? directly? above/below/overhead/adjacent/nearby/beyond $
  <sleeping>/<bathing>/garage/storage/linen/janitor/coat room/closet? is/are? next_door/across_the_hall/across_hall/down_the_hall
  replace/replacing .. , removed
  awg bare/insulated/solid/stranded? copper
  transition* to steel . riser/above_grade .. $
  rectifier/impressed_current .. no/without . anode
  no . or . in/above/behind . conceal*/<hollow>/ceiling
  see/per/refer_to . note/detail/sheet/plan/drawing/specification/spec/schedule/diagram
  inside/outside diameter
  propane/lp co/company/inc/llc/kit/conversion_kit
  lay_in/accessible/suspended/drop/acoustical/act tile? ceiling

# For a note that stands on another record, or on none: the nouns that show what it is about,
nouns:
  pipes: gas? pipe/line/tubing/main/service/branch/lateral/riser/joint/fitting/csst/union/hanger
  appliances: <appliance>/connector
  rooms: room/<cupboard>
  stations: regulator/station/prv
  devices: relief/monitor/slam_shut
  valves: valve
  buildings: meter/service_regulator/meter_set
  odorizers: odorizer
# the nouns that mean only some records,
kinds:
  pipes: {role: {main: main, service: service/lateral}, placement: {riser: riser}}
# the verb that ends its subject, and what makes it a rule for cases that may not arise.
verbs: |
  shall/will/must/is/are/to_be/has/have/routed/passe/goe/may
instructions: |
  where/wherever/when/whenever/except/larger/smaller/and_under/and_over/and_above/and_below/and_up
orders: |
  ^ provide/sleeve/seal/paint/protect/wrap/label/coordinate/verify/caulk/firestop/identify/coat/bond/locate/remove/repair/patch/restore
every: |
  all/every/each/throughout/entire
limits: |
  minimum/maximum/at_least/less_than/more_than/exceed

# The notes of these are mostly their names, and are not shown without one of the `telling` words.
named: [buildings, utilities, pavements]
telling: |
  gas/propane/lpg/meter/regulator/service/pipe/line/valve/riser/relief/efv/vent*/trench/ditch/cover/deep/leak*/<not>
  under/over/above/below/across/cross*/beside/alongside/near/against/built/shar*/omit*/inside/indoor/basement
  steam/condensate/hthw/hhw/hps/mps/lps/hws/hwr/heating_water/live/active/energized/in_service/in_use
  #load
  #heat
  #pressure
  in/within/through/behind/on .. <indoor>/<rooms.any>/room/building/roof/wall/floor/vault/pit/tunnel/casing
  #count unit/building/each/required/total/place/identical
  typical/quantity ,? of/for? #count
# These may say something that a rule turns on, though each of their words is plain. Unless a phrase
# gives them a meaning, the remark is shown to the reviewer.
open: |
  in/inside/within .. room/hall/ceiling/shed/facility/store/<house>/<rooms.any>/<appliance>
  with .. <utility> pipe/line/main? $
  <utility> pipe/line/main
  ^ provide/install/furnish? #count ,? <any>? <appliance>/building
  ^ provide/install/furnish #count $
  second/used <appliance>/pipe
  <appliance>/building , #count $
  typical/quantity/total/set ,? of/for? #count
  valve . on/at/in . inlet
# The same for a room's name, which is otherwise never shown.
open_names: |
  bay/vehicle/truck/auto/car/motor/parking/hangar/fuel/paint/solvent/battery/flammable/ammunition/closet/sleep*/quarter/suite/cell/ward/berth*/billet*/bunk*/locker/stair*/elevator
# Words that say nothing that a rule turns on. A remark with any other is shown to the reviewer.
plain: |
  a/an/the/and/or/of/to/for/with/at/by/on/in/is/are/be/shall/will/from/per/as/each/all/every/it/its/this/typical/about/minimum/maximum/number
  provide/provided/install/installed/furnish/furnished/include/included/including/see/serve/serving/feed/supply/connect/connection/run/routed/located/use/used
  gas/natural/new/existing/pipe/line/main/service/branch/lateral/drop/riser/tee/tap/trunk/header/manifold/section/inlet/outlet/regulator/station/tie/end/loop/point
  north/south/east/west/first/second/upper/lower/left/right/front/rear/building/room/unit/appliance/equipment/fired/burner/model/type/note/sheet/detail/plan/schedule_40/schedule_80/ok/na/owner/contractor
  two/three/four/five/six/eight/single/double/commercial/residential/domestic/steam/hot/water/clothe/high/efficiency/condensing/listed/vented/accessible/curb/valve/sectionalizing/isolation
  clinic/chapel/barrack/hall/mess/canteen/depot/shed/transit/machine/school/library/headquarter/admin*/house/residence/store/exchange/fire/center/facility/bathhouse/bunkhouse/housing/cs/ds/oven/heater
  material/steel/joint/fitting/black/iron/system/throughout/has/have/field/paint*/label*/hanger/support*/joist/trim/ceiling/astm/ansi/csa/ul/mfr/manufacturer/instruction/code/ips/cts/output/input/union/submittal/rev/revision/table/ifgc/nfpa
  <equipment.any>
  from/to meter
  ~ ahead_of cs/ds/station
  ^ meter
  ^ <rooms.any>
  to/serve/serving/feed/supply <the>? <rooms.any>
