Feature: TM 5-810-6 paragraphs 9a and 9b, a type that would excuse an appliance
  The manual sets no greatest input, so one sign against a type only goes to the reviewer.

  Background:
    Given the basic building
    And appliance A1 has listing = unvented; vented = no

  Scenario Outline: The input or the room does not fit
    Given room R1 has use = <use>
    And appliance A1 has type = <type>; input = <input>; residential = <home>
    Then appliance-type gives review for A1
    And it says "<reason>"
    And venting-required gives pass for A1

    Examples:
      | type         | input   | home | use       | reason               |
      | range        | 400 MBH | yes  | kitchen   | input of 400 MBH     |
      | range        | 400 MBH | no   | other     | input of 400 MBH     |
      | range        | 900 MBH | no   | kitchen   | input of 900 MBH     |
      | dryer_type_1 | 250 MBH | yes  | other     | input of 250 MBH     |
      | dryer        | 250 MBH | yes  | other     | input of 250 MBH     |
      | gas_light    | 100 MBH | no   | other     | input of 100 MBH     |
      | range        | 65 MBH  | no   | equipment | use is equipment     |

  Scenario Outline: Ordinary appliances are not doubted
    Table 2 gives a domestic range 65 MBH, and a type 1 dryer 35 MBH.

    Given room R1 has use = <use>
    And appliance A1 has type = <type>; input = <input>; residential = <home>
    Then appliance-type does not apply

    Examples:
      | type         | input    | home | use       |
      | range        | 65 MBH   | yes  | kitchen   |
      | range        | 350 MBH  | no   | kitchen   |
      | range        | ?        | ?    | ?         |
      | dryer_type_1 | 35 MBH   | no   | equipment |
      | dryer        | 250 MBH  | no   | other     |
      | boiler       | 4000 MBH | no   | equipment |
      | ?            | 400 MBH  | no   | equipment |

  Scenario: A large type 1 dryer that is not residential is also judged as type 2
    Given appliance A1 has type = dryer_type_1; input = 250 MBH
    Then venting-required gives violation for A1
    And it cites 9a(7)
    And appliance-type gives review for A1
    And it says "also judged as of type dryer type 2"

  Scenario Outline: A node is named for a type
    Given pipe P1 has to = <node>
    And room R1 has use = <use>
    And appliance A1 has node = <node>; type = <type>; input = <input>
    Then appliance-type gives <doubt> for A1
    And venting-required gives <venting> for A1

    Examples:
      | node        | type         | input   | use       | doubt   | venting   |
      | boiler      | range        | 400 MBH | other     | review  | violation |
      | boiler-2    | range        | 65 MBH  | equipment | review  | violation |
      | boiler      | range        | 65 MBH  | kitchen   | review  | pass      |
      | boiler-room | range        | 65 MBH  | kitchen   | nothing | pass      |
      | range       | food_service | 65 MBH  | kitchen   | nothing | pass      |
      | boiler      | water_heater | 65 MBH  | equipment | nothing | violation |
      | MAU-1       | duct_furnace | 65 MBH  | equipment | nothing | violation |
      | genset      | boiler       | 65 MBH  | equipment | review  | violation |
      | grill       | other        | 65 MBH  | other     | nothing | pass      |
      | furnace     | other        | 65 MBH  | other     | review  | pass      |
      | fryer       | hot_plate    | 65 MBH  | kitchen   | review  | pass      |

  Scenario: A tag is named for a type, and a shared node may be named for either appliance
    Given pipe P1 has to = furnace
    And appliance A1 has node = furnace; type = range; input = 65 MBH
    And appliance WH-1 has node = furnace; type = hot_plate; input = 40 MBH
    Then appliance-type gives nothing for A1
    And appliance-type gives review for WH-1
    And it says "named for the type water heater"

  Scenario: A rooftop unit in no room is outdoors only by its type
    Given pipe P1 has to = boiler
    And appliance A1 has node = boiler; type = rooftop_unit; room = ?
    Then appliance-type gives review for A1
