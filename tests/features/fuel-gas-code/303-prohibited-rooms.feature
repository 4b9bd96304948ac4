Feature: Fuel gas code 303, the rooms that may hold an appliance

  Background:
    Given the basic building
    And appliance A1 has direct_vent = no; input = 20 MBH

  Scenario Outline: The rooms, and the words for them
    Given room R1 has use = <use>; special_use = <special>; opens_into = <into>; volume = ?
    Then code-prohibited-room gives <result> for A1

    Examples:
      | use            | special       | into           | result    |
      | bedroom        | ?             | ?              | violation |
      | bathroom       | ?             | ?              | violation |
      | toilet         | ?             | ?              | violation |
      | storage closet | ?             | ?              | violation |
      | other          | toilet_room   | other          | violation |
      | other          | surgical_room | other          | violation |
      | equipment      | ?             | storage_closet | violation |
      | equipment      | ?             | toilet_room    | violation |
      | equipment      | ?             | surgical_room  | violation |
      | equipment      | ?             | other          | nothing   |
      | kitchen        | ?             | ?              | nothing   |
      | garage         | ?             | ?              | nothing   |
      | outdoors       | ?             | ?              | nothing   |
      | equipment      | ?             | ?              | missing   |
      | other          | ?             | other          | missing   |

  Scenario Outline: Exception 1, direct vent
    Given room R1 has use = bedroom
    And appliance A1 has direct_vent = <direct>; draft_hood = <hood>
    Then code-prohibited-room gives <result> for A1

    Examples:
      | direct | hood | result    |
      | yes    | no   | pass      |
      | ?      | no   | missing   |
      | ?      | yes  | violation |
      | yes    | yes  | violation |

  Scenario Outline: Exception 2, vented heaters: 20 MBH needs 1,000 ft3
    Given room R1 has use = bedroom; volume = <volume>; air_changes = <ach>
    And appliance A1 has type = <type>; vented = <vented>
    Then code-prohibited-room gives <result> for A1

    Examples:
      | type         | vented | volume   | ach | result    |
      | room_heater  | yes    | 1000 ft3 | ?   | pass      |
      | wall_furnace | yes    | 1000 ft3 | ?   | pass      |
      | fireplace    | yes    | 1000 ft3 | ?   | pass      |
      | fireplace    | yes    | 999 ft3  | ?   | violation |
      | wall_furnace | no     | 1000 ft3 | ?   | violation |
      | fireplace    | yes    | 1000 ft3 | 0.3 | review    |

  Scenario Outline: Exception 2 counts a room open to it
    Given room R1 has use = bedroom; volume = 600 ft3
    And room R2 has use = other; volume = <volume>; open_to = R1
    And appliance A1 has type = fireplace
    Then code-prohibited-room gives <result> for A1

    Examples:
      | volume  | result    |
      | 400 ft3 | pass      |
      | 399 ft3 | violation |

  Scenario Outline: Exceptions 3 and 4, one small unvented heater
    Given room R1 has use = <use>
    And appliance A1 has type = <type>; vented = no; input = <input>; wall_mounted = <wall>; oxygen_depletion_sensor = <sensor>
    Then code-prohibited-room gives <result> for A1

    Examples:
      | use      | type         | input       | wall | sensor | result    |
      | bathroom | room_heater  | 6000 Btu/h  | yes  | yes    | pass      |
      | bathroom | room_heater  | 6001 Btu/h  | yes  | yes    | violation |
      | bedroom  | fireplace    | 10000 Btu/h | yes  | yes    | pass      |
      | bedroom  | room_heater  | 10001 Btu/h | yes  | yes    | violation |
      | bedroom  | room_heater  | 6000 Btu/h  | no   | yes    | violation |
      | bedroom  | room_heater  | 6000 Btu/h  | yes  | no     | violation |
      | bedroom  | room_heater  | 6000 Btu/h  | ?    | yes    | missing   |
      | toilet   | room_heater  | 6000 Btu/h  | yes  | yes    | violation |
      | bedroom  | refrigerator | 6000 Btu/h  | yes  | yes    | violation |

  Scenario Outline: A second unvented heater
    Given room R1 has use = bedroom
    And appliance A1 has type = room_heater; vented = no; input = 5 MBH; wall_mounted = yes; oxygen_depletion_sensor = yes
    And appliance A2 has room = R1; type = <type>; vented = <vented>; input = 5 MBH
    Then code-prohibited-room gives <result> for A1

    Examples:
      | type         | vented | result    |
      | room_heater  | no     | violation |
      | room_heater  | yes    | pass      |
      | refrigerator | no     | pass      |

  Scenario Outline: Exception 5, a closet off a bedroom or bathroom
    Given room R1 has use = <use>; opens_into = <into>; self_closing_door = <door>; combustion_air = <air>
    And appliance A1 has type = <type>; input = 40 MBH
    Then code-prohibited-room gives <result> for A1

    Examples:
      | use            | into        | door | air          | type         | result    |
      | equipment      | bedroom     | yes  | two_openings | furnace      | pass      |
      | equipment      | bathroom    | yes  | one_opening  | furnace      | pass      |
      | equipment      | bedroom     | yes  | one_opening  | wall_furnace | pass      |
      | equipment      | bedroom     | no   | one_opening  | wall_furnace | violation |
      | equipment      | bedroom     | no   | two_openings | furnace      | violation |
      | equipment      | bedroom     | yes  | mechanical   | furnace      | violation |
      | equipment      | toilet_room | yes  | two_openings | furnace      | violation |
      | storage closet | bedroom     | yes  | two_openings | furnace      | violation |
      | equipment      | bedroom     | ?    | two_openings | furnace      | missing   |

  Scenario Outline: The exceptions stand side by side
    Given room R1 has <room>
    And appliance A1 has <appliance>
    Then code-prohibited-room gives <result> for A1

    Examples:
      | room                                                                                    | appliance                           | result    |
      | use = bathroom                                                                          | type = dryer; direct_vent = yes     | pass      |
      | use = equipment; opens_into = bedroom; self_closing_door = no                           | type = wall_furnace                 | pass      |
      | use = equipment; opens_into = bedroom; self_closing_door = no                           | direct_vent = ?                     | missing   |
      | use = equipment; opens_into = bedroom; self_closing_door = yes; combustion_air = indoor | type = wall_furnace; input = 40 MBH | violation |
      | use = bedroom; volume = 500 ft3                                                         | type = fireplace; direct_vent = ?   | missing   |
      | special_use = toilet_room; dryer_opening_area = 100 in2                                 | type = dryer; residential = yes     | pass      |

  Scenario Outline: An unvented heater is told what it lacks
    Given room R1 has use = <use>
    And appliance A1 has type = room_heater; vented = no; wall_mounted = no
    Then code-prohibited-room gives violation for A1
    And it says "<words>"

    Examples:
      | use            | words                    |
      | bedroom        | at most 10,000 Btu/h     |
      | bathroom       | at most 6,000 Btu/h      |
      | storage closet | meets no other exception |

  Scenario Outline: Exception 6, a dryer
    Given room R1 has use = <use>; dryer_opening_area = <area>
    And appliance A1 has type = <type>; residential = <home>
    Then code-prohibited-room gives <result> for A1

    Examples:
      | use      | type         | home | area    | result    |
      | bathroom | dryer        | yes  | 100 in2 | pass      |
      | toilet   | dryer_type_1 | yes  | 100 in2 | pass      |
      | bathroom | dryer        | yes  | 99 in2  | violation |
      | bathroom | dryer        | no   | 100 in2 | violation |
      | bedroom  | dryer        | yes  | 100 in2 | violation |

  Scenario: The listing goes to the reviewer
    Then code-appliance-installation gives review for house

  Scenario: Each appliance that a label excuses is named
    Given room yard has use = outdoors
    And appliance A2 has node = outlet; room = R1; direct_vent = yes
    And appliance A3 has node = outlet; room = R1; vapor_ignition_resistant = yes
    And appliance A4 has node = outlet; room = yard; direct_vent = yes
    Then code-appliance-installation gives review for house
    And it says "as direct-vent, which the listing must show: A2."
    And it says "igniting vapor, which the listing must show: A3."
    And it says "as outdoors: A4."

  Scenario: With no appliance there is no listing to confirm
    Given there are no appliances
    Then code-appliance-installation does not apply

  Scenario Outline: A room that is open only to a barred one may have no other way in
    Given room R1 has opens_into = other; open_to = R2
    And room R2 has use = <use>; special_use = <special>
    Then code-room-way-in gives <result> for A1

    Examples:
      | use      | special        | result  |
      | bedroom  | ordinary       | review  |
      | bathroom | ordinary       | review  |
      | other    | toilet_room    | review  |
      | other    | storage_closet | review  |
      | other    | surgical_room  | review  |
      | other    | ordinary       | nothing |

  Scenario Outline: The way in is not asked for where it is shown, or does not matter
    Given room R1 has opens_into = other; open_to = R2
    And room R2 has use = bedroom
    And <change>
    Then code-room-way-in does not apply

    Examples:
      | change                                    |
      | room R3 has use = kitchen; open_to = R1   |
      | room R1 has open_to = ?                   |
      | room R1 has opens_into = bedroom          |
      | room R1 has use = kitchen; opens_into = ? |
      | appliance A1 has direct_vent = yes        |
