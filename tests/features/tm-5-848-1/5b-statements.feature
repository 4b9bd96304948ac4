Feature: TM 5-848-1 paragraph 5b, statements in place of coordinates
  M2 is a polyethylene main from (100, 0) to (500, 0), and S1 is a polyethylene service.

  Background:
    Given the basic site

  Scenario Outline: A statement settles what the plan leaves out
    Given the <schedule> are not submitted
    And pipe <pipe> has cover = 14 in; <statement>
    Then <rule> gives <result> for <pipe>

    Examples:
      | schedule  | pipe | statement            | rule                | result    |
      | buildings | M2   | under_building = no  | under-building      | pass      |
      | buildings | M2   | under_building = yes | under-building      | violation |
      | pavements | M2   | under_paving = no    | under-pavement      | pass      |
      | pavements | M2   | under_paving = yes   | under-pavement      | warning   |
      | pavements | M2   | under_paving = no    | pavement-protection | nothing   |
      | pavements | M2   | under_paving = yes   | pavement-protection | violation |
      | pavements | S1   | under_paving = no    | service-cover       | pass      |
      | pavements | S1   | under_paving = yes   | service-cover       | violation |
      | utilities | M2   | beside_utility = no  | shared-trench       | pass      |
      | utilities | M2   | beside_utility = yes | shared-trench       | review    |
      | utilities | M2   | below_utility = no   | crossing-above      | pass      |
      | utilities | M2   | below_utility = yes  | crossing-above      | warning   |
      | utilities | M2   | near_heat = no       | plastic-temperature | nothing   |
      | utilities | M2   | near_heat = yes      | plastic-temperature | missing   |
      | utilities | S1   | near_heat = no       | service-near-heat   | nothing   |
      | utilities | S1   | near_heat = yes      | service-near-heat   | missing   |

  Scenario: A finding that rests on a statement says so
    Given the buildings are not submitted
    And the pavements are not submitted
    And pipe M2 has under_building = yes; under_paving = yes
    Then under-building gives violation for M2
    And it says "attested"
    And under-pavement gives warning for M2
    And it says "attested"

  Scenario Outline: What the plan shows governs
    Given building shop has geometry = [[200, -20], [260, -20], [260, 20], [200, 20]]
    And pipe M2 has under_building = <statement>
    Then under-building gives violation for M2
    And it says "under building shop for 60 ft"

    Examples:
      | statement |
      | no        |
      | yes       |

  Scenario: A denial does not hide a utility on the plan
    Given utility U has kind = steam; cover = 20 in; geometry = [[200, -9], [200, 1], [300, 1]]
    And pipe M2 has near_heat = no; beside_utility = no; below_utility = no
    Then plastic-temperature gives missing for M2
    And shared-trench gives review for M2
    And crossing-above gives warning for M2

  Scenario: Heat that is attested counts, though the plan does not show it
    Given pipe M2 has near_heat = yes
    Then plastic-temperature gives missing for M2

  Scenario: A statement counts where the plan shows just the run that is allowed
    Given utility W has kind = water; geometry = [[200, 1], [210, 1]]
    And pipe M2 has beside_utility = yes
    Then shared-trench gives review for M2

  Scenario: With no statement, a line above ground does not hold up the verdict
    Given the buildings are not submitted
    And pipe F1 has placement = exterior; cover = ?
    Then under-building gives missing for F1
    And its level is warning

  Scenario: An admitted hazard stands, though the plan is complete and does not show it
    Given pipe S1 has cover = 14 in; under_paving = yes
    And pipe M2 has under_building = yes
    Then pavement-protection gives violation for S1
    And service-cover gives violation for S1
    And under-pavement gives warning for S1
    And under-building gives violation for M2
    And it says "attested"

  Scenario Outline: A line above ground that is drawn within a building, and attested to be under it
    Given building shop has geometry = [[200, -20], [260, -20], [260, 20], [200, 20]]
    And pipe M2 has placement = exterior; cover = ?; under_building = <statement>
    Then under-building gives <result> for M2

    Examples:
      | statement | result    |
      | no        | review    |
      | yes       | violation |
