Feature: TM 5-848-1 paragraph 9a, design demand and base conditions
  B1 has a connected load of 1,000 MBH, which is 1,000 cfh.

  Background:
    Given the basic site

  Scenario Outline: Design demand is at least 80% of the connected load, and all of it if unstated
    Given system post has demand_factor = <factor>
    Then design-demand gives <result> for post
    And it cites 9a

    Examples:
      | factor | result    |
      | ?      | pass      |
      | 80%    | pass      |
      | 79.9%  | violation |

  Scenario Outline: A stated load is no less than the building's listed appliances, but for 2% of rounding
    Given room R1 has building = B1
    And appliance A1 has room = R1; input = 600 MBH
    And appliance A2 has room = R1; input = <input>
    Then connected-load gives <result> for B1
    And it cites 9a

    Examples:
      | input   | result  |
      | 100 MBH | pass    |
      | 400 MBH | pass    |
      | 400 cfh | pass    |
      | 420 MBH | pass    |
      | 421 MBH | warning |
      | ?       | missing |

  Scenario: With only one of the two there is nothing to compare
    Then connected-load does not apply
    Given room R1 has building = B1
    And appliance A1 has room = R1; input = 600 MBH
    And building B1 has connected_load = ?
    Then connected-load does not apply

  Scenario Outline: A service is designed for its full load, whichever way it is drawn
    Given pipe S1 has stated_flow = <flow>
    Then full-load-sections gives <result> for S1
    And it cites 9a

    Examples:
      | flow          | result    |
      | 1200 cfh      | pass      |
      | 1000 cfh      | pass      |
      | -1000 cfh     | pass      |
      | 28.31685 m3/h | pass      |
      | 999 cfh       | violation |
      | -800 cfh      | violation |

  Scenario Outline: So is a section that hangs on one pipe and serves 15 buildings or fewer
    Given pipe M5 has system = post; role = <role>; from = C; to = D; stated_flow = 1300 cfh
    And node D feeds <count> houses of 100 MBH each on system post
    Then full-load-sections gives <result> for M5

    Examples:
      | role    | count | result    |
      | main    | 13    | pass      |
      | main    | 15    | violation |
      | main    | 16    | nothing   |
      | service | 16    | nothing   |

  Scenario: A service to a bank of 16 meters is still designed for its full load
    Given pipe S1 has stated_flow = 1300 cfh
    And node C feeds 15 houses of 100 MBH each on system post
    And every building has node = meter; connected_load = 100 MBH
    Then full-load-sections gives violation for S1
    And it says "full connected load of 1,600 cfh"

  Scenario: A building that takes no gas does not count toward the 15
    Given pipe M5 has system = post; role = main; from = C; to = D; stated_flow = 1300 cfh
    And node D feeds 16 houses of 100 MBH each on system post
    And building D-16 has connected_load = 0 MBH
    Then full-load-sections gives violation for M5
    And it says "full connected load of 1,500 cfh"

  Scenario: An appliance's load counts where it stands
    Given room yard has use = outdoors
    And appliance heater has room = yard; node = C; input = 500 MBH
    And pipe F1 has stated_flow = 1000 cfh
    And pipe S1 has stated_flow = 1000 cfh
    Then full-load-sections gives violation for F1
    And it says "full connected load of 1,500 cfh"
    And full-load-sections gives pass for S1

  Scenario Outline: An appliance that is part of a building's stated load counts once
    Given room R1 has building = B1
    And appliance A1 has room = R1; node = <node>; input = 600 MBH
    And pipe F1 has stated_flow = 999 cfh
    Then full-load-sections gives violation for F1
    And it says "full connected load of 1,000 cfh"

    Examples:
      | node  |
      | meter |
      | C     |

  Scenario: Appliances above the stated load are what the service must carry
    Given room R1 has building = B1
    And appliance A1 has room = R1; input = 1500 MBH
    And pipe S1 has stated_flow = 1000 cfh
    Then connected-load gives warning for B1
    And it says "connected load of 1,000 MBH, but its appliances come to 1,500 MBH"
    And full-load-sections gives violation for S1
    And it says "full connected load of 1,500 cfh"

  Scenario: A supply that is claimed on another system's pipe is no source
    Given system annex has kind = distribution; supply = C; operating_pressure = 30 psig
    And node C feeds 2 houses of 500 MBH each on system annex
    And station CS has capacity = 1500 cfh
    Then regulator-capacity gives violation for CS
    And it says "must pass 2,000 cfh"

  Scenario: Buildings in a loop beyond it, and behind a station, count
    Given pipe F1 has stated_flow = 800 cfh
    Then full-load-sections gives violation for F1
    And it says "full connected load of 1,000 cfh"

  Scenario: A pipe in a loop, or with no stated flow, is not judged
    Given pipe M2 has stated_flow = 1 cfh
    Then full-load-sections does not apply

  Scenario Outline: What the load hangs on is asked for
    Given pipe S1 has stated_flow = 800 cfh
    And <change>
    Then full-load-sections gives missing for S1
    And it asks for <field>

    Examples:
      | change                             | field                    |
      | building B1 has connected_load = ? | buildings.connected_load |
      | the gas has heating_value = ?      | gas.heating_value        |
      | system feeder has supply = ?       | systems.supply           |

  Scenario Outline: Base conditions are 60 F and 14.73 psia, to the rounding of their metric figures
    Given the gas has base_temperature = <temperature>; base_pressure = <pressure>
    Then base-conditions gives <result> for gas
    And it cites 9a

    Examples:
      | temperature | pressure    | result    |
      | 60 F        | 14.73 psia  | pass      |
      | 15.6 C      | 101.6 kPa   | pass      |
      | 59.9 F      | 14.723 psia | pass      |
      | 60.1 F      | 14.737 psia | pass      |
      | 15 C        | 14.73 psia  | violation |
      | 61 F        | 14.73 psia  | violation |
      | 60 F        | 14.7 psia   | violation |
      | 60 F        | 14.75 psia  | violation |
      | 70 F        | ?           | violation |
      | 60 F        | ?           | missing   |
      | ?           | 14.73 psia  | missing   |

  Scenario Outline: Live pipe and open valves join each building to a supply
    Given <change>
    Then building-connected gives <result> for B1
    And it cites 9a

    Examples:
      | change                               | result    |
      | valve V3 has pipe = M2; closed = yes | pass      |
      | valve V2 has closed = yes            | violation |
      | pipe S1 has status = abandoned       | violation |
      | station CS has status = abandoned    | missing   |
      | building B1 has node = meetr         | violation |
      | building B1 has node = ?             | missing   |
      | pipe S1 has from = ?                 | missing   |
      | station CS has outlet = ?            | missing   |
      | valve V3 has closed = yes            | missing   |
      | system feeder has supply = ?         | missing   |

  Scenario: A station does not run backwards
    Given station CS has inlet = out; outlet = in
    And system post has supply = elsewhere
    Then building-connected gives violation for B1

  Scenario: A station whose supply side is left out lacks data, and disconnects no one
    Given station CS has inlet = elsewhere
    Then building-connected gives missing for B1

  Scenario: A bare footprint is asked for its node as a warning, unless it has no gas
    Given building shed has geometry = [[0, 90], [10, 90], [10, 99]]
    Then building-connected gives missing for shed
    And its level is warning
    Given building shed has connected_load = 0 MBH
    Then building-connected gives nothing for shed
    Given building shed has connected_load = 10 MBH
    Then building-connected gives missing for shed
    And its level is error
