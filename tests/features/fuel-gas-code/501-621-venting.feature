Feature: Fuel gas code 501 and 621, venting and unvented heaters

  Background:
    Given the basic building
    And appliance A1 has vented = no; listing = unvented

  Scenario Outline: What may go unvented
    Given appliance A1 has type = <type>; listing = <listing>; residential = <home>
    Then code-venting gives <result> for A1

    Examples:
      | type              | listing  | home | result    |
      | range             | ?        | ?    | pass      |
      | hot_plate         | ?        | ?    | pass      |
      | laundry_stove     | ?        | ?    | pass      |
      | dryer_type_1      | ?        | ?    | review    |
      | refrigerator      | ?        | ?    | pass      |
      | counter_appliance | ?        | ?    | pass      |
      | food_service      | unvented | ?    | review    |
      | makeup_air_unit   | unvented | ?    | review    |
      | infrared_heater   | unvented | ?    | review    |
      | laboratory_burner | unvented | ?    | review    |
      | gas_light         | unvented | ?    | review    |
      | sterilizer        | unvented | ?    | review    |
      | other             | unvented | ?    | review    |
      | dryer             | ?        | yes  | review    |
      | dryer             | ?        | no   | violation |
      | built_in_oven     | either   | ?    | pass      |
      | built_in_top      | either   | ?    | pass      |
      | room_heater       | unvented | ?    | pass      |
      | fireplace         | unvented | ?    | pass      |
      | room_heater       | vented   | ?    | violation |
      | food_service      | vented   | ?    | violation |
      | water_heater      | unvented | ?    | violation |
      | water_heater      | unvented | yes  | violation |

  Scenario Outline: Vented, or in the open air
    Given appliance A1 has vented = <vented>
    And room R1 has use = <use>; volume = ?
    Then code-venting gives <result> for A1
    And code-vent-design gives <vents> for house

    Examples:
      | vented | use      | result  | vents   |
      | yes    | other    | pass    | review  |
      | no     | outdoors | pass    | nothing |
      | yes    | outdoors | pass    | nothing |
      | ?      | other    | missing | nothing |

  Scenario Outline: What is not stated is asked only if it matters
    Given appliance A1 has type = <type>; vented = <vented>; listing = vented; residential = no
    Then code-venting gives <result> for A1

    Examples:
      | type        | vented | result  |
      | ?           | yes    | pass    |
      | dryer       | ?      | missing |
      | room_heater | ?      | missing |

  Scenario Outline: A range counts against a lender only beside an unvented heater
    Given appliance A1 has type = <type>; input = 30 MBH
    And room R2 has use = kitchen; volume = 500 ft3; open_to = R1
    And appliance A2 has room = R2; type = range; vented = no; input = 5 MBH
    And appliance A3 has room = R1; type = fireplace; vented = yes; input = 5 MBH
    Then code-unvented-input gives <result> for R1

    Examples:
      | type         | result    |
      | refrigerator | pass      |
      | room_heater  | violation |

  Scenario: A room that has its own volume leans on none
    Given appliance A1 has type = room_heater; input = 20 MBH
    And room R2 has use = other; volume = 100 ft3; open_to = R1
    And room R3 has use = other; volume = 100 ft3; open_to = R2
    And appliance A2 has room = R3; type = refrigerator; vented = no; input = 9 MBH
    Then code-unvented-input gives pass for R1

  Scenario: A vented range needs no excuse
    Given appliance A1 has type = range; vented = yes
    Then code-venting gives pass for A1
    And it cites 501.2, 501.8

  Scenario Outline: 1,000 ft3 may hold 20,000 Btu/h
    Given appliance A1 has type = <type>; input = <input>
    Then code-unvented-input gives <result> for R1
    And it cites <section>

    Examples:
      | type         | input       | result    | section |
      | refrigerator | 20000 Btu/h | pass      | 501.8   |
      | refrigerator | 20001 Btu/h | violation | 501.8   |
      | room_heater  | 20001 Btu/h | violation | 621.5   |
      | fireplace    | 20001 Btu/h | violation | 621.5   |

  Scenario Outline: Cooking counts only beside an unvented heater
    Given appliance A1 has type = <first>; input = 20 MBH
    And appliance A2 has room = R1; type = <second>; vented = no; input = 5 MBH
    Then code-unvented-input gives <result> for R1

    Examples:
      | first        | second        | result    |
      | refrigerator | range         | pass      |
      | refrigerator | built_in_oven | pass      |
      | refrigerator | built_in_top  | pass      |
      | refrigerator | hot_plate     | pass      |
      | refrigerator | laundry_stove | pass      |
      | refrigerator | dryer_type_1  | pass      |
      | refrigerator | dryer         | pass      |
      | room_heater  | range         | violation |
      | room_heater  | dryer         | pass      |
      | room_heater  | dryer_type_1  | pass      |

  Scenario Outline: Rooms open to it lend their volume
    Given appliance A1 has type = room_heater; input = 30 MBH
    And room R2 has use = other; volume = <volume>; open_to = R1
    And room R3 has use = other; volume = 100 ft3; open_to = <opens>
    And appliance A2 has room = R3; type = refrigerator; vented = no; input = 4 MBH
    Then code-unvented-input gives <result> for R1

    Examples:
      | volume  | opens | result    |
      | 500 ft3 | none  | pass      |
      | 499 ft3 | none  | violation |
      | 599 ft3 | R2    | review    |
      | 600 ft3 | R2    | pass      |

  Scenario Outline: Unvented heaters
    Given appliance A1 has type = <type>; input = <input>; oxygen_depletion_sensor = <sensor>; sole_heat = <sole>
    Then code-unvented-heater-listing gives review for A1
    And code-unvented-heater gives <result> for A1
    And it cites <section>

    Examples:
      | type        | input       | sensor | sole | result    | section             |
      | room_heater | 40000 Btu/h | yes    | no   | pass      | 621.2, 621.3, 621.6 |
      | fireplace   | 40001 Btu/h | ?      | ?    | violation | 621.3               |
      | room_heater | 20 MBH      | no     | ?    | violation | 621.6               |
      | room_heater | 20 MBH      | ?      | yes  | violation | 621.2               |
      | room_heater | ?           | yes    | no   | missing   | 621.2, 621.3, 621.6 |
      | room_heater | 20 MBH      | ?      | no   | missing   | 621.2, 621.3, 621.6 |
      | room_heater | 20 MBH      | yes    | ?    | missing   | 621.2, 621.3, 621.6 |

  Scenario Outline: Section 621 concerns no other appliance
    Given appliance A1 has type = <type>; vented = <vented>
    And room R1 has use = <use>; volume = ?
    Then code-unvented-heater does not apply
    And code-unvented-heater-listing does not apply
    And code-unvented-input does not apply

    Examples:
      | type        | vented | use      |
      | room_heater | yes    | other    |
      | range       | no     | other    |
      | fireplace   | no     | outdoors |

  Scenario Outline: A type 1 dryer is exhausted outdoors
    Given appliance A1 has type = dryer_type_1; vented = <vented>
    Then code-venting gives <result> for A1

    Examples:
      | vented | result  |
      | yes    | pass    |
      | ?      | missing |
