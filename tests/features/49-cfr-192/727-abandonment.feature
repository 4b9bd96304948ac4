Feature: 49 CFR 192.727, abandonment

  Background:
    Given the basic site
    And pipe X1 has system = post; from = C; to = old; status = abandoned; disconnect = capped

  Scenario Outline: Abandoned pipe is purged, unless it holds too little gas to matter
    Given pipe X1 has role = <role>; purged = <purged>
    Then abandoned-purge gives <result> for X1
    And it cites 192.727(b)

    Examples:
      | role    | purged | result    |
      | main    | yes    | pass      |
      | main    | no     | violation |
      | main    | ?      | missing   |
      | service | yes    | pass      |
      | service | no     | review    |

  Scenario: Pipe left behind a valve has one finding, under the manual's rule
    Given pipe X1 has disconnect = valve
    Then abandonment gives violation for X1
    And it also cites 49 CFR 192.727(b)

  Scenario: It holds for a system that is abandoned whole
    Given the basic building
    And system old has kind = distribution; status = abandoned
    And every pipe has system = house
    And pipe X1 has system = old; from = a; to = b; role = main; status = abandoned; purged = no
    Then abandoned-purge gives violation for X1
    Given pipe X1 has role = ?
    Then abandoned-purge gives missing for X1
    And it asks for role
    And abandonment gives missing for X1

  Scenario: An abandoned main of no stated system is not taken for the building's piping
    Given the basic building
    And system old has kind = distribution; status = abandoned
    And pipe X1 has from = a; to = b; role = main; status = abandoned; purged = no; disconnect = valve
    Then abandoned-purge gives missing for X1
    And it asks for system
    And abandonment gives missing for X1

  Scenario: It is not for a building's piping
    Given system post has kind = building
    And every pipe has role = ?
    Then abandoned-purge does not apply

  Scenario: Pipe of no stated system or role is judged only beside a distribution system
    Given pipe X1 has system = ?; purged = no
    Then abandoned-purge gives missing for X1
    Given every system has kind = building
    And every pipe has role = ?
    Then abandoned-purge does not apply
