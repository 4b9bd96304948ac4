Feature: TM 5-810-6 paragraphs 4a(1) and 9b, appliances in the open air
  The limits on unvented input and on heaters are for rooms.

  Background:
    Given the basic building
    And room patio has use = outdoors
    And appliance A1 has room = patio; type = room_heater; listing = unvented; vented = no

  Scenario: The outdoors needs no volume, and is neither closed nor anyone's quarters
    Then unvented-input does not apply
    And closed-room-heater does not apply
    And transient-room-heater does not apply
    Given appliance A1 has type = single_faucet_water_heater
    Then single-faucet-heater gives pass for A1
    And venting-required gives pass for A1

  Scenario: An opening to the outdoors adds no volume to a room
    Given appliance A1 has room = R1; input = 31 MBH
    And room R1 has open_to = patio
    Then unvented-input gives violation for R1

  Scenario: An appliance with no room is not taken to be outdoors
    Given room R1 is removed
    And appliance A1 has room = ?
    Then unvented-input gives missing for (room not stated)

  Scenario: A room with no stated use is indoors
    Given room patio has use = ?; volume = 1000 ft3
    Then unvented-input gives violation for patio

  Scenario: Piping that stays outdoors with its appliance brings no pressure in
    Given system house has operating_pressure = 15 psig
    And pipe P1 has placement = exterior
    Then occupied-building-pressure does not apply

  Scenario: Nothing is asked about the vent of an appliance in the open air
    Given appliance A1 has type = ?; listing = ?; vented = ?
    Then venting-required gives pass for A1
    And dual-listed-heater does not apply
    And vent-design does not apply
    Given appliance A1 has vented = yes
    Then vent-design gives review for house

  Scenario: A rooftop unit in no room is in the open air
    Given appliance A1 has type = rooftop_unit; room = ?; vented = ?
    Then venting-required gives pass for A1
    And unvented-input does not apply

  Scenario: The outdoors has no limit, even if the appliances are not submitted
    Given room R1 is removed
    And the appliances are not submitted
    Then unvented-input does not apply
