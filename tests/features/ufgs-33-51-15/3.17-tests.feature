Feature: UFGS 33 51 15, 3.17, tests, and the checklist

  Background:
    Given the basic site

  Scenario Outline: Steel mains. With 2t/D a tenth, 35000 psi yields at 3500 psig and unknown steel at 2400
    Given system feeder has operating_pressure = <runs> psig; maop = <maop> psig
    And pipe F1 has schedule = ?; wall_thickness = 0.225 in; yield_strength = <strength>; test_pressure = <test> psig; test_medium = <medium>
    Then pipeline-test-pressure gives <result> for F1

    Examples:
      | strength    | runs   | maop | test  | medium | result    |
      | ?           | 0.99   | 1    | 10    | ?      | pass      |
      | ?           | 0.99   | 1    | 9.99  | ?      | violation |
      | ?           | 1      | 1    | 89.9  | ?      | violation |
      | ?           | 99.9   | 60   | 90    | ?      | pass      |
      | ?           | 100    | 60   | 99.9  | ?      | violation |
      | ?           | 100    | 100  | 100   | ?      | pass      |
      | ?           | 100    | 125  | 124   | ?      | violation |
      | ?           | 99     | 100  | 800   | ?      | pass      |
      | 35000 psi   | 99     | 100  | 800   | ?      | pass      |
      | ?           | 100    | 100  | 480   | ?      | pass      |
      | ?           | 100    | 100  | 480.1 | ?      | missing   |
      | 35000 psi   | 100    | 100  | 700   | ?      | pass      |
      | 35000 psi   | 100    | 100  | 700.1 | ?      | violation |
      | 35000 psi   | 1049.9 | 1200 | 1500  | water  | review    |
      | 35000 psi   | 1050   | 1200 | 1500  | water  | pass      |
      | 35000 psi   | 1050   | 1200 | 1499  | water  | violation |
      | 35000 psi   | 1050   | 1200 | 1500  | air    | violation |
      | ?           | 720    | 800  | 1000  | water  | missing   |

  Scenario Outline: Services and plastic
    Given system feeder has operating_pressure = 900 psig
    And system post has operating_pressure = <runs> psig; maop = <maop> psig
    And station CS has set_pressure = <runs> psig
    And pipe <pipe> has material = <material>; standard = ?; dr = ?; size = 4; wall_thickness = 0.225 in; test_pressure = <test>
    Then pipeline-test-pressure gives <result> for <pipe>

    Examples:
      | pipe | material     | runs  | maop | test      | result    |
      | S1   | steel        | 40    | 40   | 50 psig   | pass      |
      | S1   | steel        | 40    | 40   | 49.9 psig | violation |
      | S1   | steel        | 40.01 | 41   | 89.9 psig | violation |
      | S1   | steel        | 41    | 41   | 90 psig   | pass      |
      | S1   | steel        | 100   | 100  | 600 psig  | pass      |
      | S1   | steel        | 719.9 | 720  | 720 psig  | pass      |
      | S1   | steel        | 720   | 720  | 720 psig  | missing   |
      | M1   | copper       | 720   | 720  | 720 psig  | pass      |
      | M1   | polyethylene | 30    | 60   | 90 psig   | pass      |
      | M1   | polyethylene | 30    | 60   | 89.9 psig | violation |
      | M1   | polyethylene | 30    | 30   | 50 psig   | pass      |
      | M1   | polyamide    | 30    | 30   | 50 psig   | pass      |
      | M1   | fiberglass   | 30    | 30   | 50 psig   | pass      |
      | M1   | polyethylene | 30    | 30   | 49.9 psig | violation |
      | M1   | polyethylene | 30    | 30   | ?         | missing   |

  Scenario Outline: How long a test lasts
    Given system feeder has operating_pressure = <runs> psig
    And pipe F1 has material = <material>; schedule = ?; wall_thickness = 0.225 in; yield_strength = <strength>; test_duration = <time>
    Then pipeline-test-duration gives <result> for F1

    Examples:
      | material     | strength    | runs | time     | result    |
      | steel        | ?           | 100  | 24 h     | pass      |
      | steel        | ?           | 100  | 1439 min | violation |
      | steel        | ?           | 100  | ?        | missing   |
      | steel        | ?           | 720  | 8 h      | missing   |
      | steel        | ?           | 719  | 8 h      | violation |
      | steel        | ?           | 720  | 24 h     | pass      |
      | steel        | 35000 psi   | 1049 | 8 h      | violation |
      | steel        | 35000 psi   | 1050 | 8 h      | pass      |
      | steel        | 20000 psi   | 600  | 8 h      | pass      |
      | copper       | ?           | 1050 | 8 h      | violation |
      | steel        | 35000 psi   | 1050 | 479 min  | violation |
      | polyethylene | ?           | 100  | 8 h      | pass      |
      | polyamide    | ?           | 100  | 1 h      | pass      |
      | fiberglass   | ?           | 100  | 1 h      | pass      |
      | polyethylene | ?           | 100  | 481 min  | violation |
      | polyethylene | ?           | 100  | 24 h     | violation |

  Scenario: The checklist
    Then pipeline-federal gives review for project
    And pipeline-products gives review for project
    And pipeline-installation gives review for project
    And pipeline-lpg does not apply

  Scenario: The checklist for LPG
    Given the gas has kind = lpg; specific_gravity = ?; heating_value = ?
    Then pipeline-lpg gives review for post

  Scenario: A building's new pipe is no new work on the site
    Given every pipe has status = existing
    And system house has kind = building; supply = inside
    And pipe G1 has system = house; from = inside; to = range; placement = interior
    Then pipeline-products does not apply
    And pipeline-installation does not apply

  Scenario: Steel of 20,000 psi is at 35% of its yield at 700 psig, and takes a strength test
    Given system feeder has operating_pressure = 700 psig; maop = 700 psig
    And pipe F1 has schedule = ?; wall_thickness = 0.225 in; yield_strength = 20000 psi
    And pipe F1 has test_pressure = 875 psig; test_medium = water; test_duration = 8 h
    Then pipeline-test-pressure gives pass for F1
    And pipeline-test-duration gives pass for F1

  Scenario: Only the test pressure is asked for at first
    Given system feeder has operating_pressure = 1000 psig; maop = 1000 psig
    Then pipeline-test-pressure gives missing for F1
    And it asks for test_pressure

  Scenario Outline: The test medium
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And pipe M1 has test_medium = <medium>; status = <status>
    Then pipeline-test-medium gives <result> for M1

    Examples:
      | gas     | medium         | status   | result    |
      | natural | water          | new      | pass      |
      | natural | air            | new      | pass      |
      | natural | nitrogen       | new      | pass      |
      | natural | carbon_dioxide | new      | pass      |
      | natural | inert_gas      | new      | pass      |
      | natural | fuel_gas       | new      | pass      |
      | natural | oxygen         | new      | violation |
      | lpg     | fuel_gas       | new      | violation |
      | natural | ?              | new      | missing   |
      | natural | oxygen         | existing | nothing   |

  Scenario Outline: An MAOP above the 700 psig that gives 20% of the yield leaves no test that meets both
    Given system feeder has operating_pressure = <runs> psig; maop = <maop> psig
    And pipe F1 has material = <material>; form = pipe; schedule = ?; wall_thickness = 0.225 in; yield_strength = 35000 psi; test_pressure = <maop> psig
    Then pipeline-test-pressure gives <result> for F1

    Examples:
      | material | runs | maop | result |
      | steel    | 100  | 700  | pass   |
      | steel    | 100  | 701  | review |
      | steel    | 99   | 701  | pass   |
      | copper   | 100  | 900  | pass   |
