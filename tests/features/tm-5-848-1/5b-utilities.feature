Feature: TM 5-848-1 paragraph 5b, trenches, crossings and heat
  M2 is polyethylene, at 30 in of cover, from (100, 0) to (500, 0).

  Background:
    Given the basic site

  Scenario Outline: No line shares a trench
    Given pipe M2 has shared_trench = <shared>
    Then shared-trench gives <result> for M2
    And it cites 5b

    Examples:
      | shared | result    |
      | no     | pass      |
      | yes    | violation |
      | ?      | missing   |

  Scenario Outline: A line drawn within 2 ft of a utility goes to the reviewer
    Given coordinates are in <unit>
    And utility W has kind = water; geometry = [[200, <y>], [300, <y>]]
    Then shared-trench gives <result> for M2

    Examples:
      | unit | y       | result |
      | ft   | 0       | review |
      | ft   | -1.99   | review |
      | ft   | -2      | pass   |
      | m    | -0.609  | review |
      | m    | -0.6096 | pass   |

  Scenario Outline: The run must be over 10 ft
    Given coordinates are in <unit>
    And utility W has kind = water; geometry = [[0, -99.7], [100, -99.7]]
    And pipe M5 has system = post; placement = buried; shared_trench = no; geometry = [[20, -100], [<x>, -100]]
    Then shared-trench gives <result> for M5

    Examples:
      | unit | x      | result |
      | ft   | 30     | pass   |
      | ft   | 30.1   | review |
      | m    | 23.048 | pass   |
      | m    | 23.06  | review |

  Scenario: A run of short pipes is one run, and a tee off it is no part of it
    Given utility W has kind = water; geometry = [[0, -99], [100, -99]]
    And these pipes:
      | id  | system | geometry                   |
      | R1  | post   | [[20, -100], [24, -100]]   |
      | R2  | post   | [[28, -100], [24, -100]]   |
      | R3  | post   | [[28, -100], [32, -100]]   |
      | tee | post   | [[24, -100], [24, -150]]   |
    And every pipe has placement = buried; shared_trench = no
    Then shared-trench gives review for R1
    And it says "within 2 ft of W. With any pipes that carry it on, that stretch is 12 ft long"
    And it involves W
    And shared-trench gives review for R2
    And shared-trench gives pass for tee
    Given pipe R3 has placement = exterior
    Then shared-trench gives pass for R1
    And shared-trench gives nothing for R3

  Scenario: A jog does not break a run
    Given utility W has kind = water; geometry = [[0, -99], [100, -99]]
    And these pipes:
      | id  | system | geometry                     |
      | R1  | post   | [[20, -100], [28, -100]]     |
      | jog | post   | [[28, -100], [28, -100.5]]   |
      | R2  | post   | [[28, -100.5], [36, -100.5]] |
    And every pipe has placement = buried; shared_trench = no
    Then shared-trench gives review for R1
    And it says "is 16 ft long"

  Scenario Outline: A crossing is no shared trench, unless it is very oblique
    Given utility W has kind = water; geometry = <route>
    Then shared-trench gives <result> for M2

    # The pipe is within 2 ft for 4 ft over the sine of the angle.
    Examples:
      | route                   | angle | run     | result |
      | [[300, -50], [300, 50]] | 90    | 4 ft    | pass   |
      | [[260, -30], [340, 30]] | 36.9  | 6.7 ft  | pass   |
      | [[240, -25], [360, 25]] | 22.6  | 10.4 ft | review |

  Scenario: Separate crossings do not add up
    Given utility W has kind = water; geometry = [[200, -9], [200, 9], [220, 9], [220, -9], [240, -9], [240, 9]]
    Then shared-trench gives pass for M2

  Scenario Outline: Gas passes above what it crosses
    Given utility W has kind = water; cover = <cover>; geometry = [[260, -30], [340, 30]]
    Then crossing-above gives <result> for M2
    And it cites 5b
    And crossing-above gives nothing for M3

    Examples:
      | cover  | result  |
      | 48 in  | pass    |
      | 31 in  | pass    |
      | 30 in  | warning |
      | 762 mm | warning |
      | 18 in  | warning |
      | ?      | missing |

  Scenario: The finding names only what is on top
    Given these utilities:
      | id    | kind           | cover | geometry                |
      | W     | water          | 48 in | [[200, -50], [200, 50]] |
      | cable | communications | 18 in | [[300, -50], [300, 50]] |
    Then crossing-above gives warning for M2
    And it says "at 30 in of cover, crosses cable, with as little as 18 in"
    And it involves cable

  Scenario: A line above ground crosses nothing
    Given utility W has kind = water; cover = 18 in; geometry = [[300, -50], [300, 50]]
    And pipe M2 has placement = exterior; cover = ?
    Then crossing-above does not apply

  Scenario: An abandoned utility is not counted, even against a pipe with no route
    Given utility old has kind = steam; cover = 18 in; status = abandoned; geometry = [[200, 0], [300, 0]]
    And node meter has x = ?; y = ?
    Then crossing-above does not apply
    And plastic-temperature does not apply
    And shared-trench gives pass for M2
    And shared-trench gives pass for S1

  Scenario: A utility with no route matters only if it could be on top
    Given utility W has kind = water; cover = 24 in
    Then crossing-above gives missing for M2
    And it asks for utilities.geometry
    And crossing-above gives pass for S1

  Scenario: The utilities are asked for
    Given the utilities are not submitted
    Then crossing-above gives missing for M2
    And it asks for utilities
    And shared-trench gives missing for M2
    And its level is warning
    And plastic-temperature gives missing for M2
    And it asks for utilities and max_temperature

  Scenario Outline: Thermoplastic stays at or under 140 F (60 C), and fiberglass 150 F (66 C)
    Given pipe M2 has material = <material>; max_temperature = <temperature>
    Then plastic-temperature gives <result> for M2
    And it cites 5b

    Examples:
      | material     | temperature | result    |
      | polyethylene | 140 F       | pass      |
      | polyethylene | 60 C        | pass      |
      | polyethylene | 140.5 F     | violation |
      | polyamide    | 60.5 C      | violation |
      | fiberglass   | 150 F       | pass      |
      | fiberglass   | 66 C        | pass      |
      | fiberglass   | 151 F       | violation |
      | ?            | 145 F       | missing   |

  Scenario: The limit is for plastic, and for mains
    Given every pipe has max_temperature = 200 F
    Then plastic-temperature gives nothing for F1
    And plastic-temperature gives nothing for S1

  Scenario Outline: Within 10 ft of a source of heat, the temperature must be stated
    Given coordinates are in <unit>
    And utility U has kind = <kind>; geometry = [[200, <y>], [300, <y>]]
    Then plastic-temperature gives <result> for M2

    Examples:
      | kind      | unit | y      | result  |
      | steam     | ft   | -9.9   | missing |
      | steam     | ft   | -10    | nothing |
      | steam     | m    | -3.04  | missing |
      | steam     | m    | -3.048 | nothing |
      | hot_water | ft   | -5     | missing |
      | power     | ft   | -5     | missing |
      | water     | ft   | -5     | nothing |
      | ?         | ft   | -5     | missing |

  Scenario Outline: Plastic beside a hot line goes to the reviewer, however cool it is said to be
    Given utility U has kind = <kind>; geometry = [[200, <y>], [300, <y>]]
    And pipe M2 has material = <material>; standard = ?; max_temperature = 70 F; near_heat = no
    Then plastic-near-heat gives <result> for M2

    Examples:
      | kind      | y     | material     | result  |
      | steam     | -0.5  | polyethylene | review  |
      | steam     | -9.99 | polyamide    | review  |
      | steam     | -10   | polyethylene | nothing |
      | hot_water | -2.5  | fiberglass   | review  |
      | ?         | -2.5  | polyethylene | review  |
      | water     | -2.5  | polyethylene | nothing |
      | power     | -2.5  | polyethylene | nothing |
      | steam     | -0.5  | steel        | nothing |

  Scenario: So does a main or a service that crosses one
    Given utility U has kind = steam; geometry = [[300, 20], [300, -20], [550, -20], [550, 20]]
    And every pipe has max_temperature = 70 F
    Then plastic-near-heat gives review for M2
    And it cites 5b
    And it also cites 49 CFR 192.325(c)
    And it involves U
    And it says "comes within 10 ft of U, which may be hot. Judge"
    And it says "said to reach 70 F"
    And plastic-near-heat gives review for S1
    And it also cites 49 CFR 192.121(b)(2)(ii)

  Scenario: So does plastic that is only said to be near heat
    Given the utilities are not submitted
    And pipe M2 has near_heat = yes; max_temperature = 70 F
    Then plastic-near-heat gives review for M2
    And it says "and is said to be near"
    And plastic-near-heat gives nothing for M3

  Scenario Outline: A main that is too hot for any plastic is reported once, as a violation
    Given pipe <pipe> has near_heat = yes; max_temperature = <temperature>
    Then plastic-near-heat gives <result> for <pipe>

    Examples:
      | pipe | temperature | result  |
      | M2   | 66 C        | review  |
      | M2   | 66.01 C     | nothing |
      | M2   | ?           | review  |
      | S1   | 70 C        | review  |

  Scenario Outline: A utility's tag may show it to be hot, whatever its kind says
    Given utility <tag> has kind = <kind>; geometry = [[200, -3], [300, -3]]
    Then plastic-near-heat gives <result> for M2

    Examples:
      | tag      | kind  | result  |
      | STM-1    | water | review  |
      | EX-stm2  | water | review  |
      | HWS-1    | water | review  |
      | HPS      | sewer | review  |
      | STM-1    | storm | nothing |
      | LPS-1    | sewer | nothing |
      | W-1      | water | nothing |
      | WESTMAIN | water | nothing |
