- id: code-unvented-heater
  paragraph: 621.2, 621.3, 621.6
  title: An unvented heater is at most 40,000 Btu/h, senses oxygen, and is no dwelling's only heat
  severity: error
  for_each: appliances
  when: type in heaters and not vented and not open_air
  cases:
    - paragraph: "621.3"
      when: surely(input > most_input)
      outcome: fail
      message: "{id} is an unvented heater of {input:Btu/h}. The most allowed is {most_input}."
    - paragraph: "621.6"
      when: surely(not oxygen_depletion_sensor)
      outcome: fail
      message: "{id} is an unvented heater with no oxygen-depletion shutoff."
    - paragraph: "621.2"
      when: surely(sole_heat)
      outcome: fail
      message: "{id} is an unvented heater, and such heaters are its dwelling's only heat."
    - require: input <= most_input and oxygen_depletion_sensor and not sole_heat
  fix: Use a vented heater.
  values: {heaters: [room_heater, fireplace], most_input: 40000 Btu/h}

- id: code-unvented-heater-listing
  paragraph: 621.1, 621.7, 621.7.1
  title: An unvented heater, and any fireplace that holds it, is listed for that use
  severity: review
  for_each: appliances
  when: type in heaters and not vented and not open_air
  message: >
    Confirm that {id} is listed to ANSI Z21.11.2, and that any factory-built fireplace (UL 127) or
    ventless firebox (ANSI Z21.91) that holds it is listed for an unvented heater.
  values: {heaters: [room_heater, fireplace]}
