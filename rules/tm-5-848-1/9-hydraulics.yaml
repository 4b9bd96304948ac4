- id: design-demand
  paragraph: 9a
  title: Design demand is at least 80% of the connected load
  severity: error
  for_each: systems
  require: demand_factor >= least_factor
  values: {least_factor: 80%}
  message: >
    System {id} is designed for {demand_factor} of its connected load; {least_factor} is required.
  fix: Size the system for at least {least_factor}.
  reading: The network is solved at 80% or more, whatever the submittal states.

- id: connected-load
  paragraph: 9a
  title: A building's stated load covers its listed appliances
  severity: warning
  for_each: buildings
  when: stated(connected_load) and exists(listed_load)
  require: as_stated(connected_load) >= listed_load
  message: >
    Building {id} states a connected load of {as_stated(connected_load)}, but its appliances come
    to {listed_load}. The network was solved for the higher figure.
  fix: State the full input of its appliances, or leave connected_load out.
  reading: Demand is reckoned from the full connected load, so diversity may not be taken here too.

- id: full-load-sections
  paragraph: 9a
  title: Services and small isolated sections are designed for their full load
  severity: error
  for_each: pipes
  when: >
    stated(stated_flow) and exists(load_beyond)
    and (role == "service" or count_beyond <= isolated_buildings)
  require: abs(stated_flow) >= load_beyond
  values: {isolated_buildings: 15}
  message: >
    {id} is designed for {abs(stated_flow)}, but as a service or a small isolated section it must
    carry its full connected load of {load_beyond}.
  fix: Size it for the full load, with no diversity.
  reading: An isolated section hangs on one pipe and serves 15 buildings or fewer that take gas.

- id: base-conditions
  paragraph: 9a
  title: Base conditions are 60 F and 14.73 psia
  severity: error
  for_each: gas
  require: >
    coldest <= base_temperature <= warmest and lowest <= base_pressure <= highest
  values: {coldest: 59.9 F, warmest: 60.1 F, lowest: 14.723 psia, highest: 14.737 psia}
  message: >
    Base conditions of 60 F and 14.73 psia are required.[[ The base temperature is
    {base_temperature}.]][[ The base pressure is {base_pressure}.]]
  fix: Restate the gas, the loads and the flows on that basis.
  reading: The metric roundings, 15.6 C and 101.6 kPa, pass.

- id: building-connected
  paragraph: 9a
  title: Live pipe and open valves join each building to a supply
  severity: error
  for_each: buildings
  cases:
    - when: takes_gas
      require: node.connected
    - when: not stated(connected_load)
      require: node.connected
      severity: warning
  message: >
    No live pipe joins building {id}, at node {node}, to a supply, so its load is in no pipe's flow.
  fix: Correct the node's name, add the missing pipe, or open the valve that cuts it off.
  reading: >
    A building that is only a footprint is asked for its node, as a warning. One with no node and
    a connected_load of 0 has no gas.

- id: delivery-pressure
  paragraph: 9e
  title: Each building gets at least the system's minimum pressure
  severity: error
  for_each: buildings
  when: exists(system) and service_node.connected
  let:
    pressure: service_node.pressure
  cases:
    - when: not exists(pressure)
      outcome: fail
      message: >
        The network cannot deliver the demand as far as building {id}.[[ The pipes that lose the
        most: {service_node.greatest_losses}.]]
    - require: pressure >= system.min_pressure
      message: >
        Building {id} gets[[ {pressure},]] less than the {system.min_pressure} that is required.[[
        The pipes that lose the most: {service_node.greatest_losses}.]]
  fix: Enlarge the pipes that lose the most, or close a loop.
  related: service_node.greatest_losses
  reading: >
    Buildings draw their design demand, or their full load in services and in isolated areas of 15
    buildings or fewer. A station whose inlet is under its set pressure passes on only what it gets.

- id: flow-law
  paragraph: 9e(4)
  title: The flow equation suits the regime
  severity: warning
  for_each: systems
  when: contradicted(flow_equation)
  outcome: fail
  message: >
    System {id} is calculated by {as_stated(flow_equation)}, which loses {greatest_drop}, but it has
    flow for which figure 1 calls for {implied(flow_equation)}, which loses
    {greatest_drop_by_regime}. Its pressures were judged by the greater loss.
  fix: Leave flow_equation out, so that each pipe takes the law of its own regime.
  reading: >
    IGT and Mueller hold under the curve of figure 1, and the rough pipe law and Weymouth above it.

- id: stated-pressures
  paragraph: 9e(5)
  title: The designer's pressures agree with the computed ones
  severity: warning
  for_each: nodes
  when: stated(stated_pressure)
  cases:
    - when: not exists(pressure)
      outcome: fail
      message: The analysis gives {stated_pressure} at {id}, but at design demand no gas gets there.
    - require: >
        abs(stated_pressure - pressure)
        <= max(most_of_drop * pressure_drop, most_of_pressure * pressure)
      message: The analysis gives {stated_pressure} at {id}; the computed pressure is {pressure}.
  values: {most_of_drop: 10%, most_of_pressure: 0.1%}
  fix: Compare the loads, bores and flow equation with those of the analysis.
  reading: They agree within 10% of the drop, or 0.1% of the pressure if that is more.

- id: typical-flow
  paragraph: table 1
  title: Flows are within the typical maximum for the size
  severity: warning
  for_each: pipes
  let:
    typical: lookup(typical_maximum, size)
  when: >
    zone.pressure <= table_pressure and exists(typical)
    and (stated(size) or abs(flow) > smallest_maximum)
  require: abs(flow) <= typical
  values:
    table_pressure: 60 psig
    smallest_maximum: 17400 cfh
    typical_maximum: {2 in: 17400 cfh, 3 in: 43500 cfh, 4 in: 81100 cfh, 6 in: 163000 cfh, 10 in: 555600 cfh}
  message: "{id} carries {abs(flow)}; the typical maximum for {size} pipe is {typical}."
  fix: Consider a larger size.
  reading: The table has five sizes, and other sizes are not judged.
