Feature: TM 5-810-6 paragraphs 8b(1), (6) and (7), the demand on a pipe
  The basic building has 20 ft of 1 in steel, which carries 465 cfh by table 4.

  Background:
    Given the basic building

  Scenario Outline: An input comes from the maker's rating
    Given appliance A1 has type = <type>; input = <input>
    Then appliance-input gives <result> for A1
    And it cites 8b(1)

    Examples:
      | type    | input  | result  | note                   |
      | range   | 60 MBH | pass    |                        |
      | range   | ?      | warning | table 2 stands in      |
      | furnace | 60 MBH | pass    |                        |
      | furnace | ?      | missing | table 2 has no furnace |

  Scenario: A rating in cubic feet needs no heating value
    Given appliance A1 has input = 100 cfh
    And the gas has heating_value = ?
    Then appliance-input gives pass for A1
    And pipe-size gives pass for P1

  Scenario Outline: Without a rating, table 2's largest figure for the type sizes the pipe
    Given appliance A1 has type = <type>; input = ?
    And pipe P1 has size = 1/4
    Then appliance-input gives warning for A1
    And it says "<MBH> MBH from table 2"
    And pipe-size gives violation for P1
    And it says "must carry <MBH> cfh"

    Examples:
      | type                       | MBH   |
      | range                      | 65    |
      | water_heater               | 55    |
      | instantaneous_water_heater | 428.4 |
      | dryer_type_1               | 35    |

  Scenario: A load that table 2 cannot supply is asked for
    Given appliance A1 has input = ?
    Then pipe-size gives missing for P1
    And it asks for appliances.input

  Scenario: A pipe that the known loads overload fails, whatever the others burn
    Given appliance A1 has input = 500 MBH
    And appliance A2 has node = outlet; type = boiler
    Then pipe-size gives violation for P1
    And it says "must carry at least 500 cfh"

  Scenario Outline: The demand is the input over the heating value
    Given appliance A1 has input = 400 MBH
    And the gas has heating_value = <heating value>
    Then pipe-size gives <result> for P1

    Examples:
      | heating value | result    | note    |
      | 1000 Btu/ft3  | pass      | 400 cfh |
      | 800 Btu/ft3   | violation | 500 cfh |
      | ?             | missing   |         |

  Scenario Outline: A demand factor under 100% has a basis, which the reviewer judges
    Given system house has demand_factor = <factor>; demand_basis = <basis>
    Then diversity-basis gives <result> for house
    And it cites 8b(6)

    Examples:
      | factor | basis                  | result    |
      | 70%    | The supplier's records | review    |
      | 99%    | none                   | violation |
      | 70%    | None                   | violation |
      | 70%    | NONE                   | violation |
      | 70%    | ?                      | missing   |

  Scenario Outline: The full load needs no basis
    Given system house has demand_factor = <factor>
    Then diversity-basis does not apply

    Examples:
      | factor |
      | ?      |
      | 100%   |
      | 120%   |

  Scenario Outline: Diversity lowers the demand, but never below the largest appliance
    Given system house has demand_factor = <factor>
    And appliance A1 has input = <first>
    And appliance A2 has node = outlet; input = <second>
    Then pipe-size gives <result> for P1

    Examples:
      | factor | first   | second  | result    | note                     |
      | 100%   | 300 MBH | 300 MBH | violation | 600 cfh                  |
      | 77.5%  | 300 MBH | 300 MBH | pass      | 465 cfh                  |
      | 78%    | 300 MBH | 300 MBH | violation | 468 cfh                  |
      | 50%    | 500 MBH | 100 MBH | violation | 500 cfh, rather than 300 |

  Scenario: Diversity does not apply to a single appliance
    Given system house has demand_factor = 50%
    And appliance A1 has input = 500 MBH
    Then pipe-size gives violation for P1

  Scenario Outline: An appliance that no live piping reaches is in no pipe's demand
    Given <change>
    Then appliance-connected gives <result> for A1
    And it cites 8b(7)

    Examples:
      | change                               | result    |
      | valve V1 has pipe = P1; closed = no  | pass      |
      | valve V1 has pipe = P1; closed = yes | violation |
      | appliance A1 has node = elsewhere    | violation |
      | pipe P1 has status = abandoned       | violation |
      | appliance A1 has node = ?            | missing   |
      | system house has supply = ?          | missing   |
      | the pipes are not submitted          | missing   |

  Scenario: Appliances that only give a distribution system its load need no building piping
    Given the basic site
    And appliance A1 has node = meter; input = 100 MBH
    Then appliance-connected does not apply

  Scenario Outline: A branch that ends at no listed appliance goes to the reviewer
    Given pipe P2 has system = house; <ends>
    Then branch-appliance gives review for P2
    And it cites 8b(7)
    And branch-appliance gives pass for P1

    Examples:
      | ends                     |
      | from = meter; to = stub  |
      | from = stub; to = meter  |
      | from = outlet; to = stub |

  Scenario: Only the last pipe of an unused branch is named
    Given pipe P2 has system = house; from = meter; to = bend
    And pipe P3 has system = house; from = bend; to = stub
    Then branch-appliance gives pass for P2
    And branch-appliance gives review for P3

  Scenario: An appliance with no node may be the one at the end of a branch
    Given pipe P2 has system = house; from = meter; to = stub
    And appliance A2 has node = ?; input = 50 MBH
    Then branch-appliance gives missing for P2

  Scenario: Pipe that no gas reaches is no branch
    Given pipe P2 has system = house; from = here; to = there
    Then branch-appliance gives nothing for P2
