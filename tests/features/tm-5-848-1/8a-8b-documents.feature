Feature: TM 5-848-1 paragraphs 8a and 8b, plans, abandonment and the analysis

  Background:
    Given the basic site

  Scenario Outline: The plans and the analysis hold each listed item
    Given pipe old has system = post; status = abandoned
    Then <rule> gives pass for documents
    Given the documents have <item> = no
    Then <rule> gives violation for documents
    And it cites <paragraph>
    And it says ": <words>."
    Given the documents have <item> = ?
    Then <rule> gives missing for documents
    And it asks for <item>

    Examples:
      | item                | words                  | rule              | paragraph |
      | layout_drawing      | layout drawing         | plan-contents     | 8a        |
      | pipe_sizes          | pipe sizes             | plan-contents     | 8a        |
      | main_locations      | main locations         | plan-contents     | 8a        |
      | service_connections | service connections    | plan-contents     | 8a        |
      | abandonment_details | details of abandonment | plan-contents     | 8a        |
      | valve_details       | details of valves      | plan-contents     | 8a        |
      | regulator_details   | details of regulators  | plan-contents     | 8a        |
      | flow_diagram        | flow diagram           | analysis-contents | 8b        |
      | calculations        | calculations           | analysis-contents | 8b        |

  Scenario: What the design has none of needs no detail
    Given the documents have abandonment_details = no; valve_details = no; regulator_details = no
    And there are no valves
    And there are no devices
    And there are no stations
    And building B1 has service_regulator = no
    And building shed has connected_load = 0 MBH
    Then plan-contents gives pass for documents

  Scenario: A station, or a service regulator, calls for regulator details
    Given the documents have regulator_details = no
    And building B1 has service_regulator = no
    Then plan-contents gives violation for documents
    Given there are no devices
    And there are no stations
    And building B1 has service_regulator = yes
    Then plan-contents gives violation for documents

  Scenario Outline: Abandoned pipe is physically disconnected
    Given pipe M4 has status = abandoned; disconnect = <disconnect>
    Then abandonment gives <result> for M4
    And it cites 8a
    And abandonment gives nothing for M3

    Examples:
      | disconnect | result    |
      | capped     | pass      |
      | valve      | violation |
      | ?          | missing   |

  Scenario: So is the pipe of a system that is abandoned whole, though no other is left
    Given every system has status = abandoned
    And pipe F1 has disconnect = valve
    Then abandonment gives violation for F1

  Scenario: Abandoned pipe takes the only system
    Given system feeder is removed
    And pipe F1 has system = post
    And pipe old has status = abandoned; disconnect = valve
    Then abandonment gives violation for old

  Scenario: A building's abandoned pipe is outside the manual
    Given the basic building
    And system annex has kind = building
    And pipe old has status = abandoned; disconnect = valve
    And pipe older has system = house; status = abandoned; disconnect = valve
    Then abandonment does not apply

  Scenario Outline: The analysis states each figure of the gas, and a blank is asked for
    Then gas-data gives pass for gas
    Given the gas has <field> = ?
    Then gas-data gives missing for gas
    And it cites 8b
    And it asks for <field>

    Examples:
      | field                |
      | specific_gravity     |
      | heating_value        |
      | base_pressure        |
      | base_temperature     |
      | flowing_temperature  |
      | atmospheric_pressure |
