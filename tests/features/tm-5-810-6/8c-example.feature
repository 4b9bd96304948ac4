Feature: TM 5-810-6 paragraph 8c, the worked example
  The loads, the sizes and the 60 ft run to outlet A are the manual's. The other lengths are made up.

  Background:
    Given the basic building
    And the gas has specific_gravity = 0.65
    And only these pipes:
      | id | from  | to | size | length |
      | S3 | meter | T3 | 1    | 10 ft  |
      | S2 | T3    | T2 | 3/4  | 10 ft  |
      | S1 | T2    | T1 | 3/8  | 10 ft  |
      | A  | T1    | a  | 3/8  | 30 ft  |
      | B  | T1    | b  | 1/4  | 15 ft  |
      | C  | T2    | c  | 3/4  | 20 ft  |
      | D  | T3    | d  | 3/4  | 20 ft  |
    And every pipe has material = steel; schedule = 40
    And only these appliances:
      | id      | node | input        |
      | heater  | a    | 30000 Btu/h  |
      | fridge  | b    | 3000 Btu/h   |
      | range   | c    | 75000 Btu/h  |
      | furnace | d    | 136000 Btu/h |

  Scenario: The manual's sizes pass
    Then pipe-size gives pass for A
    And pipe-size gives pass for B
    And pipe-size gives pass for C
    And pipe-size gives pass for D
    And pipe-size gives pass for S1
    And pipe-size gives pass for S2
    And pipe-size gives pass for S3

  Scenario Outline: One size smaller fails, and the fix is the manual's size
    Given pipe <pipe> has size = <smaller>
    Then pipe-size gives violation for <pipe>
    And it says "must carry <demand> cfh"
    And it says "<capacity> cfh over a run of 60 ft to the farthest outlet (Table 4)"
    And it says "The smallest size that passes: <size> in"

    Examples:
      | pipe | demand | smaller | capacity | size |
      | A    | 30     | 1/4     | 16       | 3/8  |
      | S1   | 33     | 1/4     | 16       | 3/8  |
      | C    | 75     | 1/2     | 66       | 3/4  |
      | S2   | 108    | 1/2     | 66       | 3/4  |
      | D    | 136    | 1/2     | 66       | 3/4  |
      | S3   | 244    | 3/4     | 138      | 1    |

  Scenario: With the gravity factor of 0.96, outlet D's 138 cfh becomes too little
    Given system house has apply_gravity_factor = yes
    Then pipe-size gives violation for D
    And it says "carries 132.48 cfh"
    And pipe-size gives pass for S3

  Scenario: By branch length, outlet C is sized at its own 40 ft, if the authority accepts that
    Given system house has sizing_method = branch_length
    And pipe C has size = 1/2
    Then pipe-size gives pass for C
    And sizing-method gives review for house
    And it cites 8b(5)
    And it says "branch length"

  Scenario: By branch length, a trunk still takes the longest run beyond it
    Given system house has sizing_method = branch_length
    And pipe S2 has size = 1/2
    Then pipe-size gives violation for S2
    And it says "over a run of 60 ft"
