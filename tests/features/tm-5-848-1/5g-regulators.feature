Feature: TM 5-848-1 paragraph 5g, regulators and bypasses

  Background:
    Given the basic site

  Scenario: Systems that meet only through a station raise nothing
    Then pressure-reduction does not apply

  Scenario Outline: Systems that share a node are at one pressure, to within 1% of the higher
    Given system annex has kind = distribution; operating_pressure = <pressure>
    And pipe X1 has system = annex; from = C; to = D
    Then pressure-reduction gives <result> for C
    And it cites 5g

    Examples:
      | pressure     | result    |
      | 30 psig      | pass      |
      | 206.8427 kPa | pass      |
      | 44.7 psia    | pass      |
      | 29.7 psig    | pass      |
      | 29.699 psig  | violation |
      | 60 psig      | violation |
      | ?            | missing   |

  Scenario: A pipe round the station joins its two sides, even with its valve closed
    Given pipe X1 has system = feeder; from = in; to = out
    And valve V3 has pipe = X1; closed = yes
    Then pressure-reduction gives violation for out
    And it says "the higher is at 100 psig and the lower at 30 psig"
    And it involves feeder and post
    Given pipe X1 has status = abandoned
    Then pressure-reduction does not apply

  Scenario: A supply at another system's pipe meets that system
    Given system feeder has supply = C
    Then pressure-reduction gives violation for C

  Scenario: A building's piping meets its service through the service regulator
    Given system house has kind = building; supply = meter; operating_pressure = 7 inWC
    And pipe H1 has system = house; from = meter; to = boiler
    Then pressure-reduction does not apply

  Scenario Outline: A bypass is allowed only if it is regulated and service is imperative
    Given station CS has bypass = <bypass>; continuity_required = <imperative>
    Then regulator-bypass gives <result> for CS
    And it cites 5g

    Examples:
      | bypass      | imperative | result    |
      | none        | ?          | pass      |
      | regulated   | yes        | pass      |
      | regulated   | no         | violation |
      | unregulated | yes        | violation |
      | unregulated | ?          | violation |
      | regulated   | ?          | missing   |
      | ?           | yes        | missing   |

  Scenario: A pipe round a station is a bypass, though none is stated and its valve is closed
    Given pipe X1 has system = feeder; from = in; to = out
    And valve V3 has pipe = X1; closed = yes
    Then regulator-bypass gives violation for CS
    And it says "its bypass is stated as none and is unregulated"

  Scenario Outline: A line regulator on the site's pipe is judged by a bypass that it is said to have
    Given system house has kind = building; building = B1; operating_pressure = 7 inWC
    And station SR has kind = line; inlet = meter; outlet = header; bypass = <bypass>
    And pipe H1 has system = house; from = header; to = boiler
    Then regulator-bypass gives <result> for SR

    Examples:
      | bypass      | result    |
      | unregulated | violation |
      | none        | pass      |
      | ?           | nothing   |

  Scenario: A regulator within a building's piping is outside the manual
    Given system house has kind = building; building = B1; supply = meter; operating_pressure = 2 psig
    And pipe H1 has system = house; from = meter; to = header
    And station LR has kind = line; inlet = header; outlet = branch; bypass = unregulated
    And pipe H2 has system = house; from = branch; to = boiler
    Then regulator-bypass gives nothing for LR

  Scenario: So is a station in a design with no distribution system
    Given the basic building
    And station DS has kind = district; bypass = unregulated
    Then regulator-bypass does not apply
