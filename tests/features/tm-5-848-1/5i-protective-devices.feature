Feature: TM 5-848-1 paragraph 5i(1) to (3), protective devices
  CS takes 100 psig (MAOP 125) down to 30 psig (MAOP 60). D1 protects it.

  Background:
    Given the basic site

  Scenario Outline: Each class has its own list of devices
    Given device D1 has type = <type>
    And system post has operating_pressure = 14.1 inWC
    And station CS has set_pressure = 14.1 inWC
    Then overpressure-protection gives <high> for CS
    And it cites 5i(1)
    Given system post has operating_pressure = 14 inWC
    And station CS has set_pressure = 14 inWC
    Then overpressure-protection gives <low> for CS
    And it cites 5i(2)

    Examples:
      | type              | high      | low     |
      | spring_relief     | pass      | review  |
      | diaphragm_relief  | pass      | review  |
      | weight_relief     | pass      | pass    |
      | pilot_relief      | pass      | pass    |
      | monitor_regulator | pass      | pass    |
      | series_regulator  | pass      | pass    |
      | automatic_shutoff | pass      | pass    |
      | liquid_seal       | violation | pass    |
      | ?                 | missing   | missing |

  Scenario Outline: The regulator alone is not enough
    Given there are no devices
    And system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    Then overpressure-protection gives violation for CS
    And it cites <paragraph>

    Examples:
      | pressure | paragraph  |
      | 30 psig  | 5i(1)      |
      | 7 inWC   | 5i(2)      |
      | ?        | 5i(1), (2) |

  Scenario Outline: Another station's device, or an abandoned one, does not protect it
    Given station DS has kind = district; inlet = C; outlet = low
    And device D1 has <values>
    Then overpressure-protection gives violation for CS

    Examples:
      | values             |
      | station = DS       |
      | status = abandoned |

  Scenario Outline: A device is needed only where the upstream side can exceed the downstream MAOP
    Given there are no devices
    And system feeder has maop = <maop>; operating_pressure = <operating>
    Then overpressure-protection gives <result> for CS

    Examples:
      | maop        | operating | result    |
      | 60 psig     | 50 psig   | nothing   |
      | 413.685 kPa | 50 psig   | nothing   |
      | 60.1 psig   | 50 psig   | violation |
      | 60 psig     | 70 psig   | violation |
      | ?           | 70 psig   | violation |
      | ?           | 50 psig   | missing   |

  Scenario Outline: Devices that cannot be placed are asked for
    Given <change>
    Then overpressure-protection gives missing for CS
    And it asks for <field>

    Examples:
      | change                        | field           |
      | the devices are not submitted | devices         |
      | device D1 has station = ?     | devices.station |

  Scenario: With no stations, no devices are asked for
    Given there are no stations
    And the devices are not submitted
    Then device-design does not apply

  Scenario Outline: Three types each have a condition
    Given device D1 has type = <type>; <field> = yes
    Then <rule> gives pass for D1
    Given device D1 has <field> = ?
    Then <rule> gives missing for D1
    And it asks for <field>
    Given device D1 has <field> = no
    Then <rule> gives violation for D1
    And it cites <paragraph>
    Given device D1 has type = diaphragm_relief
    Then <rule> does not apply

    Examples:
      | type              | field          | rule                 | paragraph |
      | spring_relief     | asme_certified | relief-valve-code    | 5i(1)(a)  |
      | pilot_relief      | fails_open     | pilot-fails-open     | 5i(1)(b)  |
      | automatic_shutoff | manual_reset   | shutoff-manual-reset | 5i(1)(f)  |

  Scenario Outline: A series regulator or a shutoff is set at or under the downstream MAOP
    Given device D1 has type = <type>; set_pressure = <set>
    Then device-set-pressure gives <result> for D1
    And it cites <paragraph>

    Examples:
      | type              | set         | result    | paragraph |
      | series_regulator  | 35 psig     | pass      | 5i(1)(e)  |
      | series_regulator  | 60 psig     | pass      | 5i(1)(e)  |
      | series_regulator  | 60.1 psig   | violation | 5i(1)(e)  |
      | automatic_shutoff | 60 psig     | pass      | 5i(1)(f)  |
      | automatic_shutoff | 413.685 kPa | pass      | 5i(1)(f)  |
      | automatic_shutoff | 414 kPa     | violation | 5i(1)(f)  |
      | automatic_shutoff | ?           | missing   | 5i(1)(f)  |
      | spring_relief     | 60 psig     | pass      | 5i        |
      | spring_relief     | 60.1 psig   | review    | 5i        |

  Scenario Outline: A shutoff does not cut off more than 15 buildings, B1 among them
    Given device D1 has type = automatic_shutoff
    And node C feeds <houses> houses of 100 MBH each on system post
    Then shutoff-outage gives <result> for D1
    And it cites 5i(1)(f)

    Examples:
      | houses | result  |
      | 14     | pass    |
      | 15     | warning |

  Scenario: A second feed relieves it, unless that is valved off
    Given device D1 has type = automatic_shutoff
    And node C feeds 20 houses of 100 MBH each on system post
    And station CS2 has kind = central; inlet = tap; outlet = out2
    And pipe M5 has system = post; from = out2; to = C
    Then shutoff-outage gives pass for D1
    Given valve V3 has pipe = M5; closed = yes
    Then shutoff-outage gives warning for D1
    And it says "cuts off 21 buildings"

  Scenario: Buildings behind a further station count
    Given device D1 has type = automatic_shutoff
    And system low has kind = distribution
    And station DS has kind = district; inlet = C; outlet = L
    And node L feeds 15 houses of 100 MBH each on system low
    Then shutoff-outage gives warning for D1

  Scenario: A building with no node matters only if it could tip the count
    Given device D1 has type = automatic_shutoff
    And building B2 has connected_load = 100 MBH
    Then shutoff-outage gives missing for D1
    And it asks for buildings.node
    Given node C feeds 15 houses of 100 MBH each on system post
    Then shutoff-outage gives warning for D1
    And it says "at least 16 buildings"

  Scenario: A shutoff at a station whose supply side is left out is not passed
    Given device D1 has type = automatic_shutoff
    And system post has supply = out
    And station CS has inlet = elsewhere
    Then shutoff-outage gives missing for D1

  Scenario: Other devices cut no one off
    Given node C feeds 20 houses of 100 MBH each on system post
    Then shutoff-outage does not apply

  Scenario Outline: A device resists corrosion, does not stick, and can be tested
    Then device-design gives pass for D1
    Given device D1 has <field> = no
    Then device-design gives violation for D1
    And it cites 5i(3)
    And it says "lacks <words>,"
    Given device D1 has <field> = ?
    Then device-design gives missing for D1
    And it asks for <field>

    Examples:
      | field               | words                     |
      | corrosion_resistant | corrosion resistance      |
      | non_sticking        | a valve that cannot stick |
      | testable            | a means of testing        |

  Scenario Outline: Low pressure that goes straight to appliances is protected, whatever its MAOP
    Given there are no devices
    And system feeder has operating_pressure = <upstream>; maop = <upstream>
    And system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    And building B1 has service_regulator = <regulator>
    Then overpressure-protection gives <result> for CS

    Examples:
      | upstream  | pressure | regulator | result    |
      | 50 psig   | 7 inWC   | no        | violation |
      | 14.1 inWC | 7 inWC   | no        | violation |
      | 14 inWC   | 7 inWC   | no        | nothing   |
      | 50 psig   | 7 inWC   | yes       | nothing   |
      | 50 psig   | 30 psig  | no        | nothing   |

  Scenario: The lowest MAOP of the systems that are joined is the one to protect
    Given system annex has kind = distribution; operating_pressure = 30 psig; maop = 32 psig
    And pipe X1 has system = annex; from = C; to = D
    And device D1 has type = automatic_shutoff
    Then device-set-pressure gives violation for D1
    And it says "the MAOP downstream is 32 psig"
    Given there are no devices
    And system feeder has operating_pressure = 50 psig; maop = 60 psig
    Then overpressure-protection gives violation for CS

  Scenario Outline: The ASME code is called up for high pressure only
    Given device D1 has type = spring_relief; asme_certified = no
    And system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    Then relief-valve-code gives <result> for D1

    Examples:
      | pressure  | result    |
      | 14.1 inWC | violation |
      | 14 inWC   | nothing   |

  Scenario Outline: A device is not set to act under the 30 psig that its station holds
    Given device D1 has type = <type>; set_pressure = <set>
    Then device-set-pressure gives <result> for D1
    And it cites <paragraph>

    Examples:
      | type              | set       | result    | paragraph |
      | spring_relief     | 29.9 psig | violation | 5i        |
      | automatic_shutoff | 29.9 psig | violation | 5i        |
      | spring_relief     | 30 psig   | pass      | 5i        |
      | series_regulator  | 29.9 psig | pass      | 5i(1)(e)  |

  Scenario Outline: A relief or shutoff is set above every regulator that feeds its piping
    Given station DS has kind = district; inlet = tap; outlet = C; set_pressure = 40 psig
    And device D1 has type = <type>; set_pressure = <set>
    Then device-set-pressure gives <result> for D1

    Examples:
      | type              | set       | result    |
      | spring_relief     | 39.9 psig | violation |
      | spring_relief     | 40 psig   | pass      |
      | monitor_regulator | 35 psig   | pass      |
      | series_regulator  | 35 psig   | pass      |

  Scenario: A monitor that is set under its own regulator takes over from it
    Given device D1 has set_pressure = 29.9 psig
    Then device-set-pressure gives violation for D1

  Scenario Outline: A listed service regulator's device is set within the building's design pressure
    Given system house has kind = building; building = B1; operating_pressure = 2 psig; design_pressure = 5 psig
    And station SR has kind = line; inlet = meter; outlet = header; set_pressure = 2 psig
    And pipe H1 has system = house; from = header; to = boiler
    Then service-regulator-setting does not apply
    Given device D2 has station = SR; type = spring_relief; set_pressure = <set>
    Then service-regulator-setting gives <result> for SR
    And it cites 5i

    Examples:
      | set      | result    |
      | 1.9 psig | violation |
      | 2 psig   | pass      |
      | 5 psig   | pass      |
      | 5.1 psig | violation |
      | ?        | missing   |

  Scenario: A regulator within a building's piping is not a service regulator
    Given system house has kind = building; building = B1; supply = meter; operating_pressure = 2 psig
    And pipe H1 has system = house; from = meter; to = header
    And station LR has kind = line; inlet = header; outlet = branch
    And pipe H2 has system = house; from = branch; to = boiler
    And device D2 has station = LR; type = spring_relief; set_pressure = 50 psig
    Then service-regulator-setting does not apply
