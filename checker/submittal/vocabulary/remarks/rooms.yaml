# What a name or a remark says of a room. grammar.yaml explains the form.
rooms:
- means: {use: bedroom}
  say: |
    <sleeping> room/area/quarter? !<annex>/room/area/quarter/<bathing>
- means: {use: bathroom}
  say: <bathing> room? !<annex>/room
- {means: {use: light_housekeeping}, say: "<rooms.light_housekeeping>/studio_apartment/efficiency_apartment/efficiency_unit/bedsit"}
- {means: {use: kitchen}, only: {use: [equipment, other]}, say: "^ <rooms.kitchen> $"}
- means: {use: other}
  only: {use: [outdoors]}
  say: <indoor>/<inside>/enclosed/penthouse/garage/sunroom/glassed_in/walled_in
- means: {use: other}
  only: {use: [equipment]}
  say: office/classroom/lounge/break_room/dining/living_room/day_room/dayroom !<annex>
- means: {opens_into: bedroom}
  but: {use: [bedroom]}
  say: |
    <sleeping> . <cupboard>
    off/open_to/opens_to/open_into/opens_into/opens_onto/opening_into/only_into/only_to/door_to/door_into . <sleeping> !<annex>
    <cupboard> .. of/in/inside/within . <sleeping> !<annex>
    access*/reached/entered/entry/door <be>? . through/from/via/off/in . <sleeping> !<annex>
- means: {opens_into: bathroom}
  but: {use: [bathroom]}
  say: |
    <bathing> . <cupboard>
    off/open_to/opens_to/open_into/opens_into/opens_onto/opening_into/only_into/only_to/door_to/door_into . <bathing> !<annex>
    <cupboard> .. of/in/inside/within . <bathing> !<annex>
    access*/reached/entered/entry/door <be>? . through/from/via/off/in . <bathing> !<annex>
- means: {opens_into: garage}
  but: {special_use: [garage, public_garage], use: [bedroom, bathroom, kitchen]}
  say: |
    garage . <cupboard>
    off/open_to/opens_to/open_into/opens_into/opens_onto/opening_into/door_to/door_into . garage
    access*/reached/entered/entry . through/from/via . garage
- means: {special_use: garage}
  but: {special_use: [public_garage]}
  say: |
    garage !<annex>
    ^ one/1/single/#count car !<annex>/wash
    car/vehicle/truck . parked/stored/park
    park/parking/store/storing . car/vehicle
- means: {special_use: public_garage}
  say: <special-uses.public_garage>/fueling !<annex>
- means: {special_use: storage_closet}
  say: |
    storage/clothe/linen/coat/broom/janitor/walk_in/supply closet
    closet .. for . storage
- {means: {special_use: toilet_room}, but: {use: [bathroom]}, say: "<special-uses.toilet_room> room? !<annex>/room"}
- {means: {special_use: surgical_room}, say: "surgical/surgery/operating_room/operating_theat*"}
- {means: {special_use: hazardous}, say: "hazardous/paint_booth/spray_booth/flammable_storage/flammable_liquid/solvent_storage/gasoline/fuel_storage/class_i_div*/class_1_div*"}
- {means: {transient: "yes"}, say: "transient/visitor/visiting/hotel/motel/lodging/voq/vaq/overnight_guest !<annex>"}
- {means: {occupied: "yes"}, say: "occupied/staffed/manned/workstation"}
- means: {normally_closed: "yes"}
  say: normally/kept/usually/generally/always/stay/remain closed/shut
- {means: {locked: "no"}, lacks: lock, say: "unlocked/not_locked/not_kept_locked/open_to_the_public/open_to_public/public_access\n"}
- means: {self_closing_door: "no"}
  lacks: closer door_closer self_closer weather_strip* weatherstrip* self_closing
  say: |
    louvered/louvred/bifold/bi_fold/hollow_core/sliding/pocket/undercut door
    not self_closing/weather_stripped/weatherstripped
- {means: {air_interlock: "no"}, lacks: interlock, say: "not_interlocked/manual_switch/manually_switched/wall_switch\n"}
- means: {combustion_air: indoor}
  lacks: combustion_air outside_air outdoor_air air_opening
  say: |
    opening/louver/grille . <be>? sealed/blocked/covered/boarded/blanked/closed_off/deleted/omitted
- {means: {combustion_air: one_opening}, only: {combustion_air: [two_openings]}, say: "single/only_one/one_only . opening/louver"}
- {means: {air_duct: horizontal}, say: "horizontal . duct\nducted horizontally"}
- {means: {louver: wood}, say: "wood/wooden/timber louver/louvre/grille"}
- {means: {volume: under}, say: "#volume"}
- {means: {opening_free_area: under}, say: "#area net? free\nfree area <about>? <about>? #area"}
