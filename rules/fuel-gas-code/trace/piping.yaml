- paragraph: "309.1"
  says: Gas pipe is no grounding electrode.
  rules: [code-grounding-electrode, code-installation]
- paragraph: "309.2"
  says: Appliance wiring follows the electrical code.
  reason: Electrical design is outside a gas submittal.
- paragraph: "310.1"
  says: Pipe that may become energized is bonded.
  rules: [code-bonding]
- paragraph: "310.2"
  says: CSST is bonded to the grounding electrode system, by listed clamps on metal.
  rules: [code-bonding, code-installation]
- paragraph: "310.2.2"
  says: The jumper is 6 AWG copper or larger.
  rules: [code-bonding-jumper-size]
- paragraph: "310.2.3"
  says: The jumper is at most 75 ft long.
  rules: [code-bonding-jumper-length]
- paragraph: "310.3"
  says: Arc-resistant CSST is bonded to a fault path.
  rules: [code-bonding]
- paragraph: "401.1"
  says: The code runs from the point of delivery to the appliances.
  rules: [code-yard-line]
- paragraph: "402.7"
  says: Indoor pressure is at most 5 psig, with exceptions.
  rules: [code-indoor-pressure]
- paragraph: "402.7.1"
  says: Cold LP-gas systems allow for condensing.
  rules: [code-cold-lpg]
- paragraph: "403.1"
  says: Materials are listed or approved.
  rules: [code-material]
- paragraph: "403.2"
  says: Used materials are clean and adequate.
  reason: A design does not show reuse.
- paragraph: "403.3.1"
  says: Cast iron is barred.
  rules: [code-material]
- paragraph: "403.3.2"
  says: Steel pipe is Schedule 10 or more, to a named standard.
  rules: [code-steel-wall, code-material-standard]
- paragraph: "403.4"
  says: Tubing is made to named standards.
  rules: [code-material-standard]
- paragraph: "403.4.3"
  says: Copper is type K or L or B280, and carries no sour gas.
  rules: [code-copper-type, code-copper-sulfur]
- paragraph: "403.4.5"
  says: CSST is listed to ANSI LC1.
  rules: [code-material-standard]
- paragraph: "403.5"
  says: Plastic is polyethylene or polyamide to its standard, never PVC or CPVC.
  rules: [code-material, code-material-standard]
- paragraph: "403.5.1"
  says: Anodeless risers are made and certified for the gas.
  reason: Product certificates are not read. Each plastic riser goes to the reviewer under 404.17.1.
- paragraph: "403.5.2"
  says: Plastic on LP-gas follows NFPA 58.
  rules: [code-cold-lpg]
- paragraph: "403.5.3"
  says: Plastic regulator vents are UL 651 PVC, outdoors.
  reason: Vent piping is not scheduled.
- paragraph: "403.6"
  says: Pipe is clean and free of defects.
  rules: [code-installation]
- paragraph: "403.7"
  says: Metal in corrosive surroundings is coated.
  reason: Corrosive atmospheres are not stated. Soil is judged under 404.11.
- paragraph: "403.8"
  says: Threads are tapered, sound and sealed.
  rules: [code-installation]
- paragraph: "403.9"
  says: Metal joints suit the material, and threads need Schedule 40.
  rules: [code-joints, code-steel-wall, code-installation]
- paragraph: "403.9.5"
  says: Fittings match the pipe, and field taps are limited.
  reason: Fittings are not scheduled. Cast-iron bushings are on the checklist.
- paragraph: "403.10"
  says: Plastic is fused or mechanically joined.
  rules: [code-joints]
- paragraph: "403.10.4"
  says: Flares are for nonferrous systems.
  rules: [code-joints]
- paragraph: "404.1"
  says: Materials are installed to their standards.
  reason: It is a matter for inspection.
- paragraph: "404.2"
  says: CSST follows its listing and its maker.
  rules: [code-installation]
- paragraph: "404.3"
  says: Pipe keeps out of ducts, chutes, chimneys, shafts and other townhouses.
  rules: [code-prohibited-location]
- paragraph: "404.4"
  says: Pipe in solid walls is in a chase or casing.
  rules: [code-prohibited-location]
- paragraph: "404.5"
  says: Only some fittings may be concealed.
  rules: [code-concealed-fittings]
- paragraph: "404.6"
  says: Pipe enters above grade.
  rules: [code-prohibited-location, code-underground-work]
- paragraph: "404.7"
  says: Concealed pipe other than steel is shielded.
  rules: [code-shield-plates]
- paragraph: "404.8"
  says: Pipe in solid floors is in a channel or conduit.
  rules: [code-prohibited-location]
- paragraph: "404.8.1"
  says: A floor conduit's ends are sealed and vented, or open if both are indoors (404.8.2).
  reason: A conduit's ends are not stated.
- paragraph: "404.9"
  says: Outdoor pipe is raised, guarded and wrapped through walls.
  rules: [code-outdoor-height, code-installation]
- paragraph: "404.10"
  says: Buried metal LP-gas lines are isolated.
  rules: [code-cold-lpg]
- paragraph: "404.11"
  says: Buried steel and risers are protected, and unlike metals insulated.
  rules: [code-corrosion, code-underground-work]
- paragraph: "404.12"
  says: Burial is 12 in, or 8 in to one outdoor appliance if approved.
  rules: [code-cover]
- paragraph: "404.13"
  says: The trench bears the pipe evenly.
  rules: [code-underground-work]
- paragraph: "404.14"
  says: Pipe under buildings is in a conduit.
  rules: [code-under-building]
- paragraph: "404.15"
  says: Unused outlets are capped.
  rules: [code-installation]
- paragraph: "404.16"
  says: Outlets project, and are in the appliance's room.
  rules: [code-installation]
- paragraph: "404.17.1"
  says: Plastic is buried outdoors, at limited pressure.
  rules: [code-plastic-location, code-plastic-pressure]
- paragraph: "404.17.2"
  says: Plastic meets metal at transition fittings.
  rules: [code-underground-work]
- paragraph: "404.17.3"
  says: Buried plastic has a tracer.
  rules: [code-tracer, code-underground-work]
- paragraph: "404.18"
  says: Pipe is cleared, and not with fuel gas.
  reason: It is a matter for inspection.
- paragraph: "404.19"
  says: Nothing inside obstructs the flow.
  reason: In-line devices are not scheduled.
- paragraph: "404.20"
  says: Piping is tested before use.
  rules: [code-test-pressure]
- paragraph: "406.1"
  says: Piping is inspected and tested; old pipe need not be retested.
  rules: [code-test-pressure, code-test-procedure]
- paragraph: "406.2"
  says: The medium is air or inert gas.
  rules: [code-test-medium]
- paragraph: "406.3"
  says: Joints are exposed and appliances isolated.
  rules: [code-test-procedure]
- paragraph: "406.4"
  says: The gauge suits the test.
  rules: [code-test-procedure]
- paragraph: "406.4.1"
  says: The test is 1.5 times working pressure, and 3 psig or more.
  rules: [code-test-pressure]
- paragraph: "406.4.2"
  says: The test lasts 10 minutes.
  rules: [code-test-duration]
- paragraph: "406.5"
  says: No leak is accepted.
  rules: [code-test-procedure]
- paragraph: "406.6"
  says: Leaks are checked for when gas is turned on.
  rules: [code-test-procedure]
- paragraph: "406.7"
  says: Purging is done safely.
  rules: [code-test-procedure]
- paragraph: "407.2"
  says: Hangers are sound, and not hung from other pipe.
  rules: [code-installation, code-supports]
- paragraph: "415.1"
  says: Supports are spaced by the table, or by the CSST maker.
  rules: [code-supports]
