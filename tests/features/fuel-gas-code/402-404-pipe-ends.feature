Feature: Fuel gas code 402.7, 404.5 and 404.7, pipe that ends indoors is partly indoors

  Background:
    Given the basic building

  Scenario Outline: Threaded pipe above 5 psig
    Given system house has operating_pressure = 10 psig
    And room R1 has use = <use>; volume = ?
    And pipe P1 has placement = <placement>; ventilated_chase = <chase>
    Then code-indoor-pressure gives <result> for house

    Examples:
      | use      | placement | chase | result    |
      | other    | exterior  | no    | violation |
      | other    | buried    | no    | violation |
      | other    | exterior  | yes   | review    |
      | outdoors | exterior  | no    | nothing   |
      | outdoors | interior  | no    | violation |
      | outdoors | interior  | yes   | review    |

  Scenario Outline: Concealed work
    Given room R1 has use = <use>; volume = ?
    And pipe P1 has material = copper; placement = <placement>; concealed = <hidden>; concealed_unions = <unions>; shield_plates = no
    Then code-concealed-fittings gives <fittings> for P1
    And code-shield-plates gives <plates> for P1

    Examples:
      | use      | placement | hidden | unions | fittings  | plates    |
      | other    | exterior  | yes    | yes    | violation | violation |
      | other    | exterior  | no     | no     | nothing   | nothing   |
      | other    | exterior  | ?      | ?      | nothing   | nothing   |
      | other    | buried    | yes    | ?      | nothing   | nothing   |
      | outdoors | exterior  | yes    | yes    | nothing   | nothing   |
      | outdoors | interior  | no     | yes    | violation | violation |
