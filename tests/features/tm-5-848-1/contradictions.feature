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

  Scenario Outline: Only two small customers may share a service, and the reviewer confirms them
    Given pipe X1 has system = post; role = service; from = C; to = D
    And node D feeds <count> houses of <load> each on system post
    Then pipe-role gives <result> for X1

    Examples:
      | count | load     | result  |
      | 2     | 1000 cfh | review  |
      | 2     | 1001 cfh | warning |
      | 3     | 100 cfh  | warning |

  Scenario: A line that feeds a main and a second building is a main
    Given pipe X1 has system = post; role = service; from = C; to = D
    And node D feeds 1 houses of 200 cfh each on system post
    And pipe X2 has system = post; role = main; from = D; to = E
    And node E feeds 1 houses of 200 cfh each on system post
    Then pipe-role gives warning for X1

  Scenario: A large building shares no service with a house
    Given pipe X1 has system = post; role = service; from = C; to = D
    And node D feeds 2 houses of 200 cfh each on system post
    And building D-1 has connected_load = 5000 cfh
    Then pipe-role gives warning for X1

  Scenario Outline: Meters with over 200 ft of pipe between them are not adjacent
    Given pipe X1 has system = post; role = <role>; from = C; to = D; length = 300 ft
    And pipe X2 has system = post; role = service; from = D; to = E; length = 50 ft
    And pipe X3 has system = post; role = service; from = D; to = F; length = <length>
    And building H1 has node = E; connected_load = 100 cfh
    And building H2 has node = <node>; connected_load = 100 cfh
    Then pipe-role gives <result> for X1

    Examples:
      | role    | length | node | result  |
      | service | 150 ft | F    | review  |
      | service | 151 ft | F    | warning |
      | service | 151 ft | E    | nothing |
      | main    | 150 ft | F    | nothing |

  Scenario Outline: A pipe's two descriptions are both given
    Given pipe F1 has <values>
    Then site-pipe-contradiction gives warning for F1
    And it cites <paragraph>
    And it says "<words>"

    Examples:
      | values                          | paragraph | words                                                              |
      | placement = exterior            | 5d        | exterior, but its cover, height, length or route makes it buried           |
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

  Scenario: A service's placement is not a matter of the mains' cover
    Given pipe S1 has placement = riser
    Then site-pipe-contradiction gives warning for S1
    And it cites 5b, 6a

  Scenario Outline: What only a buried pipe can do shows that it is buried
    Given pipe F1 has placement = exterior; cover = ?; cathodic_protection = no; <statement>
    Then cathodic-protection gives <result> for F1

    Examples:
      | statement           | result    |
      | under_paving = no   | nothing   |
      | under_paving = yes  | violation |
      | shared_trench = yes | violation |
      | below_utility = yes | violation |

  Scenario Outline: One figure bounds another
    Given pipe F1 has <values>
    Then site-pipe-contradiction gives warning for F1
    And it cites <paragraph>
    And it says "<words>"

    Examples:
      | values                                                | paragraph | words                                 |
      | standard = ASTM A53; yield_strength = 52000 psi       | 6a        | its grade's is 35,000 psi             |
      | standard = API 5L X42; yield_strength = 52000 psi     | 6a        | its grade's is 42,100 psi             |
      | standard = ASTM A53 Type F; seam = seamless           | 6a        | that of its type is furnace           |
      | max_temperature = 40 F                                | 5b        | the gas in it is at 60 F              |
      | height_above_surface = 2 ft                           | 5d        | makes it exterior                     |

  Scenario: Pipe that is certified to two grades has the strength of the higher
    Given pipe F1 has standard = API 5L Grade B/X42; yield_strength = 42000 psi
    Then site-pipe-contradiction does not apply

  Scenario: Plastic is as hot as its gas
    Given the gas has flowing_temperature = 150 F
    And pipe M2 has max_temperature = 70 F
    Then plastic-temperature gives violation for M2

  Scenario Outline: No polyethylene keeps its full design basis at 140 F
    Given pipe M2 has designation = PE4710; hydrostatic_design_basis = <basis>; hdb_temperature = 140 F
    Then design-basis gives <result> for M2

    Examples:
      | basis    | result  |
      | 1000 psi | nothing |
      | 1600 psi | warning |

  Scenario: A valve on a pipe that is stated to be new is new
    Given valve V2 has status = existing
    Then site-status does not apply
    Given pipe M1 has status = new
    Then site-status gives warning for V2
    And it says "judged as new"

  Scenario: A system that is stated to be new has some new pipe
    Given every pipe has status = existing
    And pipe M2 has cover = 10 in
    Then pipeline-main-cover gives warning for M2
    Given system post has status = new
    Then pipeline-main-cover gives violation for M2
    Given pipe S1 has status = new
    Then pipeline-main-cover gives warning for M2

  Scenario: A building that is in use is not blamed for being new
    Given building B1 has status = abandoned
    And room R1 has building = B1
    And appliance A1 has room = R1
    Then site-status does not apply

  Scenario: A meter at the end of an interior service is indoors
    Given building B1 has meter_location = outdoors; meter_ventilated = no
    And pipe S1 has placement = interior; cover = ?
    Then indoor-meter gives violation for B1

  Scenario: The only station after the supply may be the central one, whatever it is called
    Then first-station does not apply
    Given station CS has kind = district
    Then first-station gives review for CS
    Given station LR has kind = line
    Then first-station gives review for CS
    Given station DS has kind = district; inlet = C; outlet = L; set_pressure = 5 psig
    Then first-station does not apply

  Scenario Outline: Pipe with the details of abandoned pipe is judged as abandoned too
    Given pipe X1 has system = post; role = main; from = C; to = old; <values>
    Then site-status gives <said> for X1
    And abandonment gives <cut> for X1
    And abandoned-purge gives <purged> for X1

    Examples:
      | values                                              | said    | cut       | purged    |
      | status = existing; disconnect = valve; purged = no  | warning | violation | violation |
      | status = existing; purged = no                      | warning | missing   | violation |
      | disconnect = valve                                  | warning | violation | missing   |
      | status = new; purged = yes                          | nothing | nothing   | nothing   |
      | status = abandoned; disconnect = valve; purged = no | nothing | violation | violation |

  Scenario: Judging a pipe as abandoned hides none of its other faults
    Given pipe M2 has disconnect = capped; placement = exterior; cover = 6 in
    Then main-cover gives violation for M2
    And site-status gives warning for M2
    And it says "judged both in use and abandoned"

  Scenario: An abandoned valve in live pipe is held to its rating, and to nothing else
    Given valve V2 has status = abandoned; rated_pressure = 10 psig; accessible = no
    And pipe M1 has status = existing
    Then equipment-rating gives violation for V2
    And valve-access gives nothing for V2
    And site-abandoned-parts gives review for post
    And it cites 8a
    And it says "valve V2"
    Given pipe M1 has status = abandoned
    Then equipment-rating gives nothing for V2
    And site-abandoned-parts does not apply

  Scenario: An abandoned valve in new pipe is judged as new too, and earns no credit
    Given valve V2 has status = abandoned; accessible = no
    Then valve-access gives violation for V2
    And main-valves gives violation for post
    And site-abandoned-parts gives warning for post
    And it says "also judged as new: V2"
    Given valve V1 has status = abandoned
    And pipe F1 has status = existing
    Then site-abandoned-parts gives review for feeder

  Scenario Outline: Whatever is abandoned on live pipe is named
    Given <record> has status = abandoned<values>
    Then site-abandoned-parts gives <result> for post

    Examples:
      | record      | values                    | result  |
      | device D1   |                           | review  |
      | station CS  |                           | review  |
      | building B1 |                           | review  |
      | node C      |                           | review  |
      | odorizer O1 | ; node = A                | review  |
      | odorizer O1 | ; node = elsewhere        | nothing |
      | pipe X1     | ; system = post; from = C | nothing |
