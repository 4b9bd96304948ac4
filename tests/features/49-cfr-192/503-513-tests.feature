Feature: 49 CFR 192.503 to 192.513 and 192.619(a)(2), test pressures

  Background:
    Given the basic site

  Scenario Outline: The least test pressure follows from the MAOP
    Given system post has maop = <MAOP> psig; class_location = <class>
    And pipe S1 has material = <material>; role = <role>; standard = ?
    And pipe S1 has hydrostatic_design_basis = 1250 psi; test_pressure = <least> psig
    Then test-pressure gives pass for S1
    Given pipe S1 has test_pressure = <under> psig
    Then test-pressure gives violation for S1
    And it cites <paragraph>

    Examples: Plastic takes 150% of the MAOP, or 50 psig if that is more
      | material     | role    | MAOP | class | least | under | paragraph  |
      | polyethylene | main    | 60   | ?     | 90    | 89.9  | 192.513(c) |
      | polyamide    | service | 30   | ?     | 50    | 49.9  | 192.513(c) |
      | fiberglass   | main    | 0.5  | ?     | 50    | 49.9  | 192.513(c) |

    Examples: A metal main takes 10 psig under 1 psig, and then 90 psig
      | material  | role | MAOP | class | least | under | paragraph  |
      | steel     | main | 0.99 | ?     | 10    | 9.9   | 192.509(b) |
      | steel     | main | 1    | ?     | 90    | 89.9  | 192.509(b) |
      | cast_iron | main | 25   | ?     | 90    | 89.9  | 192.509(b) |
      | steel     | main | 90   | ?     | 90    | 89.9  | 192.509(b) |

    Examples: A metal service takes 50 psig from 1 to 40 psig, and then 90 psig
      | material | role    | MAOP | class | least | under | paragraph  |
      | steel    | service | 1    | ?     | 50    | 49.9  | 192.511(b) |
      | copper   | service | 40   | ?     | 50    | 49.9  | 192.511(b) |
      | steel    | service | 40.1 | ?     | 90    | 89.9  | 192.511(c) |
      | steel    | service | 90   | ?     | 90    | 89.9  | 192.511(c) |

    Examples: Steel from 100 psig takes 1.25 times the MAOP, or 1.5 times in classes 3 and 4
      | material | role    | MAOP | class | least | under | paragraph         |
      | steel    | main    | 100  | 1     | 125   | 124.9 | 192.619(a)(2)(ii) |
      | steel    | main    | 200  | 2     | 250   | 249.9 | 192.619(a)(2)(ii) |
      | steel    | main    | 200  | 3     | 300   | 299.9 | 192.619(a)(2)(ii) |
      | steel    | service | 100  | 4     | 150   | 149.9 | 192.619(a)(2)(ii) |

    Examples: Where no figure is set, or it is under the MAOP, the test is to the MAOP
      | material     | role    | MAOP | class | least | under | paragraph     |
      | steel        | service | 0.99 | ?     | 0.99  | 0.9   | 192.503(a)(1) |
      | steel        | main    | 99.9 | ?     | 99.9  | 99    | 192.503(a)(1) |
      | steel        | service | 90.5 | ?     | 90.5  | 90    | 192.503(a)(1) |
      | ductile_iron | main    | 120  | ?     | 120   | 119   | 192.503(a)(1) |

  Scenario: Plastic is tested to at most 2.5 times its design pressure
    P = 2 x 1250 x 0.40 / 10 = 100 psig.

    Given pipe M2 has designation = PE2708; hydrostatic_design_basis = 1250 psi
    And pipe M2 has test_pressure = 250 psig
    Then test-pressure gives pass for M2
    Given pipe M2 has test_pressure = 251 psig
    Then test-pressure gives violation for M2
    And it cites 192.513(c)
    And it says "The most allowed is 250 psig."
    Given pipe M2 has hydrostatic_design_basis = ?; test_pressure = 100 psig
    Then test-pressure gives missing for M2
    And it asks for hydrostatic_design_basis

  Scenario Outline: The class location is asked for only where it decides
    The MAOP is 125 psig, so the test is to 156.25 or 187.5 psig.

    Given pipe F1 has test_pressure = <test>
    Then test-pressure gives <result> for F1

    Examples:
      | test       | result    |
      | 187.5 psig | pass      |
      | 160 psig   | missing   |
      | 156 psig   | violation |

  Scenario: A new pipe with no test is asked for that alone
    Then test-pressure gives missing for F1
    And it asks for test_pressure
    And its level is error

  Scenario Outline: Existing pipe is judged only on a stated test, and may rest on older factors
    Given system post has maop = <MAOP> psig; class_location = 3
    And pipe M2 has status = existing; material = <material>; test_pressure = <test>
    And pipe M2 has standard = ?; hydrostatic_design_basis = 1250 psi
    Then test-pressure gives <result> for M2

    Examples:
      | material     | MAOP | test     | result  |
      | polyethylene | 60   | ?        | nothing |
      | polyethylene | 60   | 90 psig  | pass    |
      | polyethylene | 60   | 89 psig  | review  |
      | steel        | 100  | 150 psig | pass    |
      | steel        | 100  | 140 psig | review  |
      | steel        | 60   | 60 psig  | pass    |
      | steel        | 60   | 59 psig  | review  |

  Scenario Outline: The reviewer confirms the test procedure for new work, once
    Given every pipe has status = <status>; role = ?
    And every system has kind = <kind>
    And system spare has kind = distribution
    Then test-procedure gives <result> for project

    Examples:
      | status   | kind         | result  |
      | new      | distribution | review  |
      | existing | distribution | nothing |
      | new      | building     | nothing |

  Scenario Outline: Hoop stress is named for new metal
    Given every pipe has material = <rest>; standard = ?
    And system spare has kind = <kind>
    And pipe X1 has system = spare; from = x; to = y; material = <other>; status = <status>
    Then test-procedure gives review for project
    And it <says> "hoop stress"

    Examples:
      | rest         | other        | status   | kind         | says         |
      | polyethylene | steel        | new      | distribution | says         |
      | polyamide    | steel        | existing | distribution | does not say |
      | fiberglass   | steel        | new      | building     | does not say |
      | polyethylene | polyethylene | new      | distribution | does not say |

  Scenario Outline: Temperature is named for new plastic
    Given every pipe has material = <rest>; standard = ?
    And system spare has kind = <kind>
    And pipe X1 has system = spare; from = x; to = y; material = <other>; status = <status>
    Then test-procedure gives review for project
    And it <says> "temperature"

    Examples:
      | rest  | other        | status   | kind         | says         |
      | steel | polyethylene | new      | distribution | says         |
      | steel | polyethylene | existing | distribution | does not say |
      | steel | polyethylene | new      | building     | does not say |
      | steel | steel        | new      | distribution | does not say |

  Scenario Outline: The medium is a liquid, air, natural gas or an inert gas
    Given pipe M2 has test_medium = <medium>; status = <status>
    And the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    Then test-medium gives <result> for M2

    Examples:
      | medium   | status   | gas     | result    |
      | air      | new      | lpg     | pass      |
      | water    | new      | natural | pass      |
      | oxygen   | new      | natural | violation |
      | fuel_gas | new      | natural | pass      |
      | fuel_gas | new      | lpg     | violation |
      | ?        | new      | natural | nothing   |
      | oxygen   | existing | natural | nothing   |

  Scenario Outline: A metal main for 100 psig or more holds its test for an hour
    Given system post has maop = <maop>
    And pipe <pipe> has material = <material>; test_duration = <held>; status = <status>; dr = ?; standard = ?
    Then test-hold gives <result> for <pipe>

    Examples:
      | pipe | maop      | material     | held     | status   | result    |
      | M2   | 100 psig  | steel        | 60 min   | new      | pass      |
      | M2   | 100 psig  | steel        | 59.9 min | new      | violation |
      | M2   | 99.9 psig | steel        | 30 min   | new      | nothing   |
      | M2   | 100 psig  | steel        | ?        | new      | nothing   |
      | M2   | 100 psig  | steel        | 30 min   | existing | nothing   |
      | S1   | 100 psig  | steel        | 30 min   | new      | nothing   |
      | M2   | 100 psig  | polyethylene | 30 min   | new      | nothing   |
      | M2   | 100 psig  | polyamide    | 30 min   | new      | nothing   |
      | M2   | 100 psig  | fiberglass   | 30 min   | new      | nothing   |
