Feature: TM 5-848-1 paragraph 5a, loops and feeds

  Background:
    Given the basic site

  Scenario: A loop passes, with the feed to it; a service is not judged
    Then looped-mains gives pass for M3
    And looped-mains gives pass for M1
    And looped-mains gives pass for F1
    And looped-mains gives nothing for S1

  Scenario: A dead end has one finding, on its first pipe, with its length and its buildings
    Given these pipes:
      | id | system | role | from | to | length |
      | M5 | post   | main | D    | C  | 200 ft |
      | M6 | post   | main | D    | E  | 120 ft |
      | M7 | post   | main | D    | F  | 30 ft  |
    And node E feeds 2 houses of 100 MBH each on system post
    Then looped-mains gives warning for M5
    And it cites 5a
    And it says "with 350 ft of main. Buildings on it: 2 (E-1 and E-2)."
    And it involves E-1 and E-2
    And looped-mains gives nothing for M6
    And looped-mains gives nothing for M7

  Scenario: A stub with no length and no buildings is still a dead end
    Given pipe M5 has system = post; role = main; from = C; to = D
    Then looped-mains gives warning for M5
    And it says "M5 begins a dead end. Tie"

  Scenario: A branch that ends in its own loop passes, but a spur off that loop does not
    Given these pipes:
      | id | system | role | from | to |
      | M5 | post   | main | C    | D  |
      | M6 | post   | main | D    | E  |
      | M7 | post   | main | E    | F  |
      | M8 | post   | main | F    | D  |
      | M9 | post   | main | F    | G  |
    Then looped-mains gives pass for M5
    And looped-mains gives pass for M7
    And looped-mains gives warning for M9

  Scenario: The loop may be drawn as one pipe
    Given these pipes:
      | id | system | role | from | to |
      | M5 | post   | main | C    | D  |
      | M6 | post   | main | D    | D  |
    Then looped-mains gives pass for M5
    And looped-mains gives pass for M6

  Scenario: With no loop at all, the dead end begins at the supply
    Given pipe M4 is removed
    Then looped-mains gives warning for F1
    And it says "1,090 ft"
    And looped-mains gives nothing for M2

  Scenario: A main between two feeds is no dead end
    Given pipe M4 is removed
    And system post has supply = C
    Then looped-mains gives pass for M2
    And looped-mains gives pass for M3

  Scenario: A system whose supply is not stated may be the second feed
    Given pipe M4 is removed
    And system post has supply = C
    And system feeder has supply = ?
    Then looped-mains gives missing for M3

  Scenario Outline: Only a live, open main closes a loop
    Given <change>
    Then looped-mains gives warning for F1

    Examples:
      | change                               |
      | valve V3 has pipe = M4; closed = yes |
      | pipe M4 has status = abandoned       |

  Scenario: A pipe that closes the ring is a main, whatever it is called
    Given pipe M4 has role = service
    Then looped-mains gives pass for F1

  Scenario: Mains beyond a service are judged too
    Given pipe M5 has system = post; role = main; from = meter; to = D; length = 75 ft
    Then looped-mains gives warning for M5
    And it says "with 75 ft"
    And looped-mains gives nothing for S1

  Scenario Outline: What could make or break a loop is asked for
    Given there are no devices
    And <change>
    Then looped-mains gives missing for <pipe>
    And it asks for <field>
    And looped-mains gives nothing for S1

    Examples:
      | change                         | pipe | field                       |
      | pipe M4 has from = ?           | M2   | pipes.from                  |
      | pipe M4 has role = ?           | M2   | pipes.role                  |
      | valve V3 has closed = yes      | M2   | valves.pipe                 |
      | system feeder has supply = ?   | F1   | systems.supply              |
      | the stations are not submitted | F1   | stations and systems.supply |

  Scenario: A system with buildings on a single feed goes to the reviewer
    Then multiple-feeds gives review for post
    And it cites 5a
    And it says "Buildings on it: 1."
    And multiple-feeds gives nothing for feeder

  Scenario Outline: A second feed settles it
    Given <feed>
    Then multiple-feeds does not apply

    Examples:
      | feed                                                    |
      | system post has supply = C                              |
      | station CS2 has kind = central; inlet = tap; outlet = C |

  Scenario Outline: These are no second feed
    Given <feed>
    Then multiple-feeds gives review for post

    Examples:
      | feed                                                        |
      | system post has supply = out                                |
      | station CS2 has status = abandoned; inlet = tap; outlet = C |
