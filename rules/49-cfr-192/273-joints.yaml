- id: joining-method
  point: joint-type
  paragraph: 192.273, 192.275, 192.277, 192.279, 192.281
  amended: 2021-01-11
  title: Pipe is joined in a way that is allowed for its material
  severity: error
  for_each: pipes
  when: stated(joint) and surely(status == "new")
  cases:
    - when: surely(material in plastics and joint == "threaded")
      paragraph: 192.281(a)
      outcome: fail
      fix: &fuse Fuse or bond it as its material requires, or use Category 1 mechanical fittings.
    - when: surely(material in fusible and joint == "solvent_cement")
      paragraph: 192.281(b)(2)
      outcome: fail
      message: "{id} is {material} with solvent cement joints; 49 CFR 192 allows only cement for PVC."
      fix: *fuse
    - when: surely(material in plastics and joint == "mechanical")
      paragraph: 192.281(e)
      outcome: review
      severity: warning
      message: >
        {id} is plastic with mechanical joints. Confirm that they are Category 1, to a listed
        specification, with compatible gaskets and rigid stiffeners that are not split.
    - when: surely(material == "cast_iron" and joint in not_on_iron)
      paragraph: 192.275(c), (d)
      amended: 1989-02-06
      outcome: fail
    - when: surely(material == "ductile_iron" and joint in not_on_iron)
      paragraph: "192.277"
      amended: 1989-02-06
      outcome: fail
    - when: surely(material == "copper" and joint == "threaded")
      paragraph: "192.279"
      amended: 1993-03-18
      outcome: review
      severity: warning
      message: >
        {id} is threaded copper. Confirm that it is threaded only at screwed fittings or valves, and
        has the wall of Schedule 40 or heavier.
    - when: >
        joint in doubtful or surely(material in plastics and joint in for_metal)
        or surely(material not in plastics and joint in for_plastic)
      paragraph: 192.273(a), (b)
      amended: 1970-08-19
      outcome: review
      severity: warning
      message: >
        {id} has {joint} joints[[ on {material}]]. Confirm that they hold against pulling out, and
        are made by a procedure that is proven strong and gas-tight.
  message: "{id} is {material} with {joint} joints, which 49 CFR 192 does not allow."
  fix: Use mechanical joints.
  values:
    plastics: [polyethylene, polyamide, fiberglass, pvc, cpvc, other_plastic]
    fusible: [polyethylene, polyamide]
    not_on_iron: [threaded, brazed]
    doubtful: [soldered, grooved]
    for_metal: [brazed, flared]
    for_plastic: [fused, solvent_cement]
  reading: >
    Only a stated joint on new pipe is judged; the rest is left to the reviewer, under test-procedure.
    Cement on fiberglass is taken for its adhesive. 192.279 was amended again in 2024.
