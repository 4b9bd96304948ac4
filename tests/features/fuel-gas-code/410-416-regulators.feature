Feature: Fuel Gas Code 410 and 416, regulators and overpressure protection

  Background:
    Given the basic building
    And system house has supply = ?
    And system trunk has kind = building; building = B1; supply = street
    And system trunk has operating_pressure = 2 psig; allowable_drop = 1 psi
    And pipe P1 has system = house
    And pipe T1 has system = trunk; from = street; to = inlet; material = steel; size = 1/2; schedule = 40; length = 100 ft
    And station LR has kind = line; inlet = inlet; outlet = meter; capacity = 500 cfh

  Scenario: The regulator's listing
    Then code-regulator-details gives review for LR
    And code-regulator-standard gives missing for LR
    Given station LR has standard = ANSI Z21.80
    Then code-regulator-standard gives pass for LR
    Given station LR has standard = UL 144
    Then code-regulator-standard gives violation for LR
    Given the gas has kind = lpg; specific_gravity = 1.5; heating_value = 2500 Btu/ft3
    Then code-regulator-standard gives review for LR
    Given station LR has standard = ANSI Z21.80
    Then code-regulator-standard gives pass for LR

  Scenario: A regulator on the site's pipe may be a service regulator
    Given system trunk has kind = distribution
    And station LR has standard = ANSI B109.4
    Then code-regulator-standard gives review for LR

  Scenario Outline: Its vent
    Given station LR has location = <location>; vent = <vent>
    Then code-regulator-vent gives <result> for LR

    Examples:
      | location | vent     | result    |
      | outdoors | ?        | pass      |
      | indoors  | outdoors | pass      |
      | indoors  | limiter  | pass      |
      | indoors  | indoors  | violation |
      | indoors  | ?        | missing   |

  Scenario: Protection is needed only above 2 psi
    Given there are no devices
    And appliance A1 has max_inlet_pressure = 14 inWC
    Then code-overpressure does not apply
    Given system trunk has operating_pressure = 2.01 psig
    Then code-overpressure gives violation for A1
    And it cites 416.1
    Given appliance A1 has max_inlet_pressure = 14.1 inWC
    Then code-overpressure gives review for A1

  Scenario: Propane is delivered at the outlet of its service regulator
    Given there are no devices
    And the gas has kind = lpg; specific_gravity = 1.5; heating_value = 2500 Btu/ft3
    And system trunk has operating_pressure = 10 psig
    And appliance A1 has max_inlet_pressure = 14 inWC
    Then code-overpressure gives review for A1
    Given device D1 has station = LR; type = spring_relief; set_pressure = 1 psig
    Then code-overpressure gives pass for A1

  Scenario: The device's setting
    Given system trunk has operating_pressure = 5 psig
    And appliance A1 has max_inlet_pressure = 14 inWC
    And appliance A2 has input = 10 MBH; node = elsewhere
    And node elsewhere has elevation = 0 ft
    And device D1 has station = LR; type = spring_relief; set_pressure = 2 psig
    Then code-overpressure gives pass for A1
    And code-overpressure gives nothing for A2
    And code-overpressure-details gives review for D1
    And code-overpressure-reset does not apply
    Given device D1 has corrosion_resistant = no; testable = no
    Then code-overpressure-details gives review for D1
    And it says "It is stated not to resist corrosion. It is stated to have no means of testing."
    Given device D1 has set_pressure = 2.01 psig
    Then code-overpressure gives violation for A1
    And it cites 416.2.1

  Scenario: An automatic shutoff is reset by hand
    Given device D1 has station = LR; type = automatic_shutoff; manual_reset = yes
    Then code-overpressure-reset gives pass for D1
    Given device D1 has manual_reset = no
    Then code-overpressure-reset gives violation for D1

  Scenario: The site's devices are not covered
    Given system yard has kind = distribution
    And pipe M1 has system = yard; from = tap; to = end
    And station S1 has kind = district; inlet = source; outlet = tap
    And device D1 has station = S1; type = automatic_shutoff; manual_reset = no
    Then code-overpressure-reset does not apply
    And code-overpressure-details does not apply
    And code-regulator-vent gives nothing for S1
