Feature: TM 5-810-6 paragraph 4a(1), working pressure and design rating

  Background:
    Given the basic building

  Scenario Outline: An occupied building has 10 psig in it at most
    Given system house has operating_pressure = <pressure>; allowable_drop = 4 inWC
    Then occupied-building-pressure gives <result> for house
    And it cites 4a(1)

    Examples:
      | pressure     | result    |
      | 7 inWC       | pass      |
      | 10 psig      | pass      |
      | 68.94757 kPa | pass      |
      | 10.01 psig   | violation |
      | 69 kPa       | pass      |
      | 69.1 kPa     | violation |
      | ?            | missing   |

  Scenario Outline: The limit is for buildings that people occupy
    Given system house has operating_pressure = <pressure>
    And building B1 has occupied = <occupied>
    And room R1 has occupied = no
    Then occupied-building-pressure gives <result> for house

    Examples:
      | pressure | occupied | result  |
      | 15 psig  | no       | nothing |
      | 15 psig  | ?        | missing |
      | 7 inWC   | ?        | pass    |

  Scenario: Piping from a plant shed runs on into an occupied building
    Given system house has operating_pressure = 15 psig; allowable_drop = 1 psi; building = shed
    And building shed has occupied = no
    Then occupied-building-pressure gives violation for house
    Given appliance A1 has room = ?
    Then occupied-building-pressure gives missing for house
    And it asks for appliances.room

  Scenario Outline: Piping that stays outdoors and feeds no appliance is not in the building
    Given system house has operating_pressure = 15 psig
    And there are no appliances
    And pipe P1 has placement = <placement>
    Then occupied-building-pressure gives <result> for house

    Examples:
      | placement | result    |
      | exterior  | nothing   |
      | buried    | nothing   |
      | interior  | violation |
      | ?         | missing   |

  Scenario: Outdoor piping that feeds an appliance brings its pressure in
    Given system house has operating_pressure = 15 psig
    And pipe P1 has placement = exterior
    Then occupied-building-pressure gives violation for house

  Scenario: A system with no pipes is not shown to stay outdoors
    Given system house has operating_pressure = 15 psig
    And there are no pipes
    And there are no appliances
    Then occupied-building-pressure gives violation for house

  Scenario Outline: Every system is designed for 10 psig from -20 F to 250 F
    Given system house has design_pressure = <pressure>
    And system house has design_temperature_min = <low>; design_temperature_max = <high>
    Then design-rating gives <result> for house
    And it cites 4a(1)

    Examples:
      | pressure     | low        | high       | result    |
      | 10 psig      | -20 F      | 250 F      | pass      |
      | 68.94757 kPa | -28.8889 C | 121.1111 C | pass      |
      | 68.9 kPa     | -29 C      | 121 C      | pass      |
      | 9.99 psig    | -20 F      | 250 F      | pass      |
      | 9.9899 psig  | -20 F      | 250 F      | violation |
      | 10 psig      | -20 F      | 249.799 F  | violation |
      | 125 psig     | -40 F      | 400 F      | pass      |
      | 9.9 psig     | -20 F      | 250 F      | violation |
      | 10 psig      | -19.9 F    | 250 F      | violation |
      | 10 psig      | -20 F      | 249 F      | violation |
      | 5 psig       | ?          | ?          | violation |

  Scenario: An unstated rating is asked for
    Given system house has design_pressure = ?; design_temperature_max = ?
    Then design-rating gives missing for house
    And it asks for design_pressure and design_temperature_max

  Scenario Outline: Piping that runs above 10 psig is designed for what it gets
    Given system house has operating_pressure = <working> psig; design_pressure = <design> psig
    Then design-rating gives <result> for house

    Examples:
      | working | design | result    |
      | 10      | 9.99   | pass      |
      | 10.1    | 10     | violation |
      | 15      | 15     | pass      |
      | 15      | 20     | pass      |

  Scenario: The finding gives the design pressure and the working pressure
    Given system house has operating_pressure = 15 psig
    Then design-rating gives violation for house
    And it says "designed for 10 psig, but gets 15 psig"

  Scenario Outline: Piping that only passes through a building brings its pressure in
    Given coordinates are in ft
    And system house has operating_pressure = 15 psig
    And building B1 has occupied = no
    And room R1 has occupied = no
    And building office has occupied = <occupied>; geometry = [[5, -5], [15, -5], [15, 5], [5, 5]]
    And node meter has x = 0; y = 0
    And node outlet has x = 20; y = 0
    Then occupied-building-pressure gives <result> for house

    Examples:
      | occupied | result    |
      | yes      | violation |
      | no       | nothing   |
