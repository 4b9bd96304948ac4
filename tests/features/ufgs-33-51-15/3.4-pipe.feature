Feature: UFGS 33 51 15, 2.3 and 3.4 to 3.8, materials and laying

  Background:
    Given the basic site

  Scenario Outline: Polyethylene below ground and steel above
    Given pipe <pipe> has material = <material>; standard = ?; dr = ?; placement = <placement>; cover = ?
    Then pipeline-material gives <result> for <pipe>
    And it cites <paragraph>

    Examples:
      | pipe | material     | placement | result    | paragraph |
      | M1   | polyethylene | buried    | pass      | 3.4       |
      | M1   | steel        | exterior  | pass      | 3.4       |
      | M1   | steel        | buried    | review    | 3.4, 3.5  |
      | M1   | ductile_iron | buried    | violation | 3.4       |
      | S1   | polyethylene | buried    | pass      | 3.5       |
      | S1   | copper       | buried    | violation | 3.5       |
      | M1   | polyamide    | buried    | violation | 2.3.2     |
      | M1   | fiberglass   | buried    | violation | 2.3.3     |

  Scenario Outline: Polyamide and fiberglass only extend their like
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And pipe M1 has material = <old>; standard = ?; status = existing
    And pipe M2 has material = <new>; standard = ?
    Then pipeline-material gives <result> for M2

    Examples:
      | gas     | old          | new          | result    |
      | natural | polyamide    | polyamide    | pass      |
      | natural | polyethylene | polyamide    | violation |
      | natural | fiberglass   | fiberglass   | pass      |
      | lpg     | fiberglass   | fiberglass   | violation |
      | lpg     | polyethylene | polyethylene | pass      |

  Scenario Outline: Plastic stays below ground
    Given node meter has x = 505
    And pipe <pipe> has material = <material>; placement = <placement>; cover = ?
    And node A has x = 15
    Then pipeline-plastic-location gives <result> for <pipe>
    And it cites <paragraph>

    Examples:
      | pipe | material     | placement | result    | paragraph |
      | M1   | polyethylene | buried    | pass      | 3.4       |
      | M1   | polyamide    | exterior  | violation | 3.4       |
      | M1   | polyethylene | riser     | violation | 3.4       |
      | S1   | polyethylene | buried    | pass      | 3.5       |
      | S1   | fiberglass   | exterior  | violation | 3.5       |
      | S1   | polyethylene | riser     | review    | 2.9       |

  Scenario: Steel may be above ground
    Then pipeline-plastic-location gives nothing for F1
    And pipeline-plastic-standard gives nothing for F1
    And pipeline-plastic-wall gives nothing for F1
    And pipeline-tracer gives nothing for F1

  Scenario Outline: Each plastic has its standard
    Given pipe M1 has material = <material>; standard = <standard>
    Then pipeline-plastic-standard gives <result> for M1
    And it cites <paragraph>

    Examples:
      | material     | standard      | result    | paragraph |
      | polyethylene | ASTM D2513    | pass      | 2.3.1     |
      | polyethylene | ASTM D3035    | violation | 2.3.1     |
      | polyamide    | ASTM D2513-99 | pass      | 2.3.2     |
      | polyamide    | ASTM F2945    | pass      | 2.3.2     |
      | polyamide    | ASTM F2785    | violation | 2.3.2     |
      | fiberglass   | ASTM D2517    | pass      | 2.3.3     |
      | fiberglass   | ASTM D2996    | violation | 2.3.3     |

  Scenario Outline: SDR 11 on 4.5 in is a wall of 0.4091 in
    Given pipe M1 has material = <material>; dr = <dr>; wall_thickness = <wall>
    Then pipeline-plastic-wall gives <result> for M1

    Examples:
      | material     | dr    | wall       | result    |
      | polyethylene | 11    | ?          | pass      |
      | polyethylene | 9     | ?          | pass      |
      | polyethylene | 11.01 | ?          | violation |
      | polyethylene | 13.5  | ?          | violation |
      | polyethylene | ?     | 0.409 in   | pass      |
      | polyethylene | ?     | 0.40835 in | pass      |
      | polyethylene | ?     | 0.40834 in | violation |
      | polyethylene | ?     | ?          | missing   |
      | polyamide    | 11    | ?          | pass      |
      | polyamide    | 13.5  | ?          | violation |
      | fiberglass   | 13.5  | ?          | nothing   |

  Scenario Outline: Joints in steel
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And pipe F1 has size = <size>; placement = <placement>; cover = ?; joint = <joint>
    Then pipeline-joints gives <result> for F1
    And it cites <paragraph>

    Examples:
      | gas     | size  | placement | joint      | result    | paragraph |
      | natural | 1     | buried    | welded     | pass      | 3.8.2     |
      | natural | 1     | buried    | threaded   | violation | 3.8.2     |
      | natural | 1     | buried    | mechanical | violation | 3.8.2     |
      | natural | 2     | exterior  | welded     | pass      | 3.8.3     |
      | natural | 1-1/2 | exterior  | threaded   | pass      | 3.8.3     |
      | natural | 2     | exterior  | threaded   | violation | 3.8.3     |
      | natural | 1     | exterior  | mechanical | violation | 3.8.3     |
      | natural | 2     | exterior  | flanged    | review    | 3.8.3     |
      | lpg     | 1-1/2 | exterior  | threaded   | review    | 2.2.4     |
      | lpg     | 2     | exterior  | threaded   | violation | 3.8.3     |
      | lpg     | 1     | exterior  | welded     | pass      | 3.8.3     |

  Scenario Outline: Joints in plastic
    Given pipe M1 has material = <material>; joint = <joint>
    Then pipeline-joints gives <result> for M1

    Examples:
      | material     | joint      | result    |
      | polyethylene | fused      | pass      |
      | polyethylene | welded     | pass      |
      | polyamide    | mechanical | review    |
      | polyethylene | threaded   | violation |
      | polyethylene | ?          | missing   |
      | fiberglass   | ?          | missing   |

  Scenario Outline: A main has 24 in of cover
    Given pipe M1 has placement = <placement>; cover = <cover>; cased = <cased>
    Then pipeline-main-cover gives <result> for M1

    Examples:
      | placement | cover    | cased | result    |
      | buried    | 24 in    | ?     | pass      |
      | buried    | 23.99 in | ?     | violation |
      | buried    | 23 in    | no    | violation |
      | buried    | 23 in    | yes   | review    |
      | buried    | 24 in    | yes   | pass      |
      | buried    | ?        | no    | missing   |
      | exterior  | ?        | no    | nothing   |

  Scenario Outline: A service has 18 in of cover
    Given pipe S1 has placement = <placement>; cover = <cover>; cased = <cased>
    Then pipeline-service-cover gives <result> for S1

    Examples:
      | placement | cover    | cased | result    |
      | buried    | 18 in    | ?     | pass      |
      | buried    | 17.99 in | ?     | violation |
      | buried    | 17 in    | no    | violation |
      | buried    | 17 in    | yes   | review    |
      | buried    | 18 in    | yes   | pass      |
      | buried    | ?        | no    | missing   |
      | exterior  | ?        | no    | nothing   |

  Scenario: Each depth is for its own kind of line
    Then pipeline-main-cover gives nothing for S1
    And pipeline-service-cover gives nothing for M1

  Scenario Outline: Tracer wire
    Given pipe M1 has placement = <placement>; cover = ?; tracer_wire = <tracer>; cased = <cased>
    Then pipeline-tracer gives <result> for M1

    Examples:
      | placement | tracer | cased | result    |
      | buried    | yes    | ?     | pass      |
      | buried    | yes    | yes   | pass      |
      | buried    | no     | no    | violation |
      | buried    | ?      | no    | missing   |
      | buried    | no     | yes   | review    |
      | exterior  | no     | no    | nothing   |

  Scenario Outline: The wall of B1 is at x = 600, and the greater of the drawn and the attested distance governs
    Given node meter has x = <x>; y = <y>
    And building B1 has delivery_distance = <attested>
    Then pipeline-delivery-point gives <result> for B1

    Examples:
      | x      | y | attested | result    |
      | 595    | 0 | ?        | pass      |
      | 594.99 | 0 | ?        | violation |
      | 590    | 0 | 3 ft     | violation |
      | 597    | 0 | 6 ft     | violation |
      | ?      | ? | 5 ft     | pass      |
      | ?      | ? | 6 ft     | violation |
      | ?      | ? | ?        | missing   |

  Scenario Outline: A building on the main itself is judged if it is new
    Given building B1 has node = C; status = <status>
    Then pipeline-delivery-point gives <result> for B1

    Examples:
      | status   | result    |
      | new      | violation |
      | existing | nothing   |

  Scenario: A new service to an existing building is judged
    Given building B1 has status = existing
    Then pipeline-delivery-point gives pass for B1

  Scenario: SDR 11 on 5.5 in is a wall of 0.5 in, less the rounding
    Given pipe M1 has size = 5.5 OD; dr = ?; wall_thickness = 0.49925 in
    Then pipeline-plastic-wall gives pass for M1

  Scenario Outline: Joints in fiberglass
    Given pipe M1 has material = <material>; standard = ?; dr = ?; joint = <joint>
    Then pipeline-joints gives <result> for M1

    Examples:
      | material   | joint          | result  |
      | fiberglass | mechanical     | review  |
      | fiberglass | solvent_cement | nothing |
      | copper     | mechanical     | nothing |

  Scenario: What a building's piping attests of the same meter counts too
    Given system house has kind = building; building = B1; supply = meter; delivery_distance = 8 ft
    Then pipeline-delivery-point gives violation for B1

  Scenario Outline: Where two resins meet
    Given pipe M2 has material = polyethylene; designation = PE2708; joint = fused; status = <status>
    And pipe S1 has designation = <other>; joint = <joint>; status = <status>
    Then pipeline-unlike-resins gives <result> for B

    Examples:
      | other   | joint      | status   | result  |
      | PE4710  | fused      | new      | review  |
      | PE 2708 | fused      | new      | nothing |
      | PE4710  | mechanical | new      | nothing |
      | PE4710  | fused      | existing | nothing |
      | ?       | fused      | new      | nothing |
