Feature: TM 5-810-6 paragraphs 6c and 6d, where copper, aluminum and plastic may be used

  Background:
    Given the basic building

  Scenario Outline: Copper carries gas with at most 0.3 grains of hydrogen sulfide in 100 ft3
    Given pipe P1 has material = copper
    And the gas has hydrogen_sulfide = <content>
    Then copper-hydrogen-sulfide gives <result> for P1
    And it cites 6c

    Examples:
      | content         | result    |
      | 0 gr/100ft3     | pass      |
      | 0.3 gr/100ft3   | pass      |
      | 6.865056 mg/m3  | pass      |
      | 0.301 gr/100ft3 | violation |
      | 6.9 mg/m3       | violation |

  Scenario: With copper, the gas's hydrogen sulfide is asked for
    Given pipe P1 has material = copper
    Then copper-hydrogen-sulfide gives missing for P1
    And it asks for gas.hydrogen_sulfide

  Scenario: Steel may carry sour gas, and may run outdoors
    Given the gas has hydrogen_sulfide = 1 gr/100ft3
    And pipe P1 has placement = exterior
    Then copper-hydrogen-sulfide does not apply
    And aluminum-location does not apply
    And plastic-location does not apply
    And plastic-conformance does not apply

  Scenario Outline: Aluminum stays indoors
    Given pipe P1 has material = aluminum; placement = <placement>
    Then aluminum-location gives <result> for P1
    And it cites 6c

    Examples:
      | placement | result    |
      | interior  | pass      |
      | exterior  | violation |
      | buried    | violation |
      | riser     | violation |
      | ?         | missing   |

  Scenario Outline: Plastic is buried outdoors, or is a riser that 49 CFR 192 permits
    Given pipe P1 has material = <material>; placement = <placement>; schedule = ?
    And appliance A1 has room = ?
    Then plastic-location gives <result> for P1
    And it cites 6d

    Examples:
      | material     | placement | result    |
      | polyethylene | buried    | pass      |
      | polyethylene | riser     | review    |
      | polyethylene | interior  | violation |
      | polyethylene | exterior  | violation |
      | polyamide    | interior  | violation |
      | fiberglass   | exterior  | violation |
      | polyethylene | ?         | missing   |
      | ?            | interior  | missing   |

  Scenario Outline: Plastic near a hot line is named to the reviewer
    Given coordinates are in ft
    And utility U has kind = <kind>; geometry = [[0, <y>], [20, <y>]]
    And pipe P1 has material = polyethylene; schedule = ?; near_heat = <said>; geometry = [[0, 0], [20, 0]]
    Then plastic-conformance gives review for house
    And it says "<words>"

    Examples:
      | kind      | y    | said | words            |
      | steam     | 9.99 | no   | insulation of P1 |
      | hot_water | 1    | ?    | insulation of P1 |
      | ?         | 1    | ?    | insulation of P1 |
      | water     | 1    | yes  | insulation of P1 |

  Scenario: Plastic that is clear of it is not
    Given coordinates are in ft
    And utility U has kind = steam; geometry = [[0, 10], [20, 10]]
    And pipe P1 has material = polyethylene; schedule = ?; geometry = [[0, 0], [20, 0]]
    And pipe P2 has from = outlet; to = end; material = polyethylene; geometry = [[20, 0], [20, 5]]
    Then plastic-conformance gives review for house
    And it says "insulation of P2,"

  Scenario Outline: The reviewer holds any plastic to its standards
    Given pipe P2 has from = outlet; to = annex; material = <material>
    Then plastic-conformance gives review for house
    And it cites 6d
    And it involves P2
    And it says "AGA Plastic Pipe Manual"

    Examples:
      | material     |
      | polyethylene |
      | polyamide    |
      | fiberglass   |

  Scenario Outline: Plastic that is buried under a building is not outside
    The pipe runs along y = 0, and the building's wall is a little way past it.

    Given coordinates are in ft
    And node meter has x = 0; y = 0
    And node outlet has x = 20; y = 0
    And building B1 has geometry = [[5, -<y>], [15, -<y>], [15, 9], [5, 9]]
    And pipe P1 has material = polyethylene; schedule = ?; joint = fused; placement = <placement>
    And appliance A1 has room = ?
    Then plastic-location gives <result> for P1
    And it says "<words>"

    Examples:
      | y     | placement | result    | words                     |
      | 0.099 | buried    | pass      | meets this                |
      | 0.101 | buried    | violation | runs under building B1    |
      | 5     | interior  | violation | its placement is interior |
