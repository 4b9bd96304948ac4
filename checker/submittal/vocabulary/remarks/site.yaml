# What a remark says of the gas, a system and its equipment. grammar.yaml explains the form.
gas:
- means: {kind: lpg}
  but: {kind: [lpg_air]}
  travels: yes
  say: |
    ^ propane/lpg/lp_gas/lp $
    propane/lpg/lp_gas/lp fired/fueled/system/tank/model/supply/service/vapor/only/main/distribution/<appliance>
    fuel/gas/system/run/operate/fired/fueled/supplied/fed is/on/by/with/from/will_be/shall_be <the>? propane/lpg/lp_gas/lp !or/air
- {means: {wet: "yes"}, travels: yes, say: "wet/moist/saturated/undried gas\ngas . is/contain/carrie . wet/moisture/condensate/liquid"}
- {means: {odorized: "no"}, lacks: odorant odorization odor, say: "unodorized/non_odorized/not_odorized/odorless/un_odorized\n"}

systems:
- means: {operating_pressure: over}
  say: |
    operat*/run/running/deliver*/supplied/fed/served/boosted/raised/elevated/increased pressure? <about>? <about>? #pressure !drop/loss/test
    #pressure system/service/delivery/supply/meter/distribution !test/pressure_test
    supply/system/meter/service pressure <about>? <about>? #pressure
- {means: {maop: over}, say: "maop <about>? <about>? #pressure\n#pressure maop"}
- {means: {cathodic_test_stations: under 0}, lacks: test_station test_lead}
- {means: {seismic_valve: "no"}, lacks: seismic_valve earthquake_valve seismic_shut_off earthquake_shut_off}
- {means: {customer_piping: "yes"}, say: "customer_owned/owner_pipe/customer_pipe/downstream_of_the_meter/downstream_of_meter"}

stations:
- means: {bypass: unregulated}
  travels: yes
  say: |
    unregulated/manual/valved/hand/plain/straight/open/valve_only . by_pass/run_around/runaround
    globe/plug/ball/gate/manual/hand valve? run_around/runaround/by_pass/jumper
    by_pass/run_around/runaround .. unregulated/no_regulator/without_regulator/without_a_regulator/valve_only/not_regulated/hand_throttled/globe_valve
- {means: {bypass: none}, lacks: by_pass}
- {means: {continuity_required: "yes"}, say: "uninterrupt*/not_be_interrupted/never_be_interrupted/no_interruption/continuous_service/no_outage"}
- means: {enclosure: combustible}
  say: wood/wooden/timber/plywood/combustible . shed/enclosure/house/hut/building/shelter/shack/frame*/cabinet/box
- {means: {ventilated: "no"}, lacks: ventilation louver, say: "unventilated/not_ventilated/non_ventilated/airtight/sealed_vault/sealed_enclosure/unvented_enclosure/unvented_vault\n"}
- {means: {isolation_valves: "no"}, lacks: isolation_valve block_valve inlet_valve outlet_valve isolation}
- {means: {shutoff_valve: "no"}, say: "no/without/omit upstream/inlet/manual? shut_off/cock/valve !downstream\nshut_off valve? <be>? omitted/deleted/not_provided"}
- means: {location: indoors}
  say: |
    <inside>
    in/inside/within/above . <indoor>/room/ceiling/kitchen/garage
- means: {vent: indoors}
  say: |
    vent*/relie*/discharg* .. in/into/to/inside/within/above . room/space/attic/ceiling/plenum/basement/closet/kitchen/garage/building !exterior
    vent*/relie*/discharg* indoor/inside/locally
    vent .. not_piped/left_open/unpiped/not_extended/plugged/capped
- {means: {vent: indoors}, only: {vent: [outdoors]}, say: "no/without vent line/pipe\nnot_vented/unvented"}
- {means: {vent: indoors}, only: {vent: [limiter]}, lacks: limiter vent_limiter}
- {means: {set_pressure: over}, say: "^ regulator? <be>? set/setpoint/setting/outlet point/pressure? <about>? <about>? #pressure"}
- {means: {rated_pressure: under}, say: &rated "rated/rating for? <about>? #pressure\n#pressure rated/rating/wog/cwp/body"}
- {means: {capacity: under}, say: "capacity/rated for? <about>? #load"}

devices:
- {means: {type: liquid_seal}, say: "liquid/oil/water/mercury seal"}
- {means: {type: weight_relief}, say: "weight_loaded/dead_weight/deadweight/weighted"}
- {means: {type: spring_relief}, say: "spring_loaded relief/valve"}
- {means: {type: pilot_relief}, say: "pilot_operated/pilot_loaded relief"}
- {means: {asme_certified: "no"}, lacks: asme asme_stamp code_stamp uv_stamp, say: "not_asme/non_asme/non_code/unstamped/uncertified/not_stamped/not_certified\n"}
- {means: {fails_open: "no"}, say: "fail closed/shut\nfails closed/shut\nclose/shut/stays_closed on . loss/failure"}
- {means: {manual_reset: "no"}, lacks: manual_reset, say: "auto/automatic/self reset*/reopen*\nreset/reopen/re_open/reclose automatically/itself/by_itself\n"}
- {means: {status: abandoned}, say: "^ deleted/omitted/deferred/removed/not_installed $\nnic/not_in_contract ,? future"}
- {means: {corrosion_resistant: "no"}, say: "not corrosion_resistant"}
- {means: {testable: "no"}, lacks: test_port test_connection test_tap, say: "not_testable/not_be_tested/untestable\n"}
- {means: {set_pressure: over}, say: "set/setpoint/setting/open/relieve/lift/trip point/pressure? <about>? <about>? #pressure"}

valves:
- means: {accessible: "no"}
  say: |
    <unreachable>/not_be_operated/not_be_reached/concealed/walled_in/buried_under/covered_by/covered_over
    under/below . asphalt/pavement/paving/concrete/slab !in/with
    behind/inside/within/above . <hollow>
    excavat*/dig/dug .. reach/operate/access/accessed
- {means: {boxed: "no", accessible: "no"}, lacks: box valve_box curb_box road_box roadway_box street_box access_box surface_box}
- means: {box_isolated: "no"}
  say: box/boxe .. rest*/bear*/sit/sitting/supported/set . on/by . pipe/main/valve/line
- {means: {closed: "yes"}, say: "normally/kept/locked/left closed/shut\n^ closed/nc $"}
- {means: {rated_pressure: under}, say: *rated}
- {means: {status: abandoned}, say: "^ abandoned/inoperable/seized/removed/deleted $\nto_be_removed/to_be_abandoned/abandoned_in_place"}

buildings:
- means: {meter_location: indoors}
  say: |
    meter/meter_set .. in/inside/within . <indoor>/room/garage/building/house/kitchen !yard/exterior
    ^ gas/service/building/house? regulator <be>? located/set/installed/mounted? in/inside/within . <indoor>/room/garage/building/house/kitchen !yard/exterior
    meter/service_regulator <be>? located/set? indoor/inside
    indoor/inside/interior/basement meter
- {means: {meter_accessible: "no"}, say: "meter/regulator .. <unreachable>/walled_in\nmeter .. in . crawl_space"}
- means: {meter_protected: "no"}
  lacks: bollard guard_post barrier vehicle_protection impact_protection meter_guard
  say: |
    meter/regulator .. unprotected/not_protected/unguarded
    meter/regulator .. exposed/subject to . traffic/vehicle/vehicular/damage/impact
    unprotected meter
- {means: {meter_ventilated: "no"}, say: "meter .. unventilated/unvented/not_ventilated/no_ventilation/sealed/airtight\nunventilated/sealed . meter"}
- means: {meter_clearance: under}
  say: "meter .. #length from/of/to . <appliance>/ignition/flame/burner/pilot/panel"
- {means: {service_regulator: "no"}, lacks: service_regulator house_regulator}
- {means: {service_regulator: "no"}, say: "no/without regulator !vent/station\nunregulated"}
- {means: {overpressure_protection: "no"}, say: "no/without . relief/overpressure/over_pressure/opp !vent\nnon_relieving\nrelief valve? <be>? omitted/deleted/removed/plugged"}
- means: {regulator_vented: "no"}
  say: |
    vent/vented/venting .. in/into/to/inside . room/basement/building/crawl_space/attic/closet !exterior
    vent/vented/venting terminat*/discharg*/end? indoor/inside
    vent .. under/below/beside/near/next_to/at/by . window/intake/door/opening
    regulator .. not_vented/unvented/unscreened
    vent .. unscreened/no_screen/not_screened/plugged
- {means: {service_valve: "no"}, lacks: service_valve riser_valve meter_valve meter_stop service_cock service_shut_off building_shut_off main_shut_off}
- {means: {curb_valve: "no"}, lacks: curb_valve curb_stop curb_cock}
- {means: {excess_flow_valve: "no"}, lacks: efv excess_flow excess_flow_valve flow_limiter}
- {means: {occupied: "yes"}, only: {occupied: ["no"]}, say: "occupied/staffed/manned/barrack/dormitory/dwelling/residence/office/classroom/clinic/school/daycare/housing/quarter"}
- {means: {remote: "no"}, only: {remote: ["yes"]}, say: "barrack/dormitory/dwelling/residence/school/daycare/housing/open_to_the_public/public_access"}
- means: {connected_load: times}
  stays: yes
  say: |
    quantity/count ,? of? #count !<link>
    typical/total/set/bank ,? of/for #count !burner/section/zone/stage/bay/floor/room/apartment
    ^ #count ,? building/each/required/place/thus/total/identical/similar $
- {means: {connected_load: over}, say: "load/input/demand/total <about>? now? <about>? #load\n#load connected/total/load"}

odorizers:
- {means: {storage_tank: "no"}, lacks: tank storage_tank}
- {means: {flow_proportional: "no"}, say: "fixed/constant rate/drip/dose/feed\nnot/non proportional"}

utilities:
- {means: {kind: steam}, say: "^ ~? high/medium/low? pressure? steam/hps/mps"}
- {means: {kind: hot_water}, but: {kind: [steam]}, say: "^ ~? hot_water/hthw/hhw/hws/hwr/heating_water/high_temperature/pumped_condensate"}
- {means: {kind: power}, say: "^ power/electric/high_voltage/primary_electric"}
- means: {status: existing}
  only: {status: [abandoned]}
  say: ^ still/remain? live/active/in_service/in_use/energized
