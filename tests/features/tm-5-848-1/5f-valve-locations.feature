Feature: TM 5-848-1 paragraph 5f, inlet valves, access and boxes
  F1 runs 300 ft from the tap to the station's inlet. V1 is 200 ft along it.

  Background:
    Given the basic site

  Scenario Outline: The reviewer judges the distance to the inlet valve
    Given pipe F1 has <ends>
    Then station-inlet-valve gives review for CS
    And it cites 5f
    And it says "CS, <distance> from it,"

    Examples:
      | ends                | distance |
      | from = tap; to = in | 100 ft   |
      | from = in; to = tap | 200 ft   |

  Scenario: A valve with no offset is still there
    Given valve V1 has offset = ?
    Then station-inlet-valve gives review for CS
    And it says "valve of CS, at most 300 ft from it, could be worked"

  Scenario: A valve after the station is no inlet valve
    Given valve V1 is removed
    Then station-inlet-valve gives violation for CS
    And it cites 5f

  Scenario: The inlet piping may be several pipes in a row
    Given pipe F1 has to = J; length = 250 ft
    And pipe F2 has system = feeder; from = J; to = in; length = 30 ft
    Then station-inlet-valve gives review for CS
    And it says "80 ft"

  Scenario Outline: A valve beyond a tee does not serve
    Given pipe F1 has to = J; length = 250 ft
    And pipe F2 has system = feeder; from = J; to = in; length = 30 ft
    And <tee>
    Then station-inlet-valve gives <result> for CS

    Examples:
      | tee                                                               | result    |
      | pipe F3 has system = feeder; from = J; to = K                     | violation |
      | station DS has kind = district; inlet = J; outlet = K             | violation |
      | building B2 has node = J                                          | violation |
      | system feeder has supply = J                                      | violation |
      | pipe F3 has system = feeder; from = J; to = K; status = abandoned | review    |

  Scenario: A valve on a pipe that leads away from the supply stops nothing
    Given system feeder has supply = in
    Then station-inlet-valve gives violation for CS

  Scenario: With two feeds to the inlet, each needs a valve
    Given pipe F2 has system = feeder; from = tap; to = in; length = 400 ft
    Then station-inlet-valve gives violation for CS
    Given valve V3 has pipe = F2; offset = 360 ft
    Then station-inlet-valve gives review for CS
    And it says "40 ft"

  Scenario: A district station needs one too, but a regulator in a building does not
    Given station DS has kind = district; inlet = C; outlet = low
    And station LR has kind = line; inlet = meter; outlet = house
    Then station-inlet-valve gives violation for DS
    And station-inlet-valve gives nothing for LR

  Scenario Outline: What would place the valve is asked for
    Given <change>
    Then station-inlet-valve gives missing for CS
    And it asks for <field>

    Examples:
      | change                       | field       |
      | the valves are not submitted | valves      |
      | valve V1 has pipe = ?        | valves.pipe |
      | station CS has inlet = ?     | inlet       |
      | pipe F1 has to = ?           | pipes.to    |

  Scenario: So are the stations
    Given the stations are not submitted
    Then station-inlet-valve gives missing for (stations)

  Scenario Outline: A valve on a main can be reached
    Given valve V2 has accessible = <accessible>
    Then valve-access gives <result> for V2
    And it cites 5f

    Examples:
      | accessible | result    |
      | yes        | pass      |
      | no         | violation |
      | ?          | missing   |

  Scenario Outline: A buried box puts no load on the main
    Given valve V2 has boxed = <boxed>; box_isolated = <isolated>
    Then valve-box gives <result> for V2
    And it cites 5f

    Examples:
      | boxed | isolated | result    |
      | yes   | yes      | pass      |
      | yes   | no       | violation |
      | yes   | ?        | missing   |
      | ?     | no       | missing   |

  Scenario: A valve with no box, or on a service, is not held to that
    Given valve V2 has pipe = S1; accessible = no; boxed = yes; box_isolated = no
    Then valve-box does not apply
    And valve-access gives nothing for V2

  Scenario: A valve on no stated pipe may be on a main
    Given valve V2 has pipe = ?; accessible = no
    Then valve-access gives missing for V2
    And it asks for pipe
