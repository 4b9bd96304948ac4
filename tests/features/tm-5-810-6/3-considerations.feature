Feature: TM 5-810-6 paragraph 3, where the piping starts and what it carries

  Background:
    Given the basic building

  Scenario Outline: The point of delivery is within 5 ft of the building line
    Given coordinates are in <unit>
    And building B1 has geometry = POLYGON ((0 0, 40 0, 40 30, 0 30, 0 0))
    And node meter has x = -<distance>; y = 10
    Then point-of-delivery gives <result> for house
    And it cites 3a

    Examples:
      | distance | unit | result  |
      | 2        | ft   | pass    |
      | 5        | ft   | pass    |
      | 5.01     | ft   | warning |
      | 1.524    | m    | pass    |
      | 1.53     | m    | warning |

  Scenario: Without a plan the distance is asked for
    Then point-of-delivery gives missing for house
    And it asks for buildings.geometry, nodes.x and nodes.y
    And its level is warning

  Scenario: A zone behind a line regulator has no point of delivery
    Given system kitchen has kind = building; building = B1
    And station REG has inlet = outlet; outlet = low
    And pipe P1 has system = house
    And pipe P2 has system = kitchen; from = low; to = stove
    Then point-of-delivery gives nothing for kitchen

  Scenario: The reviewer confirms that an LPG-air mixture is too rich to burn
    Given the gas has kind = lpg_air
    Then lpg-air-mixture gives review for house
    And it cites 3b
    And it says "upper combustible limit"

  Scenario: Undiluted LPG is no mixture
    Given the gas has kind = lpg
    Then lpg-air-mixture does not apply

  Scenario: An unstated kind of gas may be a mixture
    Given the gas has kind = ?
    Then lpg-air-mixture gives missing for house
    And it asks for gas.kind

  Scenario: What takes an engineer's judgement is one item for each system
    Then special-conditions gives review for house
    And it cites 3c, 4a(2), 4b, 5a, 5b, 6b
    And it says "ANSI B31.3"
    And it says "thermal movement"
    And it says "thrust"
    And it says "external loads"
    And it says "ANSI B31.2"
    And it says "industry standards"

  Scenario: One meter for two buildings may be a master meter
    Then master-meter does not apply
    Given pipe P2 has from = outlet; to = far
    And building B2 has occupied = yes
    And room R2 has building = B2
    And appliance A2 has node = far; room = R2
    Then master-meter gives review for house
    And it cites 3b
    And it involves B1 and B2
    And it says "49 CFR 192"
