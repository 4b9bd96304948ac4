Feature: TM 5-848-1 paragraph 5e, valves on mains
  The system post has one valve, V2, on the main from the station to the loop A, B, C.

  Background:
    Given the basic site

  Scenario Outline: Mains above 14 inWC have valves
    Given valve V2 is removed
    And system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    Then main-valves gives <result> for post

    Examples:
      | pressure  | result    |
      | 14.1 inWC | violation |
      | 36 mbar   | violation |
      | 35 mbar   | nothing   |
      | 14 inWC   | nothing   |

  Scenario Outline: A valve on a service, or an abandoned one, does not count
    Given valve V2 has <values>
    Then main-valves gives violation for post
    And it cites 5e(1)

    Examples:
      | values             |
      | pipe = S1          |
      | status = abandoned |

  Scenario: A system with no mains needs none
    Given pipe M3 is removed
    And pipe M4 is removed
    And every pipe has role = service
    Then main-valves does not apply

  Scenario: The reviewer is told the worst that one shutdown does
    Given node C feeds 4 houses of 100 MBH each on system post
    Then main-valves gives review for post
    And it cites 5e(1)
    And it says "cuts off is 5. That section is closed by V2."

  Scenario: On a valved loop, only the section's own buildings lose gas
    Given node C feeds 4 houses of 100 MBH each on system post
    And system post has supply = B
    And these valves:
      | id | pipe   |
      | V3 | M3     |
      | V4 | M4     |
      | V5 | M2     |
      | V6 | to-C-1 |
    Then main-valves gives review for post
    And it says "cuts off is 4. That section is closed by V3 and V4."

  Scenario: Buildings behind a station lose gas with it
    Given node C feeds 4 houses of 100 MBH each on system post
    Then main-valves gives review for feeder
    And it says "cuts off is 5."

  Scenario: One valve on a loop isolates nothing
    Given valve V2 has pipe = M3
    Then main-valves gives review for post
    And it says "cuts off is 1. "

  Scenario: Without the buildings, the reviewer gets no figure
    Given the buildings are not submitted
    Then main-valves gives review for post
    And it says "ground and users. "

  Scenario Outline: Valves that cannot be placed are asked for
    Given <change>
    Then main-valves gives missing for post
    And it asks for <field>

    Examples:
      | change                       | field       |
      | the valves are not submitted | valves      |
      | valve V2 has pipe = ?        | valves.pipe |

  Scenario: Systems that are joined share a valve, and a part that stands alone needs its own
    Given system annex has kind = distribution; operating_pressure = 30 psig
    And pipe X1 has system = annex; role = main; from = C; to = D
    Then main-valves gives review for annex
    Given station DS has kind = district; inlet = tap; outlet = E; set_pressure = 30 psig
    And pipe X2 has system = annex; role = main; from = E; to = F
    Then main-valves gives violation for annex

  Scenario: A system of services alone is not asked for the valves of the mains that it taps
    Given valve V2 is removed
    And system annex has kind = distribution; operating_pressure = 30 psig
    And pipe S1 has system = annex
    Then main-valves gives violation for post
    And main-valves gives nothing for annex

  Scenario: A valve on a line to one meter shuts no main, whatever the line is called
    Given pipe S1 has role = main
    And valve V2 has pipe = S1
    Then main-valves gives violation for post

  Scenario Outline: A lone main to one meter needs its valve
    Given pipe S1 has role = main; from = out
    And pipe M1 is removed
    And pipe M2 is removed
    And pipe M3 is removed
    And pipe M4 is removed
    And valve V2 has pipe = <pipe>
    Then main-valves gives <result> for post

    Examples:
      | pipe | result    |
      | S1   | review    |
      | F1   | violation |

  Scenario: Nor does one on the first length of a service
    Given pipe S1 has to = bend
    And pipe S2 has system = post; role = service; from = bend; to = meter
    And valve V2 has pipe = S1
    Then main-valves gives violation for post
