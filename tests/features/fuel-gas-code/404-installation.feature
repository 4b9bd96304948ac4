Feature: Fuel Gas Code 404, installation

  Background:
    Given the basic building

  Scenario Outline: Prohibited places
    Given pipe P1 has cased = no
    And pipe P1 has <pipe>
    Then code-prohibited-location gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                                                        | result    | paragraph |
      | passes_through = air_duct                                   | violation | 404.3     |
      | passes_through = clothes_chute                              | violation | 404.3     |
      | passes_through = chimney                                    | violation | 404.3     |
      | passes_through = gas_vent                                   | violation | 404.3     |
      | passes_through = dumbwaiter                                 | violation | 404.3     |
      | passes_through = elevator_shaft                             | violation | 404.3     |
      | passes_through = other_townhouse                            | violation | 404.3     |
      | passes_through = none                                       | pass      | 404.3     |
      | passes_through = solid_wall                                 | violation | 404.4     |
      | passes_through = solid_wall; cased = yes                    | pass      | 404.4     |
      | passes_through = solid_floor                                | violation | 404.8     |
      | passes_through = solid_floor; cased = yes                   | pass      | 404.8     |
      | passes_through = foundation_below_grade; placement = buried | violation | 404.6     |

  Scenario Outline: Prohibited places (other designs)
    Given pipe P1 has cased = no
    And pipe P1 has <pipe>
    Then code-prohibited-location gives <result> for P1

    Examples:
      | pipe               | result  |
      | passes_through = ? | missing |
      | placement = buried | nothing |

  Scenario Outline: Concealed fittings
    Given pipe P1 has concealed = yes
    And pipe P1 has <pipe>
    Then code-concealed-fittings gives <result> for P1

    Examples:
      | pipe                                  | result    |
      | concealed_unions = no                 | pass      |
      | concealed_unions = yes                | violation |
      | concealed_unions = yes; concealed = ? | violation |
      | joint = flared                        | warning   |
      | joint = flanged                       | warning   |
      | joint = grooved                       | warning   |
      | joint = flared; concealed_unions = no | pass      |
      | joint = threaded                      | missing   |
      | concealed = no                        | nothing   |
      | placement = buried                    | nothing   |

  Scenario Outline: Shield plates
    Given pipe P1 has concealed = yes; material = csst
    And pipe P1 has <pipe>
    Then code-shield-plates gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                | result    | paragraph |
      | shield_plates = yes | pass      | 404.7     |
      | shield_plates = no  | violation | 404.7     |

  Scenario Outline: Shield plates (other designs)
    Given pipe P1 has concealed = yes; material = csst
    And pipe P1 has <pipe>
    And appliance A1 has room = ?
    Then code-shield-plates gives <result> for P1

    Examples:
      | pipe                                     | result    |
      | shield_plates = ?                        | missing   |
      | shield_plates = no; material = steel     | nothing   |
      | shield_plates = no; placement = exterior | nothing   |
      | concealed = ?; shield_plates = no        | violation |
      | concealed = no                           | nothing   |

  Scenario Outline: Height outdoors
    Given pipe P1 has placement = exterior
    And pipe P1 has <pipe>
    Then code-outdoor-height gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                            | result    | paragraph |
      | height_above_surface = 3.5 in   | pass      | 404.9     |
      | height_above_surface = 3.499 in | violation | 404.9     |

  Scenario Outline: Height outdoors (other designs)
    Given pipe P1 has placement = exterior
    And pipe P1 has <pipe>
    Then code-outdoor-height gives <result> for P1

    Examples:
      | pipe                                                  | result  |
      | height_above_surface = ?                              | missing |
      | height_above_surface = 3.499 in; placement = riser; length = 3 ft | nothing |
      | height_above_surface = 6 in                           | pass    |

  Scenario Outline: Buried steel
    Given pipe P1 has placement = buried; coated = no; cathodic_protection = no
    And pipe P1 has <pipe>
    Then code-corrosion gives <result> for P1
    And it cites <paragraph>

    Examples:
      | pipe                      | result    | paragraph |
      | coated = no               | violation | 404.11.2  |
      | coated = yes              | pass      | 404.11.2  |
      | cathodic_protection = yes | pass      | 404.11.2  |

  Scenario Outline: Buried steel (other designs)
    Given pipe P1 has placement = buried; coated = no; cathodic_protection = no
    And pipe P1 has <pipe>
    Then code-corrosion gives <result> for P1

    Examples:
      | pipe              | result  |
      | coated = ?        | missing |
      | material = copper | nothing |

  Scenario Outline: A steel riser on plastic
    Given pipe P1 has placement = riser
    And pipe P1 has <pipe>
    And pipe P2 has from = outlet; to = end; material = <other>
    Then code-corrosion gives <result> for P1
    And it cites <paragraph>

    Examples:
      | other        | pipe                      | result | paragraph |
      | polyethylene | cathodic_protection = ?   | review | 404.11.4  |
      | polyamide    | cathodic_protection = no  | review | 404.11.4  |
      | polyethylene | cathodic_protection = yes | pass   | 404.11.4  |

  Scenario Outline: A steel riser on plastic (other designs)
    Given pipe P1 has placement = riser
    And pipe P1 has <pipe>
    And pipe P2 has from = outlet; to = end; material = <other>
    Then code-corrosion gives <result> for P1

    Examples:
      | other        | pipe                 | result  |
      | polyethylene | placement = interior | nothing |

  Scenario Outline: Cover
    Given pipe P1 has placement = buried
    And pipe P1 has <pipe>
    And room R1 has use = <use>; volume = ?; occupied = ?
    Then code-cover gives <result> for P1
    And it cites <paragraph>

    Examples:
      | use      | pipe              | result    | paragraph |
      | other    | cover = 12 in     | pass      | 404.12    |
      | other    | cover = 18 in     | pass      | 404.12    |
      | other    | cover = 11.999 in | violation | 404.12    |
      | outdoors | cover = 12 in     | pass      | 404.12    |
      | outdoors | cover = 11.999 in | review    | 404.12.1  |
      | outdoors | cover = 8 in      | review    | 404.12.1  |
      | outdoors | cover = 7.99 in   | violation | 404.12    |

  Scenario Outline: Cover (other designs)
    Given pipe P1 has placement = buried
    And pipe P1 has <pipe>
    And room R1 has use = <use>; volume = ?; occupied = ?
    Then code-cover gives <result> for P1

    Examples:
      | use      | pipe                 | result  |
      | outdoors | cover = ?            | missing |
      | other    | placement = interior | nothing |

  Scenario Outline: A line to two outdoor appliances needs 12 in
    Given room R1 has use = outdoors; volume = ?
    And appliance A2 has node = outlet; room = R1; input = 40 MBH
    And pipe P1 has placement = buried
    And pipe P1 has <pipe>
    Then code-cover gives <result> for P1

    Examples:
      | pipe         | result    |
      | cover = 8 in | violation |

  Scenario Outline: A branch to one of two outdoor appliances may be shallower
    Given room R1 has use = outdoors; volume = ?
    And pipe P2 has from = meter; to = end; material = steel; size = 1; schedule = 40; length = 10 ft
    And appliance A2 has node = end; room = R1; input = 40 MBH
    And pipe P1 has placement = buried
    And pipe P1 has <pipe>
    Then code-cover gives <result> for P1

    Examples:
      | pipe         | result |
      | cover = 8 in | review |

  Scenario Outline: Under a building
    Given pipe P1 has placement = buried; under_building = yes
    And pipe P1 has <pipe>
    Then code-under-building gives <result> for P1

    Examples:
      | pipe                             | result    |
      | cased = no                       | violation |
      | cased = yes                      | review    |
      | cased = ?                        | missing   |
      | under_building = no              | pass      |
      | under_building = no; cased = yes | pass      |
      | under_building = ?; cased = no   | missing   |
      | placement = interior             | nothing   |

  Scenario Outline: By code-under-building, a pipe drawn more than 0.1 ft inside a footprint is under it
    Given coordinates are in ft
    And building B1 has geometry = POLYGON((0 0, 50 0, 50 50, 0 50, 0 0))
    And node meter has x = -20; y = 25
    And node outlet has x = <end>; y = 25
    And pipe P1 has placement = buried; cased = no; length = ?
    Then code-under-building gives <result> for P1

    Examples:
      | end     | result    |
      | 0.09999 | pass      |
      | 0.1001  | violation |

  Scenario Outline: Where plastic may be
    Given pipe P1 has material = PE; placement = buried
    And pipe P1 has <pipe>
    And appliance A1 has room = ?
    Then code-plastic-location gives <result> for P1

    Examples:
      | pipe                                           | result    |
      | material = polyethylene; placement = interior  | violation |
      | material = polyamide; placement = interior     | violation |
      | material = fiberglass; placement = interior    | violation |
      | material = pvc; placement = interior           | violation |
      | material = cpvc; placement = interior          | violation |
      | material = other_plastic; placement = interior | violation |
      | placement = exterior                           | violation |
      | placement = riser                              | review    |
      | under_building = no                            | pass      |
      | under_building = yes; cased = yes              | violation |
      | under_building = ?                             | missing   |
      | material = steel                               | nothing   |

  Scenario Outline: By code-plastic-location, a pipe drawn more than 0.1 ft inside a footprint is under it
    Given coordinates are in ft
    And building B1 has geometry = POLYGON((0 0, 50 0, 50 50, 0 50, 0 0))
    And node meter has x = -20; y = 25
    And node outlet has x = <end>; y = 25
    And pipe P1 has material = PE; placement = buried; length = ?
    And appliance A1 has room = ?
    Then code-plastic-location gives <result> for P1

    Examples:
      | end     | result    |
      | 0.09999 | pass      |
      | 0.1001  | violation |

  Scenario Outline: Natural gas in plastic
    Given pipe P1 has <pipe>
    And system house has operating_pressure = <pressure>
    Then code-plastic-pressure gives <result> for P1

    Examples:
      | pressure    | pipe                     | result    |
      | 100.01 psig | material = polyethylene  | violation |
      | 100.01 psig | material = polyamide     | violation |
      | 100.01 psig | material = fiberglass    | violation |
      | 100.01 psig | material = pvc           | violation |
      | 100.01 psig | material = cpvc          | violation |
      | 100.01 psig | material = other_plastic | violation |
      | 100 psig    | material = PE            | pass      |
      | 50 psig     | material = PE            | pass      |
      | 101 psig    | material = steel         | nothing   |

  Scenario Outline: LP-gas in plastic
    Given system house has allowable_drop = 1 psi
    And the gas has kind = lpg; specific_gravity = 1.5; heating_value = 2500 Btu/ft3
    And pipe P1 has <pipe>
    And system house has operating_pressure = <pressure>
    Then code-plastic-pressure gives <result> for P1

    Examples:
      | pressure    | pipe          | result    |
      | 30 psig     | material = PE | pass      |
      | 29 psig     | material = PE | pass      |
      | 30.001 psig | material = PE | violation |

  Scenario Outline: Tracers
    Given pipe P1 has material = PE; placement = buried
    And pipe P1 has <pipe>
    Then code-tracer gives <result> for P1

    Examples:
      | pipe                                       | result    |
      | material = polyethylene; tracer_wire = no  | violation |
      | material = polyamide; tracer_wire = no     | violation |
      | material = fiberglass; tracer_wire = no    | violation |
      | material = pvc; tracer_wire = no           | violation |
      | material = cpvc; tracer_wire = no          | violation |
      | material = other_plastic; tracer_wire = no | violation |
      | tracer_wire = yes                          | pass      |
      | tracer_wire = yes; tracer_wire_awg = 18    | pass      |
      | tracer_wire = yes; tracer_wire_awg = 12    | pass      |
      | tracer_wire = yes; tracer_wire_awg = 19    | violation |
      | tracer_wire = ?                            | missing   |
      | material = steel                           | nothing   |
      | placement = riser                          | nothing   |

  Scenario Outline: Buried pipe brings a checklist
    Given pipe P2 has from = outlet; to = end; placement = interior
    And pipe P1 has <pipe>
    Then code-underground-work gives <result> for house

    Examples:
      | pipe                 | result  |
      | placement = buried   | review  |
      | placement = interior | nothing |

  Scenario Outline: Plastic behind a regulator is judged at its own pressure
    Given system house has operating_pressure = 120 psig; design_pressure = 125 psig
    And pipe P1 has from = reduced
    And pipe P0 has from = meter; to = inlet; material = steel; placement = exterior; length = 5 ft
    And station LR has kind = line; inlet = inlet; outlet = reduced; set_pressure = <set>
    And pipe P1 has material = PE
    Then code-plastic-pressure gives <result> for P1

    Examples:
      | set      | result    |
      | 100 psig | pass      |
      | 101 psig | violation |

  Scenario Outline: Flanged and grooved joints are not for concealed places, unions or none
    Given pipe P1 has concealed = yes; joint = <joint>; concealed_unions = <unions>
    Then code-concealed-fittings gives <result> for P1

    Examples:
      | joint   | unions | result    |
      | flanged | no     | warning   |
      | grooved | no     | warning   |
      | flanged | yes    | violation |

  Scenario Outline: A riser on steel stands in the soil
    Given pipe P1 has placement = riser; coated = <coated>; cathodic_protection = no
    Then code-corrosion gives <result> for P1
    And it cites 404.11.2

    Examples:
      | coated | result    |
      | no     | violation |
      | yes    | pass      |
      | ?      | missing   |

  Scenario Outline: The code's metric figures for cover
    Given pipe P1 has placement = buried; cover = <cover>
    And room R1 has use = outdoors; volume = ?; occupied = ?
    Then code-cover gives <result> for P1

    Examples:
      | cover      | result    |
      | 305 mm     | pass      |
      | 203 mm     | review    |
      | 202.999 mm | violation |
