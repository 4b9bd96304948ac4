Feature: 49 CFR 192.383 and 192.385, excess flow valves and curb valves

  Background:
    Given the basic site
    And building B1 has meter_capacity = 1000 cfh; excess_flow_valve = no; curb_valve = no

  Scenario Outline: A new service with a meter of up to 1,000 cfh has an excess flow valve
    Given building B1 has meter_capacity = <meter>; excess_flow_valve = <valve>
    Then excess-flow-valve gives <result> for B1

    Examples:
      | meter    | valve | result    |
      | 1000 cfh | yes   | pass      |
      | 1000 cfh | no    | violation |
      | 1001 cfh | no    | nothing   |
      | 250 cfh  | ?     | missing   |
      | ?        | no    | missing   |
      | ?        | yes   | pass      |

  Scenario: A curb valve does not stand in for it
    Given building B1 has curb_valve = yes
    Then excess-flow-valve gives violation for B1
    And it cites 192.383(b)

  Scenario Outline: A service that does not hold 10 psig is excused
    With no load, the building gets the whole of the system's pressure.

    Given system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    And building B1 has connected_load = <load>; excess_flow_valve = <valve>
    Then excess-flow-valve gives <result> for B1

    Examples:
      | pressure | load     | valve | result    |
      | 9.9 psig | 1000 MBH | no    | nothing   |
      | 10 psig  | 0 MBH    | no    | violation |
      | 10 psig  | 1000 MBH | no    | review    |
      | 10 psig  | 1000 MBH | yes   | pass      |

  Scenario: A network that cannot deliver the load excuses nothing
    Given building B1 has connected_load = 5000000 MBH
    Then excess-flow-valve gives violation for B1

  Scenario: The reviewer judges any other exception that is claimed
    Given building B1 has excess_flow_exception = Liquids must be blown from the line.
    Then excess-flow-valve gives review for B1
    And it cites 192.383(c)
    And it says "Liquids must be blown from the line."

  Scenario Outline: A placeholder is no exception
    Given building B1 has excess_flow_exception = <words>
    Then excess-flow-valve gives violation for B1

    Examples:
      | words |
      | None  |
      | N/A   |

  Scenario: A small meter under a large load is judged as both
    Given building B1 has connected_load = 1500 MBH; excess_flow_valve = no
    Then meter-contradiction gives warning for B1
    And it cites 192.385(b)
    And it says "passes 1,000 cfh, but its load is 1,500 cfh"
    And excess-flow-valve gives violation for B1
    And curb-valve gives violation for B1

  Scenario: A meter that is as large as its load, or larger, is no contradiction
    Then meter-contradiction does not apply
    Given building B1 has meter_capacity = 5000 cfh
    Then meter-contradiction does not apply

  Scenario Outline: A new service with a larger meter has a manual valve or an excess flow valve
    Given building B1 has meter_capacity = <meter>; curb_valve = <curb>; excess_flow_valve = <excess>
    Then curb-valve gives <result> for B1

    Examples:
      | meter    | curb | excess | result    |
      | 1000 cfh | no   | no     | nothing   |
      | 1001 cfh | no   | no     | violation |
      | 1001 cfh | yes  | no     | pass      |
      | 1001 cfh | no   | yes    | pass      |
      | 1001 cfh | ?    | no     | missing   |
      | ?        | no   | no     | missing   |

  Scenario Outline: A valve that is listed on the service counts, if it can be reached
    Given building B1 has meter_capacity = 2000 cfh; curb_valve = <declared>
    And valve V3 has pipe = S1; offset = 10 ft; accessible = <accessible>
    Then curb-valve gives <result> for B1
    And it cites 192.385(b)

    Examples:
      | declared | accessible | result    |
      | ?        | yes        | pass      |
      | yes      | yes        | pass      |
      | no       | yes        | review    |
      | no       | no         | violation |

  Scenario Outline: Both are for new services. One that is not drawn is as new as its building
    Given pipe S1 has status = <service>
    And building B1 has status = <building>; node = <node>
    Then excess-flow-valve gives <result> for B1
    Given building B1 has meter_capacity = 2000 cfh
    Then curb-valve gives <result> for B1

    Examples:
      | service  | building | node  | result    |
      | new      | existing | meter | violation |
      | existing | new      | meter | nothing   |
      | existing | new      | C     | violation |
      | new      | existing | C     | nothing   |

  Scenario Outline: Low pressure is no excuse on a system that is designed to hold 10 psig
    Given building B1 has meter_capacity = 1000 cfh; excess_flow_valve = <valve>; excess_flow_exception = <excuse>
    And system post has min_pressure = <least>
    Then excess-flow-valve gives <result> for B1

    Examples:
      | excuse                  | least    | valve | result    |
      | Runs under 10 psig      | 10 psig  | no    | violation |
      | Below 10 psig in winter | 12 psig  | no    | violation |
      | Less than 10 psig       | 10 psig  | no    | violation |
      | 192.383(c)(1)           | 10 psig  | no    | violation |
      | Runs under 10 psig      | 10 psig  | yes   | pass      |
      | Runs under 10 psig      | 9.9 psig | no    | review    |
      | Debris in the gas       | 10 psig  | no    | review    |

  Scenario Outline: A listed valve that cannot be reached outweighs the statement of a curb valve
    Given building B1 has meter_capacity = 2000 cfh; curb_valve = yes; excess_flow_valve = <flow>
    And valve V3 has pipe = S1; offset = 10 ft; accessible = no
    And valve V4 has pipe = <other>; offset = 20 ft; accessible = yes
    Then curb-valve gives <result> for B1
    And it cites 192.385(c)

    Examples:
      | flow | other | result    |
      | no   | M2    | violation |
      | ?    | M2    | violation |
      | yes  | M2    | pass      |
      | no   | S1    | pass      |

  Scenario: An excess flow valve settles it, whatever is said of a curb valve
    Given building B1 has meter_capacity = 2000 cfh; excess_flow_valve = yes
    And valve V3 has pipe = S1; offset = 10 ft; accessible = yes
    Then curb-valve gives pass for B1

  Scenario Outline: A valve that is attested, where the listed one is abandoned, goes to the reviewer
    Given building B1 has meter_capacity = 2000 cfh; curb_valve = <said>; service_valve = <said>
    And building B1 has excess_flow_valve = <flow>
    And valve V8 has pipe = <old>; status = abandoned; accessible = yes
    And valve V9 has pipe = <live>; accessible = yes
    Then curb-valve gives <curb> for B1
    And service-valve gives <service> for B1

    Examples:
      | said | flow | old | live | curb      | service   |
      | yes  | no   | S1  | M2   | review    | review    |
      | yes  | ?    | S1  | M2   | review    | review    |
      | yes  | yes  | S1  | M2   | pass      | review    |
      | yes  | no   | S1  | S1   | pass      | pass      |
      | yes  | no   | M2  | M2   | pass      | pass      |
      | no   | no   | S1  | M2   | violation | violation |
