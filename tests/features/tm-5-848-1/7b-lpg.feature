Feature: TM 5-848-1 paragraph 7b, LPG systems

  Background:
    Given the basic site

  Scenario Outline: An LPG system is designed to NFPA 58
    Given the gas has kind = <gas>
    And system post has design_code = <code>
    Then lpg-design-code gives <result> for post
    And it cites 7b(2)

    Examples:
      | gas     | code        | result    |
      | lpg     | NFPA 58     | pass      |
      | lpg     | nfpa58-2020 | pass      |
      | lpg     | ANSI B31.8  | violation |
      | lpg     | NFPA 54     | violation |
      | lpg     | ?           | missing   |
      | lpg_air | NFPA 58     | pass      |
      | lpg_air | ANSI B31.8  | review    |
      | ?       | ANSI B31.8  | missing   |

  Scenario Outline: LPG pipe is not polyethylene or fiberglass
    Given the gas has kind = <gas>
    And pipe M2 has material = <material>; standard = ?
    Then lpg-pipe-material gives <result> for M2
    And it cites 7b(2)

    Examples:
      | gas     | material     | result    |
      | lpg     | steel        | pass      |
      | lpg     | polyamide    | pass      |
      | lpg     | polyethylene | violation |
      | lpg     | fiberglass   | violation |
      | lpg     | ?            | missing   |
      | lpg_air | steel        | pass      |
      | lpg_air | polyethylene | review    |
      | ?       | polyethylene | missing   |

  Scenario Outline: On a building's piping, which the manual stops short of, that is a warning
    Given the basic building
    And the gas has kind = lpg
    And pipe P1 has material = <material>
    Then lpg-pipe-material gives <result> for P1

    Examples:
      | material     | result  |
      | steel        | pass    |
      | polyethylene | warning |

  Scenario: The finding points to a waiver
    Given the gas has kind = lpg
    Then lpg-pipe-material gives violation for M2
    And it says "a waiver may be in order"

  Scenario: Neither holds for natural gas
    Then lpg-design-code does not apply
    And lpg-pipe-material does not apply
