Feature: Fuel gas code 305, garages and pads

  Background:
    Given the basic building

  Scenario Outline: Sources of ignition
    Given room R1 has use = <use>; special_use = <special>; opens_into = <into>; volume = ?
    And appliance A1 has ignition_height = <ignition>; mounting_height = <base>; vapor_ignition_resistant = <listed>
    Then code-garage-ignition gives <result> for A1

    Examples:
      | use            | special   | into   | ignition | base  | listed | result    |
      | garage         | ?         | ?      | 18 in    | 0 in  | no     | pass      |
      | garage         | ordinary  | ?      | 4 in     | 0 in  | no     | violation |
      | garage         | ?         | ?      | 17.9 in  | 0 in  | no     | violation |
      | garage         | ?         | ?      | 17.9 in  | 18 in | no     | violation |
      | garage         | ?         | ?      | 4 in     | 0 in  | yes    | pass      |
      | garage         | ?         | ?      | ?        | 18 in | ?      | pass      |
      | garage         | ?         | ?      | ?        | 17 in | no     | missing   |
      | garage         | ?         | ?      | 4 in     | 18 in | no     | violation |
      | parking garage | ?         | ?      | 4 in     | 0 in  | no     | violation |
      | other          | hazardous | other  | 4 in     | 0 in  | no     | violation |
      | equipment      | ?         | garage | 4 in     | 0 in  | no     | violation |
      | equipment      | ?         | other  | 4 in     | 0 in  | no     | nothing   |
      | outdoors       | ?         | ?      | 4 in     | 0 in  | no     | nothing   |

  Scenario Outline: A room that is open to a garage
    Given room R1 has use = <use>; opens_into = other
    And room R2 has use = <next>; open_to = R1
    And appliance A1 has ignition_height = 4 in; vapor_ignition_resistant = no
    Then code-garage-ignition gives <result> for A1

    Examples:
      | use       | next   | result    |
      | equipment | garage | violation |
      | equipment | office | nothing   |
      | kitchen   | garage | nothing   |

  Scenario Outline: Vehicles
    Given room R1 has use = <use>; volume = ?
    And appliance A1 has mounting_height = <height>; vehicle_protection = <guard>
    Then code-garage-impact gives <result> for A1

    Examples:
      | use            | height  | guard | result    |
      | garage         | 6 ft    | no    | pass      |
      | garage         | 71.9 in | no    | violation |
      | garage         | 0 ft    | yes   | pass      |
      | garage         | 0 ft    | ?     | missing   |
      | parking garage | 0 ft    | no    | nothing   |
      | outdoors       | 0 ft    | no    | nothing   |

  Scenario Outline: Pads
    Given room R1 has use = <use>; volume = ?
    And appliance A1 has pad_height = <pad>; mounting_height = <height>
    Then code-grade-clearance gives <result> for A1

    Examples:
      | use      | pad     | height  | result    |
      | outdoors | 3 in    | 0 in    | pass      |
      | outdoors | 2.99 in | 0 in    | violation |
      | outdoors | 0 in    | 6 in    | pass      |
      | outdoors | 0 in    | 5.98 in | violation |
      | outdoors | ?       | 0 in    | missing   |
      | roof     | 0 in    | 0 in    | nothing   |
      | kitchen  | 0 in    | 0 in    | nothing   |

  Scenario: A rooftop unit in no room is not at grade
    Given appliance A1 has type = rooftop_unit; room = ?
    Then code-grade-clearance does not apply

  Scenario Outline: A grille to a garage is an opening
    Given room R2 has use = <next>
    And room R1 has use = equipment; opens_into = other
    And room <taker> has air_from = <lender>
    And appliance A1 has ignition_height = 4 in; vapor_ignition_resistant = no
    Then code-garage-ignition gives <result> for A1

    Examples:
      | next   | taker | lender | result    |
      | garage | R1    | R2     | violation |
      | garage | R2    | R1     | violation |
      | garage | R1    | none   | nothing   |
      | office | R1    | R2     | nothing   |

  Scenario Outline: The code's metric figures
    Given room R1 has use = <use>; volume = ?
    And appliance A1 has vapor_ignition_resistant = no; pad_height = 0 in
    And appliance A1 has <height>
    Then <rule> gives <result> for A1

    Examples:
      | rule                 | use      | height                       | result    |
      | code-garage-ignition | garage   | ignition_height = 457 mm     | pass      |
      | code-garage-ignition | garage   | ignition_height = 456.999 mm | violation |
      | code-grade-clearance | outdoors | pad_height = 76 mm           | pass      |
      | code-grade-clearance | outdoors | pad_height = 75.999 mm       | violation |
      | code-grade-clearance | outdoors | mounting_height = 152 mm     | pass      |
      | code-grade-clearance | outdoors | mounting_height = 151.999 mm | violation |

  Scenario: A base at 457 mm puts the flame above it
    Given room R1 has use = garage
    And appliance A1 has mounting_height = 457 mm
    Then code-garage-ignition gives pass for A1
