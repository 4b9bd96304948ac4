Feature: The designer's own arithmetic
  The basic building has one 20 ft pipe to 100 MBH, which is 100 cfh.

  Background:
    Given the basic building

  Scenario: With no stated figures there is nothing to compare
    Then stated-demand does not apply
    And stated-longest-run does not apply

  Scenario: Rounding is no fault
    Given pipe P1 has stated_demand = 98 cfh
    And system house has stated_longest_run = 19.6 ft
    Then stated-demand gives pass for P1
    And stated-longest-run gives pass for house

  Scenario: A load that is added up short
    Given pipe P1 has stated_demand = 97.9 cfh
    Then stated-demand gives warning for P1
    And it cites 8b(7)(h)

  Scenario: A run that is added up short
    Given system house has stated_longest_run = 19.58 ft
    Then stated-longest-run gives warning for house
    And it cites 8b(7)(c)

  Scenario: A pipe that no supply reaches has no demand to compare
    Given pipe P2 has from = here; to = there; stated_demand = 10 cfh
    Then stated-demand gives nothing for P2

  Scenario: The stated run sizes a pipe that has no length
    Table 4 gives 1 in 465 cfh over 20 ft, but 285 cfh over 50 ft.

    Given pipe P1 has length = ?
    And system house has stated_longest_run = 50 ft
    And appliance A1 has input = 400 MBH
    Then pipe-size gives violation for P1
    And stated-longest-run does not apply
