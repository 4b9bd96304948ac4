Feature: Fuel Gas Code 402.7 and 403, pressure indoors, materials and joints

  Background:
    Given the basic building

  Scenario Outline: Above 5 psig, indoor pipe is welded, brazed or enclosed
    Given pipe P1 has ventilated_chase = no
    And pipe P1 has <pipe>
    And system house has operating_pressure = <pressure>
    Then code-indoor-pressure gives <result> for house
    And it cites <paragraph>

    Examples:
      | pressure   | pipe                   | result    | paragraph |
      | 5 psig     | joint = threaded       | pass      | 402.7     |
      | 2 psig     | ventilated_chase = ?   | pass      | 402.7     |
      | 5.001 psig | joint = threaded       | violation | 402.7     |
      | 6 psig     | joint = welded         | pass      | 402.7     |
      | 6 psig     | joint = brazed         | pass      | 402.7     |
      | 6 psig     | ventilated_chase = yes | review    | 402.7     |
      | 6 psig     | joint = flanged        | review    | 402.7     |
      | 6 psig     | joint = mechanical     | review    | 402.7     |

  Scenario Outline: Above 5 psig, indoor pipe is welded, brazed or enclosed (other designs)
    Given pipe P1 has ventilated_chase = no
    And pipe P1 has <pipe>
    And system house has operating_pressure = <pressure>
    And appliance A1 has room = ?
    Then code-indoor-pressure gives <result> for house

    Examples:
      | pressure | pipe                 | result  |
      | 6 psig   | ventilated_chase = ? | missing |
      | 6 psig   | placement = exterior | nothing |

  Scenario Outline: Only the pipe that is indoors counts
    Given system house has operating_pressure = 6 psig
    And pipe P2 has from = outlet; to = end; placement = interior; joint = welded
    And pipe P1 has ventilated_chase = no
    And pipe P1 has <pipe>
    And appliance A1 has node = end
    Then code-indoor-pressure gives <result> for house

    Examples:
      | pipe                 | result    |
      | placement = exterior | pass      |
      | joint = threaded     | violation |

  Scenario Outline: The reviewer sees the chase only where the design rests on it
    Given system house has operating_pressure = <pressure>
    And pipe P2 has from = outlet; to = end; placement = interior; joint = <other>; ventilated_chase = no
    And pipe P1 has ventilated_chase = yes; <pipe>
    Then code-indoor-pressure gives <result> for house
    And it says "<words>"

    Examples:
      | pressure | pipe             | other   | result | words                       |
      | 6 psig   | joint = threaded | welded  | review | in P1, which only           |
      | 6 psig   | joint = threaded | flanged | review | each flange                 |

  Scenario Outline: A chase that excuses nothing is not raised
    Given system house has operating_pressure = <pressure>
    And pipe P2 has from = outlet; to = end; placement = interior; joint = welded
    And pipe P1 has ventilated_chase = yes; <pipe>
    And appliance A1 has node = end
    Then code-indoor-pressure gives pass for house

    Examples:
      | pressure | pipe                 |
      | 5 psig   | joint = threaded     |
      | 6 psig   | joint = welded       |
      | 6 psig   | placement = exterior |

  Scenario Outline: One threaded run among flanged ones fails
    Given system house has operating_pressure = 6 psig
    And pipe P2 has from = outlet; to = end; placement = interior; joint = flanged; ventilated_chase = no
    And pipe P1 has ventilated_chase = no
    And pipe P1 has <pipe>
    Then code-indoor-pressure gives <result> for house

    Examples:
      | pipe             | result    |
      | joint = threaded | violation |

  Scenario Outline: LP-gas brings a checklist
    Given pipe P1 has <pipe>
    And the gas has <gas>
    Then code-cold-lpg gives <result> for house

    Examples:
      | gas                                                              | pipe     | result  |
      | kind = lpg; specific_gravity = 1.5; heating_value = 2500 Btu/ft3 | size = 1 | review  |
      | kind = natural                                                   | size = 1 | nothing |

  Scenario Outline: Materials
    Given pipe P1 has <pipe>
    Then code-material gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                                           | result    | paragraph |
      | material = cast_iron                           | violation | 403.3.1   |
      | material = PVC                                 | violation | 403.5     |
      | material = CPVC                                | violation | 403.5     |
      | material = PEX                                 | review    | 403.1     |
      | material = copper; form = tubing; schedule = L | pass      | 403.1     |
      | material = copper; form = pipe                 | review    | 403.1     |
      | material = aluminum; form = tubing             | review    | 403.1     |
      | material = brass                               | review    | 403.1     |
      | material = steel                               | pass      | 403.1     |
      | material = stainless                           | pass      | 403.1     |
      | material = csst                                | pass      | 403.1     |
      | material = polyethylene                        | pass      | 403.1     |
      | material = polyamide                           | pass      | 403.1     |

  Scenario Outline: Materials (other designs)
    Given pipe P1 has <pipe>
    Then code-material gives <result> for P1

    Examples:
      | pipe         | result  |
      | material = ? | missing |

  Scenario Outline: Product standards
    Given pipe P1 has <pipe>
    Then code-material-standard gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                                                                          | result    | paragraph |
      | material = polyethylene; standard = ASTM D2513                                | pass      | 403.5     |
      | material = polyethylene; standard = ISO 65                                    | violation | 403.5     |
      | material = polyamide; standard = ASTM F2945                                   | pass      | 403.5     |
      | material = polyamide; standard = ISO 65                                       | violation | 403.5     |
      | material = csst; standard = ANSI LC 1                                         | pass      | 403.4.5   |
      | material = csst; standard = CSA 6.26                                          | pass      | 403.4.5   |
      | material = csst; standard = ISO 65                                            | review    | 403.4.5   |
      | material = copper; form = tubing; schedule = L; standard = ASTM B88           | pass      | 403.4.3   |
      | material = copper; form = tubing; schedule = L; standard = ASTM B280          | pass      | 403.4.3   |
      | material = copper; form = tubing; schedule = L; standard = ISO 65             | review    | 403.4.3   |
      | form = tubing; schedule = ?; standard = ASTM A254                             | pass      | 403.4.1   |
      | form = tubing; schedule = ?; standard = ISO 65                                | review    | 403.4.1   |
      | material = stainless_steel; form = tubing; schedule = ?; standard = ASTM A268 | pass      | 403.4.2   |
      | material = stainless_steel; form = tubing; schedule = ?; standard = ASTM A269 | pass      | 403.4.2   |
      | material = stainless_steel; form = tubing; schedule = ?; standard = ISO 65    | review    | 403.4.2   |
      | material = steel; standard = ASTM A53                                         | pass      | 403.3.2   |
      | material = steel; standard = ASTM A106                                        | pass      | 403.3.2   |
      | material = steel; standard = ASTM A312                                        | pass      | 403.3.2   |
      | material = steel; standard = ISO 65                                           | review    | 403.3.2   |

  Scenario Outline: Product standards (other designs)
    Given pipe P1 has <pipe>
    Then code-material-standard gives <result> for P1

    Examples:
      | pipe                               | result  |
      | standard = ?                       | missing |
      | material = copper; form = pipe     | nothing |
      | material = aluminum; form = tubing | nothing |

  Scenario Outline: Walls of 1 in pipe: Schedule 10 is 0.109 in, and Schedule 40 is 0.133 in
    Given pipe P1 has schedule = ?
    And pipe P1 has <pipe>
    Then code-steel-wall gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                                                      | result    | paragraph |
      | schedule = 40                                             | pass      | 403.3.2   |
      | schedule = 80                                             | pass      | 403.3.2   |
      | schedule = 10                                             | violation | 403.9.1   |
      | wall_thickness = 0.132 in                                 | violation | 403.9.1   |
      | schedule = 10; joint = welded; material = stainless_steel | pass      | 403.3.2   |
      | wall_thickness = 0.108 in; joint = welded                 | violation | 403.3.2   |
      | wall_thickness = 0.108 in                                 | violation | 403.3.2   |
      | size = 22; schedule = 10                                  | review    | 403.3.2   |

  Scenario Outline: Walls of 1 in pipe: Schedule 10 is 0.109 in, and Schedule 40 is 0.133 in (other designs)
    Given pipe P1 has schedule = ?
    And pipe P1 has <pipe>
    Then code-steel-wall gives <result> for P1

    Examples:
      | pipe             | result  |
      | joint = welded   | missing |
      | form = tubing    | nothing |
      | material = brass | nothing |

  Scenario Outline: Copper tube types
    Given pipe P1 has material = copper; form = tubing; schedule = L
    And pipe P1 has <pipe>
    Then code-copper-type gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                               | result    | paragraph |
      | schedule = K                       | pass      | 403.4.3   |
      | schedule = L                       | pass      | 403.4.3   |
      | schedule = M                       | violation | 403.4.3   |
      | schedule = M; standard = ASTM B280 | violation | 403.4.3   |
      | schedule = ?; standard = ASTM B280 | pass      | 403.4.3   |

  Scenario Outline: Copper tube types (other designs)
    Given pipe P1 has material = copper; form = tubing; schedule = L
    And pipe P1 has <pipe>
    Then code-copper-type gives <result> for P1

    Examples:
      | pipe                              | result  |
      | schedule = ?; standard = ASTM B88 | missing |
      | form = pipe; schedule = 40        | nothing |
      | material = steel                  | nothing |

  Scenario Outline: Sour gas
    Given pipe P1 has <pipe>
    And the gas has hydrogen_sulfide = <sulfide>
    Then code-copper-sulfur gives <result> for P1

    Examples:
      | sulfide          | pipe              | result    |
      | 0.3 gr/100ft3    | material = copper | pass      |
      | 0.1 gr/100ft3    | material = copper | pass      |
      | 0.3001 gr/100ft3 | material = copper | violation |
      | 1 gr/100ft3      | material = brass  | violation |
      | ?                | material = copper | missing   |
      | 1 gr/100ft3      | material = steel  | nothing   |

  Scenario Outline: Joints
    Given pipe P1 has <pipe>
    Then code-joints gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                                                                        | result    | paragraph |
      | material = polyethylene; joint = solvent_cement                             | violation | 403.10    |
      | material = polyamide; joint = solvent_cement                                | violation | 403.10    |
      | material = fiberglass; joint = solvent_cement                               | violation | 403.10    |
      | material = pvc; joint = solvent_cement                                      | violation | 403.10    |
      | material = cpvc; joint = solvent_cement                                     | violation | 403.10    |
      | material = other_plastic; joint = solvent_cement                            | violation | 403.10    |
      | material = PE; joint = fused                                                | pass      | 403.10    |
      | material = PE; joint = mechanical                                           | pass      | 403.10    |
      | material = PE; joint = threaded                                             | violation | 403.10    |
      | material = stainless_steel; form = tubing; schedule = ?; joint = welded     | pass      | 403.9.3   |
      | material = stainless_steel; form = tubing; schedule = ?; joint = brazed     | pass      | 403.9.3   |
      | material = stainless_steel; form = tubing; schedule = ?; joint = mechanical | pass      | 403.9.3   |
      | material = stainless_steel; form = tubing; schedule = ?; joint = threaded   | violation | 403.9.3   |
      | material = copper; form = tubing; schedule = L; joint = brazed              | pass      | 403.9.2   |
      | material = copper; form = tubing; schedule = L; joint = flared              | pass      | 403.9.2   |
      | material = copper; form = tubing; schedule = L; joint = mechanical          | pass      | 403.9.2   |
      | material = copper; form = tubing; schedule = L; joint = soldered            | violation | 403.9.2   |
      | material = steel; joint = threaded                                          | pass      | 403.9.1   |
      | material = steel; joint = flanged                                           | pass      | 403.9.1   |
      | material = steel; joint = brazed                                            | pass      | 403.9.1   |
      | material = steel; joint = welded                                            | pass      | 403.9.1   |
      | material = steel; joint = grooved                                           | violation | 403.9.1   |
      | material = stainless_steel; joint = threaded                                | pass      | 403.9.1   |
      | material = stainless_steel; joint = soldered                                | violation | 403.9.1   |
      | material = copper; form = pipe; joint = threaded                            | pass      | 403.9.1   |
      | material = copper; form = pipe; joint = flared                              | violation | 403.9.1   |
      | joint = flared                                                              | violation | 403.10.4  |
      | material = stainless_steel; form = tubing; schedule = ?; joint = flared     | violation | 403.10.4  |
      | form = tubing; schedule = ?; joint = brazed                                 | review    | 403.9     |
      | joint = press                                                               | review    | 403.9.1   |

  Scenario Outline: Joints (other designs)
    Given pipe P1 has <pipe>
    Then code-joints gives <result> for P1

    Examples:
      | pipe            | result  |
      | joint = ?       | missing |
      | material = csst | nothing |

  Scenario Outline: Pipe behind a regulator is judged at its own pressure
    Given system house has operating_pressure = 120 psig; design_pressure = 125 psig
    And pipe P1 has from = reduced
    And pipe P0 has from = meter; to = inlet; material = steel; placement = exterior; length = 5 ft
    And station LR has kind = line; inlet = inlet; outlet = reduced; set_pressure = <set>
    And pipe P1 has ventilated_chase = no
    Then code-indoor-pressure gives <result> for house

    Examples:
      | set    | result    |
      | 5 psig | pass      |
      | 6 psig | violation |

  Scenario: An unlisted plastic needs approval
    Given pipe P1 has material = other_plastic
    Then code-material gives review for P1
    And it says "not PVC or CPVC"
