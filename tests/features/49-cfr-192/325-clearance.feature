Feature: 49 CFR 192.325(b), the clearance of mains
  Main M2 runs from x = 100 to 500 ft along y = 0, with 30 in of cover. Service S1 goes on to 600 ft.

  Background:
    Given the basic site

  Scenario Outline: A main that follows a utility, or meets one at its own depth, goes to the reviewer
    Given utility W1 has kind = water; cover = <cover>; geometry = <route>
    Then main-clearance gives <result> for M2

    Examples:
      | cover   | route                | result  |
      | 30 in   | [[200, -0.3], [400, -0.3]]   | review  |
      | 60 in   | [[200, -1.99], [400, -1.99]] | review  |
      | 30 in   | [[200, -2.01], [400, -2.01]] | nothing |
      | 60 in   | [[200, -1], [206.6, -1]]     | review  |
      | 60 in   | [[200, -1], [206.5, -1]]     | nothing |
      | 41.9 in | [[300, -20], [300, 20]]      | review  |
      | 42 in   | [[300, -20], [300, 20]]      | nothing |
      | 18.1 in | [[300, -20], [300, 20]]      | review  |
      | 18 in   | [[300, -20], [300, 20]]      | nothing |
      | ?       | [[300, -20], [300, 20]]      | nothing |

  Scenario Outline: The finding says what was found
    Given utility W1 has kind = water; cover = 30 in; geometry = <route>
    Then main-clearance gives review for M2
    And it says "<words>"

    Examples:
      | route           | words         |
      | [[200, -1], [400, -1]]  | follows W1    |
      | [[300, -20], [300, 20]] | covers differ |

  Scenario Outline: So does one that is said to lie with a utility
    Given pipe M2 has <field> = yes
    Then main-clearance gives review for M2
    And it says "is said to"

    Examples:
      | field          |
      | shared_trench  |
      | beside_utility |

  Scenario: A service, and a main above ground, are outside the paragraph
    Given utility W1 has kind = water; cover = 30 in; geometry = [[200, -1], [590, -1]]
    And pipe M2 has placement = exterior; cover = ?
    Then main-clearance gives nothing for S1
    And main-clearance gives nothing for M2

  Scenario: A run of exactly 10 ft is raised only for its depth
    Given node tap has x = -10
    And valve V1 has offset = 5 ft
    And utility W1 has kind = water; cover = 60 in; geometry = [[-50, 1], [1, 1]]
    Then main-clearance gives nothing for F1
    Given utility W1 has cover = 30 in
    Then main-clearance gives review for F1
    And it says "covers differ"
