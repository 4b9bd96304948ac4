Feature: TM 5-810-6 paragraphs 4a(1), 6c and 6d, a pipe is partly where its ends are

  Background:
    Given the basic building

  Scenario Outline: Aluminum may not reach an outdoor appliance, whatever its placement is called
    Given room R1 has use = <use>; volume = ?
    And appliance A1 has type = <type>; room = <room>
    And pipe P1 has material = aluminum; placement = <placement>
    Then aluminum-location gives <result> for P1

    Examples:
      | use      | type         | room | placement | result    |
      | outdoors | furnace      | R1   | interior  | violation |
      | outdoors | furnace      | R1   | ?         | violation |
      | other    | rooftop_unit | ?    | interior  | violation |
      | other    | rooftop_unit | R1   | interior  | pass      |

  Scenario: The finding names what is outdoors
    Given room R1 has use = outdoors; volume = ?
    And pipe P1 has material = aluminum
    Then aluminum-location gives violation for P1
    And it says "reaches appliance A1"

  Scenario: Pipe that is called exterior fails as that
    Given room R1 has use = outdoors; volume = ?
    And pipe P1 has material = aluminum; placement = exterior
    Then aluminum-location gives violation for P1
    And it says "its placement is exterior"

  Scenario: A steel drop through the roof is ordinary
    Given room R1 has use = outdoors; volume = ?
    Then aluminum-location does not apply
    And building-pipe-contradiction does not apply
    And code-outdoor-height does not apply

  Scenario Outline: Aluminum at the meter
    A supply that is not stated to be the meter itself may be inside the wall.

    Given building B1 has node = <node>; meter_location = <location>
    And pipe P1 has material = aluminum; placement = <placement>; from = tee
    And pipe P0 has from = meter; to = tee; material = aluminum; placement = <placement>
    Then aluminum-location gives <first> for P0
    And aluminum-location gives <second> for P1

    Examples:
      | node  | location | placement | first     | second    |
      | meter | outdoors | interior  | violation | pass      |
      | ?     | outdoors | interior  | review    | pass      |
      | ?     | outdoors | exterior  | violation | violation |
      | meter | indoors  | interior  | pass      | pass      |
      | ?     | ?        | interior  | pass      | pass      |

  Scenario Outline: A regulator shows where its pipe is
    Given station LR has kind = line; inlet = inlet; outlet = outlet; location = <location>
    And pipe P1 has to = inlet; material = <material>; placement = <placement>
    Then <rule> gives <result> for P1

    Examples:
      | location | material     | placement | rule              | result    |
      | outdoors | aluminum     | interior  | aluminum-location | violation |
      | indoors  | aluminum     | interior  | aluminum-location | pass      |
      | indoors  | polyethylene | buried    | plastic-location  | violation |
      | outdoors | polyethylene | buried    | plastic-location  | pass      |

  Scenario Outline: Buried plastic may not reach an indoor appliance
    Given room R1 has use = <use>; volume = ?
    And pipe P1 has material = polyethylene; placement = buried; under_building = no
    Then plastic-location gives <result> for P1
    And code-plastic-location gives <result> for P1

    Examples:
      | use      | result    |
      | kitchen  | violation |
      | outdoors | pass      |

  Scenario: Plastic that is not buried fails as that
    Given pipe P1 has material = polyethylene; placement = exterior
    Then plastic-location gives violation for P1
    And it says "its placement is exterior"
    And code-plastic-location gives violation for P1
    And it says "its placement is exterior"

  Scenario: Exterior pipe to an indoor regulator brings its pressure in
    Given system house has operating_pressure = 15 psig
    And room R1 has use = outdoors; volume = ?
    And station LR has kind = line; inlet = inlet; outlet = outlet; location = indoors
    And pipe P1 has to = inlet; placement = exterior
    Then occupied-building-pressure gives violation for house

  Scenario: Exterior pipe to an appliance in no stated room may bring its pressure in
    Given system house has operating_pressure = 15 psig
    And pipe P1 has placement = exterior
    And appliance A1 has room = ?
    Then occupied-building-pressure gives missing for house
