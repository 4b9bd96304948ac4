# The questions, and the words for each field. A field that is not here goes by its help text.
# Under a schedule, `list` is the prompt for the schedule itself, when it was not submitted.
topics:
  job:
    text: What is the system, and what pressures is it designed for?
    systems:
      list: Piping systems
      kind: Building piping, or site distribution
      supply: Point where the gas enters (meter or tie-in)
      operating_pressure: Normal supply pressure
      demand_factor: Design demand, as a share of the connected load
      demand_basis: Justification for the diversity taken
      building: Building served
      stated_longest_run: Longest run
      allowable_drop: Allowable pressure drop
      sizing_method: Sizing method
      apply_gravity_factor: Does the authority require the gravity factor?
      seismic_valve: Is there an earthquake shutoff valve, or an excess flow valve in its place?
      automatic_shutoff: Is there an automatic shutoff or excess flow valve after the meter, or on each branch?
      design_pressure: Design pressure of the piping
      design_temperature_min: Lowest design temperature
      design_temperature_max: Highest design temperature
      pressure_class: Low- or high-pressure system
      maop: Maximum allowable operating pressure
      min_pressure: Least pressure acceptable at a building
      customer_piping: "If site piping: is it the customer's, downstream of the point of delivery?"
      class_location: Class location, 1 to 4
      design_code: Design code, such as ANSI B31.8
      flow_equation: Flow equation
      elevation_correction: Is elevation allowed for in the pressures?
  layers:
    text: Can the layers that were not read be left out of the review?
    drawings:
      list: Sheets of the drawing set
      file: PDF file that holds the sheet
      page: Page of the sheet in its file
      scale: Scale of the sheet as printed, which must agree with its known dimension
      check_mark: Two ends of a known dimension on the sheet
      check_length: True length of that dimension
      trace_confirmed: Does the trace still match this sheet?
    unread_layers:
      list: Layers that were not read
      irrelevant: Is it free of gas piping, buildings, pavements and other utilities?
  gas:
    text: What gas is supplied?
    gas:
      kind: Kind of gas
      specific_gravity: Specific gravity
      heating_value: Heating value
      hydrogen_sulfide: Hydrogen sulfide content
      odorized: Is it odorized as delivered?
      base_pressure: Base pressure
      base_temperature: Base temperature
      flowing_temperature: Temperature of the flowing gas
      atmospheric_pressure: Atmospheric pressure at the site
      viscosity: Viscosity
      compressibility: Compressibility factor
      wet: Is the gas wet, so that liquid can condense in the piping?
  piping:
    text: What is the pipe, and how is it joined?
    pipes:
      list: Pipes
      system: System that it belongs to
      from: Where it starts
      to: Where it ends
      role: Main or service line
      material: Material
      form: Rigid pipe or tubing
      size: Nominal size
      length: Length
      schedule: "If metal: wall schedule or tube type"
      dr: "If plastic: dimension ratio (SDR)"
      inside_diameter: Inside diameter
      wall_thickness: Wall thickness
      roughness: Roughness of the bore
      standard: Product standard, such as ASTM D2513
      capacity_table: "If corrugated: maker's table that sizes it"
      stated_demand: Load that the designer sized it for
      stated_length: Run that the designer sized it for
      vertical_length: Rises and drops that the plan does not show
      fittings_length: Equivalent length of fittings
      joint: Type of joint
      designation: "If plastic: material designation, such as PE2708"
      hydrostatic_design_basis: "If plastic: hydrostatic design basis"
      hdb_temperature: "If plastic: temperature of that design basis"
      yield_strength: "If steel: specified minimum yield strength (24,000 psi if the grade is unknown)"
      seam: "If steel: seamless, or the type of seam, such as ERW (other, if it cannot be told)"
      max_temperature: Highest temperature that it will reach
      test_pressure: Test pressure
      test_duration: How long the test pressure is held
      test_medium: What it is tested with, such as air
      stated_flow: Flow in the designer's analysis
    capacities:
      list: Maker's capacity tables for corrugated tubing
      table: Name of the maker's table
      size: Tubing size
      length: Tabulated length
      capacity: Tabulated capacity
      drop: Pressure drop of the table
      inlet_pressure: Supply pressure of the table
      specific_gravity: Gas gravity of the table
  laying:
    text: How is the pipe installed and protected?
    pipes:
      placement: Indoors, outdoors, buried or a riser
      cover: "If buried: least depth of cover"
      cased: "If buried: is it in a casing?"
      cathodic_protection: "If buried metal: is it cathodically protected?"
      coated: "If buried metal: is it coated?"
      tracer_wire: "If buried plastic: has it a tracer wire?"
      concealed: "If indoors: is it concealed in a wall, floor or ceiling?"
      concealed_unions: "If concealed: are any unions, bushings, or flare or compression fittings hidden?"
      shield_plates: "If concealed and not steel: is it shielded from nails wherever it is near the face of framing?"
      passes_through: Duct, chute, chimney, shaft, solid wall or floor, or foundation below grade that it runs in, or none
      ventilated_chase: "If indoors above 5 psig: is it in a ventilated chase?"
      height_above_surface: "If outdoors: height above the ground or roof"
      support_spacing: "If above ground: greatest spacing of hangers or supports"
      vertical: "If supports are far apart: is the run vertical?"
      tracer_wire_awg: "If it has a tracer wire: its gauge (AWG)"
      bonded: "If above ground: is it electrically bonded?"
      arc_resistant: "If corrugated: has it a listed arc-resistant jacket?"
      bonding_jumper_awg: "If corrugated and not arc-resistant: gauge of the bonding jumper (AWG copper)"
      bonding_jumper_length: "If corrugated and not arc-resistant: length of the bonding jumper"
      used_as_electrode: "If buried metal: is it used as a grounding electrode?"
      purged: Is the abandoned pipe purged?
      disconnect: How the abandoned pipe is cut off
    systems:
      cathodic_test_stations: "If there is buried metal: number of cathodic test stations"
    nodes:
      list: Junctions
      elevation: "If manufactured or mixed gas: elevation of the pipe"
      drip: "If manufactured or mixed gas: is there a drip?"
      gauge: "If district stations feed it: pressure gauge"
      stated_pressure: Pressure in the designer's analysis
  route:
    text: Where does the piping lie in relation to buildings and the ground around them?
    systems:
      delivery_distance: Distance from the meter to the building line
    pipes:
      under_building: Does it pass under a building?
      under_paving: Does it pass under a street or other heavy traffic?
      near_heat: Does it come within 10 ft of a steam, hot-water or power line?
      shared_trench: Does it share a trench with another utility?
      beside_utility: Does it run within 2 ft of another utility for over 10 ft?
      below_utility: Does it cross another utility at or below that utility's depth?
      geometry: Route on the plan
    nodes:
      x: Easting
      y: Northing
    buildings:
      geometry: Footprint on the plan
      delivery_distance: Distance from the end of the service to the building line
    utilities:
      list: Other buried utilities
      kind: What the utility carries
      cover: Cover over the utility
      geometry: Route of the utility on the plan
    pavements:
      list: Streets and paving
      geometry: Outline of the paving on the plan
  regulators:
    text: What regulators, relief and odorizing does the work include?
    stations:
      list: Regulator stations or line regulators
      kind: Kind of regulator station
      inlet: Its upstream point
      outlet: Its downstream point
      set_pressure: Outlet set pressure
      capacity: Capacity at least inlet pressure
      rated_pressure: Pressure rating
      owner: Who provides it
      bypass: Bypass
      continuity_required: Must service never be interrupted?
      enclosure: Enclosure
      ventilated: "If enclosed: is it ventilated?"
      isolation_valves: Has the regulator a valve on each side?
      standard: Standard of the regulator, such as ANSI Z21.80
      location: Regulator indoors or outdoors
      vent: "If indoors: does it vent outdoors, through a vent limiter, or into the building?"
      shutoff_valve: Is there a shutoff valve just ahead of the regulator?
    devices:
      list: "If there are stations: relief or pressure-limiting devices"
      station: Station that the device protects
      type: Kind of device
      set_pressure: Pressure at which the device acts
      asme_certified: Is it certified to ASME Section VIII?
      fails_open: Does it open if its pilot line fails?
      manual_reset: Must it be reset by hand?
      corrosion_resistant: Is it corrosion resistant?
      non_sticking: Is it designed not to stick?
      testable: Can it be tested?
    odorizers:
      list: "If the gas is not odorized: odorizers"
      node: Where odorant is injected
      storage_tank: Has the odorizer a storage tank?
      flow_proportional: Does it inject in proportion to flow?
  valves:
    text: How are the line valves installed?
    valves:
      list: Line valves
      pipe: Pipe that it is on
      offset: Distance from the start of that pipe
      closed: Is it normally closed?
      accessible: Can it be reached in an emergency?
      boxed: Is it in a valve box?
      box_isolated: "If boxed: does the box keep its load off the pipe?"
      rated_pressure: Pressure rating
  buildings:
    text: How is each building used and served?
    buildings:
      list: Buildings
      node: Where its service line ends
      connected_load: Connected load, or none if it has no gas
      service_regulator: Has it a service regulator?
      overpressure_protection: Has it overpressure protection?
      overpressure_method: "If served above 60 psig: how it is protected"
      regulator_vented: Does the regulator vent outdoors, screened and clear of openings?
      meter_location: Meter indoors or outdoors
      meter_accessible: Are the meter and regulator readily accessible?
      meter_protected: Are they protected from corrosion and vehicles?
      meter_ventilated: "If the meter is indoors: is the place ventilated?"
      meter_clearance: "If the meter is indoors: distance to a source of ignition"
      service_valve: Is there an accessible valve ahead of the regulator and meter?
      excess_flow_valve: Is there an excess flow valve?
      meter_capacity: "If it has no excess flow valve: meter capacity"
      curb_valve: "If it has no excess flow valve: is there a curb valve?"
      excess_flow_exception: "If it has no excess flow valve: the exception claimed"
      occupied: Is it occupied?
      remote: Is it remote, and entered only by qualified people?
  appliances:
    text: What is each appliance, and where is it?
    appliances:
      list: Gas appliances
      node: Outlet that it is connected to
      room: Room that it is in
      type: Kind of appliance
      description: What it is, in words
      input: Input rating
      residential: Is it a residential appliance?
      min_inlet_pressure: Least inlet pressure that its maker allows
      max_inlet_pressure: Highest inlet pressure that its maker allows
      inlet_size: Size of its gas inlet
  connectors:
    text: How is each appliance connected?
    appliances:
      connector: Rigid pipe or a flexible connector
      shutoff_valve: Has it an accessible shutoff valve?
      coupling: Has it a union or coupling?
      movable: "If flexible: is the appliance movable, as on casters?"
      mounting_height: "If flexible: height of the appliance above the floor"
      connector_length: "If flexible: length of the connector"
      connector_standard: "If flexible: standard of the connector"
      connector_through_cabinet: "If flexible: does it pass through a cabinet?"
      exposed_to_abuse: "If flexible: is it open to physical abuse?"
      sediment_trap: Has it a sediment trap (dirt leg) after its valve, or built in?
      shutoff_location: Where its shutoff valve is
      shutoff_distance: Greatest distance from the appliance to its shutoff valve
      connector_protected: "If through a cabinet: does a grommet or sleeve protect it there?"
      connector_through_wall: "If flexible: is it in or through a wall, floor, partition or ceiling?"
  venting:
    text: How is each appliance vented?
    appliances:
      vented: Are its flue gases taken outdoors?
      listing: "If unvented: the use that it is listed for"
      draft_hood: "If unvented: does it come with a draft hood?"
      conversion_burner: "If unvented: has it a conversion burner?"
      flue_collar: "If unvented: has it a flue collar?"
      safety_shutoff: Has it a safety shutoff device?
  rooms:
    text: What are the rooms that hold appliances?
    rooms:
      list: Rooms
      building: Building that it is in
      use: Use of the room
      volume: "If indoors, with an unvented appliance: volume"
      transient: Is it used by transients?
      occupied: Is the room occupied?
      normally_closed: Is it normally kept closed?
      locked: Is it locked to all but qualified people?
      open_to: Rooms that it is permanently open to
      special_use: "Is it a garage, hazardous location, storage closet, toilet room, surgical room or roof, or ordinary?"
      opens_into: "Does it open only into a bedroom, bathroom, toilet room, storage closet or surgical room, or into a garage? If not, other"
      self_closing_door: "If off a bedroom or bathroom: is it for appliances alone, with a solid, weather-stripped, self-closing door?"
      dryer_opening_area: "If a bathroom with a dryer: area of its permanent opening to a hall or the like, or none"
  combustion_air:
    text: How does each room get air for combustion?
    rooms:
      combustion_air: "Source of combustion air: indoor (no outdoor openings), two openings, one opening, mechanical or engineered"
      air_changes: "If known: infiltration, in air changes an hour"
      air_from: "Rooms that lend it air through grilles"
      air_from_other_story: "If through indoor grilles: are those rooms on another story?"
      indoor_opening_area: "If through indoor grilles: free area of the smaller of the two, or between stories, of all"
      air_duct: "If outdoor openings: direct, or by vertical or horizontal ducts?"
      opening_free_area: "If outdoor openings: net free area of the smaller"
      opening_gross_area: "If the free area is not known: gross area of the opening"
      louver: "If the free area is not known: wood or metal louver, or open?"
      opening_from_top: "If air openings: from the ceiling to the upper one"
      opening_from_bottom: "If two air openings: from the floor to the lower one"
      opening_least_dimension: "If air openings: shortest side or diameter"
      vent_connector_area: "If one outdoor opening: total cross section of the vent connectors"
      air_supply: "If mechanical: outdoor air supplied for combustion alone"
      air_interlock: "If mechanical: is each appliance interlocked with the fan?"
    appliances:
      direct_vent: "Is it direct-vent (sealed combustion)?"
      fan_assisted: "If infiltration is known: is it fan-assisted?"
      air_per_maker: "If power-burner, or not natural-draft or Category I: is air supplied as its maker directs?"
      makeup_air: "If a domestic dryer: is it given makeup air?"
  placing:
    text: How are unvented heaters, and appliances in garages or outdoors, installed?
    appliances:
      wall_mounted: "If an unvented heater in a bedroom or bathroom: is it wall-mounted?"
      oxygen_depletion_sensor: "If an unvented heater: has it an oxygen-depletion shutoff?"
      sole_heat: "If an unvented heater: are such heaters a dwelling's only heat?"
      ignition_height: "If in a garage: height of its lowest source of ignition"
      vapor_ignition_resistant: "If in a garage: is it listed as flammable-vapor-ignition resistant?"
      vehicle_protection: "If in a garage: is it protected from vehicles?"
      pad_height: "If outdoors at grade: height of its pad above the ground, or none"
  documents:
    text: What do the drawings and calculations include?
    documents:
      layout_drawing: A layout of the whole system?
      pipe_sizes: Pipe sizes?
      main_locations: Locations of the mains?
      service_connections: Details of service connections?
      abandonment_details: Details of abandoned pipe?
      valve_details: Valves?
      regulator_details: Regulators?
      flow_diagram: A diagram of loads, flows and pressures?
      calculations: Complete calculations?
  other:
    text: What else do the criteria need to know?
    project:
      name: Project name
      number: Project number
      location: Installation or site
      revision: Revision
      designer: Designer of record
    any:
      id: Tag
      status: New, existing or abandoned
      sheet: Drawing that shows it
      mark: Where that drawing shows it
      drafted_from: Where on the plans it was drafted from
      note: Remark

# These differ from one element to the next, so each element gets a line of its own.
each: [pipes.from, pipes.to, pipes.size, pipes.length, nodes.x, nodes.y, valves.pipe, rooms.use,
       rooms.volume, buildings.node, buildings.connected_load, appliances.node, appliances.room,
       appliances.type, appliances.input, unread_layers.irrelevant]

# What the rules will need once a field is answered, though they cannot tell so yet.
then:
  pipes.material: [pipes.schedule, pipes.joint]
  valves.boxed: [valves.box_isolated]
  systems.supply: [systems.allowable_drop, systems.min_pressure, buildings.connected_load]
  systems.building: [buildings.remote]
  appliances.room: [rooms.use, rooms.locked]
  rooms.volume: [rooms.open_to]
  gas.base_pressure: [gas.atmospheric_pressure]

# The fields that decide each "If". A prompt shows it only if every check that wants the answer
# also wants one of these.
conditions:
  site piping: [systems.kind]
  metal: &material [pipes.material]
  plastic: *material
  steel: *material
  corrugated: *material
  corrugated and not arc-resistant: [pipes.material, pipes.arc_resistant]
  buried: &placement [pipes.placement]
  outdoors: *placement
  above ground: *placement
  indoors: [pipes.placement, stations.location]
  buried metal: &both [pipes.placement, pipes.material]
  buried plastic: *both
  there is buried metal: *both
  concealed: [pipes.placement, pipes.concealed]
  concealed and not steel: [pipes.placement, pipes.concealed, pipes.material]
  indoors above 5 psig: [pipes.placement, systems.operating_pressure, stations.set_pressure]
  supports are far apart: [pipes.support_spacing]
  it has a tracer wire: [pipes.tracer_wire]
  manufactured or mixed gas: [gas.kind]
  district stations feed it: [stations, stations.kind]
  there are stations: [stations]
  enclosed: [stations.enclosure]
  the gas is not odorized: [gas.odorized]
  boxed: [valves.boxed]
  served above 60 psig: [systems.maop, systems.operating_pressure]
  the meter is indoors: [buildings.meter_location]
  it has no excess flow valve: [buildings.excess_flow_valve]
  flexible: [appliances.connector]
  through a cabinet: [appliances.connector_through_cabinet]
  unvented: [appliances.vented]
  indoors, with an unvented appliance: [appliances.vented]
  off a bedroom or bathroom: [rooms.opens_into]
  a bathroom with a dryer: [appliances.type, rooms.use, rooms.special_use]
  known: [rooms.air_changes]
  infiltration is known: [rooms.air_changes]
  through indoor grilles: [rooms.air_from]
  outdoor openings: &air [rooms.combustion_air]
  air openings: *air
  two air openings: *air
  one outdoor opening: *air
  mechanical: *air
  the free area is not known: [rooms.opening_free_area]
  power-burner, or not natural-draft or Category I: [appliances.air_per_maker]
  a domestic dryer: [appliances.type, appliances.residential]
  an unvented heater: [appliances.type, appliances.vented]
  an unvented heater in a bedroom or bathroom: [appliances.type, appliances.vented, appliances.room, rooms.use]
  in a garage: [appliances.room, rooms.use, rooms.special_use, rooms.opens_into]
  outdoors at grade: [appliances.room, rooms.use, rooms.special_use]

# What may make an answer needless. Its question waits while any of these is asked.
waits:
  pipes.schedule: [pipes.material]
  pipes.dr: [pipes.material]
  pipes.designation: [pipes.material]
  pipes.hydrostatic_design_basis: [pipes.material]
  pipes.hdb_temperature: [pipes.material]
  pipes.yield_strength: [pipes.material]
  pipes.seam: [pipes.material]
  pipes.cover: [pipes.placement]
  pipes.cased: [pipes.placement, pipes.cover, pipes.tracer_wire]
  pipes.tracer_wire: [pipes.placement, pipes.material]
  pipes.cathodic_protection: [pipes.placement, pipes.material]
  pipes.coated: [pipes.placement, pipes.material]
  systems.cathodic_test_stations: [pipes.placement, pipes.material]
  nodes.elevation: [gas.kind]
  nodes.drip: [gas.kind]
  nodes.gauge: [stations]
  devices: [stations]
  odorizers: [gas.odorized]
  valves.box_isolated: [valves.boxed]
  buildings.remote: [buildings]
  buildings.overpressure_method: [systems.maop, systems.operating_pressure]
  buildings.meter_capacity: [buildings.excess_flow_valve]
  buildings.curb_valve: [buildings.excess_flow_valve]
