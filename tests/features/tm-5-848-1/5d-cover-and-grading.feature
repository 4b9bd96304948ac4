Feature: TM 5-848-1 paragraph 5d, cover and grading

  Background:
    Given the basic site

  Scenario Outline: A main has 2 ft of cover, cased or not
    Given pipe M2 has cover = <cover>; cased = <cased>
    Then main-cover gives <result> for M2
    And it cites 5d

    Examples:
      | cover    | cased | result    |
      | 2 ft     | no    | pass      |
      | 24 in    | no    | pass      |
      | 609.6 mm | no    | pass      |
      | 23.9 in  | no    | violation |
      | 0.6 m    | no    | violation |
      | 18 in    | yes   | violation |
      | ?        | no    | missing   |

  Scenario: The fix says how far
    Given pipe M2 has cover = 18 in
    Then main-cover gives violation for M2
    And it says "Lower the main by at least 6 in."

  Scenario: The figure is for mains, so a shallow pipe is asked for its role
    Then main-cover gives nothing for S1
    Given pipe S1 has role = ?
    Then main-cover gives missing for S1
    And it asks for role

  Scenario Outline: A main out of the ground goes to the reviewer
    Given pipe M2 has placement = <placement>; cover = ?
    Then main-above-ground gives review for M2
    And it cites 5d
    And main-cover gives nothing for M2

    Examples:
      | placement |
      | exterior  |
      | interior  |

  Scenario: A riser, or a service above ground, does not
    Given pipe M1 has placement = riser
    And pipe S1 has placement = exterior
    Then main-above-ground does not apply

  Scenario Outline: A line for manufactured gas slopes
    Given the gas has kind = manufactured
    And node B has elevation = 100 ft
    And node meter has elevation = <elevation>
    Then line-grading gives <result> for S1
    And it cites 5d

    Examples:
      | elevation | result    |
      | 100.1 ft  | pass      |
      | 99.9 ft   | pass      |
      | 100 ft    | violation |
      | 30.48 m   | violation |
      | ?         | missing   |

  Scenario: Natural gas needs no grading
    Given every node has elevation = 100 ft
    Then line-grading does not apply
    And mixed-gas-grading does not apply

  Scenario: Level pipe for mixed gas goes to the reviewer
    Given the gas has kind = mixed
    And every node has elevation = 100 ft
    And node tap has elevation = 101 ft
    And node B has elevation = 99 ft
    And node C has elevation = 98 ft
    Then mixed-gas-grading gives review for post
    And it cites 5d
    And it involves M1
    And mixed-gas-grading gives nothing for feeder
    And line-grading does not apply

  Scenario: A main that runs indoors is not buried either
    Given pipe M2 has placement = interior; cover = ?
    And building tunnel has geometry = [[90, -20], [510, -20], [510, 20], [90, 20]]
    Then main-above-ground gives review for M2
