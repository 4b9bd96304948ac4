Feature: TM 5-810-6 paragraph 7c, connections to equipment

  Background:
    Given the basic building

  Scenario Outline: A residential range has a flexible connector of 40 in, or the printed 1.01 m
    Given appliance A1 has type = range; residential = yes
    And appliance A1 has connector = <connector>; connector_length = <length>
    Then range-connector gives <result> for A1
    And it cites 7c

    Examples:
      | connector | length    | result    |
      | flexible  | 48 in     | pass      |
      | flexible  | 40 in     | pass      |
      | flexible  | 1.01 m    | pass      |
      | flexible  | 1009.9 mm | violation |
      | flexible  | 36 in     | violation |
      | rigid     | ?         | violation |
      | flexible  | ?         | missing   |
      | ?         | 48 in     | missing   |

  Scenario Outline: Other appliances may be piped rigidly
    Given appliance A1 has type = <type>; residential = <residential>
    Then range-connector does not apply

    Examples:
      | type         | residential |
      | range        | no          |
      | dryer_type_1 | yes         |

  Scenario: A rigid connection raises none of the questions about connectors
    Then flexible-connector-use does not apply
    And connector-standard does not apply
    And connector-through-cabinet does not apply

  Scenario Outline: A flexible connector is used only where abuse is not expected
    Given appliance A1 has connector = flexible; exposed_to_abuse = yes
    And <change>
    Then flexible-connector-use gives <result> for A1
    And it cites 7c

    Examples: The acceptable uses
      | change                                                  | result |
      | appliance A1 has exposed_to_abuse = no                  | pass   |
      | appliance A1 has type = range; residential = yes        | pass   |
      | appliance A1 has type = dryer_type_1; residential = yes | pass   |
      | appliance A1 has type = dryer_type_2; residential = yes | pass   |
      | room R1 has use = equipment; locked = yes               | pass   |
      | appliance A1 has mounting_height = 12 ft                | pass   |
      | appliance A1 has mounting_height = 10 ft                | pass   |
      | appliance A1 has mounting_height = 3.048 m              | pass   |
      | building B1 has remote = yes                            | pass   |

    Examples: What falls short of them
      | change                                             | result    |
      | appliance A1 has type = range; residential = no    | violation |
      | appliance A1 has type = furnace; residential = yes | violation |
      | room R1 has use = equipment; locked = no           | violation |
      | room R1 has use = kitchen; locked = yes            | violation |
      | appliance A1 has mounting_height = 9 ft 11 in      | violation |
      | appliance A1 has exposed_to_abuse = ?              | missing   |
      | appliance A1 has mounting_height = ?               | missing   |

  Scenario Outline: Connectors meet ANSI Z21.45, or Z21.69 on movable food-service equipment
    Given appliance A1 has connector = flexible; connector_standard = <standard>
    And appliance A1 has type = <type>; movable = <movable>; residential = <residential>
    Then connector-standard gives <result> for A1
    And it cites 7c

    Examples: Movable food-service equipment
      | type              | movable | residential | standard    | result    |
      | food_service      | yes     | no          | ANSI Z21.69 | pass      |
      | food_service      | yes     | no          | ANSI Z21.45 | violation |
      | food_service      | yes     | no          | ANSI Z21.24 | violation |
      | range             | yes     | no          | ANSI Z21.45 | violation |
      | hot_plate         | yes     | no          | ANSI Z21.45 | violation |
      | counter_appliance | yes     | no          | ANSI Z21.45 | violation |
      | food_service      | ?       | no          | ANSI Z21.45 | missing   |

    Examples: Everything else
      | type         | movable | residential | standard    | result    |
      | food_service | no      | no          | ANSI Z21.45 | pass      |
      | range        | yes     | yes         | z21.45-1985 | pass      |
      | room_heater  | yes     | no          | ANSI Z21.45 | pass      |
      | range        | no      | yes         | ANSI Z21.24 | review    |
      | range        | no      | yes         | none        | violation |
      | range        | no      | yes         | None        | violation |
      | range        | no      | yes         | NONE        | violation |
      | range        | no      | yes         | ?           | missing   |

  Scenario Outline: No flexible connector passes through a cabinet
    Given appliance A1 has connector = flexible; connector_through_cabinet = <through>
    Then connector-through-cabinet gives <result> for A1
    And it cites 7c

    Examples:
      | through | result    |
      | no      | pass      |
      | yes     | violation |
      | ?       | missing   |

  Scenario Outline: Each appliance has an accessible shutoff valve and a coupling
    Given appliance A1 has shutoff_valve = <valve>; coupling = <coupling>
    Then appliance-shutoff gives <result> for A1
    And it cites 7c

    Examples:
      | valve | coupling | result    |
      | yes   | yes      | pass      |
      | no    | yes      | violation |
      | yes   | no       | violation |
      | ?     | no       | violation |
      | ?     | yes      | missing   |

  Scenario: Appliances that were not submitted are asked for
    Given the appliances are not submitted
    Then appliance-shutoff gives missing for (appliances)
    And it asks for appliances

  Scenario Outline: A valve that cannot be reached is named, whatever the appliance states
    Given valve V1 has pipe = P1; offset = 19 ft; accessible = <accessible>
    Then listed-valve-access gives <result> for V1

    Examples:
      | accessible | result  |
      | no         | review  |
      | yes        | nothing |
      | ?          | nothing |

  Scenario: A valve on the site's mains is no appliance's shutoff
    Given the basic site
    And valve V2 has accessible = no
    Then listed-valve-access gives nothing for V2
