- id: code-venting
  paragraph: 501.2, 501.8
  point: venting
  title: Every appliance vents outdoors, but for the kinds that are excused
  severity: error
  for_each: appliances
  cases:
    - {when: open_air or surely(vented), outcome: pass}
    - {paragraph: "501.8", when: type in excused, outcome: pass}
    - paragraph: "501.8"
      when: type == "dryer_type_1" or (type == "dryer" and residential)
      require: vented
      outcome: review
      message: "{id} is a type 1 dryer with no vent. It needs none only if it is exhausted outdoors: confirm that it is."
      fix: Show its exhaust duct to the outdoors.
    - when: type in excused_if_listed
      require: vented or listing in unvented_listings
      message: "{id} ({type}) is not vented, and is not listed for unvented use."
    - when: type in not_in_dwellings and not surely(listing == "vented")
      require: vented
      outcome: review
      message: >
        {id} ({type}) is not vented. The code for dwellings does not excuse it. Confirm that the
        code in force for this occupancy does.
    - require: vented
  message: "{id} ({type}) is not vented, and is of no kind that is excused."
  fix: Vent it to the outdoors.
  values:
    excused: [range, hot_plate, laundry_stove, refrigerator, counter_appliance]
    excused_if_listed: [built_in_oven, built_in_top, room_heater, fireplace]
    unvented_listings: [unvented, either]
    not_in_dwellings:
      [food_service, makeup_air_unit, infrared_heater, laboratory_burner, gas_light, sterilizer, other]
  reading: >
    A fireplace that is listed for unvented use is a room heater. A residential dryer is type 1.
    Commercial and special equipment, on which a code for dwellings is silent, goes to the reviewer.

- id: code-unvented-input
  paragraph: "501.8"
  point: unvented-input
  title: Unvented appliances burn at most 20 Btu/h for each ft3 of room
  severity: error
  for_each: rooms
  let:
    heated: any(a.type in heaters and not a.vented for a in appliances)
    counted: unvented(exhausted) if heated else unvented(exempt)
    unvented_input: sum(a.input for a in counted)
    lent: >
      sum(max(0, n.spare_input(most_rate, exhausted) if heated else n.spare_input(most_rate, exempt))
          for n in adjoining)
    allowed: most_rate * volume + lent
    rivals_need: >
      sum(max(0, -m.spare_input(most_rate, exempt)) for m in rooms
          if m != this and any(n in m.adjoining for n in adjoining))
  when: not outdoors and count(counted) > 0
  cases:
    - {paragraph: "621.5", when: heated and unvented_input > allowed, outcome: fail}
    - {when: unvented_input > allowed, outcome: fail}
    - require: unvented_input <= most_rate * volume or unvented_input <= allowed - rivals_need
      outcome: review
      message: >
        {id} passes only by the volume of {adjoining}, on which other rooms lean too. Decide whether
        there is enough for all.
  message: >
    {id} holds {unvented_input:Btu/h} of unvented input in {volume}. At {most_rate} it may hold
    {allowed:Btu/h}, counting any room open to it.
  fix: Vent appliances that burn {unvented_input - allowed:Btu/h} between them.
  related: counted
  values:
    most_rate: 20 Btu/h/ft3
    heaters: [room_heater, fireplace]
    exhausted: [dryer_type_1, dryer]
    exempt: [range, built_in_oven, built_in_top, hot_plate, laundry_stove, dryer_type_1, dryer]
  reading: >
    501.8 leaves out cooking and laundry appliances. With an unvented heater in the room, 621.5
    counts them all but dryers, which exhaust outdoors. A lender keeps what its own appliances need.

- id: code-vent-design
  paragraph: 501.3 to 501.7, 501.9 to 501.15
  title: Chimneys and vents are built and sized to the code
  severity: review
  for_each: systems
  when: any(surely(a.vented) and not a.open_air for a in appliances)
  message: >
    Confirm the type, size, lining, connections and termination of the vents and chimneys on system
    {id}, and that any existing one is inspected and resized. None of that is checked here.
