Feature: TM 5-848-1 paragraph 2, existing work
  The manual is also for analyzing existing systems, and has no clause that excuses them. A failure
  stands. Data missing for old construction is a warning, unless pressure or flow hangs on it.

  Background:
    Given the basic site

  Scenario: A fault in existing work is not lowered
    Given every pipe has status = existing; cover = 18 in
    And pipe F1 has cathodic_protection = no
    And station CS has status = existing; bypass = unregulated
    Then main-cover gives violation for M2
    And cathodic-protection gives violation for F1
    And regulator-bypass gives violation for CS

  Scenario Outline: Data missing for old construction is a warning
    Given <record> has <field> = ?; status = new
    Then <rule> gives missing for <element>
    And it asks for <field>
    And its level is error
    Given <record> has status = existing
    Then <rule> gives missing for <element>
    And its level is warning

    Examples:
      | record      | field               | rule                | element |
      | pipe M2     | cover               | main-cover          | M2      |
      | pipe F1     | cathodic_protection | cathodic-protection | F1      |
      | station CS  | ventilated          | station-enclosure   | CS      |
      | device D1   | testable            | device-design       | D1      |
      | valve V2    | accessible          | valve-access        | V2      |

  Scenario: An old building is old work only if its service is too
    Given building B1 has service_regulator = ?; status = existing
    Then service-regulator gives missing for B1
    And its level is error
    Given pipe S1 has status = existing
    Then service-regulator gives missing for B1
    And its level is warning

  Scenario: An old system's test stations are still needed where it gains buried steel
    Given system feeder has cathodic_test_stations = ?; status = existing
    Then cathodic-test-stations gives missing for feeder
    And its level is error
    Given pipe F1 has status = existing
    Then cathodic-test-stations gives missing for feeder
    And its level is warning

  Scenario Outline: What pressure and flow hang on is needed for old work too
    Given every system has status = existing
    And every pipe has status = existing
    And every station has status = existing
    And every building has status = existing
    And <record> has <field> = ?
    Then <rule> gives missing for <element>
    And its level is error

    Examples:
      | record        | field          | rule               | element |
      | pipe M2       | size           | delivery-pressure  | B1      |
      | building B1   | connected_load | delivery-pressure  | B1      |
      | building B1   | geometry       | under-building     | M2      |
      | pipe S1       | from           | building-connected | B1      |
      | station CS    | capacity       | regulator-capacity | CS      |
      | station CS    | set_pressure   | operating-pressure | post    |
      | system post   | pressure_class | pressure-class     | post    |
      | system feeder | maop           | equipment-rating   | CS      |

  Scenario Outline: An old main is not excused what a new record leaves out
    Given pipe M2 has status = existing; cover = 18 in
    And pavement street has status = <status>
    Then pavement-protection gives missing for M2
    And it asks for pavements.geometry
    And its level is <level>

    Examples:
      | status   | level   |
      | new      | error   |
      | existing | warning |

  Scenario: A schedule that was not submitted is not excused
    Given pipe M2 has status = existing; cover = 18 in
    And the pavements are not submitted
    Then pavement-protection gives missing for M2
    And its level is error

  Scenario: Abandoned pipe, and the valves on it, are not judged
    Given pipe M1 has status = abandoned; cover = 6 in
    And valve V2 has accessible = no
    Then main-cover gives nothing for M1
    And valve-access gives nothing for V2

  Scenario: A building's own piping is outside the manual
    Given the basic building
    Then gas-data does not apply
    And odorization does not apply
    And plan-contents does not apply
    And referenced-standards does not apply
    And preferred-material does not apply
    And building-connected does not apply
    And valve-access does not apply

  Scenario: A status that is not known is asked for
    Given every pipe has status = TBD
    Then site-status gives missing for M1
    And it asks for status

  Scenario: A status that is known is not asked for
    Given every pipe has status = existing
    Then site-status does not apply
