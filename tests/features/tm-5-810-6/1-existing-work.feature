Feature: TM 5-810-6 paragraph 1, existing work
  The manual does not authorize changing old work only to meet it. A failure is a warning where
  everything that it involves exists already, unless it concerns capacity or a dangerous pressure.

  Background:
    Given the basic building

  Scenario Outline: A fault in an existing pipe is a warning
    Given pipe P1 has placement = buried; cathodic_protection = no; status = <status>
    Then building-cathodic-protection gives <result> for P1
    And it cites 6a

    Examples:
      | status    | result    |
      | new       | violation |
      | existing  | warning   |

  Scenario: Abandoned pipe is not judged
    Given pipe P1 has placement = buried; cathodic_protection = no; status = abandoned
    Then building-cathodic-protection does not apply

  Scenario: A fault in an existing appliance is a warning
    Given appliance A1 has coupling = no; status = existing
    Then appliance-shutoff gives warning for A1

  Scenario Outline: A system's fault is a warning only if its pipe exists too
    Given system house has cathodic_test_stations = 0; status = <system>
    And pipe P1 has placement = buried; status = <pipe>
    Then building-cathodic-test-stations gives <result> for house

    Examples:
      | system   | pipe     | result    |
      | existing | existing | warning   |
      | existing | new      | violation |
      | new      | existing | violation |

  Scenario Outline: A new heater may not overload an existing room
    Given room R1 has status = existing
    And appliance A1 has type = room_heater; vented = no; input = 40 MBH; status = <heater>
    Then unvented-input gives <result> for R1

    Examples:
      | heater   | result    |
      | existing | warning   |
      | new      | violation |

  Scenario: Capacity, connection and pressure are never excused
    Given system house has operating_pressure = 15 psig; status = existing
    And building B1 has status = existing
    And pipe P1 has size = 1/4; status = existing
    And appliance A1 has status = existing
    And appliance A2 has node = nowhere; input = 10 MBH; status = existing
    Then pipe-size gives violation for P1
    And appliance-connected gives violation for A2
    And occupied-building-pressure gives violation for house

  Scenario Outline: Data missing for old construction is a warning, unless sizing needs it
    Given pipe P1 has placement = buried; length = ?; status = <status>
    Then building-cathodic-protection gives missing for P1
    And its level is <level>
    And pipe-size gives missing for P1
    And its level is error

    Examples:
      | status   | level   |
      | new      | error   |
      | existing | warning |

  Scenario Outline: New pipe on an existing system is designed for the full rating
    Given system house has design_pressure = 5 psig; status = existing
    And pipe P1 has status = <pipe>
    Then design-rating gives <result> for house
    Given system house has design_pressure = ?
    Then design-rating gives missing for house
    And its level is <level>

    Examples:
      | pipe     | result    | level   |
      | existing | warning   | warning |
      | new      | violation | error   |

  Scenario Outline: A new room may not be built round an existing appliance that it makes unsafe
    Given appliance A1 has type = <type>; listing = unvented; vented = no; status = existing
    And room R1 has use = bedroom; transient = yes
    Then <rule> gives violation for A1
    And it involves R1
    Given room R1 has status = existing
    Then <rule> gives warning for A1

    Examples:
      | type                       | rule                  |
      | room_heater                | transient-room-heater |
      | single_faucet_water_heater | single-faucet-heater  |
      | single_faucet_water_heater | venting-required      |
      | dryer_type_1               | venting-required      |

  Scenario: The room is no part of a fault that it does not cause
    Given appliance A1 has vented = no; status = existing
    Then venting-required gives warning for A1

  Scenario: A status that is not known is asked for
    Given every pipe has status = TBD
    Then building-status gives missing for P1
    And it asks for status

  Scenario: A status that is known is not asked for
    Given every pipe has status = existing
    Then building-status does not apply
