- id: main-valves
  paragraph: 5e(1)
  title: High-pressure mains have valves, spaced for an emergency
  severity: error
  for_each: systems
  let:
    high: '[z for z in zones if z.pressure > low_pressure]'
    with_mains: '[z for z in high if any(p.role == "main" and p.system == this for p in z.pipes)]'
  when: count(with_mains) > 0
  cases:
    - when: >
        all(any(p.role == "main" and count(p.valves) > 0 and not p.ends_at_one_meter for p in z.pipes)
            or all(count(p.valves) > 0 for p in z.pipes)
            for z in with_mains)
      outcome: review
      severity: warning
      message: >
        Judge the valve spacing on system {id}, for its pressure, sizes, ground and users.[[ The
        most buildings that one shutdown cuts off is {largest_shutdown}.]][[ That section is closed
        by {largest_shutdown_valves}.]]
    - outcome: fail
      message: >
        System {id} runs at {working_pressure} and has no valve on its mains; valves are required.
      fix: Add accessible valves, so that a section can be shut down quickly.
  values: {low_pressure: 14 inWC}
  reading: >
    Each zone needs a valve, on the mains of any of the systems that are joined in it. One on a line
    that ends at a single meter shuts no section of main.

- id: station-inlet-valve
  paragraph: 5f
  title: Each regulator station has a valve on its inlet piping
  severity: error
  for_each: stations
  cases:
    - when: inlet_is_valved
      outcome: review
      severity: warning
      message: >
        Confirm that the inlet valve of {id}[[, {inlet_valve_distance} from it,]] could be worked
        during a leak or fire at the station.
    - outcome: fail
      message: "{id} has no valve between its inlet and the first branch upstream; one is required."
      fix: Show the inlet piping with a valve on it, far enough away to work in an emergency.
  reading: >
    Inlet piping ends at the first branch, supply, building or other station. If several pipes meet
    the inlet, each needs a valve.

- id: valve-access
  paragraph: 5f
  title: Valves on mains are accessible
  severity: error
  for_each: valves
  when: pipe.role == "main"
  require: accessible
  message: "{id}, on main {pipe}, cannot be reached and worked in an emergency, as it must be."
  fix: Move it, or give its stem a box at the surface.

- id: valve-box
  paragraph: 5f
  title: A buried valve box puts no load on the main
  severity: error
  for_each: valves
  when: pipe.role == "main" and boxed
  require: box_isolated
  message: The box of {id} bears on {pipe}; it must pass no load to the main.
  fix: Support the box on its own footing.
