Feature: TM 5-848-1 paragraph 9e and table 1, pressures and flows
  B1 is at the end of F1: 5,000 ft of 4 in schedule 40 steel, fed at 30 psig. By equation 2, a flow
  of 34,254 cfh leaves it 25.3 psig, a drop of 4.7 psi.

  Background:
    Given the basic site
    And the gas has flowing_temperature = 520 R
    And system feeder has operating_pressure = 30 psig; min_pressure = 25 psig
    And pipe F1 has length = 5000 ft
    And building B1 has node = in; connected_load = 34254 cfh

  Scenario Outline: Each building gets the system's minimum pressure
    Given system feeder has min_pressure = <minimum>
    Then delivery-pressure gives <result> for B1
    And it cites 9e

    Examples:
      | minimum    | result    |
      | 25.29 psig | pass      |
      | 25.31 psig | violation |
      | 174 kPa    | pass      |
      | 175 kPa    | violation |
      | ?          | missing   |

  Scenario: Exactly the minimum passes
    Given building B1 has connected_load = 0 cfh
    And system feeder has min_pressure = 30 psig
    Then delivery-pressure gives pass for B1

  Scenario: The finding names the pipes that lose the most
    Given system feeder has min_pressure = 26 psig
    Then delivery-pressure gives violation for B1
    And it says "gets 25.3 psig, less than the 26 psig"
    And it involves F1

  Scenario: Demand that the network cannot carry fails, whatever the minimum
    Given building B1 has connected_load = 500000 cfh
    And system feeder has min_pressure = ?
    Then delivery-pressure gives violation for B1
    And it says "cannot deliver the demand"

  Scenario: A station passes on no more than it gets
    Given building B2 has node = meter; connected_load = 0 cfh
    And system post has min_pressure = 26 psig
    Then delivery-pressure gives violation for B2

  Scenario: A building with no gas, or cut off from it, is left to building-connected
    Given valve V1 has closed = yes
    And building shed has connected_load = 0 MBH
    Then delivery-pressure does not apply

  Scenario Outline: What the pressure hangs on is asked for
    Given <change>
    Then delivery-pressure gives missing for B1
    And it asks for <field>

    Examples:
      | change                             | field                |
      | pipe F1 has size = ?               | pipes.size           |
      | building B1 has connected_load = ? | connected_load       |
      | the gas has specific_gravity = ?   | gas.specific_gravity |

  Scenario Outline: A stated pressure is within 10% of the drop, or 0.1% of the pressure
    Given node <node> has stated_pressure = <stated>
    Then stated-pressures gives <result> for <node>
    And it cites 9e(5)
    And stated-pressures gives nothing for A

    Examples:
      | node | stated       | result  |
      | in   | 25.765 psig  | pass    |
      | in   | 25.775 psig  | warning |
      | in   | 24.835 psig  | pass    |
      | in   | 24.825 psig  | warning |
      | in   | 174 kPa      | pass    |
      | tap  | 30.03 psig   | pass    |
      | tap  | 30.0305 psig | warning |

  Scenario: A pressure stated where no gas gets disagrees
    Given building B1 has connected_load = 500000 cfh
    And node in has stated_pressure = 25 psig
    Then stated-pressures gives warning for in
    And it says "no gas gets there"

  Scenario: A pressure that cannot be computed is not compared
    Given pipe F1 has size = ?
    And node in has stated_pressure = 25 psig
    Then stated-pressures gives missing for in

  Scenario Outline: Flow is within table 1's typical maximum
    Given pipe F1 has size = <size>; length = 300 ft; from = in; to = tap
    And building B1 has connected_load = <maximum>
    Then typical-flow gives pass for F1
    Given building B1 has connected_load = <more>
    Then typical-flow gives warning for F1
    And it cites table 1

    Examples:
      | size | maximum    | more       |
      | 2    | 17400 cfh  | 17410 cfh  |
      | DN50 | 492.7 m3/h | 493 m3/h   |
      | 3    | 43500 cfh  | 43510 cfh  |
      | 4    | 81100 cfh  | 81110 cfh  |
      | 6    | 163000 cfh | 163010 cfh |
      | 10   | 555600 cfh | 555610 cfh |

  Scenario Outline: The table is for its five sizes, at 60 psig or less
    Given pipe F1 has size = <size>; length = 300 ft
    And system feeder has operating_pressure = <pressure>
    Then typical-flow gives <result> for F1

    Examples:
      | size  | pressure    | result  |
      | 2     | 60 psig     | warning |
      | 2     | 413.685 kPa | warning |
      | 2     | 60.1 psig   | nothing |
      | 1-1/2 | 60 psig     | nothing |

  Scenario Outline: A pipe given by its bore is asked for its size only if some size would fail
    Given pipe F1 has size = ?; inside_diameter = 4 in
    And building B1 has connected_load = <load>
    Then typical-flow gives <result> for F1

    Examples:
      | load      | result  |
      | 17400 cfh | nothing |
      | 17410 cfh | missing |

  Scenario: A smooth-pipe equation is not used for flow above the curve of figure 1
    # In cast iron, with a roughness of 0.01 in, the rough pipe law loses half as much again.
    Given pipe F1 has material = cast_iron; schedule = ?; inside_diameter = 4.026 in
    And system feeder has flow_equation = igt
    Then flow-law gives warning for feeder
    And it cites 9e(4)
    And it says "calculated by igt, which loses 4.7"
    And it says "figure 1 calls for fully"
    And delivery-pressure gives violation for B1

  Scenario Outline: An equation that suits the flow, or loses more than the one that does, is not blamed
    Given system feeder has flow_equation = <equation>
    And <change>
    Then flow-law does not apply

    Examples:
      | equation        | change                                                                     |
      | igt             | building B1 has connected_load = 5000 cfh                                  |
      | fully_turbulent | pipe F1 has material = cast_iron; schedule = ?; inside_diameter = 4.026 in |
