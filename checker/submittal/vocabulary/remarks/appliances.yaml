# What a remark says of an appliance. grammar.yaml explains the form. Its type is read by equipment.yaml.

# A name on the left may be used loosely for the types on its right.
loosely:
  furnace: [floor_furnace, wall_furnace, duct_furnace, rooftop_unit]
  water_heater: [instantaneous_water_heater, side_arm_water_heater, single_faucet_water_heater, pool_heater]
  dryer: [dryer_type_1, dryer_type_2]
  range: [food_service, laundry_stove]
  room_heater: [unit_heater, infrared_heater, wall_furnace, fireplace]
  unit_heater: [infrared_heater]
  food_service: [counter_appliance, built_in_oven]
  counter_appliance: [food_service]
  grill: [food_service]
  hot_plate: [food_service, counter_appliance]
  built_in_top: [food_service]
  built_in_oven: [food_service]
  rooftop_unit: [makeup_air_unit]
  fireplace: [room_heater]

appliances:
- means: {vented: "no", direct_vent: "no"}
  lacks: flue venting vent_pipe vent_connector flue_pipe
  say: |
    unvented/ventless/vent_free/flueless/unflued/non_vented/not_vented/not_be_vented/un_vented !room/closet/attic/space/crawl/regulator
    not connected/piped/ducted to . flue/vent/chimney/outdoor/outside
    product/fume/exhaust/flue_gas .. release*/discharg*/spill* indoor/inside/into_the_room/into_the_space
    no/without vent !limiter/damper/line
    vent/flue ,? <be>? omitted/deleted/removed/capped/disconnected/none/not_required/not_connected/not_provided
    vent/vented/venting/exhaust*/discharg*/flue/terminat* . in/into/to/inside/within . room/space/attic/garage/kitchen/building/crawl_space/basement/shop/warehouse/bay/indoor/interior/ceiling !exterior/chimney/flue/vent/stack/hood/exhaust
    vent/vented/venting/exhaust*/discharg* indoor/inside/internally
- means: {listing: vented}
  say: listed/approved/certified for/as . vented use/operation/installation? only
- {means: {listing: unlisted}, say: "unlisted/not_listed/non_listed/no_listing/home_made/homemade/shop_built/field_built/uncertified"}
- means: {direct_vent: "no"}
  say: |
    atmospheric/atmospherically/natural_draft/gravity_vent*/b_vent*/open_combustion/not_direct_vent*/non_direct_vent*/not_sealed_combustion/single_pipe/one_pipe
    combustion_air/air .. from . room/space/indoor/inside/closet/bedroom
    draw/use/using/take room/indoor air
- {means: {draft_hood: "yes", direct_vent: "no"}, say: "draft/draught hood/diverter"}
- {means: {conversion_burner: "yes"}, say: "conversion_burner\nconverted from oil/coal"}
- {means: {flue_collar: "yes"}, say: "flue/vent collar"}
- {means: {fan_assisted: "yes"}, say: "fan_assist*/induced_draft/draft_inducer"}
- {means: {fan_assisted: "no"}, say: "natural_draft/gravity_vent*"}
- {means: {safety_shutoff: "no"}, lacks: safety_shut_off flame_safeguard flame_failure safety_pilot pilot_safety thermocouple flame_supervision}
- {means: {oxygen_depletion_sensor: "no"}, lacks: ods oxygen_depletion oxygen_depletion_sensor oxygen_sensor}
- {means: {residential: "no"}, say: "commercial/restaurant/industrial/coin_op*/institutional !grade/style/duty/connector"}
- {means: {residential: "yes"}, only: {type: [range]}, say: "residential/household/domestic"}
- means: {movable: "yes"}
  say: |
    caster/castered/wheel/wheeled/movable/moveable/mobile/portable/rolling/roller/cart/dolly/trolley !home
    roll/rolled/pull/pulled/slide/slid/moved out/away/aside/forward
    moved/relocated . for . cleaning
- {means: {wall_mounted: "no"}, say: "free_standing/freestanding/floor_standing/floor_mounted/portable/on_the_floor"}
- means: {sole_heat: "yes"}
  say: |
    sole/only source/means of? . heat/heating
    sole/only/primary heat/heating/heater
    no other . heat/heating/heater/furnace
- means: {ignition_height: under 0 in, mounting_height: under 0 in}
  lacks: stand platform pedestal
  say: |
    set/sit/sitting/stand/standing/rest*/mounted/installed/placed/directly/flat . on . floor/slab !stand/platform/pedestal/joist
    ^ on <the>? garage? floor/slab $
    floor_level/floor_mounted/floor_set/not_elevated/not_raised
- means: {ignition_height: under}
  say: |
    burner/ignit*/pilot/flame .. #length above/off/from . floor/slab
    #length high/tall? stand/platform/pedestal !with
- means: {mounting_height: under}
  say: "mounted/hung/suspended/bottom . at? #length above/off/from . floor/slab/grade"
- means: {pad_height: under}
  say: |
    pad/base . #length above . grade/ground
- means: {pad_height: under 0 in}
  lacks: pad
  say: |
    on <the>? bare? ground/dirt/soil/grass/earth/gravel !floor/level
    flush_with . grade/ground
- {means: {vapor_ignition_resistant: "no"}, say: "not/non fvir/flammable_vapor"}
- means: {vehicle_protection: "no"}
  lacks: bollard wheel_stop barrier vehicle_protection impact_protection guard_post
  say: |
    in . path/way of . vehicle/car/truck/traffic
    in . vehicle/drive/driving/traffic path/lane/aisle
    exposed/subject to . vehicle/vehicular/traffic/car
- means: {connector: flexible}
  say: flex/flexible/whip/hose/quick_disconnect/appliance_connector/corrugated_connector !duct/vent/liner/conduit/flue/bib/bibb
- means: {connector: rigid}
  lacks: flex flex_connector flexible_connector flexible_connection
  say: |
    hard_pipe/hard_piped/hardpiped/rigidly/rigid_pipe/rigid_connection/piped_solid/solid_piped/hard_connect*
- means: {connector_length: over}
  say: |
    #length long? . <flex> !duct/vent/conduit
    <flex> connector? length? <about>? <about>? #length !above/from/diameter
- means: {connector_through_wall: "yes"}
  travels: yes
  say: <flex> .. through/penetrat*/in/inside/behind/within . wall/floor/ceiling/partition !oven/furnace/heater/of
- means: {connector_through_cabinet: "yes"}
  travels: yes
  say: <flex> .. through/penetrat*/enter*/into/inside . cabinet/housing/casing/jacket/knockout/panel
- {means: {connector_protected: "no"}, lacks: grommet}
- means: {exposed_to_abuse: "yes"}
  say: |
    exposed/subject/open/vulnerable to . abuse/damage/impact/traffic/cart/forklift
    <flex> .. across/in . aisle/walkway/doorway/traffic
- {means: {shutoff_valve: "no"}, lacks: <cock>}
- means: {shutoff_valve: "no"}
  say: |
    <cock> .. <unreachable>/concealed/walled_in
    <cock> .. behind/above/inside . <lining>/hard_ceiling/hard_lid
- means: {shutoff_location: remote}
  travels: yes
  say: |
    <cock> .. in/on/at/from . another/adjacent/next/other/different/separate/adjoining room/floor/level/space/story
    <cock> .. outside/not_in . room
    <cock> .. down_the_hall/in_the_corridor/in_corridor/in_hallway/in_the_hallway/floor_below/floor_above/upstair/downstair/remote*/next_door
    <cock> .. at . meter only
    only <cock> .. at . meter
    remote/remotely . <cock>
    no . <cock> in/within . room
- means: {shutoff_distance: over}
  travels: yes
  say: |
    <cock> .. #length away/from/distant/upstream
- {means: {coupling: "no"}, lacks: union ground_joint_union}
- {means: {sediment_trap: "no"}, lacks: sediment_trap dirt_leg drip_leg drip_tee dirt_pocket mud_leg dirt_trap trap drip drop_leg}
- means: {sediment_trap: "no"}
  say: sediment_trap/dirt_leg/drip_leg . upstream_of/ahead_of/before . <cock>
- means: {input: over}
  stays: yes
  say: "#load !output/total/meter/capacity/cooling/combined"
- means: {input: times}
  stays: yes
  say: |
    quantity/count ,? of? #count !<link>
    typical/total/set/bank ,? of/for #count !burner/section/zone/stage/bay/floor/room/apartment
    ^ #count ,? unit/each/required/place/thus/total/identical/similar $
    ^ provide/furnish/install? #count ,? identical/new/similar/gas? <appliance> $
- means: {input: times 2}
  stays: yes
  say: |
    ^ pair/twinned/twin/matched_pair/twinned_pair $
    pair_of/twinned . <appliance>
    twin/dual/tandem/paired gas? fired? !oven/fryer/range/grill/griddle/broiler <appliance>
    <appliance> <be>? twinned/pair/paired/in_tandem $
- means: {max_inlet_pressure: under}
  say: |
    maximum/rated inlet/supply/gas/for? pressure? <about>? #pressure
    #pressure maximum
- means: {min_inlet_pressure: over}
  say: |
    minimum/require/need/requiring inlet/supply/gas/at_least? pressure? <about>? #pressure
    #pressure minimum/required
- means: {inlet_size: over}
  say: "#size npt? gas_inlet/gas_connection/inlet"
- means: {room.use: bedroom}
  say: |
    in/inside/within . <sleeping> room? !<annex>/room
    ^ <sleeping> room/loft/area? $
    ^ <sleeping> heater/fireplace
- means: {room.use: bathroom}
  say: |
    in/inside/within . <bathing> !<annex>
    ^ <bathing> $
- means: {room.opens_into: bedroom}
  but: {room.use: [bedroom]}
  say: |
    <sleeping> . <cupboard>
    <cupboard> .. off/of/in/into/from/onto . <sleeping> !<annex>
    access*/reached/entered/open/opening <be>? . through/from/via/into/off . <sleeping> !<annex>
- means: {room.opens_into: bathroom}
  but: {room.use: [bathroom]}
  say: |
    <bathing> . <cupboard>
    <cupboard> .. off/of/in/into/from/onto . <bathing> !<annex>
    access*/reached/entered/open/opening <be>? . through/from/via/into/off . <bathing> !<annex>
- means: {room.special_use: storage_closet}
  say: in/inside/within . storage/clothe/linen/coat/broom/janitor/walk_in closet
- means: {room.special_use: garage}
  but: {room.special_use: [public_garage], room.opens_into: [garage]}
  say: |
    in/inside/within/on . garage !<annex>
    garage floor/slab
    ^ garage $
- means: {room.use: other}
  only: {room.use: [outdoors]}
  say: |
    in/inside/within . <indoor>/room/penthouse/shed/garage/kitchen
    <inside> !air/unit/coil
- means: {status: new}
  only: {status: [existing]}
  say: |
    ^ new/proposed/replacement $
    ^ new/proposed/replacement . <appliance>
    to_be_installed/newly_installed/in_this_contract
- means: {status: existing}
  only: {status: [abandoned]}
  say: still/remain/stay/kept . live/active/in_service/in_use/connected
