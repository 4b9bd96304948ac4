Feature: Fuel Gas Code 402.6 and 410.1, the pressure at each appliance
  20 ft of 1 in steel carries about 465 cfh on a drop of 0.5 inWC. Twice that flow loses
  0.5 x 2^1.85 = 1.8 inWC, which leaves 5.2 of 7. 100 ft of 1/2 in carries 462 cfh from 2 psi to 1.

  Background:
    Given the basic building

  Scenario: Friction at full load
    Given appliance A1 has input = 930 MBH; min_inlet_pressure = 5.1 inWC
    Then code-appliance-min-pressure gives pass for A1
    Given appliance A1 has min_inlet_pressure = 5.3 inWC
    Then code-appliance-min-pressure gives violation for A1
    And it cites 402.6
    And it says "less than the 5.3 inWC"
    Given appliance A1 has node = meter; min_inlet_pressure = 7 inWC
    Then code-appliance-min-pressure gives pass for A1

  Scenario: Nothing passes on the unstated, but a supply that is too low fails whatever the pipe
    Then code-appliance-min-pressure gives missing for A1
    And it asks for min_inlet_pressure
    And code-appliance-max-pressure gives missing for A1
    And it asks for max_inlet_pressure
    Given pipe P1 has length = ?
    And appliance A1 has min_inlet_pressure = 5 inWC
    Then code-appliance-min-pressure gives missing for A1
    Given appliance A1 has min_inlet_pressure = 8 inWC
    Then code-appliance-min-pressure gives violation for A1

  Scenario: A load that the pipe cannot deliver fails any appliance
    Given appliance A1 has input = 5000 MBH
    Then code-appliance-min-pressure gives violation for A1
    And it says "loses all its pressure"

  Scenario: The highest pressure is that at no load
    Given appliance A1 has input = 930 MBH; max_inlet_pressure = 7 inWC
    Then code-appliance-max-pressure gives pass for A1
    Given appliance A1 has max_inlet_pressure = 6.9 inWC
    Then code-appliance-max-pressure gives violation for A1
    And it cites 410.1

  Scenario: A regulator sets the pressure, so long as enough reaches it
    Given appliance A1 has min_inlet_pressure = 6 inWC; max_inlet_pressure = 14 inWC
    And system house has supply = ?
    And system trunk has kind = building; building = B1; supply = street
    And system trunk has operating_pressure = 2 psig; allowable_drop = 1 psi
    And pipe P1 has system = house
    And pipe T1 has system = trunk; from = street; to = inlet; material = steel; size = 1/2; schedule = 40; length = 100 ft
    And station LR has kind = line; inlet = inlet; outlet = meter; capacity = 500 cfh
    Then code-appliance-min-pressure gives pass for A1
    And code-appliance-max-pressure gives pass for A1
    Given station LR has set_pressure = 5 inWC
    Then code-appliance-min-pressure gives violation for A1
    Given station LR has set_pressure = 1 psig
    Then code-appliance-max-pressure gives violation for A1
    Given station LR has set_pressure = 7 inWC
    And appliance A2 has node = inlet; input = 700 MBH; max_inlet_pressure = 14 inWC
    Then code-appliance-min-pressure gives violation for A1
    And code-appliance-max-pressure gives violation for A2

  Scenario: An appliance that no pipe reaches is left to the rule on connection
    Given node elsewhere has elevation = 0 ft
    And appliance A2 has node = elsewhere; input = 10 MBH
    Then code-appliance-min-pressure gives nothing for A2
    And code-appliance-max-pressure gives nothing for A2

  Scenario: A building whose own piping is not shown
    Given system yard has kind = distribution; supply = tap; operating_pressure = 30 psig
    And pipe P1 has system = house
    And pipe S1 has system = yard; from = tap; to = shop
    And building B2 has node = shop
    And appliance A2 has node = shop; input = 10 MBH
    Then code-appliance-min-pressure gives review for A2
    And code-appliance-max-pressure gives review for A2

  Scenario: Any pressure at all is held against the maker's figure
    Given station LR has kind = line; inlet = outlet; outlet = own; set_pressure = 0.001 inWC
    And appliance A1 has node = own
    Then code-appliance-min-pressure gives missing for A1
    And it asks for min_inlet_pressure
