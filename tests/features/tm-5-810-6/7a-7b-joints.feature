Feature: TM 5-810-6 paragraphs 7a and 7b, joints

  Background:
    Given the basic building

  Scenario: The reviewer is shown the end force
    The bore is 1.049 in, so its area is 0.8643 in2, and 10 psig pushes with 8.643 lbf.

    Then joint-suitability gives review for house
    And it cites 7a
    And it says "8.643 lbf"

  Scenario: The largest bore gives the end force
    A 2.067 in bore has 3.356 in2.

    Given pipe P2 has from = outlet; to = annex; material = steel; size = 2; schedule = 40
    Then joint-suitability gives review for house
    And it says "33.56 lbf"

  Scenario: A system without pipes has no joints
    Given there are no pipes
    Then joint-suitability does not apply

  Scenario Outline: Ductile iron, plastic and soft tubing should not be threaded
    Given pipe P1 has schedule = ?; material = <material>; form = <form>; joint = <joint>
    Then threaded-joints gives <result> for P1
    And it cites 7b

    Examples:
      | material     | form   | joint    | result  |
      | ductile_iron | pipe   | threaded | warning |
      | polyethylene | pipe   | threaded | warning |
      | polyamide    | tubing | threaded | warning |
      | fiberglass   | pipe   | threaded | warning |
      | copper       | tubing | threaded | warning |
      | aluminum     | tubing | threaded | warning |
      | copper       | tubing | flared   | pass    |
      | polyethylene | pipe   | fused    | pass    |
      | copper       | tubing | ?        | missing |
      | copper       | ?      | threaded | missing |

  Scenario Outline: Copper is tubing if either its form or its wall says so
    Given pipe P1 has material = copper; <pipe>
    Then threaded-joints gives warning for P1

    Examples:
      | pipe                        |
      | form = pipe; schedule = L   |
      | form = tubing; size = 1 IPS |

  Scenario: Aluminum tubing is tubing, even in a pipe size
    Given pipe P1 has material = aluminum; form = tubing; size = 1 IPS
    Then threaded-joints gives warning for P1

  Scenario Outline: Steel, and pipe of the soft metals, may be threaded
    Given pipe P1 has material = <material>; form = <form>
    Then threaded-joints does not apply

    Examples:
      | material | form   |
      | steel    | pipe   |
      | steel    | tubing |
      | copper   | pipe   |
      | aluminum | pipe   |

  Scenario Outline: A joint that is doubtful for its material is named
    Given pipe P1 has material = <material>; joint = <joint>; schedule = ?
    Then joint-material gives <result> for P1

    Examples:
      | material     | joint          | result  |
      | copper       | soldered       | review  |
      | polyethylene | solvent_cement | review  |
      | polyamide    | brazed         | review  |
      | polyethylene | flared         | review  |
      | polyethylene | grooved        | review  |
      | steel        | solvent_cement | review  |
      | copper       | fused          | review  |
      | aluminum     | fused          | review  |
      | polyethylene | fused          | nothing |
      | copper       | brazed         | nothing |
      | steel        | ?              | nothing |
