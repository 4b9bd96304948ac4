# What plan.dxf does not say, as its designer might answer the questions.
by: The designer
confirmed: [systems.kind]
gas: {kind: natural, specific_gravity: 0.60, heating_value: 1030 Btu/ft3, odorized: yes,
      base_pressure: 14.73 psia, base_temperature: 60 F, flowing_temperature: 55 F,
      atmospheric_pressure: 14.4 psia}
systems:
  - {id: gas, supply: TAP-1, operating_pressure: 30 psig, pressure_class: high, maop: 60 psig,
     min_pressure: 20 psig, design_code: ANSI B31.8}
stations: []
devices: []
odorizers: []
documents: {layout_drawing: yes, pipe_sizes: yes, main_locations: yes, service_connections: yes,
            valve_details: yes, regulator_details: yes, flow_diagram: yes, calculations: yes}
defaults:
  pipes: {cover: 30 in, dr: 11, standard: ASTM D2513, designation: PE2708, tracer_wire: yes,
          hydrostatic_design_basis: 1250 psi, shared_trench: no, test_pressure: 100 psig}
  valves: {accessible: yes, boxed: yes, box_isolated: yes, rated_pressure: 100 psig}
  buildings: {connected_load: 900 MBH, service_regulator: yes, overpressure_protection: yes,
              excess_flow_valve: yes, service_valve: yes, regulator_vented: yes,
              meter_location: outdoors, meter_accessible: yes, meter_protected: yes}
