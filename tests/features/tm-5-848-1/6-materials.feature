Feature: TM 5-848-1 paragraph 6, materials and equipment
  F1, the feeder's one pipe, is buried steel. The rest is polyethylene.

  Background:
    Given the basic site

  Scenario Outline: Plastic or steel is preferred
    Given pipe F1 has material = <material>
    Then preferred-material gives <result> for F1
    And it cites 6a

    Examples:
      | material     | result  |
      | steel        | pass    |
      | polyethylene | pass    |
      | polyamide    | pass    |
      | fiberglass   | pass    |
      | cast_iron    | warning |
      | ductile_iron | warning |
      | copper       | warning |
      | aluminum     | warning |
      | ?            | missing |

  Scenario Outline: Buried ferrous pipe is cathodically protected, and has test stations
    Given pipe F1 has material = <material>
    Then cathodic-protection gives pass for F1
    And cathodic-test-stations gives pass for feeder
    Given pipe F1 has cathodic_protection = no
    And system feeder has cathodic_test_stations = 0
    Then cathodic-protection gives violation for F1
    And it cites 6a
    And cathodic-test-stations gives violation for feeder
    And it cites 6a
    And it involves F1

    Examples:
      | material     |
      | steel        |
      | cast_iron    |
      | ductile_iron |

  Scenario Outline: Other pipe needs neither
    Given pipe F1 has cathodic_protection = no; <values>
    And system feeder has cathodic_test_stations = 0
    Then cathodic-protection does not apply
    And cathodic-test-stations does not apply

    Examples:
      | values                          |
      | placement = exterior; cover = ? |
      | material = copper               |
      | status = abandoned              |

  Scenario: A pipe of no stated material may be ferrous
    Given pipe M2 has material = ?
    Then cathodic-protection gives missing for M2
    And it asks for material and cathodic_protection
    And cathodic-test-stations gives missing for post
    And it asks for pipes.material and cathodic_test_stations

  Scenario Outline: A station is rated for the MAOP at its inlet, and a valve for that of its pipe
    Given <item> <id> has rated_pressure = <rating>
    Then equipment-rating gives <result> for <id>
    And it cites 6b

    Examples:
      | item    | id | rating      | result    |
      | station | CS | 125 psig    | pass      |
      | station | CS | 861.845 kPa | pass      |
      | station | CS | 124 psig    | violation |
      | station | CS | ?           | missing   |
      | valve   | V1 | 100 psig    | violation |
      | valve   | V2 | 60 psig     | pass      |
      | valve   | V2 | 4 bar       | violation |
      | valve   | V2 | ?           | missing   |

  Scenario: Equipment that cannot be placed has no MAOP
    Given valve V2 has pipe = ?
    And station CS has inlet = ?
    Then equipment-rating gives missing for V2
    And it asks for pipe
    And equipment-rating gives missing for CS
    And it asks for inlet

  Scenario Outline: A line regulator on the site's pipe is rated for that pipe's MAOP of 60 psig
    Given system house has kind = building; building = B1; operating_pressure = 7 inWC
    And station SR has kind = line; inlet = meter; outlet = header; rated_pressure = <rating>
    And pipe H1 has system = house; from = header; to = boiler
    Then service-regulator-rating gives <result> for SR
    And service-regulator-rating gives nothing for CS

    Examples:
      | rating    | result    |
      | 125 psig  | pass      |
      | 60 psig   | pass      |
      | 59.9 psig | violation |
      | ?         | nothing   |

  Scenario: One within a building's piping does not see the site's pressure
    Given system house has kind = building; building = B1; supply = meter; operating_pressure = 2 psig
    And pipe H1 has system = house; from = meter; to = header
    And station LR has kind = line; inlet = header; outlet = branch; rated_pressure = 5 psig
    And pipe H2 has system = house; from = branch; to = boiler
    Then service-regulator-rating does not apply
