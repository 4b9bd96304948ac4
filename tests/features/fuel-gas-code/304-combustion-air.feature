Feature: Fuel gas code 304, combustion air for a 100 MBH furnace

  Background:
    Given the basic building
    And appliance A1 has direct_vent = no

  Scenario Outline: The standard method: 100 x 50 = 5,000 ft3
    Given room R1 has volume = <volume>; combustion_air = <air>
    Then code-combustion-air gives <result> for R1

    Examples:
      | volume   | air          | result    |
      | 5000 ft3 | ?            | pass      |
      | 4999 ft3 | ?            | missing   |
      | 4999 ft3 | none         | violation |
      | ?        | indoor       | missing   |
      | 1000 ft3 | engineered   | review    |
      | 1000 ft3 | two_openings | nothing   |
      | 1000 ft3 | one_opening  | nothing   |
      | 1000 ft3 | mechanical   | nothing   |

  Scenario: The arithmetic is shown
    Given room R1 has combustion_air = indoor
    Then code-combustion-air gives violation for R1
    And it cites 304.5.1
    And it says "needs 5,000 ft3"

  Scenario Outline: Appliances that get their air otherwise
    Given room R1 has combustion_air = indoor
    And appliance A1 has <fields>
    And appliance A1 has residential = yes
    Then code-combustion-air gives <result> for R1

    Examples:
      | fields                                | result    |
      | direct_vent = yes                     | nothing   |
      | direct_vent = yes; draft_hood = yes   | violation |
      | air_per_maker = yes                   | review    |
      | air_per_maker = yes; draft_hood = yes | violation |
      | type = dryer_type_1; makeup_air = yes | nothing   |
      | type = dryer_type_2; makeup_air = yes | violation |

  Scenario Outline: A lender keeps what it needs: 10 MBH takes 500 ft3
    Given room R1 has combustion_air = indoor; <joined> = R2
    And room R2 has use = other; volume = <volume>
    And appliance A2 has room = R2; input = 10 MBH
    Then code-combustion-air gives <result> for R1

    Examples:
      | joined   | volume   | result    |
      | open_to  | 4500 ft3 | pass      |
      | air_from | 4500 ft3 | pass      |
      | open_to  | 4499 ft3 | violation |

  Scenario Outline: Two rooms lean on one, for 4,000 and 400 ft3
    Given room R1 has open_to = R2
    And room R2 has use = other; volume = <volume>
    And room R3 has use = other; volume = 100 ft3; open_to = <opens>
    And appliance A2 has room = R3; input = 10 MBH
    Then code-combustion-air gives <result> for R1

    Examples:
      | volume   | opens | result |
      | 4400 ft3 | R2    | pass   |
      | 4399 ft3 | R2    | review |
      | 4000 ft3 | R2    | review |
      | 4000 ft3 | none  | pass   |

  Scenario Outline: Two rooms with no other air are one space with their lender
    Given room R1 has open_to = R2; combustion_air = <own>
    And room R2 has use = other; volume = <volume>
    And room R4 has use = other; volume = 10 ft3
    And room R3 has use = other; volume = 100 ft3; open_to = <opens>; combustion_air = <other>
    And room R5 has use = other; volume = 100 ft3; combustion_air = indoor
    And room R6 has use = other; volume = 500 ft3; open_to = R2; combustion_air = indoor
    And appliance A2 has room = R3; input = 10 MBH
    And appliance A3 has room = R5; input = 10 MBH
    Then code-combustion-air gives <result> for R1

    Examples:
      | volume   | opens  | own    | other  | result    |
      | 4400 ft3 | R2     | indoor | indoor | pass      |
      | 4399 ft3 | R2     | indoor | indoor | violation |
      | 4000 ft3 | R2     | indoor | indoor | violation |
      | 4399 ft3 | R2     | indoor | ?      | review    |
      | 4399 ft3 | R2     | ?      | indoor | review    |
      | 4399 ft3 | R2, R4 | indoor | indoor | review    |

  Scenario: A room that is short by itself is told the arithmetic
    Given room R1 has combustion_air = indoor
    And appliance A1 has direct_vent = no
    Then code-combustion-air gives violation for R1
    And it says "for each 1,000 Btu/h"

  Scenario: A room that has its own volume leans on none
    Given room R1 has volume = 5000 ft3; open_to = R2
    And room R2 has use = other; volume = 100 ft3
    And room R3 has use = other; volume = 100 ft3; open_to = R2
    And appliance A2 has room = R3; input = 10 MBH
    Then code-combustion-air gives pass for R1

  Scenario: Whatever could settle it is asked
    Given room R1 has volume = ?
    And appliance A1 has direct_vent = ?
    Then code-combustion-air gives missing for R1
    And it asks for volume, combustion_air and appliances.direct_vent

  Scenario: The outdoors is never short of air
    Given room R1 has use = outdoors; volume = ?
    And appliance A1 has room = ?; type = refrigerator; vented = no
    Then code-combustion-air gives nothing for R1
    And code-unvented-input gives nothing for R1

  Scenario: An opening is asked for its free area
    Given room R1 has opens_into = other; combustion_air = two_openings; air_duct = direct
    Then code-outdoor-air gives missing for R1
    And it asks for opening_free_area

  Scenario Outline: Only the closet of 303.3 exception 5 may not count indoor air
    Given room R1 has opens_into = <into>; self_closing_door = <door>; combustion_air = two_openings; air_duct = direct; opening_free_area = 20 in2
    Then code-outdoor-air gives <result> for R1
    And it cites 304.7.3

    Examples:
      | into    | door | result |
      | other   | yes  | pass   |
      | bedroom | no   | pass   |

  Scenario Outline: Only a tight building must take the second method
    Given room R1 has combustion_air = indoor; open_to = R2; air_changes = <ach>
    And room R2 has use = other; volume = 4000 ft3
    And room R3 has use = other; volume = 100 ft3; open_to = R2
    And appliance A2 has room = R3; input = 10 MBH
    Then code-combustion-air gives review for R1
    And it cites <section>

    Examples:
      | ach | section |
      | 0.3 | 304.5.2 |
      | 0.4 | 304.5.1 |

  Scenario Outline: Known infiltration: 2,100 / ACH, or 1,500 / ACH with a fan, and ACH at most 0.6
    Given room R1 has combustion_air = indoor; volume = <volume>; air_changes = <ach>
    And appliance A1 has fan_assisted = <fan>
    Then code-combustion-air gives <result> for R1

    Examples:
      | volume   | ach     | fan | result    |
      | 5000 ft3 | 0.4     | no  | pass      |
      | 6000 ft3 | 0.5     | no  | pass      |
      | 5000 ft3 | 0.39999 | no  | review    |
      | 4999 ft3 | 0.39    | no  | violation |
      | 4200 ft3 | 0.5     | no  | review    |
      | 4199 ft3 | 0.5     | no  | violation |
      | 3000 ft3 | 0.5     | yes | review    |
      | 2999 ft3 | 0.5     | yes | violation |
      | 3500 ft3 | 0.9     | no  | review    |
      | 3499 ft3 | 0.9     | no  | violation |

  Scenario Outline: Grilles to other rooms
    Given room R2 has use = other; volume = 9000 ft3
    And appliance A1 has input = <input>
    And room R1 has air_from = R2; air_from_other_story = <story>; indoor_opening_area = <area>; opening_from_top = <top>; opening_from_bottom = <bottom>; opening_least_dimension = <side>
    Then code-indoor-openings gives <result> for R1

    Examples:
      | input   | story | area    | top     | bottom  | side    | result    |
      | 150 MBH | no    | 150 in2 | 12 in   | 12 in   | 3 in    | pass      |
      | 150 MBH | no    | 149 in2 | 12 in   | 12 in   | 3 in    | violation |
      | 50 MBH  | no    | 100 in2 | 12 in   | 12 in   | 3 in    | pass      |
      | 50 MBH  | no    | 99 in2  | 12 in   | 12 in   | 3 in    | violation |
      | 50 MBH  | no    | 100 in2 | 12.1 in | 12 in   | 3 in    | violation |
      | 50 MBH  | no    | 100 in2 | 12 in   | 12.1 in | 3 in    | violation |
      | 50 MBH  | no    | 100 in2 | 12 in   | 12 in   | 2.99 in | violation |
      | 150 MBH | yes   | 300 in2 | ?       | ?       | ?       | pass      |
      | 150 MBH | yes   | 299 in2 | ?       | ?       | ?       | violation |

  Scenario: A room with no openings or fan has none to judge
    Then code-indoor-openings does not apply
    And code-outdoor-air does not apply
    And code-outdoor-opening-position does not apply
    And code-mechanical-air does not apply
    And code-air-details gives review for house

  Scenario Outline: Nor has one whose appliance is direct-vent
    Given room R2 has use = other
    And room R1 has combustion_air = <air>; air_from = R2
    And appliance A1 has direct_vent = yes
    Then <rule> does not apply

    Examples:
      | air          | rule                          |
      | indoor       | code-indoor-openings          |
      | two_openings | code-outdoor-air              |
      | two_openings | code-outdoor-opening-position |
      | mechanical   | code-mechanical-air           |
      | indoor       | code-air-details              |

  Scenario Outline: Outdoor openings at full size, for 120 MBH in a closet off a bedroom
    Given appliance A1 has input = 120 MBH
    And room R1 has opens_into = <into>; self_closing_door = yes; combustion_air = <air>; air_duct = <duct>; opening_free_area = <area>; vent_connector_area = <vents>
    Then code-outdoor-air gives <result> for R1
    And it cites <section>

    Examples:
      | into     | air          | duct       | area     | vents  | result    | section |
      | bedroom  | two_openings | direct     | 30 in2   | ?      | pass      | 304.6.1 |
      | bedroom  | two_openings | vertical   | 29.9 in2 | ?      | violation | 304.6.1 |
      | bedroom  | two_openings | horizontal | 60 in2   | ?      | pass      | 304.6.1 |
      | bathroom | two_openings | horizontal | 59.9 in2 | ?      | violation | 304.6.1 |
      | bedroom  | one_opening  | ?          | 40 in2   | 28 in2 | pass      | 304.6.2 |
      | bedroom  | one_opening  | ?          | 39.9 in2 | 28 in2 | violation | 304.6.2 |
      | bedroom  | one_opening  | ?          | 49 in2   | 50 in2 | violation | 304.6.2 |

  Scenario Outline: With indoor air: 25 x (1 - 2,000 / 5,000) = 15 in2
    Given room R2 has use = other; volume = 1000 ft3; open_to = R1
    And room R1 has opens_into = other; combustion_air = two_openings; air_duct = direct; opening_free_area = <area>; air_changes = <ach>
    Then code-outdoor-air gives <result> for R1

    Examples:
      | area      | ach | result    |
      | 15 in2    | ?   | pass      |
      | 14.99 in2 | ?   | violation |
      | 15 in2    | 0.3 | review    |
      | 25 in2    | 0.3 | pass      |
      | ?         | ?   | missing   |

  Scenario Outline: Louvers, where 25 x (1 - 2,000 / 5,000) = 15 in2 must be free
    Given room R1 has opens_into = other; volume = 2000 ft3; combustion_air = two_openings; air_duct = direct; opening_gross_area = <area>; louver = <louver>; opening_free_area = <free>
    Then code-outdoor-air gives <result> for R1

    Examples:
      | area     | louver | free   | result    |
      | 60 in2   | wood   | ?      | pass      |
      | 59.9 in2 | wood   | ?      | violation |
      | 20 in2   | metal  | ?      | pass      |
      | 19.9 in2 | metal  | ?      | violation |
      | 15 in2   | open   | ?      | pass      |
      | 14.9 in2 | open   | ?      | violation |
      | 60 in2   | metal  | 10 in2 | violation |

  Scenario Outline: Where outdoor openings are
    Given room R1 has combustion_air = <air>; opening_from_top = <top>; opening_from_bottom = <bottom>; opening_least_dimension = <side>
    Then code-outdoor-opening-position gives <result> for R1

    Examples:
      | air          | top     | bottom  | side    | result    |
      | two_openings | 12 in   | 12 in   | 3 in    | pass      |
      | two_openings | 12.1 in | 12 in   | 3 in    | violation |
      | two_openings | 12 in   | 12.1 in | 3 in    | violation |
      | two_openings | 12 in   | 12 in   | 2.99 in | violation |
      | one_opening  | 12 in   | ?       | 3 in    | pass      |
      | one_opening  | 13 in   | ?       | 3 in    | violation |
      | one_opening  | 12 in   | ?       | 2 in    | violation |

  Scenario Outline: A fan: 100 x 0.35 = 35 cfm
    Given room R1 has combustion_air = mechanical; air_supply = <supply>; air_interlock = <interlock>
    Then code-mechanical-air gives <result> for R1
    And it cites <section>

    Examples:
      | supply   | interlock | result    | section |
      | 35 cfm   | yes       | pass      | 304.9   |
      | 34.9 cfm | yes       | violation | 304.9   |
      | 34.9 cfm | no        | violation | 304.9   |
      | 35 cfm   | no        | violation | 304.9.2 |
      | 35 cfm   | ?         | missing   | 304.9   |

  Scenario Outline: A shared lender: 25 x (1 - 2,000 / 5,000) = 15 in2, or 17 in2 less the 400 ft3 of another room
    Given room R2 has use = other; volume = 1000 ft3; open_to = R1
    And room R3 has use = other; volume = 100 ft3; open_to = <opens>
    And appliance A2 has room = R3; input = <input>
    And room R1 has opens_into = other; combustion_air = two_openings; air_duct = direct; opening_free_area = <area>
    Then code-outdoor-air gives <result> for R1

    Examples:
      | opens | input  | area      | result    |
      | R2    | 10 MBH | 17 in2    | pass      |
      | R2    | 10 MBH | 16.99 in2 | review    |
      | R2    | 10 MBH | 15 in2    | review    |
      | R2    | 10 MBH | 14.99 in2 | violation |
      | none  | 10 MBH | 15 in2    | pass      |
      | R2    | 90 MBH | 20 in2    | pass      |
      | R2    | 90 MBH | 19.99 in2 | review    |

  Scenario Outline: The code's metric figures for openings
    Given room R2 has use = other; volume = 9000 ft3
    And room R1 has combustion_air = two_openings; air_from = R2; air_from_other_story = no; indoor_opening_area = 100 in2
    And room R1 has opening_from_top = <top>; opening_from_bottom = <bottom>; opening_least_dimension = <side>
    Then code-indoor-openings gives <result> for R1
    And code-outdoor-opening-position gives <result> for R1

    Examples:
      | top        | bottom     | side      | result    |
      | 305 mm     | 305 mm     | 76 mm     | pass      |
      | 305.001 mm | 305 mm     | 76 mm     | violation |
      | 305 mm     | 305.001 mm | 76 mm     | violation |
      | 305 mm     | 305 mm     | 75.999 mm | violation |

  Scenario Outline: A direct-vent listing says that it is direct-vent
    Given room R1 has combustion_air = indoor
    And appliance A1 has listing = <listing>; direct_vent = <stated>
    Then code-combustion-air gives <result> for R1

    Examples:
      | listing     | stated | result    |
      | direct vent | ?      | nothing   |
      | Direct-Vent | ?      | nothing   |
      | direct vent | no     | violation |
      | power vent  | ?      | violation |

  Scenario: The closet of 303.3 exception 5 has no share in a lender
    Given room R2 has use = other; volume = 1000 ft3; open_to = R1
    And room R3 has use = other; volume = 100 ft3; open_to = R2
    And appliance A2 has room = R3; input = 10 MBH
    And room R1 has opens_into = bedroom; self_closing_door = yes; combustion_air = two_openings; air_duct = direct; opening_free_area = 16 in2
    Then code-outdoor-air gives violation for R1

  Scenario Outline: A free area over the gross area is not believed
    # 100 MBH needs 25 in2, or 20 in2 with the room's own air. A wood louver leaves a quarter.
    Given room R1 has combustion_air = two_openings; air_duct = direct; louver = wood
    And room R1 has opening_free_area = 36 in2; opening_gross_area = <gross>
    Then code-outdoor-air gives <air> for R1
    And code-opening-contradiction gives <warned> for R1

    Examples:
      | gross  | air       | warned  |
      | 36 in2 | pass      | nothing |
      | 30 in2 | violation | warning |

  Scenario: A round opening of 6 in2 is under 3 in across
    Given room R1 has combustion_air = two_openings; opening_from_top = 6 in; opening_from_bottom = 6 in
    And room R1 has opening_gross_area = 6 in2; opening_least_dimension = 3 in
    Then code-opening-contradiction gives warning for R1
    And code-outdoor-opening-position gives violation for R1
