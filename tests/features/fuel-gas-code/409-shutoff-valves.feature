Feature: Fuel Gas Code 409, shutoff valves

  Background:
    Given the basic building

  Scenario: Line valves
    Then code-valve-details gives review for house
    Given valve V1 has pipe = P1; accessible = yes
    Then code-valve-access gives pass for V1
    Given valve V1 has accessible = no
    Then code-valve-access gives violation for V1
    Given system yard has kind = distribution
    And pipe P1 has system = house
    And pipe M1 has system = yard; from = tap; to = end
    And valve V1 has pipe = M1
    Then code-valve-access does not apply

  Scenario Outline: The meter's valve
    Given building B1 has service_valve = <valve>
    Then code-meter-valve gives <result> for house

    Examples:
      | valve | result    |
      | yes   | pass      |
      | no    | violation |
      | ?     | review    |

  Scenario: A second building
    Then code-building-valves does not apply
    Given building B2 has occupied = yes
    And room R2 has building = B2; use = other
    And appliance A2 has node = outlet; room = R2; input = 10 MBH
    Then code-building-valves gives review for house
    And it involves B1 and B2

  Scenario Outline: A medium-pressure regulator
    Given building B1 has service_valve = yes
    And system house has supply = ?
    And system trunk has kind = building; building = B1; supply = street
    And system trunk has operating_pressure = 2 psig; allowable_drop = 1 psi
    And pipe P1 has system = house
    And pipe T1 has system = trunk; from = street; to = inlet; material = steel; size = 1/2; schedule = 40; length = 100 ft
    And station LR has kind = line; inlet = inlet; outlet = meter; capacity = 500 cfh
    And system trunk has operating_pressure = <pressure>; allowable_drop = 1 inWC
    And station LR has shutoff_valve = <valve>
    Then code-regulator-valve gives <result> for LR
    And code-meter-valve gives nothing for house

    Examples:
      | pressure   | valve | result    |
      | 0.5 psig   | no    | nothing   |
      | 0.504 psig | no    | violation |
      | 2 psig     | yes   | pass      |
      | 2 psig     | ?     | missing   |
      | 5 psig     | no    | violation |
      | 5.04 psig  | no    | review    |
      | 10 psig    | yes   | pass      |

  Scenario: Each appliance has a valve
    Then code-appliance-shutoff gives pass for A1
    And code-shutoff-location gives missing for A1
    Given appliance A1 has shutoff_valve = no
    Then code-appliance-shutoff gives violation for A1
    And code-shutoff-location does not apply

  Scenario Outline: Where it is
    Given appliance A1 has type = <type>; vented = <vented>; shutoff_location = <place>; shutoff_distance = <distance>
    Then code-shutoff-location gives <result> for A1
    And it cites <paragraph>

    Examples:
      | type        | vented | place     | distance | result    | paragraph |
      | furnace     | yes    | same_room | 6 ft     | pass      | 409.5.1   |
      | furnace     | yes    | same_room | 6.05 ft  | violation | 409.5.1   |
      | furnace     | yes    | remote    | 3 ft     | violation | 409.5.1   |
      | furnace     | yes    | ?         | 3 ft     | missing   | 409.5.1   |
      | furnace     | yes    | ?         | 20 ft    | missing   | 409.5.1   |
      | furnace     | yes    | ?         | 60 ft    | violation | 409.5.1   |
      | furnace     | yes    | manifold  | 50 ft    | review    | 409.5.3   |
      | furnace     | yes    | manifold  | 50.4 ft  | violation | 409.5.3   |
      | fireplace   | yes    | remote    | 20 ft    | review    | 409.5.2   |
      | fireplace   | no     | remote    | 20 ft    | violation | 409.5.1   |
      | room_heater | yes    | remote    | 20 ft    | review    | 409.5.2   |
      | room_heater | yes    | same_room | 2 ft     | pass      | 409.5.1   |
      | room_heater | yes    | manifold  | 20 ft    | review    | 409.5.3   |

  Scenario Outline: The piping must show the manifold
    Given pipe P0 has from = meter; to = hub; length = 5 ft
    And pipe P1 has from = hub; to = bend; length = <first>
    And pipe P2 has from = outlet; to = bend; length = 4 ft
    And pipe P3 has from = hub; to = range; length = 5 ft
    And pipe P4 has from = <fourth>; to = dryer; length = 5 ft
    And appliance A1 has shutoff_location = manifold; shutoff_distance = <distance>
    Then code-shutoff-location gives <result> for A1
    And it cites 409.5.3

    Examples:
      | first    | fourth | distance | result    |
      | 46 ft    | hub    | 50 ft    | pass      |
      | 46 ft    | hub    | 50.1 ft  | violation |
      | 46.01 ft | hub    | 45 ft    | review    |
      | 6 ft     | hub    | 16 ft    | pass      |
      | 6 ft     | hub    | 16.01 ft | review    |
      | ?        | hub    | 45 ft    | review    |
      | 46 ft    | range  | 45 ft    | review    |
      | 46 ft    | bend   | 45 ft    | review    |
      | 46 ft    | hub    | ?        | missing   |

  Scenario: The reviewer is told what the word manifold excuses
    Given appliance A1 has shutoff_location = manifold; shutoff_distance = 45 ft
    Then code-shutoff-location gives review for A1
    And it says "45 ft away"
    And it says "serves it alone is 20 ft long. Branches where that starts: 1."
    And it says "in the same room and within 6 ft"

  Scenario: A valve in another room fails at any distance
    Given appliance A1 has shutoff_location = remote
    Then code-shutoff-location gives violation for A1
    And it says "neither in its room nor at a manifold"

  Scenario Outline: The code's metric figure
    Given appliance A1 has shutoff_location = same_room; shutoff_distance = <distance>
    Then code-shutoff-location gives <result> for A1

    Examples:
      | distance    | result    |
      | 1829 mm     | pass      |
      | 1829.002 mm | violation |
