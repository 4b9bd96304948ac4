Feature: Fuel Gas Code 309 and 310, grounding and bonding

  Background:
    Given the basic building

  Scenario Outline: Gas pipe is no electrode
    Given pipe P1 has <pipe>
    Then code-grounding-electrode gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                    | result    | paragraph |
      | used_as_electrode = yes | violation | 309.1     |
      | used_as_electrode = no  | pass      | 309.1     |

  Scenario Outline: Gas pipe is no electrode (other designs)
    Given pipe P1 has <pipe>
    Then code-grounding-electrode gives <result> for P1

    Examples:
      | pipe                  | result  |
      | used_as_electrode = ? | nothing |

  Scenario Outline: Metal above ground, and all CSST, is bonded
    Given pipe P1 has bonded = no
    And pipe P1 has <pipe>
    Then code-bonding gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                                               | result    | paragraph |
      | material = steel                                   | warning   | 310.1     |
      | bonded = yes                                       | pass      | 310.1     |
      | arc_resistant = yes                                | warning   | 310.1     |
      | material = csst                                    | violation | 310.2     |
      | material = csst; placement = buried                | violation | 310.2     |
      | material = csst; bonded = yes                      | pass      | 310.2     |
      | material = csst; arc_resistant = yes               | violation | 310.3     |
      | material = csst; arc_resistant = yes; bonded = yes | pass      | 310.3     |

  Scenario Outline: Metal above ground, and all CSST, is bonded (other designs)
    Given pipe P1 has bonded = no
    And pipe P1 has <pipe>
    Then code-bonding gives <result> for P1

    Examples:
      | pipe                     | result  |
      | bonded = ?               | missing |
      | placement = buried       | nothing |
      | material = polyethylene  | nothing |
      | material = polyamide     | nothing |
      | material = fiberglass    | nothing |
      | material = pvc           | nothing |
      | material = cpvc          | nothing |
      | material = other_plastic | nothing |

  Scenario Outline: The jumper is 6 AWG or larger
    Given pipe P1 has material = csst; arc_resistant = no
    And pipe P1 has <pipe>
    Then code-bonding-jumper-size gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                   | result    | paragraph |
      | bonding_jumper_awg = 6 | pass      | 310.2.2   |
      | bonding_jumper_awg = 7 | violation | 310.2.2   |

  Scenario Outline: The jumper is 6 AWG or larger (other designs)
    Given pipe P1 has material = csst; arc_resistant = no
    And pipe P1 has <pipe>
    Then code-bonding-jumper-size gives <result> for P1

    Examples:
      | pipe                                        | result  |
      | bonding_jumper_awg = ?                      | missing |
      | bonding_jumper_awg = 7; material = steel    | nothing |
      | bonding_jumper_awg = 7; arc_resistant = yes | nothing |
      | bonding_jumper_awg = 7; bonded = no         | nothing |
      | bonding_jumper_awg = 4; bonded = yes        | pass    |

  Scenario Outline: The jumper is at most 75 ft long
    Given pipe P1 has material = csst; arc_resistant = no
    And pipe P1 has <pipe>
    Then code-bonding-jumper-length gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                             | result    | paragraph |
      | bonding_jumper_length = 75 ft    | pass      | 310.2.3   |
      | bonding_jumper_length = 75.01 ft | violation | 310.2.3   |

  Scenario Outline: The jumper is at most 75 ft long (other designs)
    Given pipe P1 has material = csst; arc_resistant = no
    And pipe P1 has <pipe>
    Then code-bonding-jumper-length gives <result> for P1

    Examples:
      | pipe                                                  | result  |
      | bonding_jumper_length = ?                             | missing |
      | bonding_jumper_length = 75.01 ft; material = steel    | nothing |
      | bonding_jumper_length = 75.01 ft; arc_resistant = yes | nothing |
      | bonding_jumper_length = 75.01 ft; bonded = no         | nothing |
      | bonding_jumper_length = 9 ft; bonded = yes            | pass    |

  Scenario Outline: Ordinary CSST has the whole system bonded
    Given pipe P1 has bonded = <bonded>
    And pipe P2 has from = outlet; to = end; material = <other>; arc_resistant = <jacket>
    Then code-bonding gives <result> for P1
    And it cites <paragraph>

    Examples:
      | bonded | other | jacket | result    | paragraph |
      | no     | csst  | no     | violation | 310.2     |
      | no     | csst  | yes    | warning   | 310.1     |
      | no     | csst  | ?      | missing   | 310.1     |
      | no     | steel | no     | warning   | 310.1     |
      | yes    | csst  | no     | pass      | 310.1     |
