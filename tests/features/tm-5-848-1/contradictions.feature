Feature: TM 5-848-1, a site that says one thing in two ways
  Both values are reported, and the less favourable decides. Rounding and caution are no fault.
  F1 is 300 ft of 4 in schedule 40 steel: its wall is 0.237 in and its bore 4.026 in.

  Background:
    Given the basic site

  Scenario: A design that agrees with itself raises nothing
    Then distribution-kind does not apply
    And pipe-role does not apply
    And site-pipe-contradiction does not apply
    And site-gas-contradiction does not apply

  Scenario: Buried mains that feed a meter are distribution, whatever they are called
    Given system post has kind = building
    And pipe M2 has cover = 12 in
    Then distribution-kind gives warning for post
    And it cites 1
    And it says "of kind building, but by what it is joined to it is of kind distribution"
    And main-cover gives violation for M2

  Scenario: A regulator that feeds a district's mains is a district station
    Given system low has kind = distribution; operating_pressure = 5 psig; maop = 10 psig
    And station DS has kind = line; inlet = C; outlet = L; set_pressure = 5 psig
    And pipe X1 has system = low; role = main; from = L; to = D
    Then distribution-kind gives warning for DS
    And it says "of kind line, but by what it is joined to it is of kind district"
    And overpressure-protection gives violation for DS

  Scenario: A line to several buildings is a main, and needs a main's cover
    Given pipe X1 has system = post; role = service; from = C; to = D; placement = buried; cover = 18 in
    And node D feeds 16 houses of 100 MBH each on system post
    Then pipe-role gives warning for X1
    And it cites 5d, 9a
    And it says "said to be a service"
    And it says "judged as a main"
    And main-cover gives violation for X1

  Scenario Outline: A service may branch to a second building, unless both take over 1,000 cfh
    Given pipe X1 has system = post; role = service; from = C; to = D
    And node D feeds <count> houses of <load> each on system post
    Then pipe-role gives <result> for X1

    Examples:
      | count | load     | result  |
      | 2     | 1000 cfh | nothing |
      | 2     | 1001 cfh | warning |
      | 3     | 100 cfh  | warning |

  Scenario: A line that feeds a main and a second building is a main
    Given pipe X1 has system = post; role = service; from = C; to = D
    And node D feeds 1 houses of 200 cfh each on system post
    And pipe X2 has system = post; role = main; from = D; to = E
    And node E feeds 1 houses of 200 cfh each on system post
    Then pipe-role gives warning for X1

  Scenario: A house may branch from a large building's service
    Given pipe X1 has system = post; role = service; from = C; to = D
    And node D feeds 2 houses of 200 cfh each on system post
    And building D-1 has connected_load = 5000 cfh
    Then pipe-role gives nothing for X1

  Scenario Outline: A pipe's two descriptions are both given
    Given pipe F1 has <values>
    Then site-pipe-contradiction gives warning for F1
    And it cites <paragraph>
    And it says "<words>"

    Examples:
      | values                          | paragraph | words                                                              |
      | placement = exterior            | 5d        | exterior, but its cover, length or route makes it buried           |
      | geometry = [[-300, 0], [-50, 0]] | 5b       | stops 50 ft short of a node                                        |
      | standard = ASTM D2513           | 6a        | steel, but its standard, grade or joint is that of polyethylene    |
      | wall_thickness = 0.5 in         | 6a        | wall is 0.5 in, but its schedule or DR gives 0.237 in              |
      | length = 250 ft                 | 9e(3)     | length is 250 ft, but its route and rise come to 300 ft            |
      | inside_diameter = 6 in          | 9e(3)     | bore is 6 in, but its size and wall leave at most 4.026 in         |
      | roughness = 0.00006 in          | 9e(3)     | roughness is 0.00006 in, but its material's is 0.0007 in           |

  Scenario Outline: Rounding is not blamed, nor is a longer, narrower or rougher pipe
    Given pipe F1 has <values>
    Then site-pipe-contradiction does not apply

    Examples:
      | values                          |
      | length = 295 ft                 |
      | length = 400 ft                 |
      | inside_diameter = 4.03 in       |
      | inside_diameter = 3.9 in        |
      | wall_thickness = 6 mm           |
      | roughness = 0.0018 in           |
      | geometry = [[-300, 0], [-1, 0]] |
      | standard = ASTM A53             |

  Scenario: A pipe with cover is buried
    Given pipe F1 has placement = exterior; cathodic_protection = no
    Then cathodic-protection gives violation for F1

  Scenario: A route that stops short is judged as far as its node
    Given pipe M2 has geometry = [[100, 0], [150, 0]]
    And building shop has geometry = [[200, -20], [260, -20], [260, 20], [200, 20]]
    Then under-building gives violation for M2

  Scenario: Plastic pipe made to a standard for steel may be steel
    Given pipe M2 has standard = ASTM A53; cathodic_protection = no
    Then cathodic-protection gives violation for M2

  Scenario Outline: The longer length, the narrower bore and the lower heating value decide the pressure
    # By equation 2, 34,254 cfh through 5,000 ft of F1 leaves 25.3 psig of 30.
    Given the gas has flowing_temperature = 520 R
    And system feeder has operating_pressure = 30 psig; min_pressure = 26 psig
    And node tap has x = -5000
    And building B1 has node = in; connected_load = 34254 MBH
    And <change>
    Then delivery-pressure gives violation for B1
    And it says "gets 25.3 psig"

    Examples:
      | change                                   |
      | pipe F1 has length = 500 ft              |
      | pipe F1 has inside_diameter = 6 in       |
      | the gas has heating_value = 2500 Btu/ft3 |
      | the gas has specific_gravity = 0.2       |

  Scenario Outline: The gas's two descriptions are both given
    Given the gas has <values>
    Then site-gas-contradiction gives warning for gas
    And it cites 8b
    And it says "<words>"

    Examples:
      | values                                                | words                                        |
      | heating_value = 2500 Btu/ft3; specific_gravity = 1.52 | 2,500 Btu/ft3 and a gravity of 1.52          |
      | heating_value = 2500 Btu/ft3                          | 2,500 Btu/ft3, and was taken as 1,000 Btu/ft3 |
      | specific_gravity = 0.2                                | gravity is 0.2, and was taken as 0.6         |

  Scenario: Gas with the figures of propane is kept out of polyethylene
    Given the gas has heating_value = 2500 Btu/ft3; specific_gravity = 1.52
    Then lpg-pipe-material gives violation for M2

  Scenario: The air at 7,000 ft is at 11.3 psia
    Given every node has elevation = 7000 ft
    Then site-gas-contradiction gives warning for gas
    And it says "air is at 14.7 psia, but the nodes' elevations give 11.3"
    Given the gas has atmospheric_pressure = 11.5 psia
    Then site-gas-contradiction does not apply

  Scenario: The thinner air decides the pressure
    # Equation 2 fixes the difference of the squares: 44.7^2 - 40.0^2 = 41.34^2 - 36.21^2.
    # So the same flow leaves 25.3 psig at sea level, and 24.9 psig at 7,000 ft.
    Given the gas has flowing_temperature = 520 R
    And system feeder has operating_pressure = 30 psig; min_pressure = 25.1 psig
    And node tap has x = -5000
    And building B1 has node = in; connected_load = 34254 cfh
    Then delivery-pressure gives pass for B1
    Given every node has elevation = 7000 ft
    Then delivery-pressure gives violation for B1

  Scenario Outline: Ordinary figures for natural gas, and cautious ones, are not blamed
    Given the gas has <values>
    Then site-gas-contradiction does not apply

    Examples:
      | values                                                |
      | heating_value = 1050 Btu/ft3; specific_gravity = 0.65 |
      | heating_value = 200 Btu/ft3                           |
      | atmospheric_pressure = 12 psia                        |
