- id: code-wet-gas
  paragraph: "408.2"
  title: Piping for wet gas slopes to drips
  severity: review
  for_each: systems
  when: not surely(not gas.wet)
  values: {least_fall: 0.25 in, run: 15 ft}
  message: >
    Unless the gas is dry, confirm that system {id} falls at least {least_fall} every {run} (408.1),
    with a drip at the meter's outlet and wherever liquid could collect, each easy to reach and safe
    from frost (408.3).

- id: code-sediment-trap
  paragraph: "408.4"
  point: sediment-trap
  title: Each appliance has a sediment trap, but for the kinds that are excused
  severity: error
  for_each: appliances
  let:
    is_unvented_fireplace: type == "fireplace" and not vented and not open_air
  when: type not in excused or is_unvented_fireplace
  cases:
    - when: is_unvented_fireplace
      require: sediment_trap
      outcome: review
      message: >
        {id} has no sediment trap. The code excuses gas fireplaces, but an unvented one indoors is a
        room heater, which it does not excuse. Decide which this is.
    - when: not sediment_trap and type in like_ranges
      outcome: review
      message: >
        {id} has no sediment trap. The code excuses ranges, and does not name a {type}. Decide
        whether it counts as one.
    - require: sediment_trap
  values:
    excused: [gas_light, range, dryer, dryer_type_1, dryer_type_2, fireplace, grill]
    like_ranges: [built_in_oven, built_in_top]
  message: "{id} has no sediment trap."
  fix: Add a tee with a capped nipple pointing down, after the shutoff valve and close to the inlet.
  reading: A trap that is built into the appliance counts. A grill is taken to be an outdoor grill.
