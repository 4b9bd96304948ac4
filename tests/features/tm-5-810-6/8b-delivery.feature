Feature: TM 5-810-6 paragraph 8b(7)(b), the pressure that the site delivers to a building
  The site's pipes are so large that they lose next to nothing. The house has 20 ft of 1 in, which
  loses 0.5 inWC at 465 cfh, and so 0.5 x (100 / 465) ^ 1.85 = 0.03 inWC at 100 cfh.

  Background:
    Given the basic site
    And system house has kind = building; building = B1; supply = meter
    And system house has operating_pressure = 7 inWC; allowable_drop = 0.5 inWC
    And pipe P1 has system = house; from = meter; to = outlet; material = steel; size = 1; schedule = 40
    And pipe P1 has placement = interior; length = 20 ft
    And appliance A1 has node = outlet; input = 100 MBH
    And building B1 has connected_load = ?; service_regulator = no

  Scenario: With no service regulator, the house gets the main's pressure
    Then zone-supply gives violation for house
    And it cites 8b(7)(b)
    And it says "sized for 7 inWC, but gets 30 psig"
    Given building B1 has service_regulator = yes
    Then zone-supply gives pass for house

  Scenario Outline: Every outlet gets 7 - 0.5 = 6.5 inWC at least
    Given system post has operating_pressure = <delivered>
    And station CS has set_pressure = <delivered>
    Then zone-supply gives <result> for house

    Examples:
      | delivered | result    |
      | 8 inWC    | pass      |
      | 6.7 inWC  | pass      |
      | 6.52 inWC | violation |
      | 5 inWC    | violation |

  Scenario: A closed valve on the site leaves the house without gas
    Given valve V2 has closed = yes
    And building B1 has service_regulator = yes
    Then zone-supply gives violation for house
    And it says "no live pipe joins to a supply"

  Scenario: Piping that is too small is not blamed on the site
    Given system post has operating_pressure = 8 inWC
    And station CS has set_pressure = 8 inWC
    And pipe P1 has size = 1/4
    Then zone-supply gives pass for house
    And pipe-size gives violation for P1

  Scenario Outline: With next to no load, the site delivers just what its station is set to
    Given system post has operating_pressure = <delivered>
    And station CS has set_pressure = <delivered>
    And system house has operating_pressure = <sized for>
    And appliance A1 has input = 0.001 cfh
    And pipe P1 has length = <length>
    Then zone-supply gives <result> for house

    Examples: Above 14 inWC, 1% is rounding
      | delivered   | sized for | length | result    |
      | 2.02 psig   | 2 psig    | 20 ft  | pass      |
      | 2.0202 psig | 2 psig    | 20 ft  | violation |

    Examples: The drop matters only where less is delivered
      | delivered | sized for | length | result |
      | 6.5 inWC  | 7 inWC    | 20 ft  | pass   |
      | 7 inWC    | 7 inWC    | ?      | pass   |

  Scenario: A site that cannot deliver the load still puts its whole pressure on the house at rest
    Given building B1 has connected_load = 5000000 MBH
    Then zone-supply gives violation for house

  Scenario: A house whose service is joined to no main gets no gas
    Given building B1 has service_regulator = yes
    And pipe S1 has from = elsewhere
    Then zone-supply gives violation for house
    And it cites 8b(7)
    And it says "no live pipe joins to a supply"
