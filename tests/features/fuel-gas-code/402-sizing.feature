Feature: Fuel Gas Code 402.2 to 402.4, pipe sizing
  The basic building has 20 ft of 1 in steel, and gas of 1,000 Btu/ft3, so 1 MBH is 1 cfh.

  Background:
    Given the basic building

  Scenario Outline: The table for the pipe, the gas, the pressure and the drop
    Given pipe P1 has <pipe>; length = <length> ft
    And system house has operating_pressure = <inlet>; allowable_drop = <drop>
    And appliance A1 has input = <most> MBH
    Then code-pipe-size gives pass for P1
    And it cites 402.4.1
    Given appliance A1 has input = <most>.5 MBH
    Then code-pipe-size gives violation for P1
    And it says "(Table 402.4(<table>)"

    Examples:
      | pipe                                                      | length | inlet  | drop     | most | table |
      | size = 1/2                                                | 10     | 7 inWC | 0.5 inWC | 172  | 2     |
      | size = 1                                                  | 41     | 7 inWC | 0.5 inWC | 284  | 2     |
      | size = 2                                                  | 100    | 1 psig | 0.5 inWC | 1160 | 2     |
      | size = 1                                                  | 100    | 2 psig | 1 psi    | 1710 | 5     |
      | material = copper; size = 1/2 CTS; schedule = L           | 50     | 7 inWC | 0.5 inWC | 47   | 9     |
      | material = copper; size = 5/8 OD; schedule = K            | 50     | 7 inWC | 0.5 inWC | 47   | 9     |
      | material = csst; size = EHD 23; schedule = ?              | 50     | 7 inWC | 0.5 inWC | 75   | 15    |
      | material = csst; size = EHD 18; schedule = ?              | 25     | 2 psig | 1 psi    | 374  | 18    |
      | material = polyethylene; size = 3/4; schedule = ?; dr = 11 | 20    | 7 inWC | 0.5 inWC | 277  | 21    |
      | material = polyethylene; size = 1; schedule = ?; dr = 11  | 20     | 2 psig | 1 psi    | 4610 | 22    |

  Scenario: Propane is sized in heat
    Given the gas has kind = lpg; specific_gravity = 1.5; heating_value = 2500 Btu/ft3
    And system house has operating_pressure = 11 inWC
    And pipe P1 has size = 1/2; length = 10 ft
    And appliance A1 has input = 291 MBH
    Then code-pipe-size gives pass for P1
    Given appliance A1 has input = 292 MBH
    Then code-pipe-size gives violation for P1
    And it says "must carry 292 MBH, but 1/2 in pipe carries 291 MBH over a run of 10 ft to the farthest outlet (Table 402.4(28))"

  Scenario: Each pack judges by its own table: 172 cfh here, and 175 in the manual
    Given pipe P1 has size = 1/2; length = 10 ft
    And appliance A1 has input = 174 MBH
    Then code-pipe-size gives violation for P1
    And it says "must carry 174 cfh, but 1/2 in pipe carries 172 cfh"
    And it says "passes: 3/4 in"
    And pipe-size gives pass for P1

  Scenario Outline: With no table, the equation
    # (1.049 x 19.17 x (3 / (0.6094 x 20)) ^ 0.206) ^ (1 / 0.381) = 1,235
    # (1.049 x 18.93 x ((19.7 ^ 2 - 16.2 ^ 2) x 0.9992 / (0.6094 x 20)) ^ 0.206) ^ (1 / 0.381) = 9,000
    Given system house has operating_pressure = <inlet>; allowable_drop = <drop>
    And appliance A1 has input = <under> MBH
    Then code-pipe-size gives pass for P1
    Given appliance A1 has input = <over> MBH
    Then code-pipe-size gives violation for P1
    And it says "<equation>-pressure equation of 402.4"
    And it cites 402.4.1

    Examples:
      | inlet   | drop    | under | over | equation |
      | 11 inWC | 3 inWC  | 1225  | 1245 | Low      |
      | 5 psig  | 3.5 psi | 8950  | 9050 | High     |

  Scenario: Schedule 80 has less bore than the table's
    Given pipe P1 has schedule = 80
    And appliance A1 has input = 400 MBH
    Then code-pipe-size gives violation for P1
    And it says "Low-pressure equation"

  Scenario Outline: A 10 ft branch of 1/2 in carries 172 cfh at its own length, and 50 at 100 ft
    Given system house has sizing_method = <method>
    And pipe P1 has length = 100 ft
    And pipe P2 has from = meter; to = near; material = steel; size = 1/2; schedule = 40; length = 10 ft
    And appliance A2 has node = near; input = <input> MBH
    Then code-pipe-size gives <result> for P2
    And it cites <paragraph>

    Examples:
      | method         | input | result    | paragraph |
      | longest_length | 51    | violation | 402.4.1   |
      | branch_length  | 172   | pass      | 402.4.2   |
      | branch_length  | 173   | violation | 402.4.2   |
      | hybrid         | 50    | pass      | 402.4.3   |
      | hybrid         | 51    | violation | 402.4.3   |

  Scenario: Hybrid pressure measures to the regulator, and again from it
    Given system house has supply = ?; sizing_method = hybrid
    And system trunk has kind = building; building = B1; supply = street; sizing_method = hybrid
    And system trunk has operating_pressure = 2 psig; allowable_drop = 1 psi
    And pipe P1 has system = house
    And pipe T1 has system = trunk; from = street; to = inlet; material = steel; size = 1; schedule = 40; length = 100 ft
    And station LR has kind = line; inlet = inlet; outlet = meter
    And appliance A1 has input = 1711 MBH
    Then code-pipe-size gives violation for T1
    And it says "1,710 cfh over a run of 100 ft"
    And code-pipe-size gives violation for P1
    And it says "466 cfh over a run of 20 ft"

  Scenario: Corrugated tubing takes no equation, and its maker's table comes first
    Given pipe P1 has material = csst; size = EHD 23; schedule = ?
    Then code-pipe-size gives pass for P1
    And code-corrugated-sizing gives review for house
    And it involves P1
    Given system house has allowable_drop = 0.4 inWC
    Then code-pipe-size gives missing for P1
    And it asks for capacities
    Given system house has allowable_drop = 0.5 inWC
    And these capacities:
      | id | size   | length | capacity | drop     | inlet_pressure | specific_gravity |
      | a  | EHD 23 | 20 ft  | 90 cfh   | 0.5 inWC | 7 inWC         | 0.6              |
    Then code-pipe-size gives violation for P1
    And it cites 402.3
    And code-corrugated-sizing does not apply

  Scenario: A nominal size does not tell the EHD
    Given pipe P1 has material = csst; size = 3/4; schedule = ?
    Then code-pipe-size gives missing for P1

  Scenario: A pipe that no supply reaches is not sized
    Given pipe P2 has from = here; to = there
    Then code-pipe-size gives nothing for P2

  Scenario: A loop is an engineering method
    Then code-sizing-method does not apply
    And code-corrugated-sizing does not apply
    Given pipe P2 has from = meter; to = outlet; material = steel; size = 1; schedule = 40; length = 20 ft
    Then code-sizing-method gives review for house
    And code-pipe-size gives pass for P2
    And it cites 402.3

  Scenario Outline: So is the sizing of another gas
    Given the gas has kind = <kind>; specific_gravity = <gravity>; heating_value = <heat> Btu/ft3
    Then code-sizing-method gives <result> for house

    Examples:
      | kind         | gravity | heat | result  |
      | lpg          | 1.55    | 2500 | nothing |
      | lpg          | 1.56    | 2500 | review  |
      | manufactured | 0.6     | 550  | review  |

  Scenario: A load in the measure of its table needs no heating value
    Given the gas has heating_value = ?
    And appliance A1 has input = 100 cfh
    Then code-appliance-input gives pass for A1
    And code-pipe-size gives pass for P1
    Given the gas has kind = lpg; specific_gravity = 1.5
    And appliance A1 has input = 100 MBH
    Then code-pipe-size gives pass for P1

  Scenario: No typical input stands in
    Then code-appliance-input gives pass for A1
    Given appliance A1 has type = range; input = ?
    Then code-appliance-input gives missing for A1
    And code-pipe-size gives missing for P1
    And it asks for appliances.input

  Scenario: A diversity must be established
    Then code-diversity does not apply
    Given system house has demand_factor = 99.9%; demand_basis = none
    Then code-diversity gives violation for house
    Given system house has demand_basis = the supplier's records
    Then code-diversity gives review for house

  Scenario Outline: Altitude
    Given the gas has atmospheric_pressure = <atmosphere>
    Then code-altitude gives <result> for gas

    Examples:
      | atmosphere | result  |
      | ?          | review  |
      | 13.65 psia | review  |
      | 13.66 psia | nothing |
