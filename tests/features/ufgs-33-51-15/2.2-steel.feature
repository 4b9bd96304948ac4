Feature: UFGS 33 51 15, 2.2, steel pipe

  Background:
    Given the basic site

  Scenario Outline: Standards and grades
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And pipe F1 has standard = <standard>
    Then pipeline-steel-standard gives <result> for F1

    Examples:
      | gas     | standard                     | result    |
      | natural | ASTM A53 Grade B             | pass      |
      | natural | ASTM A53 Gr. B               | pass      |
      | natural | ASTM A106 Grade C            | pass      |
      | natural | ASTM A106 Gr. C              | pass      |
      | natural | ASTM A333 Grade 3            | pass      |
      | natural | API 5L X42                   | pass      |
      | natural | API Spec 5L Grade B          | pass      |
      | natural | API 5L X65                   | review    |
      | natural | ASTM A53                     | review    |
      | natural | ASTM A53 Grade A or Grade B  | review    |
      | natural | ASTM A53 Gr. A or Gr. B      | review    |
      | natural | ASTM A53 Type F Grade B      | review    |
      | natural | ASTM A333 Grade 1 or Grade 3 | review    |
      | natural | ASTM A106 Grade B            | review    |
      | natural | ASTM A106 Gr. B              | review    |
      | natural | ASTM A500 Grade B            | violation |
      | natural | ?                            | missing   |
      | lpg     | ASTM A53 Grade B             | pass      |
      | lpg     | API 5L Grade B               | violation |

  Scenario Outline: Schedule 80 is an option under 2.5 in; LPG takes 40, or 80 if threaded
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And pipe F1 has size = <size>; schedule = <schedule>; joint = <joint>
    Then pipeline-steel-schedule gives <result> for F1

    Examples:
      | gas     | size  | schedule | joint    | result    |
      | natural | 2     | 80       | welded   | pass      |
      | natural | 2     | 40       | welded   | review    |
      | natural | 2-1/2 | 40       | welded   | nothing   |
      | lpg     | 4     | 40       | welded   | pass      |
      | lpg     | 4     | 10       | welded   | violation |
      | lpg     | 1     | 40       | threaded | violation |
      | lpg     | 1     | 80       | ?        | pass      |
      | lpg     | 1     | 40       | ?        | missing   |

  Scenario Outline: Buried steel is coated
    Given pipe F1 has placement = <placement>; cover = ?; coated = <coated>
    Then pipeline-coating gives <result> for F1

    Examples:
      | placement | coated | result    |
      | buried    | yes    | pass      |
      | buried    | no     | violation |
      | buried    | ?      | missing   |
      | exterior  | no     | nothing   |

  Scenario Outline: All buried metal is cathodically protected
    Given pipe F1 has material = <material>; schedule = ?; placement = <placement>; cover = ?; cathodic_protection = <protected>
    Then pipeline-cathodic-protection gives <result> for F1

    Examples:
      | material     | placement | protected | result    |
      | steel        | buried    | yes       | pass      |
      | steel        | buried    | no        | violation |
      | copper       | buried    | no        | violation |
      | steel        | buried    | ?         | missing   |
      | steel        | exterior  | no        | nothing   |
      | polyethylene | buried    | no        | nothing   |
      | polyamide    | buried    | no        | nothing   |
      | fiberglass   | buried    | no        | nothing   |

  Scenario: The rules for steel leave plastic alone
    Given pipe S1 has size = 1
    Then pipeline-steel-standard gives nothing for S1
    And pipeline-steel-schedule gives nothing for S1
    And pipeline-coating gives nothing for S1

  Scenario: What is to be furnished or tested does not bind existing pipe
    Given every pipe has status = existing; size = 2
    Then pipeline-steel-standard does not apply
    And pipeline-steel-schedule does not apply
    And pipeline-material does not apply
    And pipeline-plastic-standard does not apply
    And pipeline-plastic-wall does not apply
    And pipeline-joints does not apply
    And pipeline-test-pressure does not apply
    And pipeline-test-duration does not apply
    And pipeline-delivery-point does not apply
    And pipeline-products does not apply
    And pipeline-installation does not apply

  Scenario Outline: An office settles the bracketed grades and schedule
    Given the office sets required_severe_service = <set>; required_schedule_80 = <set>
    And pipe F1 has size = 2; schedule = <schedule>; standard = ASTM A53 Grade <grade>
    Then pipeline-steel-standard gives <result> for F1
    And pipeline-steel-schedule gives <result> for F1

    Examples:
      | set | schedule | grade | result    |
      | yes | 40       | A     | violation |
      | yes | 80       | B     | pass      |
      | no  | 40       | A     | pass      |

  Scenario: Steel tubing of a size that has no schedule does not meet one
    Given the gas has kind = lpg; specific_gravity = ?; heating_value = ?
    And pipe F1 has form = tubing; size = 5/8; schedule = ?; wall_thickness = 0.035 in; joint = welded
    Then pipeline-steel-schedule gives violation for F1

  Scenario Outline: A riser stands in the soil
    Given pipe R1 has system = post; from = foot; to = top; role = service; material = steel; placement = riser; length = 3 ft; coated = <has>; cathodic_protection = <has>
    Then pipeline-coating gives <coating> for R1
    And pipeline-cathodic-protection gives <anode> for R1

    Examples:
      | has | coating   | anode  |
      | yes | pass      | pass   |
      | no  | violation | review |
      | ?   | missing   | review |

  Scenario Outline: Severe service, for pipe of several standards and for LPG
    Given the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And the office sets required_severe_service = <set>
    And pipe F1 has standard = <standard>
    Then pipeline-steel-standard gives <result> for F1

    Examples:
      | gas     | set | standard                 | result    |
      | natural | yes | ASTM A53/A106 Grade B    | review    |
      | natural | yes | ASTM A106/API 5L Grade B | review    |
      | natural | no  | ASTM A53/A106 Grade B    | pass      |
      | natural | yes | ASTM A106 Grade B        | violation |
      | lpg     | yes | ASTM A106 Grade B        | pass      |

  Scenario: Bare existing steel is a warning
    Given pipe F1 has coated = no; status = existing
    Then pipeline-coating gives warning for F1
