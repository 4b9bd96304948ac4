# What no schedule shows.

- id: pipeline-federal
  paragraph: "1.1"
  title: The pipeline complies with 49 CFR 192
  severity: review
  for_each: project
  message: >
    Confirm that the pipeline meets 49 CFR 192, which the specification calls up whole. The criteria
    49-cfr-192 check more of it.

- id: pipeline-products
  paragraph: 2.2, 2.5, 2.6, 2.7, 2.9
  title: Fittings, valves, regulators and meters are the specified products
  severity: review
  for_each: project
  when: &has_new_pipe any(p.system.kind == "distribution" and p.status == "new" for p in pipes)
  message: >
    Confirm the product data: fittings and valves of the pipe's class and SDR; coating thickness;
    transitions and risers to ASTM F1973; excess flow valves to ASTM F2138; ferrous regulators with
    backflow protection; and temperature-compensated meters with a pulse output.

- id: pipeline-installation
  paragraph: 3.8.2, 3.9, 3.11, 3.12, 3.13.1, 3.13.2, 3.14, 3.15, 3.17.2.2
  title: The details and procedures follow the specification
  severity: review
  for_each: project
  when: *has_new_pipe
  message: >
    Confirm the details: bedding, and services that drain; coated steel casings with spacers and
    seals; no miters, and no fusing of unlike resins; metal joined to plastic only underground and
    outdoors; insulating joints; valve and regulator boxes; drips at occasional low points at 60 psig
    or less; regulators outdoors, 18 in up, with gauge taps; meters that can be isolated; the tie-in
    plan; and the test procedure, with its highest pressure for plastic.

- id: pipeline-lpg
  paragraph: 2.1, 2.4, 2.6.1, 3.3
  title: LPG containers, connectors and regulators meet NFPA 58
  severity: review
  for_each: systems
  when: gas.kind == "lpg"
  message: >
    For system {id}, confirm containers to NFPA 58, anchored on a pad and clear of buildings;
    connectors to UL 569; two stages of regulators to UL 144; polyethylene that its maker recommends
    for LPG; and that no liquid can be trapped between valves.
