Feature: 49 CFR 192.195 to 192.201, overpressure protection

  Background:
    Given the basic site

  Scenario Outline: Above 60 psig a service is protected in one of four ways
    Given system post has operating_pressure = <pressure> psig
    And building B1 has overpressure_method = <method>
    Then service-pressure-control gives <result> for B1
    And it cites <paragraph>

    Examples:
      | pressure | method    | result    | paragraph     |
      | 60.1     | other     | violation | 192.197(c)    |
      | 60.1     | ?         | missing   | 192.197(c)    |
      | 150      | two_stage | pass      | 192.197(c)    |
      | 150      | monitor   | pass      | 192.197(c)    |
      | 125      | relief    | pass      | 192.197(c)(3) |
      | 125.1    | relief    | violation | 192.197(c)(3) |
      | 125      | shutoff   | pass      | 192.197(c)(4) |
      | 125.1    | shutoff   | review    | 192.197(c)(4) |

  Scenario: At 60 psig the method is free
    Given system post has operating_pressure = 60 psig
    And building B1 has overpressure_method = other
    Then service-pressure-control does not apply

  Scenario: A service with no protection has one finding, under the manual's rule
    Given system post has operating_pressure = 100 psig
    And building B1 has overpressure_protection = no
    Then service-pressure-control does not apply
    And meter-protection gives violation for B1
    And it also cites 49 CFR 192.197
    And it notes "The manual does not; it is stricter and governs."

  Scenario Outline: The margin is 10% from 60 psig, 6 psi from 12 psig, and 50% under that
    Given system post has maop = <MAOP> psig
    And device D1 has type = <type>; set_pressure = <limit> psig
    Then relief-set-pressure gives pass for D1
    Given device D1 has set_pressure = <over> psig
    Then relief-set-pressure gives violation for D1
    And it cites <paragraph>
    And it says "Set it under <limit> psig"

    Examples:
      | MAOP | type              | limit | over  | paragraph          |
      | 100  | spring_relief     | 110   | 110.1 | 192.201(a)(2)(i)   |
      | 60   | monitor_regulator | 66    | 66.1  | 192.201(a)(2)(i)   |
      | 59.9 | pilot_relief      | 65.9  | 66    | 192.201(a)(2)(ii)  |
      | 12   | weight_relief     | 18    | 18.1  | 192.201(a)(2)(ii)  |
      | 11.9 | diaphragm_relief  | 17.85 | 17.9  | 192.201(a)(2)(iii) |

  Scenario: A set pressure is never assumed
    Given device D1 has set_pressure = ?
    Then relief-set-pressure gives missing for D1
    And it asks for set_pressure

  Scenario Outline: The manual allows a series regulator or a shutoff no margin, and governs
    Given device D1 has type = <type>; set_pressure = 70 psig
    Then relief-set-pressure does not apply
    And device-set-pressure gives violation for D1
    And it also cites 49 CFR 192.201(a)
    And it notes "The manual does not; it is stricter and governs."

    Examples:
      | type              |
      | series_regulator  |
      | automatic_shutoff |

  Scenario Outline: Where appliances have no regulator, the protection keeps them safe
    They take 14 inWC, or the MAOP if that is less. Half as much again is a violation.

    Given system post has operating_pressure = 7 inWC; maop = <MAOP>
    And station CS has set_pressure = 7 inWC
    And building B1 has service_regulator = no
    And device D1 has type = <type>; set_pressure = <setting>
    Then relief-set-pressure gives <result> for D1
    And it cites 192.201(a)(1), (c)

    Examples:
      | MAOP    | type              | setting     | result    |
      | 1 psig  | monitor_regulator | 14 inWC     | pass      |
      | 1 psig  | monitor_regulator | 3.5 kPa     | pass      |
      | 1 psig  | monitor_regulator | 14.07 inWC  | pass      |
      | 1 psig  | monitor_regulator | 14.071 inWC | review    |
      | 1 psig  | monitor_regulator | 21 inWC     | review    |
      | 1 psig  | monitor_regulator | 21.1 inWC   | violation |
      | 1 psig  | series_regulator  | 1 psig      | violation |
      | 8 inWC  | spring_relief     | 12.1 inWC   | violation |

  Scenario Outline: Over 14 inWC, or with a regulator on every service, the margins hold instead
    Given system post has operating_pressure = <pressure>; maop = 1 psig
    And station CS has set_pressure = <pressure>
    And building B1 has service_regulator = <regulator>
    And device D1 has set_pressure = 1.5 psig
    Then relief-set-pressure gives <result> for D1
    And it cites <paragraph>

    Examples:
      | pressure  | regulator | result    | paragraph          |
      | 14 inWC   | no        | violation | 192.201(a)(1), (c) |
      | 14.1 inWC | no        | pass      | 192.201(a)(2)(iii) |
      | 14 inWC   | yes       | pass      | 192.201(a)(2)(iii) |

  Scenario: An unprotected station has one finding, under the manual's rule
    Given there are no devices
    Then overpressure-protection gives violation for CS
    And it also cites 49 CFR 192.195(a)
    And relief-installation does not apply
    Given system post has operating_pressure = 8 inWC; maop = 14 inWC
    And station CS has set_pressure = 8 inWC
    Then overpressure-protection gives violation for CS
    And it also cites 49 CFR 192.201(c)

  Scenario: The regulation lists no types of device, so the manual's list governs
    Given device D1 has type = liquid_seal
    Then overpressure-protection gives violation for CS
    And it notes "The manual does; it is stricter and governs."

  Scenario: The reviewer confirms the capacity and installation of the protection, once
    Then relief-installation gives review for project
    And it cites 192.199(d) to (h), 192.201
    And it involves CS

  Scenario: A building's line regulator is no station
    Given the basic building
    And system spare has kind = distribution
    And system house has supply = street
    And every pipe has system = house
    And pipe T1 has system = house; from = street; to = inlet
    And station LR has kind = line; inlet = inlet; outlet = meter
    And device D1 has station = LR; type = spring_relief
    Then relief-installation does not apply

  Scenario: A station that feeds mains is one, whatever it is called
    Given station CS has kind = line
    Then relief-installation gives review for project
