Feature: UFGS 23 11 20 3.19, testing

  Scenario Outline: The test is to 3 psig, and above the working pressure
    Given the basic building
    And the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And system house has operating_pressure = <working>
    And pipe P1 has test_pressure = <test>
    Then facility-test-pressure gives <result> for P1

    Examples:
      | gas     | working | test      | result    |
      | natural | 7 inWC  | 3 psig    | pass      |
      | natural | 7 inWC  | 10 psig   | pass      |
      | natural | 7 inWC  | 2.99 psig | violation |
      | natural | 7 inWC  | ?         | missing   |
      | natural | 5 psig  | 5 psig    | review    |
      | natural | 5 psig  | 3 psig    | review    |
      | lpg     | 11 inWC | 3 psig    | review    |

  Scenario Outline: It is held for 10 minutes
    Given the basic building
    And the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And pipe P1 has test_duration = <time>
    Then facility-test-duration gives <result> for P1

    Examples:
      | gas     | time    | result    |
      | natural | 10 min  | pass      |
      | natural | 30 min  | pass      |
      | natural | 9.9 min | violation |
      | natural | ?       | missing   |
      | lpg     | 5 min   | nothing   |

  Scenario Outline: It uses air or an inert gas
    Given the basic building
    And pipe P1 has test_medium = <medium>
    Then facility-test-medium gives <result> for P1

    Examples:
      | medium         | result    |
      | air            | pass      |
      | nitrogen       | pass      |
      | carbon_dioxide | pass      |
      | inert_gas      | pass      |
      | oxygen         | violation |
      | fuel_gas       | violation |
      | water          | violation |
