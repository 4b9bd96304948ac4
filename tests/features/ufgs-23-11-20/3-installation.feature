Feature: UFGS 23 11 20 Part 3, installation

  Scenario Outline: An appliance's pressure is within its maker's limit
    Given the basic building
    And system house has operating_pressure = <pressure>
    And appliance A1 has max_inlet_pressure = <limit>
    Then facility-appliance-pressure gives <result> for A1

    Examples:
      | pressure  | limit     | result    |
      | 7 inWC    | 14 inWC   | pass      |
      | 14 inWC   | 14 inWC   | pass      |
      | 11 inWC   | 10.5 inWC | violation |
      | 2 psig    | 14 inWC   | violation |
      | 14 inWC   | ?         | nothing   |
      | 14.1 inWC | ?         | missing   |

  Scenario: An appliance that nothing reaches has no pressure
    Given the basic building
    And appliance A1 has node = nowhere; max_inlet_pressure = 14 inWC
    Then facility-appliance-pressure does not apply

  Scenario Outline: Pipe is not embedded in solid construction
    Given the basic building
    And pipe P1 has passes_through = <place>
    Then facility-solid-construction gives <result> for P1
    And it cites <paragraph>

    Examples:
      | place       | result    | paragraph |
      | none        | pass      | 3.5       |
      | solid_wall  | violation | 3.5.6.1   |
      | solid_floor | review    | 3.5.6.2   |
      | air_duct    | review    | 3.5       |

  Scenario Outline: Unions are not concealed
    Given the basic building
    And pipe P1 has placement = <placement>; concealed = <concealed>; concealed_unions = <unions>
    Then facility-concealed-fittings gives <result> for P1

    Examples:
      | placement | concealed | unions | result    |
      | interior  | yes       | no     | pass      |
      | interior  | yes       | yes    | violation |
      | interior  | ?         | yes    | violation |
      | interior  | yes       | ?      | missing   |
      | interior  | no        | ?      | nothing   |
      | exterior  | ?         | ?      | nothing   |

  Scenario: Outdoor pipe is in no partition, and is not asked for a bond
    Given the basic building
    And pipe P1 has placement = exterior
    And appliance A1 has room = ?
    Then facility-solid-construction does not apply
    And facility-bonding does not apply

  Scenario Outline: A range's connector is for the reviewer until the office asks for it
    Given the basic building
    And appliance A1 has type = range; connector = <connector>; connector_length = <length>
    Then facility-range-connector gives <result> for A1

    Examples:
      | connector | length  | result |
      | flexible  | 40 in   | pass   |
      | flexible  | 48 in   | pass   |
      | flexible  | 39.9 in | review |
      | rigid     | ?       | review |

  Scenario Outline: A range's connector is 40 in once the office asks for it
    Given the basic building
    And the office sets required_range_connector = yes
    And appliance A1 has type = range; connector = <connector>; connector_length = <length>
    Then facility-range-connector gives <result> for A1

    Examples:
      | connector | length  | result    |
      | flexible  | 40 in   | pass      |
      | flexible  | 39.9 in | violation |
      | rigid     | ?       | violation |

  Scenario Outline: Other flexible connectors need a bracketed sentence
    Given the basic building
    And appliance A1 has type = <type>; connector = flexible
    Then facility-rigid-connection gives <result> for A1

    Examples:
      | type    | result  |
      | furnace | review  |
      | range   | review  |

  Scenario: An office may allow only rigid connections
    Given the basic building
    And the office sets required_rigid_connections = yes
    And appliance A1 has connector = flexible
    Then facility-rigid-connection gives violation for A1

  Scenario Outline: Joints
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?; joint = <joint>; size = <size>
    Then facility-joints gives <result> for P1
    And it cites <paragraph>

    Examples:
      | material | joint          | size  | result    | paragraph    |
      | steel    | threaded       | 1     | pass      | 3.6.1        |
      | steel    | threaded       | 2     | pass      | 3.6.1        |
      | steel    | threaded       | 2-1/2 | violation | 3.6.1        |
      | steel    | welded         | 4     | pass      | 2.2          |
      | steel    | flared         | 1     | violation | 3.6.4        |
      | copper   | flared         | 1     | pass      | 3.6.4        |
      | aluminum | flared         | 1     | pass      | 3.6.4        |
      | copper   | soldered       | 1     | violation | 3.6.5        |
      | copper   | brazed         | 1     | pass      | 2.2          |
      | steel    | brazed         | 1     | review    | 2.2          |
      | steel    | grooved        | 4     | review    | 2.2          |
      | steel    | solvent_cement | 1     | review    | 2.2          |
      | copper   | mechanical     | 1     | review    | 2.2.3, 3.6.4 |
      | csst     | mechanical     | 1     | pass      | 2.2          |

  Scenario Outline: Plastic joints are on the buried checklist
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?; joint = mechanical
    Then facility-joints gives <result> for P1

    Examples:
      | material     | result  |
      | polyethylene | nothing |
      | polyamide    | nothing |
      | fiberglass   | nothing |

  Scenario Outline: Indoor piping is bonded
    Given the basic building
    And pipe P1 has bonded = <bonded>
    Then facility-bonding gives <result> for P1

    Examples:
      | bonded | result    |
      | yes    | pass      |
      | no     | violation |
      | ?      | missing   |

  Scenario Outline: There is a main shutoff
    Given the basic building
    And building B1 has service_valve = <valve>
    Then facility-main-shutoff gives <result> for house

    Examples:
      | valve | result    |
      | yes   | pass      |
      | no    | violation |
      | ?     | missing   |

  Scenario Outline: A regulator has a valve ahead of it
    Given the basic building
    And system house has operating_pressure = 2 psig; allowable_drop = 1 psi
    And system low has kind = building; building = B1; operating_pressure = 7 inWC; allowable_drop = 0.5 inWC
    And pipe P1 has system = house; to = in
    And pipe P2 has system = low; from = out; to = outlet; material = steel; size = 1; length = 10 ft
    And station LR has kind = line; inlet = in; outlet = out
    And station LR has shutoff_valve = <valve>
    Then facility-regulator-valve gives <result> for LR

    Examples:
      | valve | result    |
      | yes   | pass      |
      | no    | violation |
      | ?     | missing   |

  Scenario Outline: A regulator does not vent into the building
    Given the basic building
    And system house has operating_pressure = 2 psig; allowable_drop = 1 psi
    And system low has kind = building; building = B1; operating_pressure = 7 inWC; allowable_drop = 0.5 inWC
    And pipe P1 has system = house; to = in
    And pipe P2 has system = low; from = out; to = outlet; material = steel; size = 1; length = 10 ft
    And station LR has kind = line; inlet = in; outlet = out
    And station LR has location = <location>; vent = <vent>
    Then facility-regulator-vent gives <result> for LR

    Examples:
      | location | vent     | result    |
      | indoors  | outdoors | pass      |
      | indoors  | limiter  | pass      |
      | indoors  | indoors  | violation |
      | ?        | indoors  | missing   |
      | outdoors | indoors  | pass      |
      | outdoors | ?        | pass      |
      | indoors  | ?        | missing   |

  Scenario Outline: An indoor meter is 3 ft from ignition
    Given the basic building
    And building B1 has meter_location = <location>; meter_clearance = <clearance>
    And the office sets required_meter_clearance = yes
    Then facility-indoor-meter gives <result> for B1

    Examples:
      | location | clearance | result    |
      | indoors  | 3 ft      | pass      |
      | indoors  | 5 ft      | pass      |
      | indoors  | 2.99 ft   | violation |
      | outdoors | 1 ft      | nothing   |

  Scenario: A meter's unstated place does not hold up the verdict
    Given the basic building
    Then facility-indoor-meter gives missing for B1
    And its level is warning

  Scenario Outline: Ranges have a bracket of their own
    Given the basic building
    And appliance A1 has type = range; connector = flexible
    And the office sets required_rigid_connections = yes
    Then facility-rigid-connection gives review for A1
    Given the office sets required_range_connector = <kept>
    And appliance A1 has type = <type>
    Then facility-rigid-connection gives <result> for A1

    Examples:
      | kept | type    | result    |
      | yes  | range   | nothing   |
      | no   | range   | violation |
      | yes  | furnace | violation |

  Scenario Outline: CSST takes only its own fittings
    Given the basic building
    And pipe P1 has material = csst; schedule = ?; joint = <joint>
    Then facility-joints gives review for P1
    And it cites 2.2.7

    Examples:
      | joint    |
      | threaded |
      | welded   |
      | brazed   |

  Scenario Outline: The meter's paragraph is bracketed
    Given the basic building
    And building B1 has meter_location = indoors; meter_clearance = <clearance>
    Then facility-indoor-meter gives <result> for B1
    Given the office sets required_meter_clearance = no
    Then facility-indoor-meter does not apply

    Examples:
      | clearance | result |
      | 3 ft      | pass   |
      | 2 ft      | review |

  Scenario Outline: What a building states against the service's details is named
    Given the basic building
    And building B1 has <field> = yes
    Then facility-service-faults does not apply
    Given building B1 has <field> = no
    Then facility-service-faults gives review for house
    And it says "<words>"

    Examples:
      | field            | words             |
      | curb_valve       | no curb valve     |
      | meter_accessible | cannot be reached |
      | regulator_vented | does not vent     |

  Scenario Outline: Concealed tubing that is said to have no guards is named
    Given the basic building
    And pipe P1 has material = <material>; schedule = <type>; concealed = <concealed>; shield_plates = <plates>
    Then facility-tubing-guard gives <result> for P1

    Examples:
      | material | type | concealed | plates | result  |
      | copper   | L    | yes       | no     | review  |
      | csst     | ?    | yes       | no     | review  |
      | copper   | L    | yes       | yes    | nothing |
      | copper   | L    | no        | no     | nothing |
      | steel    | 40   | yes       | no     | nothing |

  Scenario: Steel tubing needs its guards too
    Given the basic building
    And pipe P1 has form = tubing; schedule = ?; concealed = yes; shield_plates = no
    Then facility-tubing-guard gives review for P1

  Scenario Outline: Plastic does not carry gas that is colder than -20 F
    Given the basic building
    And the gas has flowing_temperature = <gas>
    And pipe P1 has material = polyethylene; schedule = ?; placement = buried; max_temperature = 70 F
    Then facility-plastic-temperature gives <result> for P1

    Examples:
      | gas     | result  |
      | -20 F   | pass    |
      | -20.1 F | warning |
