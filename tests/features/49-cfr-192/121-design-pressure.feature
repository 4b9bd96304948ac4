Feature: 49 CFR 192.121, the design pressure of plastic pipe
  P = 2 S DF / (DR - 1). A plastic test may be at most 2.5 P (192.513(c)), so each scenario also
  tests the pipe to 2.5 times the MAOP: that passes exactly where the design pressure does.

  Background:
    Given the basic site

  Scenario Outline: The design pressure is the formula's, or the ceiling if that is less
    Given pipe M2 has material = <material>; designation = <code>; hydrostatic_design_basis = <HDB>
    And pipe M2 has size = <size>; dr = <DR>; test_pressure = <2.5 P> psig
    And system post has maop = <P> psig
    Then plastic-design-pressure gives pass for M2
    And it cites 192.121
    And test-pressure gives pass for M2
    Given system post has maop = <P>.1 psig
    And pipe M2 has test_pressure = <over> psig
    Then plastic-design-pressure gives violation for M2
    And it says "<limit> of <P> psig"
    And test-pressure gives violation for M2

    Examples: DF is 0.32, up to 100 psig
      | material     | code        | HDB      | size | DR | P   | 2.5 P | over  | limit                              |
      | polyethylene | PE2406      | 1250 psi | 4    | 11 | 80  | 200   | 200.1 | factor 0.32) has a design pressure |
      | polyethylene | PE3608      | 1600 psi | 4    | 11 | 100 | 250   | 250.1 | factor 0.32) has a design pressure |
      | polyethylene | PA32316     | 1250 psi | 4    | 11 | 80  | 200   | 200.1 | factor 0.32) has a design pressure |
      | polyamide    | PE2708      | 1250 psi | 4    | 11 | 80  | 200   | 200.1 | factor 0.32) has a design pressure |
      | polyamide    | PA32312     | 2500 psi | 4    | 11 | 100 | 250   | 250.1 | factor 0.32) has a design pressure |
      | fiberglass   | none        | ?        | 4    | 81 | 88  | 220   | 220.1 | factor 0.32) has a design pressure |
      | fiberglass   | none        | ?        | 4    | 41 | 100 | 250   | 250.1 | a ceiling                          |

    Examples: A listed designation has 0.40, up to 125 psig for PE and 250 psig for PA
      | material     | code        | HDB      | size | DR | P   | 2.5 P | over  | limit                              |
      | polyethylene | PE2708      | 1250 psi | 4    | 11 | 100 | 250   | 250.1 | factor 0.4) has a design pressure  |
      | polyethylene | PE2406/2708 | 1250 psi | 4    | 11 | 100 | 250   | 250.1 | factor 0.4) has a design pressure  |
      | polyethylene | PE 4710     | 1600 psi | 4    | 17 | 80  | 200   | 200.1 | factor 0.4) has a design pressure  |
      | polyethylene | PE3408/4710 | 1600 psi | 4    | 11 | 125 | 312.5 | 312.6 | a ceiling                          |
      | polyamide    | PA32316     | 2500 psi | 4    | 11 | 200 | 500   | 500.1 | factor 0.4) has a design pressure  |
      | polyamide    | PA42316     | 3150 psi | 4    | 11 | 250 | 625   | 625.1 | a ceiling                          |

    Examples: A wall under the table's, or a size that the table lacks, keeps 0.32
      | material     | code        | HDB      | size | DR | P   | 2.5 P | over  | limit                              |
      | polyethylene | PE4710      | 1600 psi | 2    | 17 | 64  | 160   | 160.1 | factor 0.32) has a design pressure |
      | polyethylene | PE4710      | 1600 psi | 14   | 11 | 100 | 250   | 250.1 | factor 0.32) has a design pressure |
      | polyamide    | PA42316     | 3150 psi | 8    | 11 | 100 | 250   | 250.1 | factor 0.32) has a design pressure |

  Scenario Outline: The wall tables of (c)(2), (d)(2) and (e)
    With a basis of 1000 psi, each MAOP lies between the pressures that 0.32 and 0.40 give.

    Given system post has maop = <MAOP> psig
    And every pipe has material = <material>; designation = <code>; size = <size>
    And every pipe has hydrostatic_design_basis = 1000 psi; test_pressure = <test> psig
    And pipe M1 has dr = <DR>
    And pipe M2 has dr = ?; wall_thickness = <wall> in
    And pipe M3 has dr = ?; wall_thickness = <thinner> in
    Then plastic-design-pressure gives pass for M1
    And plastic-design-pressure gives pass for M2
    And plastic-design-pressure gives violation for M3
    And test-pressure gives pass for M1
    And test-pressure gives pass for M2
    And test-pressure gives violation for M3

    Examples: Table 1, for polyethylene
      | material     | code   | size      | wall  | DR   | thinner | MAOP | test |
      | polyethylene | PE4710 | 1/2 CTS   | 0.090 | 7    | 0.0895  | 120  | 300  |
      | polyethylene | PE4710 | 1/2 IPS   | 0.090 | 9.3  | 0.0895  | 84   | 210  |
      | polyethylene | PE4710 | 3/4 CTS   | 0.090 | 9.7  | 0.0895  | 84   | 210  |
      | polyethylene | PE4710 | 3/4 IPS   | 0.095 | 11   | 0.0945  | 70   | 175  |
      | polyethylene | PE4710 | 1 CTS     | 0.099 | 11   | 0.0985  | 70   | 175  |
      | polyethylene | PE4710 | 1 IPS     | 0.119 | 11   | 0.1185  | 70   | 175  |
      | polyethylene | PE4710 | 1-1/4 IPS | 0.151 | 11   | 0.1505  | 70   | 175  |
      | polyethylene | PE4710 | 1-1/2 IPS | 0.173 | 11   | 0.1725  | 70   | 175  |
      | polyethylene | PE4710 | 2         | 0.216 | 11   | 0.2155  | 70   | 175  |
      | polyethylene | PE4710 | 3         | 0.259 | 13.5 | 0.2585  | 58   | 145  |
      | polyethylene | PE4710 | 4         | 0.265 | 17   | 0.2645  | 46   | 115  |
      | polyethylene | PE4710 | 6         | 0.315 | 21   | 0.3145  | 36   | 90   |
      | polyethylene | PE4710 | 8         | 0.411 | 21   | 0.4105  | 36   | 90   |
      | polyethylene | PE4710 | 10        | 0.512 | 21   | 0.5115  | 36   | 90   |
      | polyethylene | PE4710 | 12        | 0.607 | 21   | 0.6065  | 36   | 90   |
      | polyethylene | PE4710 | 16        | 0.762 | 21   | 0.7615  | 36   | 90   |
      | polyethylene | PE4710 | 18        | 0.857 | 21   | 0.8565  | 36   | 90   |
      | polyethylene | PE4710 | 20        | 0.952 | 21   | 0.9515  | 36   | 90   |
      | polyethylene | PE4710 | 22        | 1.048 | 21   | 1.0475  | 36   | 90   |
      | polyethylene | PE4710 | 24        | 1.143 | 21   | 1.1425  | 36   | 90   |

    Examples: Tables 2 and 3, for polyamide
      | material  | code    | size      | wall  | DR   | thinner | MAOP | test |
      | polyamide | PA42316 | 1/2 CTS   | 0.090 | 7    | 0.0895  | 120  | 300  |
      | polyamide | PA42316 | 1/2 IPS   | 0.090 | 9.3  | 0.0895  | 84   | 210  |
      | polyamide | PA42316 | 3/4 CTS   | 0.090 | 9.7  | 0.0895  | 84   | 210  |
      | polyamide | PA42316 | 3/4 IPS   | 0.095 | 11   | 0.0945  | 70   | 175  |
      | polyamide | PA42316 | 1 CTS     | 0.099 | 11   | 0.0985  | 70   | 175  |
      | polyamide | PA42316 | 1 IPS     | 0.119 | 11   | 0.1185  | 70   | 175  |
      | polyamide | PA42316 | 1-1/4 IPS | 0.151 | 11   | 0.1505  | 70   | 175  |
      | polyamide | PA42316 | 1-1/2 IPS | 0.173 | 11   | 0.1725  | 70   | 175  |
      | polyamide | PA42316 | 2         | 0.216 | 11   | 0.2155  | 70   | 175  |
      | polyamide | PA42316 | 3         | 0.259 | 13.5 | 0.2585  | 58   | 145  |
      | polyamide | PA42316 | 4         | 0.333 | 13.5 | 0.3325  | 58   | 145  |
      | polyamide | PA42316 | 6         | 0.491 | 13.5 | 0.4905  | 58   | 145  |

  Scenario Outline: A DR that no table lists has to give the table's wall, as near as the listed ones do
    1/2 CTS of the listed DR 7 is 0.00071 in short of 0.090 in. DR 7.002 is 0.00074 in short, and
    DR 7.0036 is 0.00076 in short.

    Given system post has maop = 120 psig
    And pipe S1 has size = 1/2 CTS; dr = <DR>; designation = PE2708
    And pipe S1 has hydrostatic_design_basis = 1250 psi; test_pressure = 300 psig
    Then plastic-design-pressure gives <result> for S1
    And test-pressure gives <result> for S1

    Examples:
      | DR     | result    |
      | 7.002  | pass      |
      | 7.0036 | violation |

  Scenario: A stated wall that is thinner than the stated DR decides
    The DR is 4.5 / 0.2 = 22.5, so P = 2 x 1250 x 0.32 / 21.5 = 37.21 psig.

    Given pipe M2 has designation = PE2708; hydrostatic_design_basis = 1250 psi; wall_thickness = 0.2 in
    Then plastic-design-pressure gives violation for M2
    And it says "37.21 psig"
    Given pipe M2 has size = ?
    Then plastic-design-pressure gives missing for M2
    And it asks for size

  Scenario: The designation is asked for only where 0.32 is not enough
    Given pipe M2 has hydrostatic_design_basis = 1250 psi
    And system post has maop = 80 psig
    Then plastic-design-pressure gives pass for M2
    Given system post has maop = 90 psig
    Then plastic-design-pressure gives missing for M2
    And it asks for designation
    Given system post has maop = 101 psig
    Then plastic-design-pressure gives violation for M2

  Scenario: The basis and the MAOP are never assumed
    Given pipe M2 has designation = PE2708
    Then plastic-design-pressure gives missing for M2
    And it asks for hydrostatic_design_basis
    And its level is error
    Given pipe M2 has hydrostatic_design_basis = 1250 psi
    And system post has maop = ?
    Then plastic-design-pressure gives missing for M2
    And it asks for systems.maop

  Scenario: Steel is not judged by it
    Then plastic-design-pressure gives nothing for F1

  Scenario Outline: Existing pipe that needs an allowance tied to its date goes to the reviewer
    Given pipe M2 has status = existing; material = <material>; designation = <code>
    And pipe M2 has hydrostatic_design_basis = <HDB> psi; size = <size>; dr = <DR>
    And system post has maop = <MAOP> psig
    Then plastic-design-pressure gives <result> for M2

    Examples: The general rule needs no date, and 0.40 is for pipe made since January 2019
      | material     | code   | HDB  | size | DR | MAOP  | result    |
      | polyethylene | PE2708 | 1250 | 4    | 11 | 80    | pass      |
      | polyethylene | PE2708 | 1250 | 4    | 11 | 80.1  | review    |
      | polyethylene | PE2708 | 1250 | 4    | 11 | 100   | review    |
      | polyethylene | PE2708 | 1250 | 4    | 11 | 100.1 | violation |
      | polyethylene | PE4710 | 1600 | 4    | 11 | 125.1 | violation |

    Examples: (c)(1) allows PE2406 and PE3408 of up to 12 in 125 psig, still at 0.32
      | material     | code   | HDB  | size | DR | MAOP  | result    |
      | polyethylene | PE2406 | 1250 | 4    | 11 | 80.1  | violation |
      | polyethylene | PE2406 | 1250 | 4    | 7  | 125   | review    |
      | polyethylene | PE3408 | 1600 | 12   | 9  | 125   | review    |
      | polyethylene | PE3408 | 1600 | 12   | 9  | 125.1 | violation |
      | polyethylene | PE3408 | 1600 | 14   | 9  | 101   | violation |
      | polyethylene | PE3306 | 1600 | 4    | 9  | 101   | violation |
      | polyamide    | PE3408 | 1600 | 4    | 9  | 101   | violation |

    Examples: (d)(1) allows PA32312 and PA32316 of up to 4 in and DR 11 a factor of 0.40, to 200 psig
      | material     | code    | HDB  | size  | DR   | MAOP  | result    |
      | polyamide    | PA32312 | 3150 | 4     | 11   | 200   | review    |
      | polyamide    | PA32312 | 3150 | 4     | 11   | 200.1 | violation |
      | polyamide    | PA32312 | 2000 | 4     | 11   | 160.1 | violation |
      | polyamide    | PA32316 | 3150 | 2-1/2 | 11   | 200   | review    |
      | polyamide    | PA32316 | 3150 | 2-1/2 | 11   | 200.1 | violation |
      | polyamide    | PA32312 | 3150 | 6     | 11   | 150   | violation |
      | polyamide    | PA32312 | 3150 | 4     | 11.5 | 150   | violation |
      | polyamide    | PA42316 | 3150 | 2-1/2 | 11   | 150   | violation |
      | polyethylene | PA32312 | 3150 | 4     | 11   | 150   | violation |

  Scenario Outline: The printed 862 kPa (125.02 psig) passes for the ceiling, and for no other limit
    DR 11 of 1600 psi gives 128 psig, and DR 17 gives 80 psig.

    Given pipe M2 has designation = PE4710; hydrostatic_design_basis = 1600 psi; dr = <DR>
    And system post has maop = <MAOP>
    Then plastic-design-pressure gives <result> for M2

    Examples:
      | DR | MAOP          | result    |
      | 11 | 862 kPa       | pass      |
      | 11 | 125.03 psig   | pass      |
      | 11 | 125.0304 psig | violation |
      | 11 | ?             | missing   |
      | 17 | 80.02 psig    | violation |

  Scenario: Over the ceiling, no wall helps, so none is asked for
    Given pipe M2 has dr = ?
    And system post has maop = 150 psig
    Then plastic-design-pressure gives violation for M2
    And it says "a ceiling of 125 psig"
    And it says "or use steel"

  Scenario: A basis above the grade's is reported, and the grade's is used
    P = 2 x 1250 x 0.40 / 10 = 100 psig, where 1600 psi would give 125 psig.

    Given pipe M2 has designation = PE2708; hydrostatic_design_basis = 1600 psi
    And system post has maop = 110 psig
    Then design-basis gives warning for M2
    And it cites 192.121(a), (b)(4)
    And it says "basis of 1,600 psi"
    And it says "PE2708 has at most 1,250 psi"
    And plastic-design-pressure gives violation for M2
    And it says "design pressure of 100 psig"

  Scenario Outline: A basis that is rounded, or lower than the grade's, is no contradiction
    Given pipe M2 has designation = PE2708; hydrostatic_design_basis = <HDB>
    Then design-basis does not apply

    Examples:
      | HDB      |
      | 8620 kPa |
      | 1000 psi |
