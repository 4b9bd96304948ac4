Feature: UFGS 23 11 20 Part 3, buried piping and services

  Scenario Outline: Buried metal is coated or encased
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?; joint = ?; placement = <placement>; coated = <coated>; cased = <cased>
    Then facility-coating gives <result> for P1

    Examples:
      | material     | placement | coated | cased | result    |
      | steel        | buried    | yes    | ?     | pass      |
      | steel        | buried    | yes    | yes   | pass      |
      | steel        | buried    | no     | no    | violation |
      | copper       | buried    | no     | ?     | violation |
      | steel        | buried    | no     | yes   | review    |
      | steel        | buried    | ?      | yes   | review    |
      | steel        | buried    | ?      | no    | missing   |
      | steel        | interior  | no     | no    | nothing   |
      | polyethylene | buried    | no     | no    | nothing   |
      | polyamide    | buried    | no     | no    | nothing   |
      | fiberglass   | buried    | no     | no    | nothing   |

  Scenario Outline: Cover is 18 in
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?; joint = ?; placement = <placement>; cover = <cover>
    Then facility-cover gives <result> for P1
    And it cites <paragraph>

    Examples:
      | material     | placement | cover   | result    | paragraph |
      | steel        | buried    | 18 in   | pass      | 3.5.1     |
      | steel        | buried    | 24 in   | pass      | 3.5.1     |
      | steel        | buried    | 17.9 in | violation | 3.5.1     |
      | steel        | buried    | ?       | missing   | 3.5.1     |
      | polyethylene | buried    | 18 in   | pass      | 3.5.3     |
      | polyamide    | buried    | 24 in   | pass      | 3.5.3     |
      | fiberglass   | buried    | 17.9 in | violation | 3.5.3     |

  Scenario: Indoor pipe has no cover or casing
    Given the basic building
    Then facility-cover does not apply
    And facility-under-building does not apply
    And facility-buried-details does not apply

  Scenario Outline: Piping under a building is cased
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?; joint = ?; placement = <placement>; under_building = <under>; cased = <cased>
    Then facility-under-building gives <result> for P1

    Examples:
      | material     | placement | under | cased | result    |
      | steel        | buried    | yes   | no    | violation |
      | steel        | buried    | yes   | yes   | review    |
      | steel        | buried    | yes   | ?     | missing   |
      | steel        | buried    | no    | no    | nothing   |
      | steel        | buried    | ?     | no    | missing   |
      | polyethylene | buried    | yes   | yes   | violation |
      | polyamide    | buried    | yes   | yes   | violation |

  Scenario Outline: A line drawn up to the wall is not under the building
    Given the basic building
    And coordinates are in ft
    And building B1 has geometry = POLYGON((0 0, 40 0, 40 40, 0 40, 0 0))
    And node meter has x = -10; y = 20
    And node outlet has x = <x>; y = 20
    And pipe P1 has placement = buried; cased = no
    Then facility-under-building gives <result> for P1

    Examples:
      | x     | result    |
      | 0.099 | nothing   |
      | 0.101 | violation |

  Scenario Outline: Buried pipe and risers bring their checklist
    Given the basic building
    And pipe P2 has from = outlet; to = yard; placement = <placement>
    Then facility-buried-details gives <result> for house

    Examples:
      | placement | result  |
      | buried    | review  |
      | riser     | review  |
      | exterior  | nothing |

  Scenario Outline: Plastic stays within 100 F, or marked fiberglass 150 F
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?; joint = ?; placement = <placement>; max_temperature = <heat>
    Then facility-plastic-temperature gives <result> for P1

    Examples:
      | material     | placement | heat    | result  |
      | polyethylene | buried    | 70 F    | pass    |
      | polyethylene | buried    | 100 F   | pass    |
      | polyamide    | buried    | 100.1 F | warning |
      | fiberglass   | buried    | 100 F   | pass    |
      | fiberglass   | buried    | 100.1 F | review  |
      | fiberglass   | buried    | 150 F   | review  |
      | fiberglass   | buried    | 150.1 F | warning |
      | steel        | buried    | 200 F   | nothing |

  Scenario Outline: Plastic near a hot line goes to the reviewer, however cool it is said to be
    Given the basic building
    And coordinates are in ft
    And node meter has x = 0; y = 0
    And node outlet has x = 20; y = 0
    And utility U has kind = <kind>; geometry = [[0, <y>], [20, <y>]]
    And pipe P1 has material = polyethylene; schedule = ?; joint = ?; placement = buried; <pipe>
    Then facility-plastic-temperature gives <result> for P1

    Examples:
      | kind      | y    | pipe                                     | result  |
      | steam     | 9.99 | max_temperature = 100 F                  | review  |
      | steam     | 10   | max_temperature = 100 F                  | pass    |
      | steam     | 1    | max_temperature = 100.1 F                | warning |
      | hot_water | 1    | max_temperature = ?                      | review  |
      | ?         | 1    | max_temperature = 70 F                   | review  |
      | water     | 1    | max_temperature = 70 F                   | pass    |
      | water     | 1    | max_temperature = 70 F; near_heat = yes  | review  |

  Scenario Outline: A service has 18 in of cover, or is encased
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    And pipe S1 has placement = <placement>; cover = <cover>; cased = <cased>
    And the office sets required_service_line = yes
    Then facility-service-cover gives <result> for S1

    Examples:
      | placement | cover   | cased | result    |
      | buried    | 18 in   | no    | pass      |
      | buried    | 24 in   | no    | pass      |
      | buried    | 17.9 in | no    | violation |
      | buried    | 12 in   | yes   | pass      |
      | exterior  | ?       | no    | nothing   |

  Scenario Outline: A steel service is coated and protected
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    And pipe S1 has material = <material>; dr = ?; standard = ?; placement = <placement>; cover = ?; coated = <coated>; cathodic_protection = <protected>
    And the office sets required_service_line = yes
    Then facility-steel-service gives <result> for S1

    Examples:
      | material     | placement | coated | protected | result    |
      | steel        | buried    | yes    | yes       | pass      |
      | steel        | buried    | no     | yes       | violation |
      | steel        | buried    | yes    | no        | violation |
      | steel        | exterior  | no     | no        | nothing   |
      | polyethylene | buried    | no     | no        | nothing   |

  Scenario: A line that ends at one building's meter is its service, whatever it is called
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    And pipe S1 has role = main; material = steel; dr = ?; standard = ?; cover = 6 in; coated = no
    And the office sets required_service_line = yes
    Then facility-steel-service gives violation for S1
    And facility-service-cover gives violation for S1

  Scenario: Mains and building piping are not services
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    And pipe P1 has system = house; from = meter; to = yard; role = service; material = steel; placement = buried
    Then facility-service-cover gives nothing for F1
    And facility-service-cover gives nothing for P1
    And facility-steel-service gives nothing for F1
    And facility-steel-service gives nothing for P1

  Scenario Outline: The service line paragraph is bracketed
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    And pipe S1 has material = steel; dr = ?; standard = ?; cased = no; cover = <cover>; coated = <coated>; cathodic_protection = <protected>
    Then facility-service-cover gives <result> for S1
    And facility-steel-service gives <result> for S1
    Given the office sets required_service_line = no
    Then facility-service-cover does not apply
    And facility-steel-service does not apply

    Examples:
      | cover | coated | protected | result |
      | 18 in | yes    | yes       | pass   |
      | 12 in | no     | yes       | review |
      | 12 in | yes    | no        | review |

  Scenario Outline: A steel service riser
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    And the office sets required_service_line = yes
    And pipe R1 has system = post; from = foot; to = top; role = service; material = steel; placement = riser; length = 3 ft; coated = <coated>; cathodic_protection = <protected>
    Then facility-steel-service gives <result> for R1

    Examples:
      | coated | protected | result    |
      | yes    | yes       | pass      |
      | yes    | ?         | review    |
      | no     | no        | violation |

  Scenario: A riser is coated
    Given the basic building
    And pipe P1 has placement = riser; coated = no
    Then facility-coating gives violation for P1

  Scenario Outline: Cathodic protection is bracketed
    Given the basic building
    And pipe P1 has material = <material>; schedule = ?; placement = <placement>; cathodic_protection = <protected>
    Then facility-cathodic-protection gives <unset> for P1
    Given the office sets required_cathodic_protection = yes
    Then facility-cathodic-protection gives <kept> for P1
    Given the office sets required_cathodic_protection = no
    Then facility-cathodic-protection does not apply

    Examples:
      | material        | placement | protected | unset   | kept      |
      | steel           | buried    | yes       | pass    | pass      |
      | steel           | buried    | no        | review  | violation |
      | stainless_steel | buried    | no        | review  | violation |
      | cast_iron       | buried    | no        | review  | violation |
      | ductile_iron    | buried    | no        | review  | violation |
      | steel           | buried    | ?         | missing | missing   |
      | steel           | interior  | no        | nothing | nothing   |
      | copper          | buried    | no        | nothing | nothing   |

  Scenario Outline: A line that goes on to a second building is a service only if it is called one
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    And pipe S1 has role = <role>; material = steel; dr = ?; standard = ?; cover = 6 in; coated = no
    And pipe S2 has system = post; from = meter; to = second; role = service; length = 50 ft
    And building B2 has node = second; connected_load = 100 MBH
    And the office sets required_service_line = yes
    Then facility-steel-service gives <result> for S1
    And facility-service-cover gives <result> for S1

    Examples:
      | role    | result    |
      | service | violation |
      | main    | nothing   |
