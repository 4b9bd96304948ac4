Feature: UFGS 23 11 20 paragraphs 3.5.6 and 3.14, pipe that ends indoors is partly indoors

  Background:
    Given the basic building

  Scenario Outline: Concealed work and bonding
    Given room R1 has use = <use>; volume = ?
    And pipe P1 has placement = <placement>; concealed = no; concealed_unions = <unions>; passes_through = <through>; bonded = no
    Then facility-concealed-fittings gives <work> for P1
    And facility-solid-construction gives <work> for P1
    And facility-bonding gives <bonding> for P1

    Examples:
      | use      | placement | unions | through    | work      | bonding   |
      | other    | exterior  | yes    | solid_wall | violation | violation |
      | other    | buried    | ?      | ?          | nothing   | nothing   |
      | outdoors | exterior  | yes    | solid_wall | nothing   | nothing   |
      | outdoors | interior  | yes    | solid_wall | violation | violation |

  Scenario Outline: Only exterior pipe that states its bonding is judged for it
    Given pipe P1 has placement = <placement>; bonded = <bonded>
    Then facility-bonding does not apply

    Examples:
      | placement | bonded |
      | exterior  | ?      |
      | buried    | no     |
