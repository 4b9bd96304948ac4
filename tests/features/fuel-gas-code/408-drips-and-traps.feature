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
