Feature: TM 5-848-1 paragraph 5i, pressure limits, regulators and gauges
  CS takes 100 psig (MAOP 125) down to 30 psig (MAOP 60), for one building that draws 1,000 cfh.

  Background:
    Given the basic site

  Scenario Outline: Above 14 inWC, each meter has relief or limiting
    Given system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    And building B1 has overpressure_protection = <protected>
    Then meter-protection gives <result> for B1

    Examples:
      | pressure  | protected | result    |
      | 30 psig   | yes       | pass      |
      | 30 psig   | ?         | missing   |
      | 14.1 inWC | no        | violation |
      | 14 inWC   | no        | nothing   |
      | 34.8 mbar | no        | nothing   |

  Scenario: Only a building with gas has a meter
    Given building B1 has overpressure_protection = no
    And building shed has connected_load = 0 MBH
    Then meter-protection gives violation for B1
    And it cites 5i
    And meter-protection gives nothing for shed

  Scenario Outline: Operating and set pressures are at most the MAOP
    Given system post has operating_pressure = <operating>; maop = <maop>
    And station CS has set_pressure = <set>
    Then operating-pressure gives <result> for post
    And it cites 5i

    Examples:
      | operating | set       | maop    | result    |
      | 60 psig   | 60 psig   | 60 psig | pass      |
      | 400 kPa   | 400 kPa   | 4 bar   | pass      |
      | 60.1 psig | 30 psig   | 60 psig | violation |
      | 30 psig   | 60.1 psig | 60 psig | violation |
      | ?         | 70 psig   | 60 psig | violation |
      | 30 psig   | ?         | 60 psig | missing   |
      | 30 psig   | 30 psig   | ?       | missing   |

  Scenario: The finding gives a system's own pressure, or that of what it is joined to
    Given system post has operating_pressure = 70 psig
    And system annex has kind = distribution; operating_pressure = 30 psig; maop = 60 psig
    And pipe X1 has system = annex; from = C; to = D
    Then operating-pressure gives violation for post
    And it says "operates at 70 psig, above its MAOP of 60 psig"
    And operating-pressure gives violation for annex
    And it says "joined to piping at 70 psig, above its MAOP of 60 psig"

  Scenario: The finding names the station that is set too high
    Given station CS2 has kind = central; inlet = tap; outlet = C; set_pressure = 65 psig
    Then operating-pressure gives violation for post
    And it says "fed by CS2 at 65 psig, above its MAOP of 60 psig"
    And it involves CS2

  Scenario: A system with no supply of its own is asked for its stations
    Given the stations are not submitted
    And there are no devices
    Then operating-pressure gives missing for post
    And it asks for stations
    And district-gauges gives missing for post
    And operating-pressure gives pass for feeder

  Scenario: The reviewer confirms the protection of a system fed straight from a supply
    Then supply-protection gives review for feeder
    And it cites 5i
    And it says "straight from tap"
    And supply-protection gives nothing for post

  Scenario: An extension of another system has no supply to ask for
    Given system annex has kind = distribution; operating_pressure = 30 psig
    And pipe X1 has system = annex; from = C; to = D
    Then supply-protection gives nothing for annex
    Given pipe X1 has from = E
    Then supply-protection gives missing for annex
    And it asks for supply

  Scenario Outline: A station passes its flow, under the subparagraph for its class
    Given system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>; capacity = <capacity>
    Then regulator-capacity gives <result> for CS
    And it cites <paragraph>

    Examples:
      | pressure  | capacity      | result    | paragraph  |
      | 30 psig   | 1000 cfh      | pass      | 5i(1)      |
      | 30 psig   | 28.31685 m3/h | pass      | 5i(1)      |
      | 30 psig   | 1000 MBH      | pass      | 5i(1)      |
      | 14.1 inWC | 999 cfh       | violation | 5i(1)      |
      | 14 inWC   | 1000 cfh      | pass      | 5i(2)      |
      | 14 inWC   | 999 cfh       | violation | 5i(2)      |
      | ?         | 999 cfh       | violation | 5i(1), (2) |
      | 30 psig   | ?             | missing   | 5i(1), (2) |

  Scenario Outline: Its inlet is at its set pressure or more
    Given building B1 has connected_load = <load>
    And system feeder has operating_pressure = <supply>
    And system post has operating_pressure = <set>
    And station CS has set_pressure = <set>
    Then regulator-capacity gives <result> for CS
    And it cites <paragraph>

    Examples:
      | supply    | set     | load      | result    | paragraph |
      | 30 psig   | 30 psig | 0 cfh     | pass      | 5i(1)     |
      | 30 psig   | 30 psig | 10000 cfh | violation | 5i(1)     |
      | 29.9 psig | 30 psig | 0 cfh     | violation | 5i(1)     |
      | 9 inWC    | 10 inWC | 0 cfh     | violation | 5i(2)     |

  Scenario: A station that no gas reaches holds no pressure
    Given valve V1 has closed = yes
    Then regulator-capacity gives violation for CS
    And it says "its set pressure of 30 psig. Join its inlet to gas at a higher pressure."

  Scenario: A station whose supply side is left out lacks data
    Given system post has supply = out
    And station CS has inlet = elsewhere
    Then regulator-capacity gives missing for CS

  Scenario: Its flow hangs on the loads
    Given building B1 has connected_load = ?
    Then regulator-capacity gives missing for CS
    And it asks for buildings.connected_load

  Scenario: A station that feeds its own inlet goes to the reviewer
    Given station DS has kind = district; inlet = B; outlet = C; set_pressure = 20 psig
    Then regulator-capacity gives review for DS

  Scenario Outline: A system fed by two district stations has a gauge
    Given station CS has kind = district
    And station DS has kind = district; inlet = tap; outlet = C
    And every node has gauge = none
    And node <node> has gauge = <gauge>
    Then district-gauges gives <result> for post
    And it cites 5i(4)(a)

    Examples:
      | node | gauge        | result    |
      | B    | telemetering | pass      |
      | B    | recording    | pass      |
      | B    | none         | violation |
      | in   | recording    | violation |
      | B    | ?            | missing   |

  Scenario Outline: With one district station, the need for a gauge is judged
    Given station CS has kind = district
    And station DS has inlet = tap; outlet = C; <other>
    And every node has gauge = none
    Then district-gauges gives review for post
    And it cites 5i(4)(b)
    And it says "Buildings on it: 1."
    Given node B has gauge = recording
    Then district-gauges gives pass for post

    Examples:
      | other                               |
      | kind = central                      |
      | kind = district; status = abandoned |

  Scenario: A central station alone calls for no gauge
    Then district-gauges does not apply

  Scenario Outline: A system sees the pressure of any that it is joined to
    Given system annex has kind = distribution; operating_pressure = 5 psig; maop = 30 psig
    And pipe X1 has system = annex; from = C; to = D
    And system post has operating_pressure = <pressure>
    Then operating-pressure gives <result> for annex

    Examples:
      | pressure  | result    |
      | 30 psig   | pass      |
      | 30.1 psig | violation |

  Scenario: A series regulator limits the pressure that reaches the regulator after it
    Given device D1 has type = series_regulator; set_pressure = 20 psig
    And system post has min_pressure = 25 psig
    Then regulator-capacity gives violation for CS
    And it says "Its inlet pressure is 20 psig"
    And delivery-pressure gives violation for B1

  Scenario: Joined systems are one, for their district stations and for their gauge
    Given station CS has kind = district
    And system annex has kind = distribution; operating_pressure = 30 psig
    And pipe X1 has system = annex; from = C; to = D
    And station DS has kind = district; inlet = tap; outlet = D; set_pressure = 30 psig
    And every node has gauge = none
    And node D has gauge = none
    Then district-gauges gives violation for post
    And district-gauges gives violation for annex
    Given node D has gauge = recording
    Then district-gauges gives pass for post

  Scenario: A gauge on a separate part of the system does not serve
    Given station CS has kind = district
    And pipe X1 has system = post; from = D; to = E
    And station DS has kind = district; inlet = tap; outlet = D; set_pressure = 30 psig
    And node D has gauge = none
    And node E has gauge = none
    And every node has gauge = none
    And node E has gauge = recording
    Then district-gauges gives review for post
    Given station DS2 has kind = district; inlet = tap; outlet = C; set_pressure = 30 psig
    Then district-gauges gives violation for post
    Given node E has gauge = none
    And node B has gauge = recording
    Then district-gauges gives pass for post

  Scenario: A part that only a central station feeds needs no gauge
    Given pipe X1 has system = post; from = D; to = E
    And station DS has kind = district; inlet = tap; outlet = D; set_pressure = 30 psig
    And every node has gauge = none
    And node E has gauge = recording
    Then district-gauges gives pass for post

  Scenario Outline: A building's stated protection is held against the devices at its regulator
    Given system house has kind = building; building = B1; supply = header; operating_pressure = 2 psig
    And station SR has kind = line; inlet = meter; outlet = header; set_pressure = 2 psig
    And pipe H1 has system = house; from = header; to = boiler
    And building B1 has overpressure_protection = <stated>; overpressure_method = <method>
    And device D2 has station = <at>; type = <type>
    Then service-regulator-devices gives <result> for SR

    Examples:
      | stated | method  | at | type              | result  |
      | yes    | ?       | CS | spring_relief     | review  |
      | no     | ?       | CS | spring_relief     | nothing |
      | yes    | relief  | SR | spring_relief     | nothing |
      | yes    | monitor | SR | spring_relief     | review  |
      | yes    | monitor | SR | monitor_regulator | nothing |
      | yes    | shutoff | SR | spring_relief     | review  |
      | yes    | shutoff | SR | automatic_shutoff | nothing |

  Scenario: Other regulators are not held to a building's statement
    Given system house has kind = building; building = B1; supply = header; operating_pressure = 2 psig
    And station SR has kind = line; inlet = meter; outlet = header; set_pressure = 2 psig
    And pipe H1 has system = house; from = header; to = boiler
    And station LR has kind = line; inlet = boiler; outlet = branch; vent = indoors
    And pipe H2 has system = house; from = branch; to = range
    And system post has building = B1
    And device D1 is removed
    Then service-regulator-devices gives nothing for LR
    And service-regulator-devices gives nothing for CS
