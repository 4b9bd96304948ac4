Feature: 49 CFR 192.204, 192.321 and 192.375, installing plastic pipe

  Background:
    Given the basic site

  Scenario Outline: Plastic is below ground, but for risers, bridges and services indoors
    Given pipe <pipe> has material = <material>; placement = <placement>; cased = <cased>
    Then plastic-placement gives <result> for <pipe>
    And it cites <paragraph>

    Examples: A main
      | pipe | material     | placement | cased | result    | paragraph                          |
      | M2   | polyethylene | buried    | yes   | pass      | 192.321(a)                         |
      | M2   | polyethylene | exterior  | no    | violation | 192.321(a)                         |
      | M2   | polyamide    | interior  | yes   | violation | 192.321(a)                         |
      | M2   | fiberglass   | exterior  | yes   | review    | 192.321(h)                         |
      | M2   | polyethylene | riser     | no    | review    | 192.204, 192.321(i), 192.375(a)(2) |
      | M2   | polyethylene | ?         | no    | missing   | 192.321(a), 192.375                |

    Examples: A service
      | pipe | material     | placement | cased | result    | paragraph                          |
      | S1   | polyethylene | buried    | no    | pass      | 192.375(a)                         |
      | S1   | polyethylene | exterior  | yes   | violation | 192.375(a)                         |
      | S1   | polyethylene | interior  | no    | review    | 192.375(b)                         |
      | S1   | polyethylene | riser     | no    | review    | 192.204, 192.321(i), 192.375(a)(2) |

  Scenario Outline: A line that runs along above the ground is no riser
    Given node top has <top>
    And pipe R has system = post; from = meter; to = top; role = service; material = polyethylene; placement = riser; <pipe>
    Then plastic-placement gives <result> for R

    Examples:
      | top             | pipe                                                        | result    |
      | x = 600; y = 15 | length = 15 ft; height_above_surface = 12 in                | violation |
      | x = 600; y = 57 | length = 57 ft; height_above_surface = 12 in                | violation |
      | drip = no       | length = 15 ft; height_above_surface = 12 in                | violation |
      | x = 600; y = 8  | length = 12 ft; height_above_surface = 12 in                | review    |
      | drip = no       | length = 6 ft; height_above_surface = 18 in                 | review    |
      | x = 600; y = 15 | length = 15 ft; height_above_surface = 12 in; cover = 24 in | review    |

  Scenario: A riser that runs across the site at no stated height needs its cover
    Given node top has x = 600; y = 15
    And pipe R has system = post; from = meter; to = top; role = service; material = polyethylene; placement = riser; length = 15 ft
    Then service-cover gives missing for R
    And plastic-placement gives review for R
    And it says "a plastic riser, 15 ft long"
    Given pipe R has height_above_surface = 12 in
    Then service-cover gives nothing for R

  Scenario: Steel may be above ground
    Given pipe F1 has placement = exterior
    Then plastic-placement gives nothing for F1

  Scenario Outline: Buried plastic that is not cased has a tracer wire
    Given pipe <pipe> has material = <material>; tracer_wire = <wire>
    Then tracer-wire gives <result> for <pipe>
    And it cites 192.321(e)

    Examples:
      | pipe | material     | wire | result    |
      | M2   | polyethylene | yes  | pass      |
      | M2   | polyethylene | no   | violation |
      | S1   | polyamide    | no   | violation |
      | M2   | fiberglass   | no   | violation |
      | M2   | polyethylene | ?    | missing   |

  Scenario: Cased plastic, a riser and steel need none
    Given every pipe has tracer_wire = no
    And pipe M2 has cased = yes
    And pipe S1 has placement = riser; cover = ?; length = 5 ft
    And node meter has x = 505
    Then tracer-wire gives nothing for M2
    And tracer-wire gives nothing for S1
    And tracer-wire gives nothing for F1

  Scenario: What is not known of existing pipe is asked for, but holds nothing up
    Given pipe M2 has status = existing
    Then tracer-wire gives missing for M2
    And its level is warning
    And tracer-wire gives missing for M3
    And its level is error

  Scenario Outline: The reviewer confirms how new plastic is laid, once
    Given every pipe has material = <material>; status = <status>; standard = ?; role = ?
    And every system has kind = <kind>
    And system spare has kind = distribution
    Then plastic-installation gives <result> for project

    Examples:
      | material     | status   | kind         | result  |
      | polyethylene | new      | distribution | review  |
      | polyamide    | new      | distribution | review  |
      | fiberglass   | new      | distribution | review  |
      | steel        | new      | distribution | nothing |
      | polyethylene | existing | distribution | nothing |
      | polyethylene | new      | building     | nothing |

  Scenario: Rigid risers are named where there is a station
    Then plastic-installation gives review for project
    And it says "rigid at stations"

  Scenario: Rigid risers are named nowhere else
    Given there are no devices
    And there are no stations
    Then plastic-installation gives review for project
    And it does not say "rigid at stations"
