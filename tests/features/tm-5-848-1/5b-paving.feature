Feature: TM 5-848-1 paragraph 5b, lines under paving and heavy traffic
  A street 30 ft wide crosses M2, which runs from (100, 0) to (500, 0).

  Background:
    Given the basic site
    And pavement street has geometry = [[200, -50], [230, -50], [230, 50], [200, 50]]

  Scenario: A line under paving is a warning, with its length
    Then under-pavement gives warning for M2
    And it cites 5b
    And it says "under street for 30 ft"
    And under-pavement gives pass for M3

  Scenario: What lies under two pavements counts once
    Given pavement apron has geometry = [[220, -10], [270, -10], [270, 10], [220, 10]]
    Then under-pavement gives warning for M2
    And it says "for 70 ft"
    And it involves street and apron

  Scenario: An oblique crossing is longer than the street is wide
    Given pavement street has geometry = [[200, 50], [240, 50], [240, 150], [200, 150]]
    Then under-pavement gives warning for M4
    And it says "for 50 ft"

  Scenario Outline: A line within 0.1 ft of the edge is not under the paving
    Given pavement street has geometry = [[200, <edge>], [400, <edge>], [400, -30], [200, -30]]
    And pipe M2 has cover = 18 in
    Then under-pavement gives <under> for M2
    And pavement-protection gives <protection> for M2

    Examples:
      | edge  | under   | protection |
      | 0     | pass    | nothing    |
      | 0.1   | pass    | nothing    |
      | 0.101 | warning | violation  |

  Scenario Outline: Under paving, a line is cased or has 2 ft of cover
    Given pipe M2 has cover = <cover>; cased = <cased>
    Then pavement-protection gives <result> for M2
    And it cites 5b

    Examples:
      | cover    | cased | result    |
      | 2 ft     | no    | pass      |
      | 609.6 mm | no    | pass      |
      | 23.9 in  | no    | violation |
      | 609 mm   | no    | violation |
      | 12 in    | yes   | pass      |
      | ?        | yes   | pass      |
      | 30 in    | ?     | pass      |
      | 12 in    | ?     | missing   |
      | ?        | no    | missing   |

  Scenario: So is a service
    Given pavement drive has geometry = [[550, -50], [562, -50], [562, 50], [550, 50]]
    Then pavement-protection gives violation for S1
    And it says "under drive for 12 ft"
    And it says "lower it by at least 6 in"

  Scenario Outline: A line over the street, or paving that is gone, raises nothing
    Given pipe M2 has cover = 12 in
    And <change>
    Then under-pavement gives <result> for M2
    And pavement-protection gives nothing for M2

    Examples:
      | change                                      | result  |
      | pipe M2 has placement = exterior; cover = ? | nothing |
      | pavement street has status = abandoned      | pass    |

  Scenario: With no pavements submitted, only a shallow line lacks a verdict on its protection
    Given the pavements are not submitted
    Then under-pavement gives missing for M2
    And it asks for pavements
    And pavement-protection gives pass for M2
    And pavement-protection gives missing for S1
