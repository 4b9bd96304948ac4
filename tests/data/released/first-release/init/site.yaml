# A gascheck submittal. Fill it in, then run: gascheck check site.yaml
#
# - Whatever you leave blank is unknown, and the report asks for it if a rule needs it.
# - Write each quantity with its unit: 30 in, 2'-6", 7 inWC, 60 psig, 199 MBH.
# - Each schedule shows one record. Remove the '# ' before it, and repeat it for each item.
#   A schedule left as it is counts as not submitted. If there are none, write: valves: []
# - For completion in an editor, save the output of 'gascheck schema' beside this file.
# yaml-language-server: $schema=submittal.schema.json

format: 1
crs:                                # What coordinates are in: ft, m, or an EPSG code such as
                                    # EPSG:2276.

# What the reports are headed with.
project:
  name:                             # The project's name.
  number:                           # The project or contract number.
  location:                         # The installation or site.
  revision:                         # The stage or revision of this submittal.
  designer:                         # The designer of record.

# The fuel gas.
gas:
  kind:                             # The kind of gas. Mixed is natural with manufactured; lpg is
                                    # undiluted. One of: natural, manufactured, mixed, lpg, lpg_air.
  specific_gravity:                 # Density relative to air.
  heating_value:                    # Higher heating value. In Btu/ft3, or the like.
  hydrogen_sulfide:                 # Average hydrogen sulfide content. In gr/100ft3, or the like.
  odorized:                         # The gas has its odor when it is delivered. One of: yes, no.
  base_pressure:                    # The pressure at which a cubic foot is defined. In psia, or the
                                    # like.
  base_temperature:                 # The temperature at which a cubic foot is defined. In F, or the
                                    # like.
  flowing_temperature:              # The temperature of the gas in the pipes. In F, or the like.
  atmospheric_pressure:             # The site's normal atmospheric pressure. In psia, or the like.
  viscosity:                        # Dynamic viscosity. If left out: 0.0105 cP. In cP, or the like.
  compressibility:                  # Average compressibility factor. If left out: 1.

# What the drawings and the analysis contain (TM 5-848-1 8a and 8b).
documents:
  layout_drawing:                   # A layout drawing shows the whole system. One of: yes, no.
  pipe_sizes:                       # The drawings show pipe sizes. One of: yes, no.
  main_locations:                   # The drawings show where the mains run. One of: yes, no.
  service_connections:              # Service connections are detailed. One of: yes, no.
  abandonment_details:              # The abandoning of pipe is detailed. One of: yes, no.
  valve_details:                    # Valves are shown. One of: yes, no.
  regulator_details:                # Regulators are shown. One of: yes, no.
  flow_diagram:                     # A diagram shows every connected load, flow, pressure and
                                    # regulator. One of: yes, no.
  calculations:                     # A complete set of supporting calculations is included. One of:
                                    # yes, no.

# General notes: values for whatever a record leaves out.
defaults:
#   pipes: {material: steel, schedule: 40}

# Piping at one operating pressure: a building's, or one tier of a distribution system.
systems:
#   - id:                           # A name that is unique in its schedule.
#     kind:                         # Building piping (TM 5-810-6) or a distribution system (TM
                                    # 5-848-1). One of: building, distribution.
#     supply:                       # The node or nodes held at the operating pressure. Leave it out
                                    # if stations feed the system.
#     operating_pressure:           # Normal pressure at the supply. In psig, or the like.
#     demand_factor:                # Design demand as a share of the connected load. If left out:
                                    # 100%.
#     demand_basis:                 # What justifies a demand factor under 100%.
#     cathodic_test_stations:       # How many cathodic protection test stations there are.
#     pressure_class:               # The declared pressure class. One of: low, high.
#     maop:                         # Maximum allowable operating pressure. In psig, or the like.
#     min_pressure:                 # The least pressure acceptable at each building's node. In
                                    # psig, or the like.
#     class_location:               # The class location of 49 CFR 192.5, from 1 to 4.
#     design_code:                  # The code that the system is designed to, such as ANSI B31.8 or
                                    # NFPA 58.
#     flow_equation:                # The equation for pressure loss. One of: auto, igt,
                                    # fully_turbulent, colebrook, mueller, pole, spitzglass,
                                    # weymouth. If left out: auto.
#     elevation_correction:         # Allow for the weight of the gas, from the nodes' elevations.
                                    # One of: yes, no. If left out: no.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Ends and junctions of pipes. A node that a pipe names need not be listed.
nodes:
#   - id:                           # A name that is unique in its schedule.
#     x:                            # Easting or longitude, in the submittal's crs.
#     y:                            # Northing or latitude, in the submittal's crs.
#     elevation:                    # Elevation of the pipe. In ft, or the like.
#     drip:                         # A drip is installed here. One of: yes, no.
#     gauge:                        # A pressure gauge here. One of: none, telemetering, recording.
#     stated_pressure:              # The pressure here in the designer's analysis. In psig, or the
                                    # like.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Runs of pipe or tubing, each between two nodes.
pipes:
#   - id:                           # A name that is unique in its schedule.
#     system:                       # The system that it belongs to. With one system, leave it out.
#     from:                         # The node at one end. The order of the ends says nothing about
                                    # the flow.
#     to:                           # The node at the other end.
#     role:                         # A main, or a service line to a building. One of: main,
                                    # service.
#     material:                     # What it is made of. csst is corrugated stainless steel tubing.
                                    # One of: steel, cast_iron, ductile_iron, copper, aluminum,
                                    # polyethylene, polyamide, fiberglass, csst.
#     form:                         # Rigid pipe or semirigid tubing. If left out: tubing for a CTS
                                    # size, unknown for copper and aluminum, otherwise pipe. One of:
                                    # pipe, tubing.
#     size:                         # Nominal size in inches. Metal tubing goes by outside diameter,
                                    # unless marked CTS.
#     length:                       # Length. If left out, that of its geometry. In ft, or the like.
#     schedule:                     # Wall schedule of pipe (40, 80, STD, XS), or type of copper
                                    # tube (K, L, M).
#     dr:                           # Dimension ratio of plastic pipe: outside diameter over least
                                    # wall.
#     inside_diameter:              # The bore. If left out, it comes from the size and the wall. In
                                    # in, or the like.
#     wall_thickness:               # Nominal wall. If left out, it comes from the schedule or the
                                    # DR. In in, or the like.
#     roughness:                    # Effective roughness of the bore. If left out, it comes from
                                    # the material. In in, or the like.
#     standard:                     # The product standard, such as ASTM D2513.
#     fittings_length:              # Equivalent length of its fittings. If left out: 0 ft. In ft,
                                    # or the like.
#     geometry:                     # Its route. If left out, it runs straight between its nodes. A
                                    # list of points, such as [[0, 0], [40, 0], [40, 25]], or WKT.
#     placement:                    # Where it runs. A riser is where buried pipe comes up,
                                    # outdoors. One of: buried, exterior, interior, riser.
#     joint:                        # How it is joined. One of: threaded, grooved, welded, flanged,
                                    # brazed, flared, fused, mechanical.
#     cover:                        # Least depth of cover over the top of the pipe. In in, or the
                                    # like.
#     cased:                        # It runs in a protective casing. One of: yes, no.
#     shared_trench:                # It shares a trench with another utility. One of: yes, no.
#     cathodic_protection:          # It is cathodically protected. One of: yes, no.
#     max_temperature:              # The highest temperature that the pipe will reach. In F, or the
                                    # like.
#     tracer_wire:                  # It has a tracer wire, or another means of locating it. One of:
                                    # yes, no.
#     designation:                  # The material designation code of plastic, such as PE2708 or
                                    # PE4710.
#     hydrostatic_design_basis:     # The long-term strength of a thermoplastic. In psi, or the
                                    # like.
#     hdb_temperature:              # The temperature that the hydrostatic design basis is for. In
                                    # F, or the like.
#     test_pressure:                # The pressure that it is tested to. In psig, or the like.
#     coated:                       # It has an external protective coating. One of: yes, no.
#     purged:                       # Abandoned pipe is purged of gas. One of: yes, no.
#     disconnect:                   # How abandoned pipe is cut off from the gas. One of: capped,
                                    # valve.
#     stated_flow:                  # The flow in the designer's analysis. In cfh, or the like.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Pressure regulating stations, and a building's line regulators.
stations:
#   - id:                           # A name that is unique in its schedule.
#     kind:                         # The central regulating and metering station, a district
                                    # station, or a line regulator in a building. One of: central,
                                    # district, line.
#     inlet:                        # The node on the upstream side.
#     outlet:                       # The node on the downstream side.
#     set_pressure:                 # The outlet pressure that it holds. In psig, or the like.
#     capacity:                     # The flow that it can pass at its least inlet pressure. In cfh,
                                    # or the like.
#     rated_pressure:               # The pressure that it is rated for. In psig, or the like.
#     owner:                        # Who provides it. One of: government, supplier.
#     bypass:                       # The bypass round the regulator. One of: none, regulated,
                                    # unregulated.
#     continuity_required:          # Service must never be interrupted. One of: yes, no.
#     enclosure:                    # Its enclosure. One of: none, fire_resistant, combustible.
#     ventilated:                   # The enclosure is ventilated. One of: yes, no.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Pressure relieving and limiting devices, other than the regulator itself.
devices:
#   - id:                           # A name that is unique in its schedule.
#     station:                      # The station that it protects.
#     type:                         # The kind of device. One of: spring_relief, diaphragm_relief,
                                    # weight_relief, pilot_relief, liquid_seal, monitor_regulator,
                                    # series_regulator, automatic_shutoff.
#     set_pressure:                 # The pressure at which it acts. In psig, or the like.
#     asme_certified:               # It conforms to ASME Section VIII, Division 1. One of: yes, no.
#     fails_open:                   # It opens if its pilot or control line fails. One of: yes, no.
#     manual_reset:                 # It stays closed until it is reset by hand. One of: yes, no.
#     corrosion_resistant:          # Its materials resist the atmosphere and the gas. One of: yes,
                                    # no.
#     non_sticking:                 # Its valves and seats are designed not to stick. One of: yes,
                                    # no.
#     testable:                     # It can be checked for leakage, set point and free movement.
                                    # One of: yes, no.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Line valves.
valves:
#   - id:                           # A name that is unique in its schedule.
#     pipe:                         # The pipe that it is on.
#     offset:                       # Distance along the pipe from its 'from' end. In ft, or the
                                    # like.
#     closed:                       # It is normally closed. One of: yes, no. If left out: no.
#     accessible:                   # It can be reached and worked in an emergency. One of: yes, no.
#     boxed:                        # It is in a buried box or enclosure. One of: yes, no.
#     box_isolated:                 # The box puts no load on the pipe. One of: yes, no.
#     rated_pressure:               # The pressure that it is rated for. In psig, or the like.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Odorant injection points.
odorizers:
#   - id:                           # A name that is unique in its schedule.
#     node:                         # Where odorant is injected.
#     storage_tank:                 # It has a storage tank. One of: yes, no.
#     flow_proportional:            # It injects in proportion to the flow. One of: yes, no.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Buildings, with or without gas.
buildings:
#   - id:                           # A name that is unique in its schedule.
#     node:                         # The end of its service line.
#     connected_load:               # All its appliances at full input; 0 for a building without
                                    # gas. If left out, the sum of its listed appliances. In MBH, or
                                    # the like.
#     service_regulator:            # Its service has a regulator. One of: yes, no.
#     overpressure_protection:      # Its meter and piping have relief or limiting. One of: yes, no.
#     overpressure_method:          # How a service above 60 psig is protected. two_stage has a
                                    # relief or shutoff between its regulators. One of: two_stage,
                                    # monitor, relief, shutoff, other.
#     regulator_vented:             # Its service regulator vents outdoors, screened and clear of
                                    # openings. One of: yes, no.
#     meter_capacity:               # The capacity of its meter. In cfh, or the like.
#     meter_location:               # Where its meter is. One of: outdoors, indoors.
#     meter_accessible:             # Its meter and service regulator are readily accessible. One
                                    # of: yes, no.
#     meter_protected:              # They are protected from corrosion, vehicles and other damage.
                                    # One of: yes, no.
#     meter_ventilated:             # An indoor meter is in a ventilated place. One of: yes, no.
#     meter_clearance:              # From an indoor meter to the nearest source of ignition or
                                    # heat. In ft, or the like.
#     service_valve:                # Its service has an accessible valve ahead of the regulator and
                                    # meter. One of: yes, no.
#     curb_valve:                   # Its service has a curb valve, or another that can be reached
                                    # in an emergency. One of: yes, no.
#     excess_flow_valve:            # Its service has an excess flow valve. One of: yes, no.
#     excess_flow_exception:        # Why 49 CFR 192.383(c) excuses its service from one.
#     occupied:                     # It is meant for people to occupy. One of: yes, no.
#     remote:                       # It is remote, and only qualified people enter it. One of: yes,
                                    # no.
#     geometry:                     # Its footprint. A list of points, such as [[0, 0], [40, 0],
                                    # [40, 25]], or WKT.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Other buried utilities.
utilities:
#   - id:                           # A name that is unique in its schedule.
#     kind:                         # What it carries. One of: water, sewer, storm, steam,
                                    # hot_water, power, communications.
#     cover:                        # Depth of cover over its top. In in, or the like.
#     geometry:                     # Its route. A list of points, such as [[0, 0], [40, 0], [40,
                                    # 25]], or WKT.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.

# Streets and other ground under heavy traffic.
pavements:
#   - id:                           # A name that is unique in its schedule.
#     geometry:                     # Its outline. A list of points, such as [[0, 0], [40, 0], [40,
                                    # 25]], or WKT.
#     status:                       # New work, existing work, or abandoned. One of: new, existing,
                                    # abandoned. If left out: new.
#     sheet:                        # The drawing that shows it.
#     note:                         # A remark.
