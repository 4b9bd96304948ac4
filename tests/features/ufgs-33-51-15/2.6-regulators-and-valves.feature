Feature: UFGS 33 51 15, 2.5 to 2.7 and 3.11 to 3.13, regulators, meters and valves

  Background:
    Given the basic site

  Scenario Outline: The listed devices
    Given device D1 has type = <type>
    Then pipeline-station-protection gives <result> for CS

    Examples:
      | type              | result    |
      | spring_relief     | pass      |
      | diaphragm_relief  | pass      |
      | weight_relief     | pass      |
      | pilot_relief      | pass      |
      | series_regulator  | pass      |
      | automatic_shutoff | pass      |
      | monitor_regulator | review    |
      | liquid_seal       | violation |

  Scenario: A monitor beside a listed device
    Given device D2 has station = CS; type = spring_relief; set_pressure = 40 psig
    Then pipeline-station-protection gives pass for CS

  Scenario Outline: Protection is needed where the source can exceed the MAOP, or what appliances take
    Given there are no devices
    And system feeder has operating_pressure = <source>; maop = <source>
    And system post has operating_pressure = <outlet>; min_pressure = ?
    And station CS has set_pressure = <outlet>
    And building B1 has service_regulator = <regulator>
    Then pipeline-station-protection gives <result> for CS

    Examples:
      | source  | outlet     | regulator | result    |
      | 61 psig | 30 psig    | yes       | violation |
      | 60 psig | 30 psig    | yes       | nothing   |
      | 60 psig | 14 inWC    | no        | violation |
      | 60 psig | 14.01 inWC | no        | nothing   |
      | 60 psig | 14 inWC    | yes       | nothing   |
      | 14 inWC | 7 inWC     | no        | nothing   |

  Scenario Outline: A valve on each side
    Given station CS has isolation_valves = <valves>; status = <status>
    Then pipeline-station-valves gives <result> for CS

    Examples:
      | valves | status   | result    |
      | yes    | new      | pass      |
      | no     | new      | violation |
      | ?      | new      | missing   |
      | no     | existing | nothing   |

  Scenario Outline: A vented box
    Given station CS has enclosure = <enclosure>; ventilated = <vented>; owner = <owner>; status = <status>
    Then pipeline-station-box gives <result> for CS

    Examples:
      | enclosure      | vented | owner      | status   | result    |
      | fire_resistant | yes    | government | new      | pass      |
      | fire_resistant | no     | government | new      | violation |
      | none           | yes    | government | new      | violation |
      | none           | no     | supplier   | new      | nothing   |
      | none           | no     | government | existing | nothing   |

  Scenario Outline: Services above 60 psig
    Given system feeder has operating_pressure = 200 psig; maop = 200 psig
    And system post has operating_pressure = <psig> psig; maop = 150 psig
    And station CS has set_pressure = <psig> psig
    And building B1 has overpressure_method = <method>; overpressure_protection = <protected>
    Then pipeline-service-pressure gives <result> for B1

    Examples:
      | psig   | protected | method    | result    |
      | 60     | yes       | other     | nothing   |
      | 60.01  | yes       | other     | violation |
      | 61     | no        | other     | nothing   |
      | 125    | yes       | relief    | pass      |
      | 125.01 | yes       | relief    | violation |
      | 126    | yes       | shutoff   | violation |
      | 126    | yes       | two_stage | pass      |
      | 126    | yes       | monitor   | pass      |
      | 126    | yes       | ?         | missing   |

  Scenario Outline: A shutoff valve
    Given building B1 has service_valve = <valve>
    Then pipeline-service-valve gives <result> for B1

    Examples:
      | valve | result    |
      | yes   | pass      |
      | no    | violation |
      | ?     | missing   |

  Scenario Outline: The regulator's vent
    Given building B1 has service_regulator = <regulator>; regulator_vented = <vented>
    Then pipeline-regulator-vent gives <result> for B1

    Examples:
      | regulator | vented | result    |
      | yes       | yes    | pass      |
      | yes       | no     | violation |
      | yes       | ?      | missing   |
      | no        | no     | nothing   |

  Scenario Outline: The meter is in brackets
    Given building B1 has meter_location = <location>
    Then pipeline-meter-outdoors gives <result> for B1

    Examples:
      | location | result  |
      | outdoors | pass    |
      | indoors  | review  |
      | ?        | missing |

  Scenario Outline: 1000 MBH is 1000 cfh
    Given building B1 has meter_capacity = <capacity>
    Then pipeline-meter-capacity gives <result> for B1

    Examples:
      | capacity | result    |
      | 1000 cfh | pass      |
      | 999 cfh  | warning   |
      | ?        | missing   |

  Scenario Outline: Valve boxes
    Given pipe M1 has placement = <placement>; cover = ?
    And valve V2 has boxed = <boxed>; box_isolated = <apart>
    Then pipeline-valve-box gives <result> for V2

    Examples:
      | placement | boxed | apart | result    |
      | buried    | yes   | yes   | pass      |
      | buried    | yes   | no    | violation |
      | buried    | no    | yes   | violation |
      | buried    | ?     | ?     | missing   |
      | exterior  | no    | ?     | nothing   |

  Scenario Outline: Metal LPG valves
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And system feeder has operating_pressure = <psig> psig
    And pipe F1 has material = <material>; schedule = ?
    And valve V1 has rated_pressure = <rating> psig; status = <status>
    And the office sets required_lpg_rating = yes
    Then pipeline-lpg-valve gives <result> for V1

    Examples:
      | gas     | material     | status   | psig   | rating | result    |
      | lpg     | steel        | new      | 125    | 125    | pass      |
      | lpg     | steel        | new      | 100    | 124.9  | violation |
      | lpg     | steel        | new      | 125.01 | 249.9  | violation |
      | lpg     | steel        | new      | 126    | 250    | pass      |
      | lpg     | steel        | existing | 100    | 100    | nothing   |
      | lpg     | polyethylene | new      | 100    | 100    | nothing   |
      | lpg     | polyamide    | new      | 100    | 100    | nothing   |
      | natural | steel        | new      | 100    | 100    | nothing   |

  Scenario Outline: A drip after a cut to 60 psig or less
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And every node has elevation = 100 ft
    And node A has elevation = 95 ft; drip = <drip>
    And system feeder has operating_pressure = <inlet> psig
    And system post has operating_pressure = <outlet> psig
    And station CS has set_pressure = <outlet> psig
    Then pipeline-drip gives <result> for CS

    Examples:
      | gas     | inlet | outlet | drip | result    |
      | natural | 100   | 60     | yes  | pass      |
      | natural | 60.01 | 30     | no   | violation |
      | natural | 60    | 30     | no   | nothing   |
      | natural | 100   | 60.01  | no   | nothing   |
      | lpg     | 100   | 30     | no   | nothing   |

  Scenario: Level mains have no low point
    Given every node has elevation = 100 ft
    Then pipeline-drip does not apply

  Scenario Outline: An office settles the bracketed meter
    Given the office sets required_outdoor_meter = <set>
    And building B1 has meter_location = <location>
    Then pipeline-meter-outdoors gives <result> for B1

    Examples:
      | set | location | result    |
      | yes | indoors  | violation |
      | yes | outdoors | pass      |
      | no  | indoors  | pass      |

  Scenario Outline: The LPG ratings are in brackets
    Given the gas has kind = lpg; specific_gravity = ?; heating_value = ?
    And valve V1 has rated_pressure = <rating>
    Then pipeline-lpg-valve gives <result> for V1
    Given the office sets required_lpg_rating = no
    Then pipeline-lpg-valve does not apply

    Examples:
      | rating   | result |
      | 125 psig | pass   |
      | 100 psig | review |

  Scenario Outline: An LPG station is under 2.6.1
    Given the gas has kind = lpg; specific_gravity = ?; heating_value = ?
    And device D1 has type = <type>
    Then pipeline-station-protection gives <result> for CS
    And it cites <paragraph>

    Examples:
      | type          | result | paragraph |
      | liquid_seal   | review | 2.6.1     |
      | spring_relief | pass   | 2.6.2     |

  Scenario: An existing station is protected all the same
    Given there are no devices
    And station CS has status = existing
    Then pipeline-station-protection gives violation for CS
