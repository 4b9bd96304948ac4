Feature: TM 5-810-6 paragraph 2, the pressure that the manual covers

  Background:
    Given the basic building

  Scenario Outline: Half a pound is the most that the manual covers
    Given system house has operating_pressure = <pressure>
    Then building-pressure gives <result> for house
    And it cites 2

    Examples:
      | pressure   | result  |
      | 7 inWC     | pass    |
      | 0.5 psig   | pass    |
      | 14 inWC    | pass    |
      | 14.01 inWC | warning |
      | 3483.76 Pa | pass    |
      | 3.5 kPa    | pass    |
      | 3.51 kPa   | warning |
      | 2 psig     | warning |

  Scenario: An unstated pressure is asked for
    Given system house has operating_pressure = ?
    Then building-pressure gives missing for house
    And it asks for operating_pressure
    And it cites 2

  Scenario: A distribution system is outside this manual
    Given the basic site
    Then building-pressure does not apply
    And wall-thickness does not apply
