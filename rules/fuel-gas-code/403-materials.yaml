- id: code-indoor-pressure
  paragraph: "402.7"
  title: Piping indoors is at 5 psig or less, unless it is welded, brazed or enclosed
  point: indoor-pressure
  for_each: systems
  scope: kind == "building" or customer_piping
  when: any(p.placement == "interior" or exists(p.indoor_end) for p in pipes)
  let:
    exposed: >
      [p for p in pipes if (p.placement == "interior" or exists(p.indoor_end)) and p.joint not in tight_joints
      and not p.ventilated_chase and p.working_pressure > most_pressure]
    excused: >
      [p for p in pipes if (p.placement == "interior" or exists(p.indoor_end)) and p.joint not in tight_joints
      and p.working_pressure > most_pressure]
    highest: max(p.working_pressure for p in exposed)
  cases:
    - when: any(p.joint not in doubtful_joints for p in exposed)
      outcome: fail
      message: >
        System {id} has {highest} indoors in {exposed}. Above {most_pressure}, piping must
        be welded, brazed, press-connected or in a ventilated chase.
    - when: surely(count(exposed) == 0 and count(excused) > 0)
      outcome: review
      message: >
        System {id} is above {most_pressure} indoors in {excused}, which only a ventilated chase
        excuses. Confirm that the drawings show one for the whole length.
    - require: count(exposed) == 0
      outcome: review
      message: >
        System {id} has {highest} indoors in {exposed}. Confirm that each flange is welded
        or brazed to its pipe, and that each mechanical fitting is listed to ANSI LC4.
  related: exposed
  values: {most_pressure: 5 psig, tight_joints: [welded, brazed], doubtful_joints: [flanged, mechanical]}
  fix: Reduce the pressure outdoors to {most_pressure} or less, or weld the piping.
  reading: >
    Part of any pipe is indoors if it ends at an indoor appliance, regulator or meter. Temporary
    piping for a building under construction is excepted too; that takes a waiver.

- id: code-cold-lpg
  paragraph: 402.7.1
  title: LP-gas that may condense is designed for
  severity: review
  for_each: systems
  scope: kind == "building" or customer_piping
  when: gas.kind == "lpg"
  message: >
    If system {id} runs below -5 F, or on butane or a mix with it, confirm that it handles liquid or
    keeps the vapor from condensing. Confirm too that plastic follows NFPA 58 (403.5.2), and that
    buried metal has a dielectric fitting above ground before it enters a building (404.10).

- id: code-material
  paragraph: "403.1"
  title: Piping is of a material that the code allows
  for_each: pipes
  scope: &customers system.kind == "building" or system.customer_piping
  cases:
    - when: material == "cast_iron"
      paragraph: 403.3.1
      outcome: fail
      message: "{id} is cast iron, which may not be used."
    - when: material in vinyls
      paragraph: "403.5"
      outcome: fail
      message: "{id} is {material}; PVC and CPVC may not carry fuel gas."
    - when: material == "other_plastic"
      outcome: review
      message: >
        {id} is a plastic other than polyethylene or polyamide, the two that the code provides for.
        Confirm that the official approves it, and that it is not PVC or CPVC.
    - require: material in allowed_materials or (material == "copper" and is_tube)
      outcome: review
      message: "{id} is {material} {form}, which this code does not list. Confirm that the official approves it."
  values:
    vinyls: [pvc, cpvc]
    allowed_materials: [steel, stainless_steel, csst, polyethylene, polyamide]
  fix: Use steel, copper tube or CSST, or polyethylene underground.
  reading: Other editions list aluminum and copper-alloy pipe, so those go to the reviewer.

- id: code-material-standard
  paragraph: 403.3.2
  title: Pipe and tubing are made to the standards that the code names
  for_each: pipes
  scope: *customers
  when: material in listed or (material == "copper" and is_tube)
  cases:
    - when: material == "polyethylene"
      paragraph: "403.5"
      require: mentions(standard, "D2513")
      message: "{id} is polyethylene to {standard}; ASTM D2513 is required."
    - when: material == "polyamide"
      paragraph: "403.5"
      require: mentions(standard, "F2945")
      message: "{id} is polyamide to {standard}; ASTM F2945 is required."
    - when: material == "csst"
      paragraph: 403.4.5
      require: mentions(standard, "LC1") or mentions(standard, "CSA 6.26")
      outcome: review
      message: "{id} is CSST to {standard}. Confirm that it is listed to ANSI LC1."
    - when: material == "copper"
      paragraph: 403.4.3
      require: mentions(standard, "B88") or mentions(standard, "B280")
      outcome: review
      message: "{id} is copper to {standard}. Confirm that it meets ASTM B88 or B280."
    - when: is_tube and material == "steel"
      paragraph: 403.4.1
      require: mentions(standard, "A254")
      outcome: review
      message: "{id} is steel tubing to {standard}. Confirm that it meets ASTM A254."
    - when: is_tube
      paragraph: 403.4.2
      require: mentions(standard, "A268") or mentions(standard, "A269")
      outcome: review
      message: "{id} is stainless tubing to {standard}. Confirm that it meets ASTM A268 or A269."
    - require: mentions(standard, "A53") or mentions(standard, "A106") or mentions(standard, "A312")
      outcome: review
      message: "{id} is {material} to {standard}. Confirm that it meets ASTM A53, A106 or A312."
  values: {listed: [steel, stainless_steel, csst, polyethylene, polyamide]}
  fix: Specify the standard that the code names.
  reading: Metal is often made to several standards at once, so another one goes to the reviewer.

- id: code-steel-wall
  paragraph: 403.3.2
  title: Steel pipe is Schedule 10 or heavier, and Schedule 40 if it is threaded
  point: steel-wall
  for_each: pipes
  scope: *customers
  when: material in steels and not is_tube
  let:
    plain: wall_of_schedule(least_schedule)
    threaded: wall_of_schedule(least_threaded_schedule)
  cases:
    - when: not exists(plain) or not exists(threaded)
      outcome: review
      message: "{id} is {size} pipe, whose schedules are not known. Confirm its wall against ASME B36.10M."
    - when: surely(wall_thickness < plain)
      outcome: fail
      message: "{id} has a wall of {wall_thickness}; Schedule {least_schedule} is {plain}."
    - when: joint == "threaded" and wall_thickness < threaded
      paragraph: 403.9.1
      outcome: fail
      message: "{id} is threaded with a wall of {wall_thickness}; Schedule {least_threaded_schedule} is {threaded}."
      fix: Use Schedule {least_threaded_schedule}, or weld, braze, flange or press the joints.
    - require: wall_thickness >= plain
  values: {steels: [steel, stainless_steel], least_schedule: 10, least_threaded_schedule: 40}
  message: "{id} has a wall of {wall_thickness}; Schedule {least_schedule} is {plain}."
  fix: Use a heavier wall.

- id: code-copper-type
  paragraph: 403.4.3
  title: Copper tube is type K or L, or is made to ASTM B280
  for_each: pipes
  scope: *customers
  when: material == "copper" and is_tube
  require: schedule in allowed_types or (not stated(schedule) and mentions(standard, "B280"))
  values: {allowed_types: [K, L]}
  message: "{id} is copper tube of type {schedule}, which is not allowed."
  fix: Use type K or L.

- id: code-copper-sulfur
  paragraph: 403.4.3
  title: Copper and its alloys carry no more than 0.3 grains of hydrogen sulfide in 100 ft3
  point: copper-sulfur
  for_each: pipes
  scope: *customers
  when: material in coppers
  require: gas.hydrogen_sulfide <= most_hydrogen_sulfide
  values: {coppers: [copper, brass], most_hydrogen_sulfide: 0.3 gr/100ft3}
  message: "{id} is {material}, and the gas has {gas.hydrogen_sulfide} of hydrogen sulfide; the limit is {most_hydrogen_sulfide}."
  fix: Use steel.

- id: code-joints
  paragraph: 403.9.1
  title: Joints are of a kind that the code allows for the material
  point: joint-type
  for_each: pipes
  scope: *customers
  when: material != "csst"
  cases:
    - when: material in plastics
      paragraph: "403.10"
      require: joint == "fused" or joint == "mechanical"
      fix: Use heat fusion, or mechanical fittings with stiffeners.
    - when: joint == "flared" and material in steels
      paragraph: 403.10.4
      outcome: fail
      fix: Use flared joints only on nonferrous pipe and tubing.
    - when: is_tube and material == "stainless_steel"
      paragraph: 403.9.3
      require: joint in stainless_tube_joints
      fix: Weld or braze it, or use approved tubing or press fittings.
    - when: is_tube and material == "copper"
      paragraph: 403.9.2
      require: joint in copper_tube_joints
      fix: Braze it with an alloy that melts above 1,000 F, or use approved tubing or press fittings.
    - when: is_tube
      paragraph: "403.9"
      outcome: review
      message: "The code names no joints for {material} tubing. Confirm that those of {id} suit the service."
    - when: joint == "mechanical"
      outcome: review
      message: "{id} has mechanical joints. Confirm that they are press-connect fittings listed to ANSI LC4."
    - require: joint in allowed_pipe_joints
  values:
    plastics: [polyethylene, polyamide, fiberglass, pvc, cpvc, other_plastic]
    steels: [steel, stainless_steel]
    stainless_tube_joints: [welded, brazed, mechanical]
    copper_tube_joints: [brazed, flared, mechanical]
    allowed_pipe_joints: [threaded, flanged, brazed, welded]
  message: "{id} is {material} with {joint} joints, which the code does not allow."
  fix: Use threaded, flanged, brazed, welded or listed press-connect joints.
  reading: >
    CSST takes its maker's listed fittings. The text numbers flared joints 403.10.4, though it
    prints them between 403.9.3 and 403.9.5.
