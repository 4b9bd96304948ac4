Feature: 49 CFR 192.619 to 192.625, the MAOP and odorization

  Background:
    Given the basic site

  Scenario: Operating above the MAOP has one finding, under the manual's rule
    Given system post has operating_pressure = 61 psig
    Then operating-pressure gives violation for post
    And it cites 5i
    And it also cites 49 CFR 192.619(a)

  Scenario: So has equipment that is rated under the MAOP
    Given valve V2 has rated_pressure = 50 psig
    Then equipment-rating gives violation for V2
    And it also cites 49 CFR 192.619(a)(1)

  Scenario Outline: Cast iron above 25 psig depends on its joints
    Given pipe M2 has material = <material>
    And system post has maop = <MAOP>
    Then cast-iron-pressure gives <result> for post

    Examples:
      | material     | MAOP      | result  |
      | cast_iron    | 25 psig   | nothing |
      | cast_iron    | 25.1 psig | review  |
      | cast_iron    | ?         | missing |
      | ductile_iron | 60 psig   | nothing |

  Scenario: The reviewer is told which pipes
    Given pipe M2 has material = cast_iron
    Then cast-iron-pressure gives review for post
    And it cites 192.621(a)(3)
    And it involves M2

  Scenario Outline: The reviewer confirms that a low-pressure system suits its appliances
    Given system post has operating_pressure = <pressure>
    And station CS has set_pressure = <pressure>
    Then low-pressure-limits gives <result> for post

    Examples:
      | pressure  | result  |
      | 14 inWC   | review  |
      | 14.1 inWC | nothing |

  Scenario: Gas without odor has one finding, under the manual's rule
    Given the gas has odorized = no
    Then odorization gives violation for gas
    And it also cites 49 CFR 192.625(a)

  Scenario: So has an odorizer that some gas does not pass
    Given the gas has odorized = no
    And odorizer OD has node = C; storage_tank = no; flow_proportional = yes
    Then odorizer-location gives violation for OD
    And it also cites 49 CFR 192.625(a)
    And odorizer-equipment gives violation for OD
    And it also cites 49 CFR 192.625(e)
    And it notes "The manual is stricter and governs."

  Scenario Outline: A design pressure that is stated
    Given system post has maop = <maop>; design_pressure = <design>
    Then stated-design-pressure gives <result> for post

    Examples:
      | maop    | design  | result    |
      | 60 psig | 60 psig | pass      |
      | 60 psig | 80 psig | pass      |
      | 60 psig | 59 psig | violation |
      | ?       | 60 psig | missing   |
      | 60 psig | ?       | nothing   |
