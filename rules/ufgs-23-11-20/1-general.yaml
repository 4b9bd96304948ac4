- id: facility-pressure
  paragraph: Part 1 note
  title: The system is within the section's 5 psi of natural gas, or 20 psi of LPG
  severity: warning
  for_each: systems
  cases:
    - when: gas.kind == "natural"
      require: working_pressure <= most_natural
      message: System {id} operates at {working_pressure}; the section is for natural gas up to {most_natural}.
    - when: gas.kind == "lpg"
      require: working_pressure <= most_lpg
      message: System {id} operates at {working_pressure}; the section is for LPG up to {most_lpg}.
    - outcome: review
      message: >
        System {id} carries {gas.kind} gas. The section is for natural gas, undiluted LPG, and
        flammable gas-air mixtures up to 10 psi. Decide whether it serves.
  fix: Keep within the section's range, or specify the piping in a section written for it.
  values: {most_natural: 5 psig, most_lpg: 20 psig}
  reading: The note says what the section is meant for, so a system beyond it is a warning.

- id: facility-national-code
  paragraph: 1.1, 2.1, 3.3, 3.5, 3.11
  title: The system complies with NFPA 54, or NFPA 58 for LPG
  severity: review
  for_each: systems
  message: >
    The section holds system {id} to NFPA 54 (NFPA 58 for LPG), which was not checked. It has no
    sizing of its own, so pipe sizes were not checked unless other criteria were chosen with it.
    Confirm the sizes by the edition in force, and its rules for venting, combustion air, prohibited
    locations, drips and freeze protection.
  fix: The fuel-gas-code criteria check much of the same ground, by another code.

- id: facility-site-piping
  paragraph: Part 1 note
  title: Site distribution is specified elsewhere
  severity: review
  for_each: systems
  scope: kind == "distribution" and any(s.kind == "building" for s in systems)
  message: >
    System {id} is site distribution, which this section leaves to UFGS 33 51 15. It neither sizes
    nor specifies the mains. Confirm that other criteria have.
  fix: Check it with the ufgs-33-51-15, 49-cfr-192 and tm-5-848-1 criteria.

- id: facility-submittals
  paragraph: Part 1 note, 1.3, 1.4, 1.5
  title: The drawings and submittals are complete
  severity: review
  for_each: systems
  when: not fed_by_other_piping
  message: >
    For system {id}, confirm that the drawings show the layout, sizes, valves, mounting, regulator
    capacities, meter and emergency shutoffs; and that product data, test reports, operating and
    maintenance data, and the qualifications of welders and joiners are called for.
