- id: code-appliance-min-pressure
  paragraph: "402.6"
  title: At full load each appliance gets the least pressure that it needs
  severity: error
  for_each: appliances
  when: connected
  cases:
    - when: surely(not exists(inlet_pressure))
      outcome: review
      message: >
        The piping to {id} is not shown from its supply, so its pressure was not computed. Confirm
        that at full load it gets what its maker requires[[, {min_inlet_pressure}]].
    - when: surely(inlet_pressure <= no_pressure)
      outcome: fail
      message: At full load the piping loses all its pressure before the gas reaches {id}.
    - require: inlet_pressure >= min_inlet_pressure
  values: {no_pressure: 0 inWC}
  message: At full load {id} gets [[only {inlet_pressure:inWC}, ]]less than the {min_inlet_pressure:inWC} that it needs.
  fix: Enlarge the pipes ahead of it, or raise the pressure of its supply or regulator.
  reading: >
    Full load is the design demand, with any diversity that the design takes. Each pipe loses a share
    of the allowable drop, by its load, its length and its capacity. A regulator holds its setting,
    or passes on what reaches it if that is less. Its droop, the loss in the connector and changes
    of height are not counted.

- id: code-appliance-max-pressure
  point: appliance-max-pressure
  paragraph: "410.1"
  title: A regulator stands ahead of each appliance that is built for less than the supply pressure
  severity: error
  for_each: appliances
  when: connected
  cases:
    - when: surely(not exists(no_load_pressure))
      outcome: review
      message: >
        The piping to {id} is not shown from its supply. Confirm that it gets no more pressure than
        its maker allows[[, {max_inlet_pressure}]].
    - require: no_load_pressure <= max_inlet_pressure
  message: >
    {id} takes {max_inlet_pressure:inWC} at most, but gets {no_load_pressure:psig}
    ({no_load_pressure:inWC}) when no gas is flowing.
  fix: Put a line regulator ahead of it, set to {max_inlet_pressure:inWC} or less, and list it under stations.
  reading: >
    Friction is not counted on, since there is none as the burner lights. A regulator is taken to
    lock up at its setting.
