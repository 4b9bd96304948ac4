Feature: UFGS 23 11 20 Part 2, products

  Scenario Outline: The supply is as large as the inlet
    Given the basic building
    And appliance A1 has inlet_size = <inlet>
    Then facility-inlet-size gives <result> for A1

    Examples:
      | inlet | result    |
      | 3/4   | pass      |
      | 1     | pass      |
      | 1-1/4 | violation |
      | ?     | missing   |

  Scenario Outline: A smaller pipe that runs on to another appliance is not the supply
    Given the basic building
    And pipe P2 has from = outlet; to = far; material = steel; schedule = 40; size = <onward>; length = 5 ft
    And appliance A2 has node = far; input = 20 MBH
    And appliance A1 has inlet_size = <inlet>
    Then facility-inlet-size gives <result> for A1

    Examples:
      | onward | inlet | result    |
      | 1/2    | 1     | pass      |
      | 2      | 1-1/4 | violation |

  Scenario: An appliance at a regulator's outlet has no pipe to compare
    Given the basic building
    And station LR has kind = line; inlet = outlet; outlet = burner
    And appliance A1 has node = burner; inlet_size = 1
    Then facility-inlet-size gives review for A1

  Scenario: A site pipe that starts at an appliance's outlet is not its supply
    Given the basic building
    And system yard has kind = distribution; supply = outlet; operating_pressure = 7 inWC
    And pipe P1 has system = house
    And pipe Y has system = yard; from = outlet; to = far; material = steel; size = 1/2; length = 9 ft
    And appliance A1 has inlet_size = 1
    Then facility-inlet-size gives pass for A1

  Scenario: An appliance that nothing reaches has no supply to compare
    Given the basic building
    And appliance A1 has node = nowhere
    Then facility-inlet-size does not apply

  Scenario Outline: Materials
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?
    Then facility-material gives <result> for P1
    And it cites <paragraph>

    Examples:
      | material     | result  | paragraph  |
      | steel        | pass    | 2.2 note   |
      | cast_iron    | warning | 2.2        |
      | ductile_iron | review  | 2.2.1 note |
      | copper       | review  | 2.2 note   |
      | aluminum     | review  | 2.2 note   |

  Scenario Outline: Steel is Schedule 40 or 80
    Given the basic building
    And pipe P1 has material = <material>; form = <form>; schedule = <schedule>
    Then facility-steel-pipe gives <result> for P1

    Examples:
      | material | form   | schedule | result  |
      | steel    | pipe   | 40       | pass    |
      | steel    | pipe   | STD      | pass    |
      | steel    | pipe   | 80       | pass    |
      | steel    | pipe   | XS       | pass    |
      | steel    | pipe   | 10       | review  |
      | steel    | pipe   | ?        | missing |
      | steel    | tubing | ?        | nothing |
      | aluminum | pipe   | 40       | nothing |

  Scenario Outline: A project may choose Schedule 80
    Given the basic building
    And the office sets required_schedule_80 = yes
    And pipe P1 has schedule = <schedule>
    Then facility-steel-pipe gives <result> for P1

    Examples:
      | schedule | result    |
      | 40       | violation |
      | 80       | pass      |

  Scenario Outline: Each material has its standard
    Given the basic building
    And pipe P1 has material = <material>; form = <form>; schedule = <wall>; standard = <standard>; joint = ?
    Then facility-pipe-standard gives <result> for P1
    And it cites <paragraph>

    Examples:
      | material     | form   | wall | standard   | result    | paragraph  |
      | aluminum     | pipe   | 40   | ASTM B241  | pass      | 2.2.2      |
      | aluminum     | pipe   | 40   | ASTM B210  | violation | 2.2.2      |
      | aluminum     | tubing | ?    | ASTM B210  | pass      | 2.2.2      |
      | aluminum     | tubing | ?    | ASTM B491  | violation | 2.2.2      |
      | copper       | pipe   | 40   | ASTM B42   | review    | 2.2.1 note |
      | copper       | tubing | K    | ASTM B88   | pass      | 2.2.3      |
      | copper       | tubing | L    | ASTM B88   | pass      | 2.2.3      |
      | copper       | tubing | ?    | ASTM B88   | missing   | 2.2.3      |
      | copper       | tubing | M    | ?          | violation | 2.2.3      |
      | copper       | tubing | ?    | ASTM B280  | pass      | 2.2.3      |
      | copper       | tubing | L    | ASTM B75   | violation | 2.2.3      |
      | steel        | tubing | ?    | ASTM A513  | pass      | 2.2.4      |
      | steel        | tubing | ?    | ASTM A254  | violation | 2.2.4      |
      | polyethylene | pipe   | ?    | ASTM D2513 | pass      | 2.2.5      |
      | polyethylene | tubing | ?    | ASTM D3035 | violation | 2.2.5      |
      | polyamide    | pipe   | ?    | ASTM F2945 | violation | 2.2.5      |
      | fiberglass   | pipe   | ?    | ASTM D2517 | pass      | 2.2.6      |
      | fiberglass   | pipe   | ?    | ASTM D2996 | violation | 2.2.6      |
      | csst         | tubing | ?    | ANSI LC 1  | pass      | 2.2.7      |
      | csst         | tubing | ?    | CSA 6.26   | pass      | 2.2.7      |
      | csst         | tubing | ?    | EN 15266   | violation | 2.2.7      |

  Scenario: Steel pipe is left to the checklist
    Given the basic building
    Then facility-pipe-standard does not apply
    And facility-corrugated-size does not apply

  Scenario Outline: Corrugated tubing is from 3/8 to 2 in
    Given the basic building
    And pipe P1 has material = csst; schedule = ?; joint = mechanical; size = <size>
    Then facility-corrugated-size gives <result> for P1

    Examples:
      | size  | result    |
      | 1/4   | violation |
      | 3/8   | pass      |
      | 1     | pass      |
      | 2     | pass      |
      | 2-1/2 | violation |

  Scenario Outline: Connector standards
    Given the basic building
    And appliance A1 has connector = flexible; type = <type>; residential = <home>; movable = <movable>; connector_standard = <standard>
    Then facility-connector-standard gives <result> for A1

    Examples:
      | type              | home | movable | standard    | result    |
      | furnace           | no   | yes     | ANSI Z21.24 | pass      |
      | furnace           | no   | no      | ANSI Z21.41 | pass      |
      | furnace           | no   | no      | ANSI Z21.45 | violation |
      | furnace           | no   | no      | ?           | missing   |
      | food_service      | no   | yes     | ANSI Z21.69 | pass      |
      | food_service      | no   | yes     | ANSI Z21.24 | violation |
      | food_service      | no   | no      | ANSI Z21.24 | pass      |
      | range             | no   | yes     | ANSI Z21.24 | violation |
      | hot_plate         | no   | yes     | ANSI Z21.24 | violation |
      | counter_appliance | no   | yes     | ANSI Z21.24 | violation |
      | range             | yes  | yes     | ANSI Z21.24 | pass      |

  Scenario: A rigid connection needs no connector standard
    Given the basic building
    Then facility-connector-standard does not apply
    And facility-rigid-connection does not apply
    And facility-range-connector does not apply

  Scenario Outline: A line regulator names its standard
    Given the basic building
    And system house has operating_pressure = 2 psig; allowable_drop = 1 psi
    And system low has kind = building; building = B1; operating_pressure = 7 inWC; allowable_drop = 0.5 inWC
    And pipe P1 has system = house; to = in
    And pipe P2 has system = low; from = out; to = outlet; material = steel; size = 1; length = 10 ft
    And station LR has kind = line; inlet = in; outlet = out
    And station LR has standard = <standard>
    Then facility-regulator-standard gives <result> for LR

    Examples:
      | standard    | result |
      | ANSI Z21.80 | pass   |
      | UL 144      | review |

  Scenario Outline: The meter passes 100 cfh, for 100 MBH at 1,000 Btu/ft3
    Given the basic building
    And building B1 has meter_capacity = <capacity>
    Then facility-meter-capacity gives <result> for B1

    Examples:
      | capacity | result  |
      | 250 cfh  | pass    |
      | 100 cfh  | pass    |
      | 99 cfh   | warning |
      | ?        | missing |

  Scenario: A building without gas has no meter
    Given the basic building
    And building shed has occupied = no
    Then facility-meter-capacity gives nothing for shed
    And facility-indoor-meter gives nothing for shed

  Scenario Outline: An earthquake valve is for the reviewer until the office asks for it
    Given the basic building
    And system house has seismic_valve = <shown>
    Then facility-seismic-valve gives <result> for house

    Examples:
      | shown | result |
      | yes   | pass   |
      | no    | review |
      | ?     | review |

  Scenario Outline: An earthquake valve is required once the office asks for it
    Given the basic building
    And the office sets required_seismic_valve = yes
    And system house has seismic_valve = <shown>
    Then facility-seismic-valve gives <result> for house

    Examples:
      | shown | result    |
      | yes   | pass      |
      | no    | violation |
      | ?     | missing   |

  Scenario Outline: An automatic shutoff is for the reviewer until the office asks for it
    Given the basic building
    And system house has automatic_shutoff = <shown>
    Then facility-automatic-shutoff gives <result> for house

    Examples:
      | shown | result |
      | yes   | pass   |
      | no    | review |
      | ?     | review |

  Scenario Outline: An automatic shutoff is required once the office asks for it
    Given the basic building
    And the office sets required_automatic_shutoff = yes
    And system house has automatic_shutoff = <shown>
    Then facility-automatic-shutoff gives <result> for house

    Examples:
      | shown | result    |
      | yes   | pass      |
      | no    | violation |
      | ?     | missing   |

  Scenario Outline: XS is Schedule 80 to 8 in, and STD is Schedule 40 to 10 in
    Given the basic building
    And the office sets required_schedule_80 = <set>
    And pipe P1 has size = <size>; schedule = <schedule>
    Then facility-steel-pipe gives <result> for P1

    Examples:
      | set | size | schedule | result    |
      | yes | 8    | XS       | pass      |
      | yes | 10   | XS       | violation |
      | no  | 10   | STD      | pass      |
      | no  | 12   | STD      | review    |

  Scenario Outline: A struck bracket ends its item
    Given the basic building
    And appliance A1 has type = range; connector = flexible; connector_length = 24 in
    Then <rule> gives review for <element>
    Given the office sets <option> = no
    Then <rule> does not apply

    Examples:
      | rule                       | option                     | element |
      | facility-seismic-valve     | required_seismic_valve     | house   |
      | facility-automatic-shutoff | required_automatic_shutoff | house   |
      | facility-range-connector   | required_range_connector   | A1      |
      | facility-rigid-connection  | required_rigid_connections | A1      |
