Feature: TM 5-848-1 paragraph 5b, no line under a building
  M2 runs from (100, 0) to (500, 0). S1 runs on to the wall of B1, at x = 600.

  Background:
    Given the basic site

  Scenario Outline: A main under a building fails, old or new, in use or not
    Given building shop has geometry = [[200, -20], [260, -20], [260, 20], [200, 20]]; status = <shop>
    And pipe M2 has status = <pipe>
    Then under-building gives violation for M2
    And it cites 5b
    And it says "under building shop for 60 ft"
    And it involves shop
    And under-building gives pass for M3

    Examples:
      | shop      | pipe     |
      | new       | new      |
      | new       | existing |
      | existing  | existing |
      | abandoned | new      |

  Scenario Outline: A service may be drawn 0.1 ft, which is 0.03048 m, past the wall
    Given coordinates are in <unit>
    And node meter has x = <x>
    Then under-building gives <result> for S1

    Examples:
      | unit | x         | result    |
      | ft   | 600       | pass      |
      | ft   | 600.1     | pass      |
      | ft   | 600.101   | violation |
      | ft   | 610       | violation |
      | m    | 600.03048 | pass      |
      | m    | 600.031   | violation |

  Scenario Outline: A courtyard is not the building, but the wing that a line passes is
    Given building quad has geometry = <outline>
    Then under-building gives <result> for M1

    Examples:
      | outline                                                                                | result    |
      | POLYGON ((0 -50, 120 -50, 120 50, 0 50, 0 -50), (5 -9, 110 -9, 110 9, 5 9, 5 -9))      | pass      |
      | POLYGON ((20 -50, 120 -50, 120 50, 20 50, 20 -50), (40 -9, 110 -9, 110 9, 40 9, 40 -9)) | violation |

  Scenario Outline: A line along a wall, or past a corner, is not under the building
    Given building shop has geometry = <outline>
    Then under-building gives pass for M2

    Examples:
      | outline                                            |
      | [[200, 0], [260, 0], [260, -40], [200, -40]]       |
      | [[200, 0.05], [260, 0.05], [260, -40], [200, -40]] |
      | [[230, 0], [260, -30], [200, -30]]                 |

  Scenario Outline: A line along the wall that two buildings share is under them, however it is drafted
    Given building north has geometry = [[200, <north>], [260, <north>], [260, 30], [200, 30]]
    And building south has geometry = [[200, <south>], [260, <south>], [260, -30], [200, -30]]
    Then under-building gives violation for M2
    And it says "for 60 ft"

    Examples:
      | north | south |
      | 0     | 0     |
      | 0.06  | 0.06  |
      | 0.02  | -0.02 |

  Scenario: A line up an alley is under neither
    Given building north has geometry = [[200, 1], [260, 1], [260, 30], [200, 30]]
    And building south has geometry = [[200, -1], [260, -1], [260, -30], [200, -30]]
    Then under-building gives pass for M2

  Scenario: A line that passes under one building to reach the next names only the first
    Given building porch has geometry = [[580, -10], [600, -10], [600, 10], [580, 10]]
    Then under-building gives violation for S1
    And it says "for 20 ft"
    And it involves porch

  Scenario: A pipe's own route counts, not the straight line between its ends
    Given building shop has geometry = [[200, -20], [260, -20], [260, 20], [200, 20]]
    And pipe M2 has geometry = [[100, 0], [100, -30], [500, -30], [500, 0]]
    Then under-building gives pass for M2

  Scenario Outline: The length is in feet, whatever the coordinates are in
    Given coordinates are in <crs>
    And there are no nodes
    And pipe M2 has geometry = <route>
    And building B1 has geometry = <outline>
    Then under-building gives violation for M2
    And it says "for <length>"

    # 30 m is 98.43 ft. At the equator, 0.001 degree of longitude is 111.32 m, or 365.2 ft.
    Examples:
      | crs        | route                                    | outline                                                                              | length   |
      | m          | [[0, 0], [90, 0]]                        | [[10, -5], [40, -5], [40, 5], [10, 5]]                                               | 98.43 ft |
      | EPSG:32614 | [[500000, 3400000], [500090, 3400000]]   | [[500010, 3399995], [500040, 3399995], [500040, 3400005], [500010, 3400005]]         | 98.43 ft |
      | EPSG:2276  | [[2000000, 7000000], [2000090, 7000000]] | [[2000010, 6999995], [2000040, 6999995], [2000040, 7000005], [2000010, 7000005]]     | 30 ft    |
      | EPSG:4326  | [[30, 0], [30.003, 0]]                   | [[30.001, -0.001], [30.002, -0.001], [30.002, 0.001], [30.001, 0.001]]               | 365.2 ft |

  Scenario: A line above ground may be on the roof
    Given pipe S1 has placement = exterior; cover = ?
    Then under-building gives pass for S1
    Given node meter has x = 640
    Then under-building gives review for S1
    And it says "for 40 ft"

  Scenario: A building with no footprint could be over any pipe
    Given building shop has connected_load = 0 MBH
    Then under-building gives missing for M2
    And it asks for buildings.geometry

  Scenario: What is drawn still fails
    Given building shop has connected_load = 0 MBH
    And node meter has x = 610
    Then under-building gives violation for S1
    And it says "for at least 10 ft"

  Scenario: A pipe with no route is asked for one
    Given node meter has x = ?; y = ?
    Then under-building gives missing for S1
    And it asks for geometry

  Scenario: So are the buildings, if they were not submitted
    Given the buildings are not submitted
    Then under-building gives missing for M2
    And it asks for buildings

  Scenario: An interior service is in the building that it serves, and may be in no other
    Given pipe S1 has placement = interior; cover = ?
    And node meter has x = 640
    And building B1 has geometry = [[500, -50], [700, -50], [700, 50], [500, 50]]
    Then under-building gives pass for S1
    Given building B1 has geometry = [[600, -50], [700, -50], [700, 50], [600, 50]]
    And building shop has geometry = [[500, -50], [600, -50], [600, 50], [500, 50]]
    Then under-building gives violation for S1
    And it says "is not the service of each"

  Scenario: A main may not run inside a building, even one that it serves
    Given pipe S1 has role = main; placement = interior; cover = ?
    And node meter has x = 640
    And building B1 has geometry = [[500, -50], [700, -50], [700, 50], [500, 50]]
    Then under-building gives violation for S1
