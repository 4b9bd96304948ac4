Feature: TM 5-810-6 paragraph 6, materials that the manual does not name

  Background:
    Given the basic building

  Scenario Outline: Any plastic stays outdoors
    Given pipe P1 has <pipe>
    Then plastic-location gives <result> for P1

    Examples:
      | pipe                     | result    |
      | material = pvc           | violation |
      | material = cpvc          | violation |
      | material = other_plastic | violation |

  Scenario Outline: Any plastic must conform
    Given pipe P1 has <pipe>
    Then plastic-conformance gives <result> for house

    Examples:
      | pipe                     | result |
      | material = pvc           | review |
      | material = cpvc          | review |
      | material = other_plastic | review |

  Scenario Outline: Table 1 has no wall for alloys
    Given pipe P1 has <pipe>
    Then wall-thickness gives <result> for P1

    Examples:
      | pipe                       | result |
      | material = stainless_steel | review |
      | material = brass           | review |

  Scenario Outline: Stainless steel is ferrous
    Given pipe P1 has placement = buried
    And pipe P1 has <pipe>
    Then building-cathodic-protection gives <result> for P1

    Examples:
      | pipe                                                 | result    |
      | material = stainless_steel; cathodic_protection = no | violation |

  Scenario Outline: Stainless steel needs test stations
    Given pipe P1 has placement = buried
    And pipe P1 has <pipe>
    Then building-cathodic-test-stations gives <result> for house

    Examples:
      | pipe                       | result  |
      | material = stainless_steel | missing |

  Scenario Outline: Brass is held to the limit for copper
    Given pipe P1 has <pipe>
    Then copper-hydrogen-sulfide gives <result> for P1

    Examples:
      | pipe             | result  |
      | material = brass | missing |
