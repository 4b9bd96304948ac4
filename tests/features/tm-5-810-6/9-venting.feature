Feature: TM 5-810-6 paragraphs 9a to 9c, which appliances are vented

  Background:
    Given the basic building
    And appliance A1 has listing = unvented; vented = no

  Scenario Outline: An appliance that needs a vent fails without one, under its own item
    Given appliance A2 has vented = yes; room = R1; input = 100 MBH; listing = unvented
    And appliance A2 has draft_hood = no; conversion_burner = no; flue_collar = no
    And every appliance has type = <type>; <detail>
    Then venting-required gives violation for A1
    And it cites <item>
    And venting-required gives pass for A2

    Examples:
      | type                       | detail                               | item   |
      | boiler                     |                                      | 9a(1)  |
      | furnace                    |                                      | 9a(1)  |
      | floor_furnace              |                                      | 9a(1)  |
      | wall_furnace               |                                      | 9a(1)  |
      | unit_heater                |                                      | 9a(2)  |
      | duct_furnace               |                                      | 9a(2)  |
      | incinerator                |                                      | 9a(3)  |
      | water_heater               | input = 5001 Btu/h                   | 9a(4)  |
      | instantaneous_water_heater | input = 199 MBH                      | 9a(4)  |
      | side_arm_water_heater      | input = 1.47 kW                      | 9a(4)  |
      | built_in_oven              | listing = vented                     | 9a(5)  |
      | built_in_top               | listing = vented                     | 9a(5)  |
      | room_heater                | listing = vented                     | 9a(6)  |
      | dryer_type_2               |                                      | 9a(7)  |
      | range                      | conversion_burner = yes              | 9a(8)  |
      | refrigerator               | draft_hood = yes                     | 9a(9)  |
      | range                      | listing = unlisted                   | 9a(10) |
      | range                      | listing = unlisted; draft_hood = yes | 9a(10) |
      | food_service               | listing = vented                     | 9b(10) |
      | other                      | flue_collar = yes                    | 9b(10) |
      | rooftop_unit               |                                      | 9a(1)  |
      | pool_heater                |                                      | 9a(4)  |
      | dryer                      | residential = no                     | 9a(7)  |
      | makeup_air_unit            | flue_collar = yes                    | 9b(10) |
      | infrared_heater            | flue_collar = yes                    | 9b(10) |
      | fireplace                  | flue_collar = yes                    | 9b(10) |
      | grill                      | flue_collar = yes                    | 9b(10) |
      | generator                  | flue_collar = yes                    | 9b(10) |
      | sterilizer                 | flue_collar = yes                    | 9b(10) |

  Scenario Outline: The appliances of 9b need no vent
    Given appliance A1 has type = <type>; <detail>
    Then venting-required gives pass for A1
    And it cites 9b

    Examples:
      | type                       | detail              | item   |
      | range                      |                     | 9b(1)  |
      | range                      | flue_collar = yes   | 9b(1)  |
      | built_in_oven              |                     | 9b(2)  |
      | built_in_top               | listing = either    | 9b(2)  |
      | hot_plate                  |                     | 9b(3)  |
      | laundry_stove              |                     | 9b(3)  |
      | dryer_type_1               | input = 35 MBH      | 9b(4)  |
      | water_heater               | input = 5000 Btu/h  | 9b(5)  |
      | water_heater               | input = 1.465355 kW | 9b(5)  |
      | single_faucet_water_heater |                     | 9b(6)  |
      | refrigerator               | input = 3000 Btu/h  | 9b(7)  |
      | counter_appliance          |                     | 9b(8)  |
      | room_heater                |                     | 9b(9)  |
      | food_service               |                     | 9b(10) |
      | other                      |                     | 9b(10) |
      | laboratory_burner          |                     | 9b(11) |
      | gas_light                  |                     | 9b(11) |

  Scenario Outline: Small unlisted equipment falls under both lists, so the reviewer decides
    Given appliance A1 has type = <type>; listing = unlisted
    Then venting-required gives review for A1
    And it cites 9a(10)

    Examples:
      | type              |
      | counter_appliance |
      | laboratory_burner |
      | gas_light         |

  Scenario Outline: Two appliances lose their exemption in certain rooms
    Given appliance A1 has type = <type>; input = 35 MBH
    And room R1 has use = <use>; occupied = <occupied>; normally_closed = <closed>
    Then venting-required gives <result> for A1
    And it cites <item>

    Examples:
      | type                       | use      | occupied | closed | result    | item  |
      | dryer_type_1               | bedroom  | yes      | no     | violation | 9b(4) |
      | dryer_type_1               | bathroom | yes      | no     | violation | 9b(4) |
      | dryer_type_1               | kitchen  | yes      | yes    | pass      | 9b    |
      | single_faucet_water_heater | bedroom  | yes      | no     | violation | 9b(6) |
      | single_faucet_water_heater | bathroom | no       | no     | violation | 9b(6) |
      | single_faucet_water_heater | other    | yes      | yes    | violation | 9b(6) |
      | single_faucet_water_heater | other    | no       | yes    | pass      | 9b    |
      | refrigerator               | bedroom  | yes      | yes    | pass      | 9b    |

  Scenario Outline: Only what could change the answer is asked for
    Given appliance A1 has <appliance>
    And appliance A1 has residential = yes
    Then venting-required gives missing for A1
    And it asks for <field>

    Examples:
      | appliance                      | field      |
      | type = furnace; vented = ?     | vented     |
      | type = water_heater; input = ? | input      |
      | type = range; listing = ?      | listing    |
      | type = range; draft_hood = ?   | draft_hood |
      | type = dryer_type_1; room = ?  | room       |
      | type = ?                       | type       |

  Scenario: A residential dryer of no stated type is type 1
    Given appliance A1 has type = dryer; residential = yes; input = 900 MBH
    Then venting-required gives pass for A1
    And unvented-input does not apply
    Given room R1 has use = bedroom
    Then venting-required gives violation for A1
    And it cites 9b(4)
    And it involves R1

  Scenario: A residential dryer of no stated type may have a flexible connector
    Given appliance A1 has type = dryer; residential = yes; connector = flexible; exposed_to_abuse = yes
    Then flexible-connector-use gives pass for A1

  Scenario Outline: Whatever heats a room where transients sleep is a room heater
    Given appliance A1 has type = <type>
    And room R1 has use = bedroom; transient = yes
    Then transient-room-heater gives violation for A1
    And closed-room-heater gives warning for A1

    Examples:
      | type            |
      | fireplace       |
      | infrared_heater |

  Scenario: A vented appliance passes, whatever it is
    Given appliance A1 has vented = yes; type = ?; listing = ?; draft_hood = ?; room = ?
    Then venting-required gives pass for A1

  Scenario: The reviewer holds the vents to NFPA 54
    Given appliance A2 has node = outlet; vented = yes
    Then vent-design gives review for house
    And it cites 9c
    And it involves A2
    And it says "special arrangement"

  Scenario: With nothing vented there is no vent to review
    Then vent-design does not apply

  Scenario: Indoors, an appliance may have a vent to review
    Given appliance A1 has vented = ?
    Then vent-design gives missing for house
