Feature: Fuel Gas Code 408, drips and sediment traps

  Background:
    Given the basic building

  Scenario: Slope and drips are for gas that may be wet
    Then code-wet-gas gives review for house
    And it says "0.25 in every 15 ft"
    Given the gas has wet = yes
    Then code-wet-gas gives review for house
    Given the gas has wet = no
    Then code-wet-gas does not apply

  Scenario Outline: Which appliances need a trap
    Given appliance A1 has type = <type>; sediment_trap = <trap>
    Then code-sediment-trap gives <result> for A1

    Examples:
      | type          | trap | result    |
      | furnace       | yes  | pass      |
      | furnace       | no   | violation |
      | furnace       | ?    | missing   |
      | built_in_oven | yes  | pass      |
      | built_in_oven | no   | review    |
      | built_in_top  | no   | review    |
      | gas_light     | no   | nothing   |
      | range         | no   | nothing   |
      | dryer         | no   | nothing   |
      | dryer_type_1  | no   | nothing   |
      | dryer_type_2  | no   | nothing   |
      | fireplace     | no   | nothing   |
      | grill         | no   | nothing   |

  Scenario Outline: An unvented fireplace indoors is a room heater
    Given appliance A1 has type = fireplace; vented = no; listing = unvented; sediment_trap = <trap>
    And room R1 has use = <use>; volume = ?
    Then code-sediment-trap gives <result> for A1

    Examples:
      | use      | trap | result  |
      | other    | no   | review  |
      | other    | yes  | pass    |
      | other    | ?    | missing |
      | outdoors | no   | nothing |

  Scenario Outline: Another unvented appliance is not in doubt
    Given appliance A1 has type = <type>; vented = no; sediment_trap = no
    Then code-sediment-trap gives <result> for A1

    Examples:
      | type        | result    |
      | room_heater | violation |
      | range       | nothing   |
