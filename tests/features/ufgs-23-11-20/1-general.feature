Feature: UFGS 23 11 20 Part 1, scope and checklists

  Scenario Outline: Natural gas to 5 psi, and LPG to 20
    Given the basic building
    And the gas has kind = <gas>; specific_gravity = ?; heating_value = ?
    And system house has operating_pressure = <pressure>; allowable_drop = ?
    Then facility-pressure gives <result> for house

    Examples:
      | gas     | pressure   | result  |
      | natural | 5 psig     | pass    |
      | natural | 7 inWC     | pass    |
      | natural | 5.01 psig  | warning |
      | lpg     | 20 psig    | pass    |
      | lpg     | 11 inWC    | pass    |
      | lpg     | 20.01 psig | warning |
      | lpg_air | 7 inWC     | review  |

  Scenario: What the section leaves to NFPA 54 is put to the reviewer
    Given the basic building
    Then facility-national-code gives review for house
    And it says "no sizing of its own"
    And facility-site-piping does not apply

  Scenario: Site piping beside a building is said not to be sized
    Given the basic site
    And system house has kind = building; building = B1; supply = meter; operating_pressure = 7 inWC
    Then facility-site-piping gives review for post
    And facility-site-piping gives nothing for house

  Scenario: A site alone is not checked at all
    Given the basic site
    And pipe S1 has material = steel; dr = ?; standard = ?
    Then facility-site-piping does not apply
    And facility-service-cover does not apply
    And facility-steel-service does not apply

  Scenario: A checklist comes once for each point of delivery
    Given the basic building
    And system house has operating_pressure = 2 psig; allowable_drop = 1 psi
    And system low has kind = building; building = B1; operating_pressure = 7 inWC; allowable_drop = 0.5 inWC
    And pipe P1 has system = house; to = in
    And pipe P2 has system = low; from = out; to = outlet; material = steel; size = 1; length = 10 ft
    And station LR has kind = line; inlet = in; outlet = out
    And the gas has kind = lpg
    Then facility-submittals gives review for house
    And facility-submittals gives nothing for low
    And facility-products gives review for house
    And facility-products gives nothing for low
    And facility-workmanship gives review for house
    And facility-workmanship gives nothing for low
    And facility-service-details gives review for house
    And facility-service-details gives nothing for low
    And facility-lpg gives review for house
    And facility-lpg gives nothing for low
    And facility-seismic-valve gives review for house
    And facility-seismic-valve gives nothing for low
    And facility-automatic-shutoff gives review for house
    And facility-automatic-shutoff gives nothing for low
    And facility-main-shutoff gives nothing for low
    Given building B1 has curb_valve = no
    Then facility-service-faults gives review for house
    And facility-service-faults gives nothing for low

  Scenario: Natural gas has no LPG checklist
    Given the basic building
    Then facility-lpg does not apply
