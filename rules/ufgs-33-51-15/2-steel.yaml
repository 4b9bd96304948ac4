- id: pipeline-steel-standard
  paragraph: 2.2.1, 2.2.2
  title: Steel is of a listed standard and grade
  severity: error
  for_each: pipes
  when: material == "steel" and status == "new"
  let:
    is_lpg: gas.kind == "lpg"
    is_for_lpg: any(mentions(standard, s) for s in for_lpg)
    is_listed: is_for_lpg or any(mentions(standard, s) for s in for_other_gas)
    is_bracketed: any(mentions(standard, g) for g in bracketed)
    is_tough: any(mentions(standard, g) for g in tough)
    is_a106_b: mentions(standard, a106) and any(mentions(standard, g) for g in grade_b)
    is_optional: not is_lpg and (is_bracketed or is_a106_b)
  cases:
    - when: is_lpg and not is_for_lpg
      paragraph: 2.2.2
      outcome: fail
      message: "{id} is steel to {standard}; for LPG it must be ASTM A53 or A106."
    - when: not is_listed
      paragraph: 2.2.1
      outcome: fail
      message: "{id} is steel to {standard}; it must be API 5L, or ASTM A53, A106 or A333."
    - when: is_optional and not required_severe_service_is_set
      outcome: review
      severity: warning
      message: >
        {id} is {standard}, a grade in brackets. Confirm that the project keeps it, and that it meets
        no impact, earthquake, crossing or settlement.
    - when: is_optional and not is_bracketed and any(mentions(standard, s) for s in certified_with)
      require: not required_severe_service
      outcome: review
      severity: warning
      message: >
        {id} is {standard}. A106 Grade B alone is struck out for severe service: confirm that the
        pipe is certified to the other standard too.
    - when: is_optional
      require: not required_severe_service
      message: "{id} is {standard}, a grade that is struck out for severe service."
    - require: is_tough
      outcome: review
      severity: warning
      message: "{id} is steel to {standard}. Confirm that its grade is one that is listed."
  fix: Specify a listed standard and grade, such as ASTM A53 Grade B.
  options: [required_severe_service]
  values:
    required_severe_service: no
    for_lpg: [A53, A106]
    for_other_gas: [API 5L, Spec 5L, A333]
    bracketed: [Grade A, Gr A, Grade 1, Type F]
    tough: [Grade B, Gr B, Grade C, Gr C, Grade 3, X42]
    a106: A106
    certified_with: [A53, API 5L]
    grade_b: [Grade B, Gr B]
  reading: The grade is read from the standard, as in ASTM A53 Grade B. A53 Type F is made only in Grade A.

- id: pipeline-steel-schedule
  paragraph: 2.2.1, 2.2.2
  title: Small steel pipe, and steel for LPG, is of the least schedule
  severity: error
  for_each: pipes
  when: material == "steel" and status == "new" and (gas.kind == "lpg" or size < small_under)
  let:
    is_40: exists(wall_of_schedule(40)) and wall_thickness >= wall_of_schedule(40)
    is_80: exists(wall_of_schedule(80)) and wall_thickness >= wall_of_schedule(80)
  cases:
    - when: gas.kind == "lpg"
      paragraph: 2.2.2
      require: is_80 or is_40 and joint != "threaded"
      message: >
        {id} has a wall of {wall_thickness}. Steel for LPG must be Schedule 40, or Schedule 80 where
        it is threaded.
    - when: not required_schedule_80_is_set
      paragraph: 2.2.1
      require: is_80
      outcome: review
      severity: warning
      message: >
        {id} is lighter than Schedule 80. Confirm that the project strikes the bracketed sentence
        that asks for it under {small_under}.
    - paragraph: 2.2.1
      require: is_80 or not required_schedule_80
      message: "{id} has a wall of {wall_thickness}; steel under {small_under} must be Schedule 80."
  fix: Use a heavier schedule.
  options: [required_schedule_80]
  values: {small_under: 2.5 in, required_schedule_80: no}

- id: pipeline-coating
  point: coating
  paragraph: 2.2.3.1
  title: Buried steel is coated
  severity: error
  for_each: pipes
  when: material == "steel" and placement in in_soil
  require: coated
  values: {in_soil: [buried, riser]}
  message: "{id} is steel in the soil with no coating; extruded polyolefin is required."
  fix: Coat it with 40 mils of polyolefin, or 60 mils from 18 in.

- id: pipeline-cathodic-protection
  point: cathodic-protection
  paragraph: "3.16"
  title: All buried metal is cathodically protected
  severity: error
  for_each: pipes
  when: material not in plastics
  cases:
    - {when: placement == "buried", require: cathodic_protection}
    - when: placement == "riser"
      require: surely(cathodic_protection)
      outcome: review
      severity: warning
      message: "{id} is a {material} riser with no cathodic protection shown. Confirm that it is anodeless."
  values: {plastics: [polyethylene, polyamide, fiberglass]}
  message: "{id} is buried {material} without the cathodic protection that it requires."
  fix: Protect it to NACE SP0169, with insulating joints.
