Feature: Fuel Gas Code 411, appliance connections

  Background:
    Given the basic building
    And appliance A1 has connector = flexible

  Scenario: Rigid pipe needs a union, and nothing of a connector's
    Then code-appliance-union does not apply
    And code-connector-details gives review for house
    And it involves A1
    Given appliance A1 has connector = rigid
    Then code-appliance-union gives pass for A1
    And code-connector-standard does not apply
    And code-connector-damage does not apply
    And code-connector-length does not apply
    And code-connector-details does not apply
    And code-connector-through-wall does not apply
    And code-connector-housing does not apply
    Given appliance A1 has coupling = no
    Then code-appliance-union gives violation for A1

  Scenario Outline: The connector's standard
    Given appliance A1 has connector_standard = <standard>; movable = <movable>; residential = <household>
    And room R1 has use = <room>; volume = ?
    Then code-connector-standard gives <result> for A1
    And it cites <paragraph>

    Examples:
      | standard       | movable | household | room     | result    | paragraph |
      | ANSI Z21.24    | no      | yes       | other    | pass      | 411.1     |
      | UL 569         | ?       | no        | other    | violation | 411.1     |
      | ANSI Z21.45    | no      | no        | other    | review    | 411.1     |
      | Z21.45, Z21.24 | no      | no        | other    | pass      | 411.1     |
      | ?              | no      | no        | other    | missing   | 411.1     |
      | ANSI Z21.24    | yes     | no        | other    | violation | 411.1.4   |
      | ANSI Z21.24    | yes     | yes       | other    | review    | 411.1.4   |
      | ANSI Z21.69    | yes     | no        | other    | pass      | 411.1     |
      | ANSI Z21.69    | no      | no        | other    | review    | 411.1     |
      | Z21.69, Z21.24 | no      | no        | other    | pass      | 411.1     |
      | ANSI Z21.75    | no      | no        | outdoors | pass      | 411.1     |
      | ANSI Z21.75    | no      | no        | other    | violation | 411.1     |
      | Z21.75, Z21.24 | no      | no        | other    | pass      | 411.1     |
      | ANSI Z21.54    | yes     | no        | outdoors | pass      | 411.1     |
      | ANSI Z21.54    | no      | no        | outdoors | violation | 411.1     |
      | ANSI Z21.54    | yes     | no        | other    | violation | 411.1     |
      | Z21.54, Z21.24 | no      | no        | other    | pass      | 411.1     |
      | ANSI Z21.41    | no      | no        | other    | review    | 411.1     |
      | ANSI Z21.90    | no      | no        | other    | review    | 411.1     |
      | ANSI LC1       | no      | no        | other    | review    | 411.1     |

  Scenario Outline: Its length and its route
    Given appliance A1 has <change>
    Then <rule> gives <result> for A1

    Examples:
      | change                                                    | rule                        | result    |
      | exposed_to_abuse = no                                     | code-connector-damage       | pass      |
      | exposed_to_abuse = yes                                    | code-connector-damage       | violation |
      | connector_length = 6 ft                                   | code-connector-length       | pass      |
      | connector_length = 1829 mm                                | code-connector-length       | pass      |
      | connector_length = 1829.003 mm                             | code-connector-length       | violation |
      | connector_length = ?                                      | code-connector-length       | missing   |
      | connector_through_wall = no                               | code-connector-through-wall | pass      |
      | connector_through_wall = yes                              | code-connector-through-wall | violation |
      | connector_through_cabinet = no                            | code-connector-housing      | pass      |
      | connector_through_cabinet = yes                           | code-connector-housing      | missing   |
      | connector_through_cabinet = yes; connector_protected = yes | code-connector-housing     | pass      |
      | connector_through_cabinet = yes; connector_protected = no | code-connector-housing      | violation |

  Scenario: An engine
    Then code-engine-connector does not apply
    Given appliance A1 has type = generator
    Then code-engine-connector gives pass for A1
    Given appliance A1 has connector = rigid
    Then code-engine-connector gives violation for A1

  Scenario Outline: An infrared heater
    Then code-tube-heater-connector does not apply
    Given appliance A1 has type = infrared_heater; description = <words>; connector = <connector>; connector_standard = <standard>
    Then code-tube-heater-connector gives <result> for A1

    Examples:
      | words               | connector | standard    | result    |
      | radiant tube heater | flexible  | ANSI Z21.24 | pass      |
      | radiant tube heater | flexible  | ANSI Z21.69 | violation |
      | radiant tube heater | rigid     | ANSI Z21.24 | violation |
      | ?                   | flexible  | ANSI Z21.24 | pass      |
      | ?                   | rigid     | ?           | review    |

  Scenario: A connector to the 1990 manual's standard is for the reviewer
    Given appliance A1 has connector = flexible; connector_standard = ANSI Z21.45; movable = no
    Then code-connector-standard gives review for A1
    And it says "older criteria"

  Scenario Outline: An appliance of no named type may have an engine
    Given appliance A1 has type = other; connector = <connector>
    Then code-engine-connector gives <result> for A1

    Examples:
      | connector | result  |
      | rigid     | review  |
      | flexible  | nothing |

  Scenario: A furnace has none
    Given appliance A1 has connector = rigid
    Then code-engine-connector does not apply
