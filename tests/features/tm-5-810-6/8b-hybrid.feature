Feature: TM 5-810-6 paragraph 8b(5), a 2 psig trunk with low-pressure zones
  The trunk is 1/2 in steel, 100 ft to its farthest regulator, with a drop of 1 psi. The fuel gas
  code's table gives that 462 cfh. Each zone is 20 ft of 1 in, for which table 4 gives 465 cfh.

  Background:
    Given the basic building
    And system house has supply = ?
    And system trunk has kind = building; building = B1; supply = street
    And system trunk has operating_pressure = 2 psig; allowable_drop = 1 psi
    And pipe P1 has system = house
    And these pipes:
      | id | system | from   | to    | material | size | schedule | length |
      | T1 | trunk  | street | tee   | steel    | 1/2  | 40       | 60 ft  |
      | T2 | trunk  | tee    | inlet | steel    | 1/2  | 40       | 40 ft  |
    And station LR has kind = line; inlet = inlet; outlet = meter; capacity = 500 cfh

  Scenario Outline: The trunk carries the zone's load, however the two are joined
    Given <joint>
    And appliance A1 has input = 455 MBH
    Then pipe-size gives pass for T1
    And appliance-connected gives pass for A1
    And branch-appliance gives pass for T2
    And point-of-delivery gives nothing for house
    Given appliance A1 has input = 470 MBH
    Then pipe-size gives violation for T1
    And it says "must carry 470 cfh"
    And it says "over a run of 100 ft"
    And it cites 8b(5)
    And pipe-size gives violation for P1
    And it says "465 cfh over a run of 20 ft"
    And it cites 8b(7)

    Examples:
      | joint                           |
      | station LR has kind = line      |
      | station LR has kind = ?         |
      | system house has supply = meter |

  Scenario: Two systems may meet at the second's supply, with no regulator listed
    Given there are no stations
    And pipe T2 has to = meter
    And system house has supply = meter
    And appliance A2 has node = meter; input = 370 MBH
    Then pipe-size gives violation for T2
    And it says "must carry 470 cfh"
    And appliance-connected gives pass for A1
    And zone-supply gives violation for house
    And it cites 8b(7)(b)
    And it says "sized for 7 inWC, but gets 2 psig"
    And zone-supply gives nothing for trunk

  Scenario Outline: Each regulator passes its own piping's load, in one system or two
    Given system wing has kind = building; operating_pressure = 7 inWC; allowable_drop = 0.5 inWC
    And pipe P2 has system = <system>; from = out-2; to = range; material = steel; length = 10 ft
    And station LR2 has kind = line; inlet = tee; outlet = out-2; capacity = 399 cfh
    And appliance A2 has node = range; input = 400 MBH
    Then pipe-size gives violation for T1
    And it says "must carry 500 cfh"
    And pipe-size gives pass for T2
    And line-regulator gives violation for LR2
    And it says "must pass 400 cfh"

    Examples:
      | system |
      | wing   |
      | house  |

  Scenario: A zone behind two regulators is counted once in the trunk
    Given station LR2 has kind = line; inlet = tee; outlet = outlet; capacity = 500 cfh
    And appliance A1 has input = 455 MBH
    Then pipe-size gives pass for T1
    And pipe-size gives pass for P1

  Scenario: A load passes up through every step in pressure
    Given system yard has kind = building; supply = tap; operating_pressure = 5 psig
    And system trunk has supply = ?
    And pipe Y1 has system = yard; from = tap; to = wall
    And station first has kind = line; inlet = wall; outlet = street; capacity = 99 cfh
    Then line-regulator gives violation for first
    And it says "must pass 100 cfh"
    And appliance-connected gives pass for A1

  Scenario Outline: A zone on a broken trunk has no gas, though it names a supply
    Given system house has supply = <supply>
    And pipe T2 has from = elsewhere; to = <end>
    And station LR has status = <regulator>
    Then appliance-connected gives violation for A1

    Examples:
      | supply | end   | regulator |
      | ?      | inlet | new       |
      | meter  | inlet | new       |
      | meter  | meter | abandoned |

  Scenario: A regulator with no outlet leaves the trunk's load unknown
    Given station LR has outlet = ?
    Then pipe-size gives missing for T1

  Scenario: A pipe with no end leaves a regulator's load unknown, whatever its kind
    Given station LR has kind = ?; capacity = 99 cfh
    And pipe P1 has to = ?
    Then line-regulator gives missing for LR

  Scenario: A distribution pipe with no end may be what feeds the regulator
    Given system trunk has kind = distribution; allowable_drop = ?
    And pipe T2 has to = ?
    Then appliance-connected gives missing for A1

  Scenario: The piping behind a regulator needs a system of its own, to state its pressure
    Given pipe P1 has system = trunk
    Then line-regulator gives missing for LR
    And it says "the piping behind LR"
    And pipe-size gives missing for P1

  Scenario Outline: A regulator passes the load of its zone, even if it exists already
    Given station LR has capacity = <capacity>; status = existing; kind = <kind>
    Then line-regulator gives <result> for LR
    And it cites 8b(5)
    And its level is <level>

    Examples:
      | capacity | kind | result    | level   |
      | 101 cfh  | line | pass      | error   |
      | 100 cfh  | line | pass      | error   |
      | 99 cfh   | line | violation | error   |
      | 99 MBH   | ?    | violation | error   |
      | ?        | line | missing   | warning |

  Scenario: A regulator with nothing behind it needs no stated capacity
    Given appliance A1 has node = tee
    And station LR has capacity = ?
    And pipe P2 has system = house; from = out-2; to = range
    And station LR2 has kind = line; inlet = tee; outlet = out-2
    And appliance A2 has node = range; input = 10 MBH
    Then line-regulator gives pass for LR

  Scenario Outline: The trunk must leave the regulator at least the zone's pressure
    Given system house has operating_pressure = 0.25 psig
    And system trunk has allowable_drop = <drop>
    Then line-regulator gives <result> for LR

    Examples:
      | drop     | result    |
      | 1.75 psi | pass      |
      | 1.76 psi | violation |
      | ?        | missing   |

  Scenario Outline: Its setting is the zone's pressure, within 1%
    Given station LR has set_pressure = <setting>
    Then line-regulator gives <result> for LR

    Examples:
      | setting    | result    |
      | 7.07 inWC  | pass      |
      | 6.93 inWC  | pass      |
      | 7.071 inWC | violation |
      | 6.9 inWC   | violation |

  Scenario Outline: On a distribution pipe, a regulator that feeds a building's piping is judged, whatever its kind
    Given system trunk has kind = distribution; allowable_drop = ?
    And station LR has kind = <kind>; capacity = 99 cfh
    Then line-regulator gives <result> for LR
    And appliance-connected gives pass for A1

    Examples:
      | kind     | result    |
      | line     | violation |
      | district | violation |

  Scenario: A distribution system has no allowable drop to hold against a line regulator
    Given system trunk has kind = distribution; allowable_drop = ?
    Then line-regulator gives pass for LR

  Scenario Outline: With no regulator, a system has only what the one ahead of it leaves
    Given there are no stations
    And pipe T2 has to = meter
    And system house has supply = meter; status = existing
    And system trunk has operating_pressure = <pressure>; allowable_drop = <drop>; status = existing
    Then zone-supply gives <result> for house

    Examples:
      | pressure   | drop     | result    |
      | 7 inWC     | 0.5 inWC | nothing   |
      | 7.4 inWC   | 0.5 inWC | violation |
      | 7.5 inWC   | 0.5 inWC | pass      |
      | 14 inWC    | 0.5 inWC | pass      |
      | 14.01 inWC | 0.5 inWC | violation |
      | 7.5 inWC   | ?        | missing   |

  Scenario: Two systems may start at one meter
    Given there are no stations
    And system house has supply = street
    And pipe P1 has from = street
    Then zone-supply does not apply
    And appliance-connected gives pass for A1

  Scenario: Two systems at one pressure that touch are sized as one
    The run is 100 + 20 ft, read at 125 ft, where table 4 gives 1/2 in 44 cfh and 1 in 175 cfh.

    Given there are no stations
    And pipe T2 has to = meter
    And system house has supply = meter
    And system trunk has operating_pressure = 7 inWC; allowable_drop = 0.5 inWC
    And appliance A1 has input = 176 MBH
    Then pipe-size gives violation for P1
    And it says "175 cfh over a run of 120 ft to the farthest outlet (Table 4, read at 125 ft)"

  Scenario: A pipe round a regulator is a bypass
    Given pipe T3 has system = trunk; from = inlet; to = meter; material = steel; size = 1/2; length = 2 ft
    Then line-regulator gives violation for LR
    And it says "Gas at 2 psig can pass round LR"

  Scenario Outline: A regulator is rated for the pressure that it gets
    Given station LR has rated_pressure = <rating>
    Then line-regulator gives <result> for LR

    Examples:
      | rating   | result    |
      | 2 psig   | pass      |
      | 1.9 psig | violation |

  Scenario: On a distribution pipe, the bypass and the rating are left to the site's rules
    Given system trunk has kind = distribution; allowable_drop = ?
    And station LR has rated_pressure = 1 psig; bypass = unregulated
    Then line-regulator gives pass for LR

  Scenario: With one system on both sides, its pressure is not held against the regulator
    Given pipe P1 has system = trunk
    And station LR has set_pressure = 7 inWC
    Then line-regulator gives missing for LR
