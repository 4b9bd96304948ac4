Feature: TM 5-810-6 paragraph 8b, the capacity of a pipe
  The gas has 1,000 Btu/ft3 unless a scenario says otherwise, so 1 MBH is 1 cfh.

  Background:
    Given the basic building

  Scenario: 400 MBH on 1 in steel passes at 20 ft
    Given appliance A1 has input = 400 MBH
    Then pipe-size gives pass for P1
    And it cites 8b(7)
    And sizing-method does not apply

  Scenario: 400 MBH on 1 in steel fails at 30 ft
    Given appliance A1 has input = 400 MBH
    And pipe P1 has length = 30 ft
    Then pipe-size gives violation for P1
    And it cites 8b(7)
    And it says "must carry 400 cfh, but 1 in pipe carries 375 cfh over a run of 30 ft to the farthest outlet (Table 4)"
    And it says "The smallest size that passes: 1-1/4 in"

  Scenario: A 3/4 in trunk of 20 ft carries 135 MBH
    Given pipe P1 has size = 3/4
    And appliance A1 has input = 135 MBH
    Then pipe-size gives pass for P1

  Scenario: A new 199 MBH tankless heater overloads that trunk
    Given pipe P1 has size = 3/4; status = existing
    And appliance A1 has input = 135 MBH; status = existing
    And appliance A2 has node = outlet; type = instantaneous_water_heater; input = 199 MBH
    Then pipe-size gives violation for P1
    And it says "must carry 334 cfh, but 3/4 in pipe carries 250 cfh"
    And it says "The smallest size that passes: 1 in"

  Scenario Outline: A pipe carries its table's figure and no more
    Given system house has allowable_drop = <drop>
    And pipe P1 has <pipe>
    And appliance A1 has input = <input>
    Then pipe-size gives <result> for P1
    And it cites 8b(7)

    Examples: Pipe, tables 3 and 4
      | drop     | pipe        | input       | result    |
      | 0.5 inWC | size = 1    | 465 MBH     | pass      |
      | 0.5 inWC | size = 1    | 466 MBH     | violation |
      | 125 Pa   | size = DN25 | 136.2781 kW | pass      |
      | 125 Pa   | size = DN25 | 136.3 kW    | violation |
      | 0.3 inWC | size = 1    | 350 MBH     | pass      |
      | 0.3 inWC | size = 1    | 351 MBH     | violation |

    Examples: Tubing of 5/8 in outside diameter, tables 5 and 6
      | drop     | pipe                                                       | input  | result    |
      | 0.3 inWC | material = copper; schedule = K; size = 1/2 CTS            | 59 MBH | pass      |
      | 0.3 inWC | material = copper; schedule = K; size = 1/2 CTS            | 60 MBH | violation |
      | 0.5 inWC | material = copper; schedule = L; size = 5/8; form = tubing | 78 MBH | pass      |
      | 0.5 inWC | material = copper; schedule = L; size = 5/8; form = tubing | 79 MBH | violation |

  Scenario Outline: A length between columns takes the next longer, and fittings count
    Given appliance A1 has input = 400 MBH
    And pipe P1 has length = <length>; fittings_length = <fittings>
    Then pipe-size gives <result> for P1

    Examples:
      | length  | fittings | result    |
      | 6.096 m | ?        | pass      |
      | 20.1 ft | ?        | violation |
      | 15 ft   | 5 ft     | pass      |
      | 15 ft   | 6 ft     | violation |

  Scenario Outline: The gravity factor applies above 0.70, or when the authority asks
    Given the gas has specific_gravity = <gravity>
    And system house has apply_gravity_factor = <asked>
    And appliance A1 has input = <input>
    Then pipe-size gives <result> for P1

    Examples:
      | gravity | asked | input     | result    | note                              |
      | 0.70    | no    | 465 MBH   | pass      | no factor                         |
      | 0.71    | no    | 418.5 MBH | pass      | 465 x 0.90, the figure for 0.75   |
      | 0.71    | no    | 419 MBH   | violation |                                   |
      | 1.30    | no    | 316.2 MBH | pass      | 465 x 0.68                        |
      | 1.30    | no    | 317 MBH   | violation |                                   |
      | 0.65    | yes   | 446.4 MBH | pass      | 465 x 0.96                        |
      | 0.65    | yes   | 447 MBH   | violation |                                   |

  Scenario Outline: Undiluted LPG is sized in MBH by tables 8 and 9, with no gravity factor
    Given the gas has kind = lpg; specific_gravity = 1.52; heating_value = ?
    And system house has operating_pressure = 11 inWC
    And pipe P1 has <pipe>
    And appliance A1 has input = <input>
    Then pipe-size gives <result> for P1
    And it cites 8b(7)

    Examples:
      | pipe                                            | input   | result    |
      | size = 1                                        | 100 MBH | pass      |
      | size = 1                                        | 732 MBH | pass      |
      | size = 1                                        | 733 MBH | violation |
      | material = copper; schedule = K; size = 1/2 CTS | 131 MBH | pass      |
      | material = copper; schedule = K; size = 1/2 CTS | 132 MBH | violation |

  Scenario Outline: An LPG finding speaks in MBH, inside the tables or beyond them
    At 200 ft the fuel gas code's equation gives 91.7 cfh of propane, which is 229.3 MBH.

    Given the gas has kind = lpg; specific_gravity = 1.52; heating_value = 2500 Btu/ft3
    And system house has operating_pressure = 11 inWC
    And pipe P1 has length = <length>
    And appliance A1 has input = 260 MBH
    Then pipe-size gives violation for P1
    And it cites <paragraph>
    And it says "must carry 260 MBH, but 1 in pipe carries <capacity> MBH"

    Examples:
      | length | capacity | paragraph |
      | 150 ft | 252      | 8b(7)     |
      | 200 ft | 229.3    | 8b(5)     |

  Scenario Outline: Outside the tables an equation sizes the pipe, and the reviewer is told
    Given system house has operating_pressure = <pressure>; allowable_drop = <drop>
    And pipe P1 has <pipe>
    And appliance A1 has input = <input>
    Then pipe-size gives <result> for P1
    And it cites 8b(5)
    And sizing-method gives review for house
    And it cites 8b(5)
    And it involves P1

    Examples: A run over 200 ft, where the fuel gas code's low-pressure equation gives 119.7 cfh
      | pressure | drop     | pipe            | input   | result    |
      | 7 inWC   | 0.5 inWC | length = 250 ft | 119 MBH | pass      |
      | 7 inWC   | 0.5 inWC | length = 250 ft | 120 MBH | violation |

    Examples: 2 psig, where its high-pressure equation gives 1,097 cfh
      | pressure | drop  | pipe       | input    | result    |
      | 2 psig   | 1 psi | size = 1/2 | 1095 MBH | pass      |
      | 2 psig   | 1 psi | size = 1/2 | 1100 MBH | violation |

    Examples: Polyethylene, where its maker's equation gives 206.6 cfh
      | pressure | drop     | pipe                                                            | input   | result    |
      | 7 inWC   | 0.5 inWC | material = polyethylene; schedule = ?; dr = 11; length = 100 ft | 206 MBH | pass      |
      | 7 inWC   | 0.5 inWC | material = polyethylene; schedule = ?; dr = 11; length = 100 ft | 207 MBH | violation |

  Scenario: A finding beyond the tables names its equation
    Given pipe P1 has length = 250 ft
    And appliance A1 has input = 120 MBH
    Then pipe-size gives violation for P1
    And it says "carries 119.7 cfh over a run of 250 ft to the farthest outlet (Fuel gas code low-pressure equation)"

  Scenario: Schedule 80 is narrower than the tables' pipe, so it carries less
    Given pipe P1 has schedule = 80
    And appliance A1 has input = 400 MBH
    Then pipe-size gives violation for P1
    And it cites 8b(5)

  Scenario Outline: What sizing needs is asked for
    Given <change>
    Then pipe-size gives missing for P1
    And it asks for <field>

    Examples:
      | change                              | field                  |
      | pipe P1 has length = ?              | length                 |
      | pipe P1 has size = ?                | size                   |
      | system house has allowable_drop = ? | systems.allowable_drop |
      | system house has supply = ?         | systems.supply         |
      | the gas has specific_gravity = ?    | gas.specific_gravity   |
      | the appliances are not submitted    | appliances             |

  Scenario: Pipe that no gas reaches is not sized
    Given pipe P2 has from = here; to = there; material = steel; size = 1; length = 5 ft
    Then pipe-size gives nothing for P2
    And sizing-method does not apply

  Scenario Outline: Two equal pipes side by side each carry half
    Table 4 gives 20 ft of 1 in 465 cfh, so the two carry 930 cfh.

    Given pipe P2 has from = meter; to = outlet; length = 20 ft
    And every pipe has material = steel; size = 1; schedule = 40
    And appliance A1 has input = <input>
    Then pipe-size gives <result> for P1
    And pipe-size gives <result> for P2
    And it cites 8b(5)
    And it says "<words>"

    Examples:
      | input   | result    | words              |
      | 920 MBH | pass      | meets this         |
      | 940 MBH | violation | must carry 470 cfh |

  Scenario Outline: Unequal pipes side by side share the flow as their capacities do
    Over 20 ft, table 4 gives 1 in 465 cfh and 1/2 in 120 cfh: 585 cfh in all. Of 702 cfh, the
    1/2 in takes 702 x 120 / 585 = 144 cfh.

    Given pipe P2 has from = meter; to = outlet; material = steel; size = 1/2; schedule = 40; length = 20 ft
    And appliance A1 has input = <input>
    Then pipe-size gives <result> for P1
    And pipe-size gives <result> for P2
    And it says "<words>"

    Examples:
      | input   | result    | words              |
      | 580 MBH | pass      | meets this         |
      | 590 MBH | violation | must carry 121     |
      | 702 MBH | violation | must carry 144 cfh |

  Scenario: A loop with a pipe of no stated length cannot be solved
    Given pipe P2 has from = meter; to = outlet; material = steel; size = 1; schedule = 40
    Then pipe-size gives missing for P1

  Scenario: An overloaded branch off a loop still fails
    Given pipe P2 has from = meter; to = outlet; length = 20 ft
    And pipe P3 has from = outlet; to = far; length = 10 ft
    And every pipe has material = steel; size = 1; schedule = 40
    And appliance A1 has node = far; input = 400 MBH
    Then pipe-size gives violation for P3
