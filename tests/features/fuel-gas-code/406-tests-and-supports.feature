Feature: Fuel Gas Code 406 and 415, tests and supports

  Background:
    Given the basic building

  Scenario Outline: Test pressure
    Given pipe P1 has <pipe>
    And system house has operating_pressure = <pressure>
    Then code-test-pressure gives <result> for P1

    Examples:
      | pressure | pipe                        | result    |
      | 7 inWC   | test_pressure = 3 psig      | pass      |
      | 7 inWC   | test_pressure = 2.999 psig  | violation |
      | ?        | test_pressure = 1 psig      | violation |
      | 5 psig   | test_pressure = 7.5 psig    | pass      |
      | 5 psig   | test_pressure = 7.499 psig  | violation |
      | 5 psig   | test_pressure = 125 psig    | pass      |
      | 5 psig   | test_pressure = 125.01 psig | review    |
      | 100 psig | test_pressure = 149 psig    | violation |
      | 100 psig | test_pressure = 150 psig    | review    |
      | 5 psig   | test_pressure = ?           | missing   |
      | 5 psig   | status = existing           | nothing   |

  Scenario Outline: Test time
    Given pipe P1 has <pipe>
    Then code-test-duration gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                      | result    | paragraph |
      | test_duration = 10 min    | pass      | 406.4.2   |
      | test_duration = 9.999 min | violation | 406.4.2   |

  Scenario Outline: Test time (other designs)
    Given pipe P1 has <pipe>
    Then code-test-duration gives <result> for P1

    Examples:
      | pipe                                         | result  |
      | test_duration = ?                            | missing |
      | test_duration = 9.999 min; status = existing | nothing |
      | test_duration = 0.5 hours                    | pass    |

  Scenario Outline: Test medium
    Given pipe P1 has <pipe>
    Then code-test-medium gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                 | result    | paragraph |
      | test_medium = air    | pass      | 406.2     |
      | test_medium = oxygen | violation | 406.2     |

  Scenario Outline: Test medium (other designs)
    Given pipe P1 has <pipe>
    Then code-test-medium gives <result> for P1

    Examples:
      | pipe                                    | result    |
      | test_medium = ?                         | missing   |
      | test_medium = oxygen; status = existing | nothing   |
      | test_medium = nitrogen                  | pass      |
      | test_medium = CO2                       | pass      |
      | test_medium = argon                     | pass      |
      | test_medium = natural gas               | violation |

  Scenario Outline: Table 415.1
    Given pipe P1 has <pipe>
    Then code-supports gives <result> for P1

    Examples:
      | pipe                                                                                   | result    |
      | size = 1/2; support_spacing = 6 ft                                                     | pass      |
      | size = 1/2; support_spacing = 6.001 ft                                                 | violation |
      | size = 3/4; support_spacing = 8 ft                                                     | pass      |
      | size = 3/4; support_spacing = 8.001 ft                                                 | violation |
      | size = 1; support_spacing = 8 ft                                                       | pass      |
      | size = 1; support_spacing = 8.001 ft                                                   | violation |
      | size = 1-1/4; support_spacing = 10 ft                                                  | pass      |
      | size = 1-1/4; support_spacing = 10.001 ft                                              | violation |
      | size = 4; support_spacing = 10 ft                                                      | pass      |
      | size = 4; support_spacing = 10.001 ft                                                  | violation |
      | form = tubing; size = 1/2; support_spacing = 4 ft                                      | pass      |
      | form = tubing; size = 1/2; support_spacing = 4.001 ft                                  | violation |
      | form = tubing; size = 5/8; support_spacing = 6 ft                                      | pass      |
      | form = tubing; size = 5/8; support_spacing = 6.001 ft                                  | violation |
      | form = tubing; size = 3/4; support_spacing = 6 ft                                      | pass      |
      | form = tubing; size = 3/4; support_spacing = 6.001 ft                                  | violation |
      | form = tubing; size = 7/8; support_spacing = 8 ft                                      | pass      |
      | form = tubing; size = 7/8; support_spacing = 8.001 ft                                  | violation |
      | form = tubing; size = 1; support_spacing = 8 ft                                        | pass      |
      | form = tubing; size = 1; support_spacing = 8.001 ft                                    | violation |
      | material = stainless_steel; placement = exterior; support_spacing = 5 ft               | pass      |
      | material = copper; form = tubing; schedule = L; size = 1/2 CTS; support_spacing = 6 ft | pass      |
      | support_spacing = ?                                                                    | missing   |
      | material = csst; size = 1/2; support_spacing = 4 ft                                    | review    |
      | material = brass                                                                       | review    |
      | size = 3/8                                                                             | review    |
      | size = 1-1/4; vertical = yes                                                           | review    |
      | size = 2; vertical = yes                                                               | review    |
      | form = tubing; vertical = yes                                                          | review    |
      | form = tubing; size = 7/8; vertical = yes; support_spacing = 9 ft                      | violation |
      | vertical = yes; support_spacing = 9 ft                                                 | violation |
      | placement = buried                                                                     | nothing   |

  Scenario Outline: The reviewer is told what the word vertical excuses
    Given pipe P1 has size = 1-1/4; vertical = yes; support_spacing = <spacing>
    Then code-supports gives review for P1
    And it says "vertical for 20 ft, with supports <words> Confirm"
    And it says "If it is not vertical, it may span only 10 ft"

    Examples:
      | spacing  | words                                       |
      | 15 ft    | 15 ft apart.                                |
      | 15.01 ft | 15.01 ft apart. Few stories are that tall.  |
      | ?        | at no stated spacing.                       |

  Scenario: A run between two appliances in one room passes no floor
    Given pipe P1 has size = 1-1/4; vertical = yes; support_spacing = 12 ft
    And appliance A2 has node = meter; room = R1
    Then code-supports gives review for P1
    And it says "Both of its ends are in R1"
    Given room R2 has use = other
    And appliance A2 has room = R2
    Then code-supports gives review for P1
    And it says "12 ft apart. Confirm"

  Scenario Outline: A run whose ends show that it is not vertical takes the horizontal figure
    Given coordinates are in ft
    And pipe P1 has size = 1-1/4; vertical = yes; support_spacing = 12 ft
    And node meter has x = 0; y = 0; elevation = 0 ft
    And node outlet has <outlet>
    Then code-supports gives <result> for P1

    Examples:
      | outlet                          | result    |
      | x = 0; y = 0; elevation = 20 ft | review    |
      | elevation = 5 ft                | violation |
      | x = 20; y = 0                   | violation |

  Scenario Outline: Pipe behind a regulator is tested for its own pressure
    Given system house has operating_pressure = 120 psig; design_pressure = 125 psig
    And pipe P1 has from = reduced
    And pipe P0 has from = meter; to = inlet; material = steel; placement = exterior; length = 5 ft
    And station LR has kind = line; inlet = inlet; outlet = reduced; set_pressure = <set>
    And every pipe has test_pressure = 3 psig
    Then code-test-pressure gives <result> for P1
    And code-test-pressure gives violation for P0

    Examples:
      | set    | result    |
      | 2 psig | pass      |
      | 3 psig | violation |
