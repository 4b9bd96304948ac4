Feature: 49 CFR 192.455, external corrosion of buried pipe

  Background:
    Given the basic site

  Scenario Outline: New buried metal is coated, and coated metal is cathodically protected
    Given pipe F1 has material = <material>; coated = <coated>; cathodic_protection = <protected>
    Then pipe-coating gives <result> for F1
    And it cites <paragraph>

    Examples: The cathodic protection of ferrous pipe is left to the manual's rule
      | material     | coated | protected | result    | paragraph     |
      | steel        | yes    | yes       | pass      | 192.455(a)(1) |
      | steel        | no     | yes       | violation | 192.455(a)(1) |
      | steel        | ?      | yes       | missing   | 192.455(a)(1) |
      | steel        | yes    | no        | pass      | 192.455(a)(1) |
      | cast_iron    | yes    | no        | pass      | 192.455(a)(1) |
      | ductile_iron | yes    | no        | pass      | 192.455(a)(1) |

    Examples: Bare copper may be excused by its soil, and aluminum depends on the soil's pH
      | material | coated | protected | result    | paragraph     |
      | copper   | yes    | yes       | pass      | 192.455(c)(1) |
      | copper   | no     | no        | review    | 192.455(c)(1) |
      | copper   | yes    | no        | violation | 192.455(d)    |
      | copper   | yes    | ?         | missing   | 192.455(a)    |
      | aluminum | yes    | no        | violation | 192.455(d)    |
      | aluminum | no     | yes       | violation | 192.455(a)(1) |
      | aluminum | yes    | yes       | review    | 192.455(e)    |

  Scenario: Unprotected steel has one finding, under the manual's rule
    Given pipe F1 has cathodic_protection = no
    Then cathodic-protection gives violation for F1
    And it also cites 49 CFR 192.455(a)(2)
    And it notes "The manual does not; it is stricter and governs."

  Scenario Outline: Existing pipe may be older than the section
    Given pipe F1 has status = existing; material = <material>
    And pipe F1 has coated = <coated>; cathodic_protection = <protected>
    Then pipe-coating gives <result> for F1

    Examples:
      | material | coated | protected | result  |
      | steel    | yes    | yes       | pass    |
      | steel    | no     | yes       | review  |
      | copper   | yes    | no        | review  |
      | steel    | ?      | yes       | missing |

  Scenario: Plastic, and metal above ground, need no coating
    Given pipe F1 has placement = exterior; cover = ?
    And pipe M1 has material = polyamide
    And pipe M2 has material = fiberglass
    Then pipe-coating does not apply
