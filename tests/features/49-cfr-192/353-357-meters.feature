Feature: 49 CFR 192.353 to 192.357, meters and service regulators

  Background:
    Given the basic site

  Scenario Outline: A meter set is accessible and protected
    Given building B1 has meter_accessible = <accessible>; meter_protected = <protected>
    Then meter-location gives <result> for B1
    And it cites 192.353(a)

    Examples:
      | accessible | protected | result    |
      | yes        | yes       | pass      |
      | no         | yes       | violation |
      | no         | ?         | violation |
      | ?          | no        | violation |
      | yes        | ?         | missing   |
      | ?          | yes       | missing   |

  Scenario: Details that are not stated are asked for, and do not hold up the verdict
    Then meter-location gives missing for B1
    And it asks for meter_accessible and meter_protected
    And its level is warning
    And indoor-meter gives missing for B1
    And it asks for meter_location
    And its level is warning
    And regulator-vent gives missing for B1
    And it asks for regulator_vented
    And its level is warning

  Scenario: A building without gas has no meter
    Given building shed has connected_load = 0 MBH
    Then meter-location gives nothing for shed

  Scenario Outline: An indoor meter is ventilated, and 3 ft (914 mm) from ignition and heat
    Given building B1 has meter_location = indoors; meter_ventilated = <ventilated>
    And building B1 has meter_clearance = <clearance>
    Then indoor-meter gives <result> for B1
    And it cites 192.353(c)
    And its level is error

    Examples:
      | ventilated | clearance  | result    |
      | yes        | 3 ft       | pass      |
      | yes        | 914 mm     | pass      |
      | yes        | 913.995 mm | violation |
      | yes        | 35 in      | violation |
      | no         | 10 ft      | violation |
      | ?          | 2 ft       | violation |
      | ?          | 3 ft       | missing   |
      | yes        | ?          | missing   |

  Scenario: An outdoor meter is not asked
    Given building B1 has meter_location = outdoors
    Then indoor-meter does not apply

  Scenario Outline: Any service regulator vents outdoors, and one is expected above 14 inWC
    Given system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    And building B1 has service_regulator = <regulator>; regulator_vented = <vented>
    Then regulator-vent gives <result> for B1

    Examples:
      | pressure  | regulator | vented | result    |
      | 30 psig   | yes       | yes    | pass      |
      | 30 psig   | yes       | no     | violation |
      | 30 psig   | no        | no     | nothing   |
      | 8 inWC    | yes       | no     | violation |
      | 14 inWC   | ?         | ?      | nothing   |
      | 14.1 inWC | ?         | ?      | missing   |

  Scenario: A meter that is said to be outdoors, but drawn inside, is judged as both
    Given building B1 has meter_location = outdoors
    And node meter has x = 620
    Then meter-contradiction gives warning for B1
    And it cites 192.353(c)
    And it says "said to be outdoors, but is drawn inside"
    And indoor-meter gives missing for B1

  Scenario: No place outdoors is unventilated
    Given building B1 has meter_location = outdoors; meter_ventilated = no; meter_clearance = 1 ft
    Then meter-contradiction gives warning for B1
    And indoor-meter gives violation for B1

  Scenario: A meter that is drawn on the wall is outdoors
    Given building B1 has meter_location = outdoors
    And node meter has x = 601
    Then meter-contradiction does not apply

  Scenario Outline: A listed service regulator's vent outweighs what its building states
    Given system house has kind = building; building = B1; supply = header; operating_pressure = 2 psig
    And station SR has kind = line; inlet = meter; outlet = header; set_pressure = 2 psig
    And pipe H1 has system = house; from = header; to = boiler
    And station LR has kind = line; inlet = boiler; outlet = branch; vent = indoors
    And pipe H2 has system = house; from = branch; to = range
    And building B1 has regulator_vented = yes
    And station SR has vent = <vent>; location = <location>
    And station CS has vent = indoors
    Then listed-regulator-vent gives <result> for SR
    And listed-regulator-vent gives nothing for LR
    And listed-regulator-vent gives nothing for CS

    Examples:
      | vent     | location | result    |
      | indoors  | indoors  | violation |
      | indoors  | ?        | violation |
      | limiter  | indoors  | review    |
      | limiter  | outdoors | nothing   |
      | outdoors | indoors  | nothing   |
      | ?        | indoors  | nothing   |
