Feature: A building design that says one thing in two ways
  Both values are reported, and the less favourable decides. Rounding and caution are not blamed.

  Background:
    Given the basic building

  Scenario: A design that agrees with itself has no such finding
    Then system-kind does not apply
    And building-pipe-contradiction does not apply
    And gas-contradiction does not apply
    And building-use does not apply
    And room-use does not apply
    And appliance-contradiction does not apply

  Scenario: Interior piping that feeds appliances is a building's, whatever it is called
    Given system house has kind = distribution; operating_pressure = 30 psig
    Then system-kind gives warning for house
    And it cites 3a
    And it says "said to be of kind distribution"
    And it says "judged as of kind building"
    And occupied-building-pressure gives violation for house

  Scenario: A regulator between two parts of a building's piping is a line regulator
    Given system trunk has kind = building; supply = street; operating_pressure = 2 psig; allowable_drop = 1 psi
    And pipe P1 has system = house
    And pipe T1 has system = trunk; from = street; to = inlet
    And station LR has kind = district; inlet = inlet; outlet = meter; capacity = 99 cfh
    Then system-kind gives warning for LR
    And it says "said to be of kind district"
    And it says "judged as of kind line"
    And line-regulator gives violation for LR

  Scenario: A pipe is at least as long as its route and rise
    Table 4 gives 1 in 465 cfh over 20 ft, but 285 cfh over 50 ft.

    Given node meter has elevation = 0 ft
    And node outlet has elevation = 50 ft
    And appliance A1 has input = 400 MBH
    Then building-pipe-contradiction gives warning for P1
    And it cites 8b(7)(c)
    And it says "Its length is 20 ft, but its route and rise come to 50 ft"
    And pipe-size gives violation for P1
    And it says "285 cfh over a run of 50 ft"

  Scenario: A bore is no wider than the size and wall leave
    1 in schedule 40 has a bore of 1.049 in, and carries 465 cfh.

    Given pipe P1 has inside_diameter = 2.067 in
    And appliance A1 has input = 500 MBH
    Then building-pipe-contradiction gives warning for P1
    And it cites 8b(7)
    And it says "Its bore is 2.067 in, but its size and wall leave at most 1.049 in"
    And pipe-size gives violation for P1

  Scenario: A wall is no thicker than its schedule gives
    1 in schedule 10 has a wall of 0.109 in, and table 1 asks 0.133 in of threaded pipe.

    Given pipe P1 has schedule = 10; wall_thickness = 0.133 in
    Then building-pipe-contradiction gives warning for P1
    And it cites 6a
    And it says "Its wall is 0.133 in, but its schedule or DR gives 0.109 in"
    And wall-thickness gives violation for P1

  Scenario: Steel that is made to a standard for plastic is judged as plastic too
    Given pipe P1 has standard = ASTM D2513; schedule = ?
    Then building-pipe-contradiction gives warning for P1
    And it cites 6a
    And it says "It is steel, but its standard, grade or joint is that of polyethylene"
    And plastic-location gives violation for P1

  Scenario: A pipe with cover is judged as buried too
    Given pipe P1 has placement = exterior; cover = 18 in; cathodic_protection = no
    Then building-pipe-contradiction gives warning for P1
    And it cites 6a, 6c, 6d
    And it says "Its placement is exterior, but its cover, height, length or route makes it buried"
    And building-cathodic-protection gives violation for P1

  Scenario Outline: A route reaches its nodes
    Given coordinates are in ft
    And node meter has x = 0; y = 0
    And node outlet has x = 20; y = 0
    And pipe P1 has geometry = [[0, 0], [<end>, 0]]
    Then building-pipe-contradiction gives <result> for P1

    Examples:
      | end | result  |
      | 10  | warning |
      | 19  | nothing |

  Scenario Outline: Rounding and caution in a pipe's figures are no contradiction
    Given node meter has elevation = 0 ft
    And node outlet has elevation = 20 ft
    And pipe P1 has <figure>
    Then building-pipe-contradiction does not apply

    Examples:
      | figure                    |
      | length = 6 m              |
      | length = 40 ft            |
      | inside_diameter = 1.05 in |
      | inside_diameter = 1 in    |
      | wall_thickness = 3.4 mm   |
      | standard = ASTM A53       |
      | cover = 0 in              |

  Scenario: Natural gas with the heating value of propane is sized at 1,000 Btu/ft3
    500 MBH is then 500 cfh, and not 200 cfh, in a pipe that carries 465 cfh.

    Given the gas has heating_value = 2500 Btu/ft3
    And appliance A1 has input = 500 MBH
    Then gas-contradiction gives warning for gas
    And it cites 8b(1), 8b(3)
    And it says "heating value is 2,500 Btu/ft3, and was taken as 1,000 Btu/ft3"
    And pipe-size gives violation for P1
    And it says "must carry 500 cfh"

  Scenario: Natural gas with too low a gravity is sized at 0.60
    A gravity of 0.25 would multiply the 465 cfh by 1.31 or more.

    Given the gas has specific_gravity = 0.25
    And system house has apply_gravity_factor = yes
    And appliance A1 has input = 500 MBH
    Then gas-contradiction gives warning for gas
    And it says "gravity is 0.25, and was taken as 0.6"
    And pipe-size gives violation for P1

  Scenario: LPG with the figures of natural gas is sized as both
    Table 9 gives the pipe 732 MBH of LPG, but table 4 only 465 MBH of natural gas.

    Given the gas has kind = lpg
    And appliance A1 has input = 500 MBH
    Then gas-contradiction gives warning for gas
    And it says "said to be lpg"
    And it says "those of natural"
    And pipe-size gives violation for P1

  Scenario Outline: A supplier's own figures, or cautious ones, are no contradiction
    Given the gas has <figures>
    Then gas-contradiction does not apply

    Examples:
      | figures                                               |
      | heating_value = 1050 Btu/ft3; specific_gravity = 0.58 |
      | heating_value = 700 Btu/ft3; specific_gravity = 0.95  |

  Scenario: With a site, or with no building piping, the gas is not reported here
    Given the gas has heating_value = 2500 Btu/ft3
    And system post has kind = distribution
    And pipe P1 has system = house
    Then gas-contradiction does not apply
    Given there are no systems
    And there are no pipes
    Then gas-contradiction does not apply

  Scenario: A building with an occupied room is occupied
    Given building B1 has occupied = no
    And system house has operating_pressure = 15 psig
    Then building-use gives warning for B1
    And it cites 4a(1)
    And it says "states occupied as no"
    And it says "judged as yes"
    And occupied-building-pressure gives violation for house

  Scenario: A building with a bedroom is not remote
    Given building B1 has remote = yes
    And appliance A1 has connector = flexible; exposed_to_abuse = ?
    Then building-use does not apply
    And flexible-connector-use gives pass for A1
    Given room R1 has use = bedroom
    And appliance A1 has exposed_to_abuse = yes
    Then building-use gives warning for B1
    And it cites 7c
    And it says "states remote as yes"
    And it says "judged as no"
    And flexible-connector-use gives violation for A1

  Scenario: It is only cautious to call a building of empty rooms occupied
    Given room R1 has occupied = no
    Then building-use does not apply
    And room-use does not apply

  Scenario: A bedroom is occupied
    Given room R1 has use = bedroom; occupied = no
    And building B1 has occupied = no
    And system house has operating_pressure = 15 psig
    Then room-use gives warning for R1
    And it cites 9b
    And it says "said to be unoccupied, but people live in it"
    And occupied-building-pressure gives violation for house

  Scenario: A space that is kept closed is a room
    Given room R1 has use = outdoors; volume = ?; normally_closed = yes
    And appliance A1 has type = room_heater; listing = unvented; vented = no
    Then room-use gives warning for R1
    And it says "said to be outdoors, and to be kept closed"
    And closed-room-heater gives warning for A1

  Scenario Outline: A space that has its air brought in is a room
    Given room R1 has use = outdoors; volume = ?; combustion_air = <air>
    And appliance A1 has vented = no
    Then room-use gives <use> for R1
    And venting-required gives <venting> for A1

    Examples:
      | air          | use     | venting   |
      | two_openings | warning | violation |
      | one_opening  | warning | violation |
      | mechanical   | warning | violation |
      | ?            | nothing | pass      |

  Scenario: A room of another building lends no volume
    1,000 ft3 allows 30 MBH unvented, and 10,000 ft3 would allow 300 MBH.

    Given room R2 has building = B1; use = other; volume = 9000 ft3
    And room R1 has open_to = R2
    And appliance A1 has type = room_heater; listing = unvented; vented = no
    Then room-use does not apply
    Given building B2 has occupied = yes
    And room R2 has building = B2
    Then room-use gives warning for R1
    And it cites 9b note
    And it says "said to be open to R2"
    And unvented-input gives violation for R1

  Scenario: A room that is open to an unlocked one is not locked
    Given room R2 has building = B1; locked = yes
    And room R1 has open_to = R2; locked = yes
    And appliance A1 has connector = flexible
    Then room-use does not apply
    Given room R2 has locked = no
    Then room-use gives warning for R1
    And it cites 7c
    And it says "said to be locked, but is open to a room that is not"
    And flexible-connector-use gives violation for A1

  Scenario: A room with a live appliance is not abandoned
    Given room R1 has status = abandoned
    And appliance A1 has type = room_heater; listing = unvented; vented = no
    Then room-use gives warning for R1
    And it says "said to be abandoned, but holds a live appliance"
    And unvented-input gives violation for R1

  Scenario: A rigid connection with the details of a flexible one is judged as both
    Given appliance A1 has connector_through_cabinet = no
    Then appliance-contradiction does not apply
    Given appliance A1 has connector_through_cabinet = yes
    Then appliance-contradiction gives warning for A1
    And it cites 7c
    And it says "rigid connection, but has the details of a flexible connector"
    And connector-through-cabinet gives violation for A1

  Scenario: A range in a housekeeping room is residential
    Given appliance A1 has type = range
    Then appliance-contradiction does not apply
    Given room R1 has use = light_housekeeping
    Then appliance-contradiction gives warning for A1
    And it says "said not to be residential, but is a dwelling's range"
    And range-connector gives violation for A1

  Scenario: An appliance is no higher than its own burner
    Given appliance A1 has connector = flexible; mounting_height = 10 ft; ignition_height = 10.5 ft
    Then appliance-contradiction does not apply
    Given appliance A1 has ignition_height = 2 ft
    Then appliance-contradiction gives warning for A1
    And it cites 7c
    And flexible-connector-use gives violation for A1

  Scenario: A pipe is as long as its rises and drops
    Given pipe P1 has vertical_length = 30 ft
    Then building-pipe-contradiction gives warning for P1
    And it says "come to 30 ft"

  Scenario: A vertical pipe rises by its whole length
    Given pipe P1 has vertical = yes; vertical_length = 20 ft
    Then building-pipe-contradiction does not apply
    Given pipe P1 has vertical_length = 5 ft
    Then building-pipe-contradiction gives warning for P1
    And it says "said to be vertical"

  Scenario: Nothing in a building that is stated to be new is existing work
    Given appliance A1 has status = existing; shutoff_valve = no
    And room R1 has status = existing
    Then appliance-shutoff gives warning for A1
    And building-status does not apply
    Given building B1 has status = new
    Then appliance-shutoff gives violation for A1
    And building-status gives warning for A1
    And room-use does not apply

  Scenario: A room that is kept in use is not said to be new
    Given room R1 has status = abandoned
    Then building-status does not apply
    Given room R1 has status = TBD
    Then room-use does not apply

  Scenario: Only outdoor pipe has a height above the ground or roof
    Given pipe P1 has placement = interior; height_above_surface = 2 in
    Then building-pipe-contradiction gives warning for P1
    And it says "makes it exterior"

  Scenario: Pipe that is said to be disconnected is judged as abandoned too
    Given pipe P1 has status = existing; disconnect = capped
    Then building-status gives warning for P1
    And it says "judged both in use and abandoned"
    And appliance-connected gives violation for A1

  Scenario Outline: Whatever is abandoned on live pipe is named
    Given pipe P1 has status = existing
    And <record> has status = abandoned; <values>
    Then building-abandoned-parts gives <result> for house

    Examples:
      | record       | values                                       | result  |
      | appliance A2 | node = outlet                                | review  |
      | appliance A2 | node = elsewhere                             | nothing |
      | station LR   | inlet = outlet; outlet = old                 | review  |
      | valve V1     | pipe = P1                                    | review  |
      | pipe P2      | from = outlet; to = old; disconnect = valve  | review  |
      | pipe P2      | from = outlet; to = old; disconnect = capped | nothing |

  Scenario: An abandoned valve in new pipe is judged as new too
    Given valve V1 has pipe = P1; status = abandoned; accessible = no
    Then building-abandoned-parts gives warning for house
    And it cites 1
    And it says "also judged as new: V1"
    And code-valve-access gives violation for V1
    Given system shop has kind = building
    And pipe P1 has system = house
    And pipe P2 has system = shop; from = a; to = b; status = existing
    And valve V2 has pipe = P2; status = abandoned
    Then building-abandoned-parts gives review for shop

  Scenario: An abandoned valve in no stated pipe may be in live pipe
    Given valve V1 has status = abandoned
    Then building-abandoned-parts gives missing for house
    And it asks for valves.pipe
