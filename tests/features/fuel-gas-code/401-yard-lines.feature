Feature: Fuel Gas Code 401.1, the customer's piping on the site

  Background:
    Given the basic building

  Scenario: Shallow plastic, as a yard line
    Given system house has kind = distribution; customer_piping = yes
    And pipe P1 has material = PE; placement = buried; cover = 8 in; tracer_wire = no; test_pressure = 1 psi; under_building = yes; cased = no
    Then code-cover gives violation for P1
    And code-tracer gives violation for P1
    And code-test-pressure gives violation for P1
    And code-test-duration gives missing for P1
    And code-test-medium gives missing for P1
    And code-under-building gives violation for P1
    And code-plastic-location gives violation for P1
    And code-plastic-pressure gives pass for P1
    And code-material gives pass for P1
    And code-material-standard gives missing for P1
    And code-joints gives violation for P1
    And code-yard-line gives review for house
    And code-underground-work gives review for house
    And code-installation gives review for house
    And code-test-procedure gives review for house

  Scenario: Shallow plastic, as the supplier's
    Given system house has kind = distribution; customer_piping = no; building = ?
    And there are no appliances
    And pipe P1 has material = PE; placement = buried; cover = 8 in; tracer_wire = no; test_pressure = 1 psi; under_building = yes; cased = no
    Then code-cover does not apply
    And code-tracer does not apply
    And code-test-pressure does not apply
    And code-test-duration does not apply
    And code-test-medium does not apply
    And code-under-building does not apply
    And code-plastic-location does not apply
    And code-plastic-pressure does not apply
    And code-material does not apply
    And code-material-standard does not apply
    And code-joints does not apply
    And code-yard-line does not apply
    And code-underground-work does not apply
    And code-installation does not apply
    And code-test-procedure does not apply

  Scenario: Bare steel, as a yard line
    Given system house has kind = distribution; customer_piping = yes
    And pipe P1 has placement = buried; used_as_electrode = yes
    Then code-grounding-electrode gives violation for P1
    And code-corrosion gives missing for P1
    And code-steel-wall gives pass for P1

  Scenario: Bare steel, as the supplier's
    Given system house has kind = distribution; customer_piping = no; building = ?
    And there are no appliances
    And pipe P1 has placement = buried; used_as_electrode = yes
    Then code-grounding-electrode does not apply
    And code-corrosion does not apply
    And code-steel-wall does not apply

  Scenario: Copper outdoors, as a yard line
    Given system house has kind = distribution; customer_piping = yes
    And pipe P1 has material = copper; form = tubing; schedule = L; size = 1/2; placement = exterior
    And the gas has kind = lpg; specific_gravity = 1.5; heating_value = 2500 Btu/ft3
    Then code-copper-type gives pass for P1
    And code-copper-sulfur gives missing for P1
    And code-outdoor-height gives missing for P1
    And code-supports gives missing for P1
    And code-cold-lpg gives review for house

  Scenario: Copper outdoors, as the supplier's
    Given system house has kind = distribution; customer_piping = no; building = ?
    And there are no appliances
    And pipe P1 has material = copper; form = tubing; schedule = L; size = 1/2; placement = exterior
    And the gas has kind = lpg; specific_gravity = 1.5; heating_value = 2500 Btu/ft3
    Then code-copper-type does not apply
    And code-copper-sulfur does not apply
    And code-outdoor-height does not apply
    And code-supports does not apply
    And code-cold-lpg does not apply

  Scenario: CSST indoors, as a yard line
    Given the basic site
    And system post has customer_piping = yes
    And pipe S1 has material = csst; placement = interior; size = 1; dr = ?; standard = ?; cover = ?
    Then code-bonding gives missing for S1
    And code-bonding-jumper-size gives missing for S1
    And code-bonding-jumper-length gives missing for S1
    And code-prohibited-location gives missing for S1
    And code-concealed-fittings gives missing for S1
    And code-shield-plates gives missing for S1
    And code-indoor-pressure gives missing for post

  Scenario: CSST indoors, as the supplier's
    Given the basic site
    And system post has customer_piping = no
    And pipe S1 has material = csst; placement = interior; size = 1; dr = ?; standard = ?; cover = ?
    Then code-bonding does not apply
    And code-bonding-jumper-size does not apply
    And code-bonding-jumper-length does not apply
    And code-prohibited-location does not apply
    And code-concealed-fittings does not apply
    And code-shield-plates does not apply
    And code-indoor-pressure does not apply

  Scenario: A site system is asked whose it is
    Given the basic site
    Then code-yard-line gives missing for post
    And it asks for customer_piping

  Scenario: Building piping gets the checklists, and is no site system
    Then code-installation gives review for house
    And code-test-procedure gives review for house
    And code-yard-line does not apply

  Scenario Outline: Site piping that draws on the building's is the customer's, whatever it says
    Given system yard has kind = distribution; customer_piping = no; supply = <supply>
    And pipe P1 has system = house
    And pipe Y1 has system = yard; from = <start>; to = grill; material = PE; placement = buried; cover = 8 in
    Then code-cover gives <result> for Y1

    Examples:
      | supply | start  | result    |
      | outlet | outlet | violation |
      | ?      | outlet | violation |
      | street | street | nothing   |
