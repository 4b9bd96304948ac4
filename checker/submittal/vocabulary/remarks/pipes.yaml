# What a remark says of a pipe. grammar.yaml explains the form.
pipes:
- means: {placement: buried}
  but: {placement: [riser]}
  say: |
    buried/bury/burial !<in>/valve/utility/water/electric/cable/tank
    buried <in> . ground/soil/earth/trench/yard/planter/bed/garden/landscap*/courtyard/field/street/road/easement/berm/lawn/sand/dirt/gravel/fill/backfill/sleeve/conduit/casing
    underground/subgrade/subsurface/backfill*/trenched/trenching/plowed/ploughed/directional*/hdd !<utility>/parking/garage
    below/under . grade/ground/soil/lawn/yard/sod/dirt/garden/grass/sidewalk/patio/frost_line/<paving> !parking/garage/floor/level/room
    in/into <the>? ground/soil/earth/dirt !floor/level
    in/into . trench/ditch
    contact_with . soil/earth/ground
    under/below . slab
    ~ of? earth/soil? cover
- means: {placement: exterior}
  but: {placement: [riser]}
  say: |
    outdoor/outdoors/exposed_to_weather/exposed_to_the_weather/open_air/out_of_door !air/unit/<appliance>/meter/kitchen
    ^ exterior/outside/roof/rooftop $
    <run>/<pipe> outside $
    <run>/<pipe> outside <the>? building/house/along/on
    exterior <pipe>
    ~ above/off . roof
    on/across/along/over/atop . roof/roofing/rooftop/membrane/parapet/fence/facade/bridge !structure/joist/truss/trusse/unit/top_unit
    hung/hang/hanger/suspended/strapped/attached/clamped .. bridge
    on/along/up/down . exterior/outside wall/face/of
- means: {placement: exterior}
  only: {placement: [buried]}
  say: |
    ^ above_grade/above_ground/exposed/overhead/aerial !riser/at_meter/at_the_meter/at_riser/power/electric
    <run>/<pipe>/<be>/pe/plastic/polyethylene/left/~ above_grade/above_ground/exposed/overhead !at_meter/at_the_meter/for
    on <the>? ground/grade/surface/sleeper/pipe_rack/rack/stanchion
    surface laid/mounted/run
    pe/poly/plastic/polyethylene up? out_of <the>? ground !in/inside/with/through
    exposed .. sun/sunlight/crossing/creek/ditch/span
- means: {placement: interior}
  but: {placement: [interior]}
  say: |
    <in> . <indoor>
    <inside> !of/diameter/meter/wall/coating
    <in> <the>? building/house/garage/kitchen $
    <in> . wall cavity
    above . ceiling
- means: {under_building: "yes", placement: buried}
  but: {placement: [riser]}
  say: |
    under/below . floor_slab/building_slab/slab/footing/foundation/slab_on_grade/concrete_floor !<pipe>
- means: {under_building: "yes"}
  but: {placement: [interior]}
  say: |
    under/below . <house> !road/drive/parking/eave/canopy/overhang
    under/below . corner/part/edge/end/portion of . <house>
    <house> .. built/sit/stand/constructed/erected . over/on_top/above/atop
- means: {under_paving: "yes"}
  say: |
    under/below/across/cross/crosse/crossing/in . <paving> !garage/shoulder/verge/right_of_way/structure
    <paving> crossing/bore
    under/across/cross/crosse/crossing . st/rd/dr/ln $
- means: {passes_through: air_duct}
  say: |
    <in>/penetrat*/crosse/share/use/using . duct/ductwork/ducting/air_shaft/vent_shaft/ventilation_shaft/air_handler/air_chase/return_chase/air_plenum/supply_plenum/return_plenum/furnace_plenum/cold_air_return/air_return/panned_joist/supply_trunk/return_trunk !bank/chase/shaft
    <in>/penetrat* <the>? hvac/furnace/main? return/supply/exhaust air? $
    <in>/penetrat* . return/supply/exhaust/air/hvac . duct/shaft/trunk/chase/drop/boot !bank
    duct/ductwork .. used/serve/serving/double as . chase/route/raceway/sleeve
    duct penetration
- means: {passes_through: clothes_chute}
  say: |
    <in>/penetrat*/use/using/share/follow . chute/laundry_shaft/linen_shaft/laundry_drop
    chute riser/run/route/drop/used
- means: {passes_through: chimney}
  say: |
    <in>/penetrat*/use/using/share . chimney/flue/smokestack !exterior/face/side
    chimney riser/run/route/drop/used
- means: {passes_through: gas_vent}
  say: <in>/use/using . gas_vent/b_vent/vent_stack/vent_pipe/appliance_vent/heater_vent/furnace_vent/boiler_vent
- means: {passes_through: dumbwaiter}
  say: <in>/use/using/share . dumbwaiter/dumb_waiter
- means: {passes_through: elevator_shaft}
  say: |
    <in>/penetrat*/use/using/share . hoistway/hoist_way/elevator/lift_shaft/lift_well/liftwell !lobby/machine/equipment
    share . shaft with . elevator/lift
    hoistway/elevator_shaft riser/run/route/drop/used
- means: {passes_through: other_townhouse}
  say: <in>/across/crosse/under adjacent/neighbor*/neighbour*/another/other/adjoining/next/the_adjacent/the_neighbor*/the_adjoining/the_next/an_adjacent . townhouse/townhome/town_house/dwelling/unit
- means: {passes_through: solid_wall}
  say: |
    in/inside/within/into . <solid> . wall/partition/column
    embedded/cast/grouted/encased/plastered/mortared/bricked/buried in/into . wall/partition/masonry/cmu/block/brick*
- means: {passes_through: solid_floor}
  but: {placement: [buried, riser]}
  say: |
    in/inside/within/into . slab/screed/topping/concrete_floor/solid_floor
    embedded/cast/encased/poured/buried in/into . floor/concrete !wall
    concreted/poured in/over
- means: {passes_through: foundation_below_grade}
  say: |
    through/penetrat*/enter*/pierce*/entry/core* .. foundation/basement/footing/building/wall/house/cellar .. below_grade/below_ground/underground/below_finished_grade
    below_grade/underground/below_ground ,? . through/penetrat*/enter*/entry .. foundation/basement/footing/wall/building
    below_grade/underground foundation/wall/building/basement wall? penetration/entry
    foundation wall? penetration .. below_grade/underground
- means: {concealed: "yes"}
  but: {placement: [buried]}
  say: |
    conceal*/hidden/boxed_in/furred/furred_in/walled_in/drywalled/closed_in/sheetrocked/plastered_over/plastered_in
    in/inside/within . <hollow> !sleeve/penetration/box/mounted/furnace/heater/oven/bracket
    behind . <hollow>
    above . hard/<lining> ceiling/lid
    covered/enclosed by/with/in . <lining>
- means: {concealed_unions: "yes", concealed: "yes"}
  travels: yes
  say: |
    concealed/hidden/inaccessible/buried . <fitting>
    <fitting> .. concealed/hidden/inaccessible/boxed_in/walled_in/drywalled/closed_in/furred_in
    <fitting> .. in/inside/within/behind . <hollow>/closed_chase/sealed_chase !sleeve/box/furnace/heater/oven
    <fitting> .. above . hard/<lining> ceiling/lid
    <fitting> .. no/without access
    <fitting> .. covered/enclosed by/with/in . <lining>
    concealed/hidden/<hollow> .. with/has/have/using/use/include/contain . <fitting>
    concealed/hidden/boxed_in/walled_in/drywalled/sheetrocked .. <fitting> !at/exposed/accessible
- means: {concealed_unions: "yes"}
  only: {concealed: ["yes"]}
  say: <fitting> !at/exposed
- {means: {material: polyethylene}, say: "polyethylene/hdpe/mdpe/poly/pe/pe2708/pe4710/pe2406/pe3408 !<other>"}
- means: {material: polyethylene}
  but: {material: [polyamide, fiberglass, pvc, cpvc, other_plastic]}
  say: plastic !<other>
- {means: {material: pvc}, say: "pvc/polyvinyl !<other>"}
- {means: {material: cpvc}, say: "cpvc !<other>"}
- {means: {material: other_plastic}, say: "pex/abs/polybutylene/polypropylene/rubber_hose/garden_hose/vinyl !<other>"}
- {means: {material: cast_iron}, say: "cast_iron !<other>"}
- {means: {material: ductile_iron}, say: "ductile iron? !<other>/iron"}
- {means: {material: copper}, say: "copper !<other>/clad/alloy"}
- {means: {material: aluminum}, say: "aluminum !<other>"}
- {means: {material: brass}, say: "brass pipe/tubing/tube/nipple"}
- {means: {material: csst}, say: "csst/corrugated_stainless/tracpipe/gastite/wardflex/counterstrike !<other>"}
- means: {material: steel}
  but: {material: [csst, stainless_steel]}
  say: steel/black_iron/black_pipe/wrought_iron !<other>/riser/nipple/stub/pipe_sleeve/pipe_casing
- {means: {schedule: M}, say: type_m}
- {means: {dr: over}, say: "#ratio !<other>"}
- {means: {designation: PE2708}, only: {designation: [PE4710]}, say: "pe2708/pe_2708/pe2406/mdpe/medium_density !<other>"}
- {means: {schedule: "10"}, say: "schedule_10/schedule_10s/schedule_5/schedule_5s/sch10/thin_wall/thinwall/light_wall/lightwall !<other>"}
- {means: {joint: threaded}, say: "threaded/screwed/npt !<other>/rod/plug/outlet/connection"}
- {means: {joint: soldered}, say: "solder*/sweat/sweated/95_,_5/50_,_50"}
- {means: {joint: solvent_cement}, say: "solvent/glued/cemented/glue"}
- {means: {joint: grooved}, say: "grooved/victaulic/roll_groove"}
- {means: {joint: flared}, say: "flared/flare_fitting/flare_joint/flare_nut"}
- {means: {joint: brazed}, say: "brazed"}
- {means: {joint: welded}, but: {joint: [fused]}, say: "welded !<other>/steel/seam"}
- {means: {joint: flanged}, say: "flanged joint/fitting/pipe/throughout"}
- means: {joint: mechanical}
  say: |
    compression/mechanical/dresser/stab/push_fit/push_to_connect/push_on/press type/fit/connect? joint/fitting/coupling
    sharkbite/megapress/megapressg/mega_press/propress/propressg/pro_press !<other>
- means: {cover: under}
  travels: yes
  say: |
    #length minimum/maximum/of? earth/soil? cover/deep/depth/bury/burial/below_grade/below_ground/below_finished_grade/underground
    #length to top_of_pipe/crown
    #length below/under . surface/grade/<paving>/sod/lawn
    cover/depth/buried/bury/burial/shallow <about>? <about>? <about>? #length !above/from/clear/pipe/pe/steel/main/service/long/apart
    cover/depth . reduce*/drop/decrease*/fall/thin/limited to? <about>? #length
- means: {support_spacing: over}
  travels: yes
  say: |
    hanger/support*/hung/strap*/clamp*/sleeper/trapeze .. every/spacing/spaced/interval/span <about>? <about>? #length
    hanger/support*/hung/strap*/clamp*/sleeper/trapeze .. #length maximum? on_center/center/apart/spacing/interval
    hanger/supported/support/hung at #far !above/from
    #length . between . hanger/support
    no hanger/support for/in/over #far
    #far unsupported/clear/free? span
    unsupported/span/spanning for? <about>? #far
- means: {height_above_surface: under}
  say: "#length above/off/over/clear_of . roof/grade/ground/deck/surface/membrane"
- means: {height_above_surface: under 0 in}
  say: |
    laid/lie/lying/lay/rest*/sit/sitting/directly/flat . on . roof/roofing/ground/grade/membrane/deck/surface !support/block/sleeper/curb/stand/on/with
- means: {vertical: "no"}
  only: {vertical: ["yes"]}
  say: |
    horizontal* !to/then/offset
    ceiling/overhead/corridor/attic/roof main/run/header/trunk
    along/across . ceiling/corridor/roof/joist/attic
- means: {length: over}
  say: |
    actual/actually/measured/installed/true/real/built/field length/run? <about>? <about>? #far !above/below/from/on_center/apart/deep
    #far long/actual/as_built/measured
    ^ length <about>? <about>? #far
- means: {size: under}
  but: {material: [copper, aluminum, csst]}
  say: |
    reduce*/neck*/downsize*/bushed down? to #size !cover/deep/depth/below/above/of
    ^ #size ips/cts/pipe/tubing/steel/pe/copper/csst/black !<other>/to/drop/branch/riser/nipple
    as_built/actual/actually/installed_as/field_changed_to size? <about>? #size !cover/deep/depth/below/above/of
- means: {test_pressure: under}
  travels: yes
  say: &tested |
    test/tested/testing .. #pressure !gauge/gage/maop/operating
    #pressure . test
- {means: {test_pressure: over}, travels: yes, say: *tested}
- means: {test_duration: under}
  travels: yes
  say: |
    test/tested/testing/hold/held .. #time
    test/tested/testing .. ~ for <about>? #time
    #time . test/hold
- means: {test_medium: oxygen}
  travels: yes
  say: |
    test*/pressurize* .. with/using/on/medium . oxygen/o2
    oxygen/o2 .. test*
- means: {test_medium: fuel_gas}
  travels: yes
  say: test/tested/pressurize* .. with/using/medium <the>? natural_gas/fuel_gas/line_gas/propane/live_gas/system_gas/gas !detector/gauge/sniffer/company/utility/off/shut
- means: {test_medium: water}
  travels: yes
  say: |
    hydrotest*/hydrostatic_test*/hydrostatically/hydro_test*/water_test*
    test/tested .. with/using/medium water !column/gauge/manometer/and_soap
- means: {test_pressure: under 0 psig}
  lacks: pressure_test pressure_testing
  say: |
    untested/not_tested/not_be_tested/not_to_be_tested/not_pressure_tested
    in_lieu_of/instead_of <the>? air/pressure test
- means: {max_temperature: over}
  say: "reach*/temperature/heated/hot/warm*/see/exposed_to/ambient/soil/up_to .. #heat"
- means: {system.operating_pressure: over}
  say: |
    operat*/run/running/carrie/carry*/supplied/fed/served pressure? <about>? <about>? #pressure !drop/loss/test
    ^ medium/high/elevated? pressure? #pressure $
    #pressure gas? line/pipe/main/system/service/branch/supply/gas/meter !test/pressure_test
- means: {shared_trench: "yes"}
  travels: yes
  say: |
    joint/common/shared/same/combined/multi_utility . trench*/ditch/excavation
    share/sharing . trench/ditch
    with . <utility> .. one/single trench/ditch
    trench/ditch/trenched . shared/with . <utility>
    in . <utility> . trench/ditch
    laid/buried/installed together? with . <utility> !tape/marker
- means: {near_heat: "yes"}
  say: near/next_to/beside/alongside/adjacent_to/along/parallel*/against/cross/crosse/crossing/close_to/touch*/abut* to? . <hot> line/main/pipe/tunnel/duct/cable/trench/conduit
- {means: {near_heat: "yes"}, say: "#size from . <hot>"}
- means: {beside_utility: "yes"}
  only: {placement: [buried]}
  say: alongside/against/touching/strapped_to/bundled_with/directly_above/directly_over/on_top_of . <utility>
- means: {below_utility: "yes"}
  only: {placement: [buried]}
  say: under/below . <utility> !easement/pole/room/tape/marker
- means: {used_as_electrode: "yes"}
  travels: yes
  say: |
    serve as . ground/electrode
    as . grounding_electrode/electrode/ground/grounding/earth/ground_rod !clamp/joint
    panel/electric/service/system/telephone/antenna . grounded/earthed to/on/through/via . pipe/line/gas
- {means: {cathodic_protection: "no"}, lacks: cathodic cathodic_protection anode corrosion_protection, say: "not_cathodically/unprotected_steel\n"}
- {means: {coated: "no"}, lacks: coating wrap wrapping corrosion_protection}
- means: {coated: "no"}
  say: |
    uncoated/unwrapped/not_coated/not_wrapped
    galvanized/zinc coating/only $
    bare !copper/wire/tracer/conductor/ground
- {means: {tracer_wire: "no"}, lacks: tracer tracer_wire trace_wire locating_wire locate_wire locator_wire tracing_wire, say: "not_locatable/non_locatable/unlocatable\n"}
- {means: {cased: "no"}, lacks: casing sleeve conduit encasement, say: "uncased/unsleeved/not_cased/not_sleeved/not_encased/direct_buried/direct_bury\n"}
- {means: {bonded: "no"}, lacks: bond bond_wire bonding bonding_jumper bonding_wire bonding_clamp, say: "unbonded/not_bonded/not_be_bonded/not_electrically_bonded/not_electrically_continuous/not_grounded/ungrounded\n"}
- {means: {shield_plates: "no"}, lacks: shield_plate striker_plate strike_plate nail_plate protection_plate nail_guard stud_guard}
- {means: {arc_resistant: "no"}, only: {material: [csst]}, say: "yellow/not_arc_resistant/non_arc_resistant/standard_jacket"}
- {means: {ventilated_chase: "no"}, say: "unventilated/unvented/sealed/non_ventilated/closed . chase/shaft/space/enclosure\nchase/shaft .. unventilated/unvented/not_ventilated/not_vented/no_ventilation"}
- {means: {purged: "no"}, lacks: purge purging, say: "unpurged/not_purged/not_be_purged/left_charged/gas_left/full_of_gas\n"}
- means: {disconnect: valve}
  only: {status: [abandoned]}
  say: |
    valved_off/left_connected/still_connected/leave_connected/leave_tied/left_tied/remain_connected/remains_connected/uncapped/not_capped/not_disconnected
    isolated/shut/closed off? by/at/with . valve
    close/lock/locked . valve
- means: {status: new}
  only: {status: [existing]}
  say: |
    ^ new/proposed/replacement $
    ^ new/proposed/replacement . <pipe>/work/construction/steel/pe !by/tie/connect*/tap
    to_be_installed/newly_installed/to_be_replaced/to_be_relaid/in_this_contract/under_this_contract
- means: {status: existing}
  only: {status: [abandoned]}
  say: still/remain/stay/kept . live/active/in_service/in_use/pressurized/charged
