Feature: 49 CFR 192.105 to 192.115, the design pressure of steel pipe
  P = 2 S t / D x F x E x T. With a 0.09 in wall on 4 in pipe (4.5 in outside), 2 t / D is 0.04, so
  a yield strength of 35,000 psi gives 1,400 psig before the factors.

  Background:
    Given the basic site
    And pipe F1 has schedule = ?; wall_thickness = 0.09 in

  Scenario Outline: Pipe that is safe at 24,000 psi, with a seam factor of 0.60, in class 4 is not reported
    Given pipe F1 has size = <size>; wall_thickness = <wall>
    And system feeder has maop = <maop> psig
    Then steel-design-pressure gives <result> for F1

    Examples: 11,520 psi times t / D, which if unstated is 1/55 up to 4 in and 1/150 above
      | size | wall    | maop  | result  |
      | 4    | 0.09 in | 230.4 | nothing |
      | 4    | 0.09 in | 231   | missing |
      | 4    | ?       | 209   | nothing |
      | 4    | ?       | 210   | missing |
      | 5    | ?       | 76.8  | nothing |
      | 5    | ?       | 77    | missing |
      | ?    | ?       | 76.8  | nothing |
      | ?    | ?       | 77    | missing |

  Scenario: Plastic is not judged
    Given system post has maop = 3000 psig
    Then steel-design-pressure gives nothing for M1

  Scenario: Without an MAOP, nothing else is asked for
    Given system feeder has maop = ?
    Then steel-design-pressure gives missing for F1
    And it asks for systems.maop

  Scenario Outline: The design factor goes by class location
    Given pipe F1 has standard = ASTM A53; seam = seamless; yield_strength = 35000 psi
    And system feeder has class_location = <class>; maop = <maop> psig
    Then steel-design-pressure gives <result> for F1
    And it cites <paragraph>

    Examples: A factor over 0.50 may be lowered at a crossing or a station
      | class | maop | result    | paragraph         |
      | 4     | 560  | pass      | 192.105(a)        |
      | 4     | 561  | violation | 192.105(a)        |
      | 3     | 700  | pass      | 192.105(a)        |
      | 3     | 701  | violation | 192.105(a)        |
      | 2     | 700  | pass      | 192.105(a)        |
      | 2     | 701  | review    | 192.111(b) to (d) |
      | 2     | 840  | review    | 192.111(b) to (d) |
      | 2     | 841  | violation | 192.105(a)        |
      | 1     | 1008 | review    | 192.111(b) to (d) |
      | 1     | 1009 | violation | 192.105(a)        |
      | ?     | 560  | pass      | 192.105(a)        |
      | ?     | 561  | missing   | 192.105(a)        |
      | ?     | 1008 | missing   | 192.105(a)        |
      | ?     | 1009 | violation | 192.105(a)        |

  Scenario Outline: The seam factor goes by specification and seam (192.113)
    Given pipe F1 has standard = <standard>; seam = <seam>; yield_strength = 35000 psi
    And system feeder has class_location = 3; maop = <maop> psig
    Then steel-design-pressure gives <result> for F1

    Examples: 700 psig at a factor of 1, and 420 psig at 0.60
      | standard    | seam                       | maop | result    |
      | ASTM A106   | seamless                   | 700  | pass      |
      | ASTM A333   | seamless                   | 700  | pass      |
      | API 5L      | seamless                   | 700  | pass      |
      | API Spec 5L | seamless                   | 700  | pass      |
      | ASTM A53    | ERW                        | 700  | pass      |
      | ASTM A333   | ERW                        | 700  | pass      |
      | API 5L      | ERW                        | 700  | pass      |
      | API Spec 5L | ERW                        | 700  | pass      |
      | API 5L      | electric_flash_welded      | 700  | pass      |
      | API Spec 5L | electric_flash_welded      | 700  | pass      |
      | API 5L      | submerged_arc_welded       | 700  | pass      |
      | API Spec 5L | submerged_arc_welded       | 700  | pass      |
      | ASTM A381   | DSAW                       | 700  | pass      |
      | ASTM A671   | electric_fusion_welded     | 700  | pass      |
      | ASTM A672   | electric_fusion_welded     | 700  | pass      |
      | ASTM A691   | electric_fusion_welded     | 700  | pass      |
      | ASTM A53    | furnace_butt_welded        | 420  | pass      |
      | ASTM A53    | furnace_butt_welded        | 421  | violation |
      | ASTM A106   | electric_resistance_welded | 421  | violation |
      | ASTM A53    | electric_flash_welded      | 421  | violation |
      | ASTM A53    | submerged_arc_welded       | 421  | violation |
      | ASTM A53    | electric_fusion_welded     | 421  | violation |
      | ASTM A381   | seamless                   | 421  | violation |
      | API 5L      | other                      | 421  | violation |
      | ASTM A53    | ?                          | 420  | pass      |
      | ASTM A53    | ?                          | 421  | missing   |
      | ASTM A53    | ?                          | 701  | violation |

  Scenario Outline: Over 4 in, another seam has a factor of 0.80
    Given pipe F1 has size = 6; wall_thickness = 0.1325 in; standard = ASTM A53; seam = <seam>; yield_strength = 35000 psi
    And system feeder has class_location = 3; maop = <maop> psig
    Then steel-design-pressure gives <result> for F1

    Examples:
      | seam                | maop | result    |
      | other               | 560  | pass      |
      | other               | 561  | violation |
      | furnace_butt_welded | 421  | violation |

  Scenario Outline: An unlisted or unknown grade has 24,000 psi, unless it is tested
    Given pipe F1 has standard = <standard>; seam = other; yield_strength = <yield>
    And system feeder has class_location = 3; maop = <maop> psig
    Then steel-design-pressure gives <result> for F1
    And it cites <paragraph>

    Examples: 288 psig at 24,000 psi, and 240 psig at 20,000 psi
      | standard  | yield     | maop | result    | paragraph  |
      | ASTM A135 | 35000 psi | 288  | pass      | 192.105(a) |
      | ASTM A135 | 35000 psi | 289  | review    | 192.107(b) |
      | ASTM A135 | 35000 psi | 421  | violation | 192.105(a) |
      | ASTM A135 | 20000 psi | 241  | violation | 192.105(a) |
      | ?         | 35000 psi | 289  | missing   | 192.105(a) |
      | ASTM A53  | ?         | 288  | pass      | 192.105(a) |
      | ASTM A53  | ?         | 289  | missing   | 192.105(a) |

  Scenario Outline: Hot gas derates the pipe, by interpolation
    Given pipe F1 has standard = ASTM A53; seam = seamless; yield_strength = 35000 psi
    And the gas has flowing_temperature = <heat>
    And system feeder has class_location = 3; maop = <maop> psig
    Then steel-design-pressure gives <result> for F1

    Examples: 700 psig times 1, 0.9835, 0.967, 0.95, 0.933, 0.900 and 0.867
      | heat  | maop  | result    |
      | 250 F | 700   | pass      |
      | 250 F | 700.1 | violation |
      | 275 F | 688.4 | pass      |
      | 275 F | 688.5 | violation |
      | 300 F | 676.9 | pass      |
      | 300 F | 677   | violation |
      | 325 F | 665   | pass      |
      | 325 F | 665.1 | violation |
      | 350 F | 653.1 | pass      |
      | 350 F | 653.2 | violation |
      | 400 F | 630   | pass      |
      | 400 F | 630.1 | violation |
      | 450 F | 606.9 | pass      |
      | 450 F | 607   | violation |
      | 451 F | 100   | review    |
      | ?     | 606.9 | pass      |
      | ?     | 607   | missing   |
      | ?     | 701   | violation |

  Scenario: Existing pipe may rest on its operating history
    Given pipe F1 has status = existing; yield_strength = 35000 psi
    And system feeder has maop = 1009 psig
    Then steel-design-pressure gives review for F1
    And it says "1,008 psig"

  Scenario Outline: Each stated fact narrows the bounds
    Given pipe F1 has standard = <standard>; seam = <seam>; yield_strength = 35000 psi; <also>
    And the gas has flowing_temperature = <heat>
    And system feeder has class_location = <class>; maop = <maop> psig
    Then steel-design-pressure gives <result> for F1
    And it cites <paragraph>

    Examples: In class 1, 604.8 psig at a seam factor of 0.60, 806.4 at 0.80, and 873.9 at 450 F
      | standard  | seam     | also                                 | heat  | class | maop | result    | paragraph         |
      | ASTM A53  | type F   | status = new                         | 60 F  | ?     | 605  | violation | 192.105(a)        |
      | ASTM A53  | other    | size = 6; wall_thickness = 0.1325 in | 60 F  | ?     | 807  | violation | 192.105(a)        |
      | ASTM A53  | seamless | status = new                         | 450 F | ?     | 874  | violation | 192.105(a)        |
      | ASTM A53  | seamless | status = existing                    | 60 F  | ?     | 874  | missing   | 192.105(a)        |
      | ASTM A53  | seamless | status = new                         | 60 F  | 1     | 700  | pass      | 192.105(a)        |
      | ASTM A671 | seamless | status = new                         | 60 F  | 3     | 421  | violation | 192.105(a)        |
      | ASTM A53  | other    | size = 6; wall_thickness = 0.1325 in | 60 F  | 2     | 672  | review    | 192.111(b) to (d) |

    Examples: In class 2, 345.6 psig at 24,000 psi
      | standard  | seam  | also         | heat | class | maop  | result | paragraph         |
      | ASTM A135 | other | status = new | 60 F | 2     | 345.6 | review | 192.111(b) to (d) |
      | ASTM A135 | other | status = new | 60 F | 2     | 346   | review | 192.107(b)        |

  Scenario Outline: A failure gives the most that the pipe could be good for
    Given pipe F1 has standard = ASTM A53; seam = <seam>; yield_strength = 35000 psi; size = 6; wall_thickness = 0.1325 in
    And the gas has flowing_temperature = <heat>
    And system feeder has class_location = 3; maop = 800 psig
    Then steel-design-pressure gives violation for F1
    And it says "<most> psig at most"

    Examples:
      | seam     | heat  | most |
      | type F   | 60 F  | 420  |
      | other    | 60 F  | 560  |
      | seamless | 400 F | 630  |
