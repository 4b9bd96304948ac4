Feature: 49 CFR 192.361 to 192.367, the cover and the valves of services
  Service S1 runs from x = 500 to 600 ft, along y = 0.

  Background:
    Given the basic site

  Scenario Outline: A service has 12 in of cover on private ground, cased or not
    Given pipe S1 has cover = <cover>; cased = <cased>
    Then service-cover gives <result> for S1
    And it cites 192.361(a)

    Examples:
      | cover   | cased | result    |
      | 12 in   | no    | pass      |
      | 305 mm  | no    | pass      |
      | 11.9 in | no    | violation |
      | 10 in   | yes   | violation |
      | ?       | no    | missing   |

  Scenario Outline: It has 18 in (457 mm) under a street
    Given pavement street has geometry = POLYGON ((540 -50, 560 -50, 560 50, 540 50, 540 -50))
    And pipe S1 has cover = <cover>; cased = yes
    Then service-cover gives <result> for S1

    Examples:
      | cover      | result    |
      | 18 in      | pass      |
      | 457 mm     | pass      |
      | 456.998 mm | violation |
      | 17 in      | violation |

  Scenario: Under a street, a casing meets the manual, and the regulation governs
    Given pavement street has geometry = POLYGON ((540 -50, 560 -50, 560 50, 540 50, 540 -50))
    And pipe S1 has cover = 14 in; cased = yes
    Then pavement-protection gives pass for S1
    And service-cover gives violation for S1
    And it involves street
    And it says "cased or not"
    And it says "Lower the service by at least 4 in."

  Scenario: Without a casing, the manual's 2 ft governs
    Given pavement street has geometry = POLYGON ((540 -50, 560 -50, 560 50, 540 50, 540 -50))
    And pipe S1 has cover = 20 in
    Then service-cover gives pass for S1
    And pavement-protection gives violation for S1
    And it also cites 49 CFR 192.361(a)
    And it notes "The manual's 2 ft is stricter and governs."

  Scenario Outline: A service within 0.1 ft of the edge of a street is not under it
    Given pavement street has geometry = POLYGON ((520 -<y>, 580 -<y>, 580 50, 520 50, 520 -<y>))
    And pipe S1 has cover = 12 in
    Then service-cover gives <result> for S1

    Examples:
      | y     | result    |
      | 0.099 | pass      |
      | 0.101 | violation |

  Scenario Outline: The paving is asked for only where it could decide
    Given the pavements are not submitted
    And pipe S1 has cover = <cover>
    Then service-cover gives <result> for S1

    Examples:
      | cover | result    |
      | 18 in | pass      |
      | 15 in | missing   |
      | 10 in | violation |

  Scenario: The figures are not for mains or risers
    Given pipe S1 has placement = riser
    Then service-cover does not apply

  Scenario Outline: A service has an accessible valve, declared or listed
    Given building B1 has service_valve = <declared>
    And valve V3 has pipe = <on>; offset = 10 ft; accessible = <accessible>
    Then service-valve gives <result> for B1
    And it cites 192.363(a), 192.365

    Examples:
      | declared | on | accessible | result    |
      | yes      | M2 | yes        | pass      |
      | ?        | S1 | yes        | pass      |
      | yes      | S1 | yes        | pass      |
      | no       | S1 | yes        | review    |
      | no       | S1 | no         | violation |
      | no       | M2 | yes        | violation |

  Scenario: Where neither is so, it is asked for, and does not hold up the verdict
    Then service-valve gives missing for B1
    And it asks for service_valve
    And its level is warning

  Scenario Outline: A buried service valve is in a curb box that is supported apart from the pipe
    Given valve V3 has pipe = S1; offset = 10 ft; boxed = <boxed>; box_isolated = <isolated>
    Then curb-box gives <result> for V3
    And it cites 192.365(c)

    Examples:
      | boxed | isolated | result    |
      | yes   | yes      | pass      |
      | no    | yes      | violation |
      | yes   | no       | violation |
      | ?     | yes      | missing   |
      | yes   | ?        | missing   |

  Scenario: A valve on a main or on a riser needs none
    Given valve V3 has pipe = S1; offset = 2 ft; boxed = no
    And pipe S1 has placement = riser; cover = ?; length = 5 ft
    And node meter has x = 505
    Then curb-box does not apply

  Scenario: A line that ends at one meter is a service, though it is called a main
    Given valve V3 has pipe = S1; offset = 10 ft; boxed = no
    And pipe S1 has role = main
    Then curb-box gives violation for V3

  Scenario: The first length of a service needs the box as much as the last
    Given pipe S0 has system = post; from = B; to = curb; role = service; placement = buried
    And pipe S1 has from = curb
    And valve V3 has pipe = S0; offset = 10 ft; boxed = no
    Then curb-box gives violation for V3

  Scenario Outline: The reviewer confirms the details of new services, once
    Given pipe S1 has status = <status>
    Then service-installation gives <result> for project

    Examples:
      | status   | result  |
      | new      | review  |
      | existing | nothing |

  Scenario: A building's own pipe is no service line
    Given the basic building
    And system spare has kind = distribution
    And pipe P1 has system = house; role = service
    Then service-installation does not apply

  Scenario Outline: Excess flow valves are named from 10 psig
    Given every system has operating_pressure = <pressure>; maop = <pressure>
    And every station has set_pressure = <pressure>
    And system house has kind = building; operating_pressure = 10 psig
    Then service-installation gives review for project
    And it <says> "excess flow valve"

    Examples:
      | pressure | says         |
      | 10 psig  | says         |
      | 9.9 psig | does not say |

  Scenario Outline: A valve that cannot be reached is named, whatever the building states
    Given building B1 has service_valve = yes
    And valve V3 has pipe = <on>; offset = 10 ft; accessible = <accessible>
    Then service-valve-access gives <result> for V3

    Examples:
      | on | accessible | result  |
      | S1 | no         | review  |
      | S1 | yes        | nothing |
      | S1 | ?          | nothing |
      | M2 | no         | nothing |

  Scenario Outline: A service through a foundation wall goes to the reviewer
    Given pipe <pipe> has passes_through = <through>
    Then service-through-foundation gives <result> for <pipe>

    Examples:
      | pipe | through                | result  |
      | S1   | foundation_below_grade | review  |
      | S1   | none                   | nothing |
      | S1   | ?                      | nothing |
      | M2   | foundation_below_grade | nothing |
