Feature: TM 5-810-6 paragraphs 3a and 6d, statements in place of coordinates

  Background:
    Given the basic building

  Scenario Outline: The distance to the building line may be typed
    Given system house has delivery_distance = <distance>
    Then point-of-delivery gives <result> for house

    Examples:
      | distance | result  |
      | 5 ft     | pass    |
      | 5.1 ft   | warning |

  Scenario Outline: Plastic that is attested to run under a building
    Given pipe P1 has material = polyethylene; schedule = ?; placement = buried; under_building = <under>
    And appliance A1 has room = ?
    Then plastic-location gives <result> for P1

    Examples:
      | under | result    |
      | yes   | violation |
      | no    | pass      |

  Scenario: An attested distance stands where the plan shows less
    Given coordinates are in ft
    And node meter has x = -2; y = 5
    And building B1 has geometry = [[0, 0], [30, 0], [30, 30], [0, 30]]
    Then point-of-delivery gives pass for house
    Given system house has delivery_distance = 8 ft
    Then point-of-delivery gives warning for house
    Given system house has delivery_distance = 2 ft
    And building B1 has node = meter; delivery_distance = 8 ft
    Then point-of-delivery gives warning for house
