Feature: TM 5-848-1 paragraphs 3 and 4, safety standards and pressure classes

  Background:
    Given the basic site

  Scenario: The reviewer holds each system to the standards that the manual calls up
    Then referenced-standards gives review for post
    And it cites 3, 6a
    And it says "ANSI B31.8"
    And it says "49 CFR 192"
    And referenced-standards gives review for feeder

  Scenario Outline: Cathodic protection is named where metal may be in the ground
    Given pipe M1 has material = <material>; placement = <placement>; standard = ?
    Then referenced-standards gives review for post
    And it <says> "TM 5-811-7"

    Examples:
      | material     | placement | says         |
      | steel        | buried    | says         |
      | steel        | riser     | says         |
      | ?            | buried    | says         |
      | steel        | exterior  | does not say |
      | polyethylene | buried    | does not say |
      | polyamide    | buried    | does not say |
      | fiberglass   | buried    | does not say |

  Scenario Outline: NFPA 58 is named for LPG
    Given the gas has kind = <kind>
    Then referenced-standards gives review for post
    And it <says> "NFPA 58"

    Examples:
      | kind    | says         |
      | lpg     | says         |
      | lpg_air | says         |
      | ?       | says         |
      | natural | does not say |

  Scenario Outline: ANSI B31.8 gives way to it
    Given the gas has kind = <kind>
    Then referenced-standards gives review for post
    And it <says> "B31.8"

    Examples:
      | kind    | says         |
      | lpg     | does not say |
      | lpg_air | says         |
      | ?       | says         |

  Scenario Outline: Low pressure is at most 14 inWC, or its metric figure of 35 mbar
    Given system feeder has operating_pressure = <pressure>; pressure_class = <class>
    Then pressure-class gives <result> for feeder
    And it cites 4

    Examples:
      | pressure  | class | result    |
      | 7 inWC    | low   | pass      |
      | 14 inWC   | low   | pass      |
      | 34.8 mbar | low   | pass      |
      | 14.1 inWC | low   | violation |
      | 35 mbar   | low   | pass      |
      | 36 mbar   | low   | violation |
      | 14 inWC   | high  | violation |
      | 14.1 inWC | high  | pass      |
      | 7 inWC    | ?     | missing   |
      | ?         | low   | missing   |

  Scenario: A station set higher raises a system's pressure
    Given system post has operating_pressure = 7 inWC; pressure_class = low
    Then pressure-class gives violation for post
    And it says "runs at 30 psig"

  Scenario: A station with no outlet might raise it
    Given system post has operating_pressure = 7 inWC; pressure_class = low
    And station CS has outlet = ?
    Then pressure-class gives missing for post
    And it asks for stations.outlet

  Scenario Outline: A service needs a regulator above 14 inWC, whatever class is declared
    Given system post has operating_pressure = <pressure>; pressure_class = low
    And station CS has set_pressure = <pressure>
    And building B1 has service_regulator = <regulator>
    Then service-regulator gives <result> for B1

    Examples:
      | pressure  | regulator | result    |
      | 30 psig   | yes       | pass      |
      | 30 psig   | ?         | missing   |
      | 14.1 inWC | no        | violation |
      | 36 mbar   | no        | violation |
      | 35 mbar   | no        | nothing   |
      | 14 inWC   | no        | nothing   |
      | 34.8 mbar | ?         | nothing   |

  Scenario: The finding gives the pressure
    Given building B1 has service_regulator = no
    Then service-regulator gives violation for B1
    And it cites 4b
    And it says "served at 30 psig"

  Scenario: A building without gas needs no regulator
    Given building shed has connected_load = 0 MBH
    Then service-regulator gives nothing for shed

  Scenario: A building at a station's outlet, on no system's pipe, is not overlooked
    Given station DS has kind = district; inlet = C; outlet = wall; set_pressure = 5 psig
    And building B2 has node = wall; service_regulator = no
    Then service-regulator gives missing for B2

  Scenario Outline: A service that ends at no listed building goes to the reviewer
    Given pipe S2 has system = post; role = service; <ends>
    Then service-building gives review for S2
    And it cites 4b, 8b
    And service-building gives pass for S1

    Examples:
      | ends                |
      | from = C; to = stub |
      | from = stub; to = C |

  Scenario: A service may end at a station, and a main at nothing
    Given pipe S2 has system = post; role = service; from = C; to = DS-in
    And station DS has kind = district; inlet = DS-in; outlet = DS-out
    And pipe M5 has system = post; role = main; from = C; to = stub
    Then service-building gives pass for S2
    And service-building gives nothing for M5

  Scenario: A building with no node may be the one at the end of a service
    Given building B1 has node = ?
    Then service-building gives missing for S1
    And it asks for buildings.node

  Scenario: A system that is joined to a higher one has that pressure, whatever it states
    Given system annex has kind = distribution; operating_pressure = 7 inWC; pressure_class = low
    And node C feeds 1 houses of 100 MBH each on system annex
    And building C-1 has service_regulator = no; overpressure_protection = no
    Then pressure-class gives violation for annex
    And service-regulator gives violation for C-1
    And it says "served at 30 psig"
    And meter-protection gives violation for C-1

  Scenario Outline: An appliance on the site's own pipe is at 14 inWC or less
    Given system post has operating_pressure = <pressure>; min_pressure = 7 inWC
    And station CS has set_pressure = <pressure>
    And room yard has use = outdoors
    And appliance heater has room = yard; node = C; input = 100 MBH
    Then site-appliance gives <result> for heater
    And it cites <paragraph>

    Examples:
      | pressure  | result    | paragraph |
      | 30 psig   | violation | 4b        |
      | 14.1 inWC | violation | 4b        |
      | 14 inWC   | pass      | 9e        |

  Scenario Outline: It gets the least pressure of each system at its node
    Given system post has operating_pressure = 10 inWC; min_pressure = 7 inWC
    And station CS has set_pressure = 10 inWC
    And system annex has kind = distribution; operating_pressure = 10 inWC; min_pressure = <least>
    And pipe X1 has system = annex; from = <node>; to = D; length = 10 ft; material = steel; size = 2; schedule = 40
    And room yard has use = outdoors
    And appliance heater has room = yard; node = <node>; input = <input>
    Then site-appliance gives <result> for heater
    And it cites 9e

    # The station's outlet is held at 10 inWC, and some of that is lost on the way to C.
    Examples:
      | node | input      | least   | result    |
      | out  | 100 MBH    | 10 inWC | pass      |
      | C    | 100 MBH    | 7 inWC  | pass      |
      | C    | 100 MBH    | 10 inWC | violation |
      | C    | 200000 MBH | 7 inWC  | violation |

  Scenario: An appliance at a building's meter, or on its piping, is not on the site's pipe
    Given room R1 has building = B1
    And appliance A1 has room = R1; node = meter; input = 100 MBH
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 2 psig
    And pipe H1 has system = house; from = meter; to = boiler
    And appliance A2 has room = R1; node = boiler; input = 100 MBH
    And appliance A3 has room = R1; node = nowhere; input = 100 MBH
    Then site-appliance does not apply
