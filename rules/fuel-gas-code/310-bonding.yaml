- id: code-grounding-electrode
  paragraph: "309.1"
  title: Gas piping is not a grounding electrode
  for_each: pipes
  scope: &customers system.kind == "building" or system.customer_piping
  when: stated(used_as_electrode)
  require: not used_as_electrode
  message: "{id} is used as a grounding electrode, which gas piping may never be."
  fix: Give the electrical system an electrode of its own.
  reading: Designs seldom say, so where this one does not, code-installation raises it.

- id: code-bonding
  paragraph: "310.1"
  title: Metal piping above ground, and all corrugated tubing, is bonded
  point: bonding
  for_each: pipes
  scope: *customers
  when: material == "csst" or (placement != "buried" and material not in plastics)
  cases:
    - when: material == "csst" and surely(arc_resistant)
      paragraph: "310.3"
      require: bonded
      message: "{id} is arc-resistant CSST with no bond to a ground-fault current path."
    - when: material == "csst"
      paragraph: "310.2"
      require: bonded
      message: "{id} is CSST and is not bonded to the grounding electrode system."
      fix: Run a bonding jumper from the metal pipe or a CSST fitting to the grounding electrode system.
    - when: not bonded and any(surely(p.material == "csst") and not p.arc_resistant for p in system.pipes)
      paragraph: "310.2"
      outcome: fail
      message: "{id} is not bonded, and its system has CSST that is not arc-resistant, so all of it must be."
      fix: Make the system electrically continuous, and bond it to the grounding electrode system.
    - require: bonded
      severity: warning
      message: "{id} is not bonded. It must be, if it is likely to become energized."
  values: {plastics: [polyethylene, polyamide, fiberglass, pvc, cpvc, other_plastic]}
  fix: Bond it. The equipment grounding conductor of an appliance that it feeds is enough.
  reading: Whether other pipe is likely to become energized is a judgment, so that is a warning.

- id: code-bonding-jumper-size
  paragraph: 310.2.2
  title: The bonding jumper of corrugated tubing is 6 AWG copper or larger
  for_each: pipes
  scope: *customers
  when: &jumpered >
    material == "csst" and not arc_resistant and not surely(not bonded)
  require: bonding_jumper_awg <= most_gauge
  values: {most_gauge: 6}
  message: "The bonding jumper of {id} is {bonding_jumper_awg} AWG, which is thinner than {most_gauge} AWG."
  fix: Use {most_gauge} AWG copper or larger.

- id: code-bonding-jumper-length
  paragraph: 310.2.3
  title: The bonding jumper of corrugated tubing is at most 75 ft long
  for_each: pipes
  scope: *customers
  when: *jumpered
  require: bonding_jumper_length <= most_length
  values: {most_length: 75 ft}
  message: "The bonding jumper of {id} is {bonding_jumper_length} long; the limit is {most_length}."
  fix: Bond at a nearer point, or add an electrode that is bonded to the service's.
