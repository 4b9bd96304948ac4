Feature: 49 CFR 192.121(b) and (f), the least wall of plastic pipe and its temperatures

  Background:
    Given the basic site

  Scenario Outline: Plastic has a wall of 0.062 in, and fiberglass that of its own table
    Given pipe M2 has material = <material>; size = <size>; dr = ?; wall_thickness = <wall> in
    Then plastic-wall gives pass for M2
    Given pipe M2 has wall_thickness = <thinner> in
    Then plastic-wall gives violation for M2
    And it cites <paragraph>

    Examples:
      | material     | size | wall  | thinner | paragraph     |
      | polyethylene | 2    | 0.062 | 0.0615  | 192.121(b)(3) |
      | polyamide    | 1/2  | 0.062 | 0.0615  | 192.121(b)(3) |
      | fiberglass   | 8    | 0.062 | 0.0615  | 192.121(b)(3) |
      | fiberglass   | 2    | 0.060 | 0.0595  | 192.121(f)(2) |
      | fiberglass   | 3    | 0.060 | 0.0595  | 192.121(f)(2) |
      | fiberglass   | 4    | 0.070 | 0.0695  | 192.121(f)(2) |
      | fiberglass   | 6    | 0.100 | 0.0995  | 192.121(f)(2) |

  Scenario: The wall comes from the DR, and 0.625 / 11 is 0.0568 in
    Given pipe S1 has size = 1/2 CTS
    Then plastic-wall gives violation for S1
    And plastic-wall gives nothing for F1
    Given pipe S1 has dr = ?
    Then plastic-wall gives missing for S1
    And it asks for dr

  Scenario Outline: A thermoplastic runs no warmer than its basis, and no basis is above 140 F
    Given pipe S1 has material = <material>; standard = ?; max_temperature = <pipe>; hdb_temperature = <basis>
    And the gas has flowing_temperature = <gas>
    Then plastic-design-temperature gives <result> for S1

    Examples:
      | material     | pipe    | gas   | basis | result    |
      | polyethylene | ?       | 60 F  | ?     | nothing   |
      | polyethylene | 23 C    | 60 F  | ?     | nothing   |
      | polyethylene | 73.5 F  | 60 F  | ?     | missing   |
      | polyethylene | ?       | 80 F  | ?     | missing   |
      | polyethylene | ?       | ?     | ?     | missing   |
      | polyethylene | 100 F   | 60 F  | 100 F | pass      |
      | polyethylene | 101 F   | 60 F  | 100 F | violation |
      | polyethylene | 90 F    | 101 F | 100 F | violation |
      | polyamide    | 140 F   | 60 F  | 140 F | pass      |
      | polyamide    | 140.5 F | 60 F  | 180 F | violation |
      | steel        | 200 F   | 60 F  | ?     | nothing   |

  Scenario Outline: Fiberglass runs at up to 150 F (66 C)
    Given pipe S1 has material = fiberglass; max_temperature = <temperature>
    Then plastic-design-temperature gives <result> for S1
    And it cites 192.121(f)(1)

    Examples:
      | temperature | result    |
      | 150 F       | pass      |
      | 66 C        | pass      |
      | 151 F       | violation |

  Scenario: A main within the manual's 140 F still needs a basis for its temperature
    Given pipe M2 has max_temperature = 140 F; hdb_temperature = 73 F
    Then plastic-temperature gives pass for M2
    And plastic-design-temperature gives violation for M2
    And it cites 192.121(b)(2)(ii)

  Scenario: So does a main that the gas alone warms
    Given the gas has flowing_temperature = 100 F
    And pipe M2 has hdb_temperature = 73 F
    Then plastic-design-temperature gives violation for M2

  Scenario Outline: A main that is too hot for both sources has one finding
    Given pipe M2 has material = <material>; max_temperature = 160 F
    Then plastic-design-temperature does not apply
    And plastic-temperature gives violation for M2
    And it also cites 49 CFR <paragraph>
    And it also cites 49 CFR 192.325(c)

    Examples:
      | material     | paragraph         |
      | polyethylene | 192.121(b)(2)(ii) |
      | fiberglass   | 192.121(f)(1)     |

  Scenario Outline: Plastic under -20 F needs a rating for it, and is barred under -40 F
    Given every pipe has material = <material>; standard = ?
    And the gas has flowing_temperature = <gas>
    And system post has design_temperature_min = <design>
    Then plastic-low-temperature gives <result> for post

    Examples:
      | material     | gas     | design  | result    |
      | polyethylene | -20 F   | ?       | nothing   |
      | polyethylene | -20.1 F | ?       | review    |
      | polyamide    | 60 F    | -40 F   | review    |
      | fiberglass   | 60 F    | -40.1 F | violation |
      | polyethylene | -41 F   | 0 F     | violation |
      | polyethylene | ?       | ?       | missing   |
      | steel        | -41 F   | ?       | nothing   |

  Scenario Outline: A plastic service within 10 ft of a hot line states its temperature
    Given utility U has kind = <kind>; geometry = [[540, <y>], [560, <y>]]
    And pipe S1 has material = <material>; standard = ?; max_temperature = <stated>
    Then service-near-heat gives <result> for S1

    Examples:
      | kind      | y   | material     | stated | result  |
      | steam     | 9.9 | polyethylene | ?      | missing |
      | steam     | 10  | polyethylene | ?      | nothing |
      | steam     | 5   | polyethylene | 70 F   | pass    |
      | hot_water | 5   | polyamide    | ?      | missing |
      | steam     | 5   | fiberglass   | ?      | missing |
      | water     | 5   | polyethylene | ?      | nothing |
      | steam     | 5   | steel        | ?      | nothing |

  Scenario: A main near a hot line is left to the manual's rule
    Given utility U has kind = steam; geometry = [[300, -5], [560, -5]]
    Then service-near-heat gives nothing for M2
    And service-near-heat gives missing for S1
    And it asks for max_temperature
    And it cites 192.121(b)(2)(ii)
