Feature: TM 5-810-6 paragraph 8b(5), corrugated stainless tubing
  The manual has no table for it and no equation fits it, so it takes its maker's table. The
  figures here are made up.

  Background:
    Given the basic building
    And pipe P1 has material = csst; size = 3/4; schedule = ?; joint = mechanical
    And these capacities:
      | id | table | size | length | capacity | drop     | inlet_pressure | specific_gravity |
      | a  | low   | 3/4  | 20 ft  | 100 cfh  | 0.5 inWC | 7 inWC         | 0.6              |
      | b  | low   | 3/4  | 40 ft  | 70 cfh   | 0.5 inWC | 7 inWC         | 0.6              |
      | c  | low   | 1    | 40 ft  | 150 cfh  | 0.5 inWC | 7 inWC         | 0.6              |

  Scenario: It takes the row of its length, or the next longer
    Then pipe-size gives pass for P1
    And sizing-method gives review for house
    Given pipe P1 has length = 21 ft
    Then pipe-size gives violation for P1
    And it cites 8b(5)
    And it says "carries 70 cfh over a run of 21 ft to the farthest outlet (Maker's table low, read at 40 ft)"
    And it says "passes: 1 in"

  Scenario Outline: Without a table it is not sized, even with a bore
    Given <absence>
    And pipe P1 has inside_diameter = 0.7 in
    Then pipe-size gives missing for P1
    And it asks for capacities

    Examples:
      | absence                          |
      | the capacities are not submitted |
      | there are no capacities          |

  Scenario Outline: Nothing is read beyond the table
    Given <change>
    Then pipe-size gives missing for P1

    Examples:
      | change                                     |
      | pipe P1 has length = 41 ft                 |
      | pipe P1 has size = 1/2                     |
      | pipe P1 has size = ?                       |
      | pipe P1 has capacity_table = other         |
      | system house has allowable_drop = 0.3 inWC |
      | every capacity has inlet_pressure = 2 psig |
      | capacity a has drop = ?                    |

  Scenario: A greater drop than the table's is on the safe side
    Given system house has allowable_drop = 1 inWC
    Then pipe-size gives pass for P1

  Scenario: With two tables, the pipe names its own
    Given capacity b has table = other
    Then pipe-size gives missing for P1
    And it asks for capacity_table
    Given pipe P1 has capacity_table = other
    Then pipe-size gives violation for P1

  Scenario Outline: A heavier gas lowers the figure by the root of the gravities' ratio
    Given the gas has specific_gravity = <gas>
    And every capacity has specific_gravity = <table>
    And appliance A1 has input = 101 MBH
    Then pipe-size gives violation for P1
    And it says "carries <capacity> cfh"

    Examples:
      | gas  | table | capacity |
      | 0.70 | 0.6   | 100      |
      | 0.50 | 0.6   | 100      |
      | 2.4  | 0.6   | 50       |
      | 0.65 | 0.384 | 80       |

  Scenario Outline: A table in heat holds only for its own gas
    Given the gas has kind = <kind>; specific_gravity = <gas>; heating_value = <heat> Btu/ft3
    And every capacity has capacity = 160 MBH; specific_gravity = <table>
    Then pipe-size gives <result> for P1

    Examples:
      | kind         | heat | gas  | table | result  |
      | lpg          | 2500 | 1.52 | 1.52  | pass    |
      | natural      | 1000 | 0.6  | 0.6   | pass    |
      | natural      | 1000 | 0.6  | 1.52  | missing |
      | manufactured | 550  | 0.6  | 0.6   | missing |
