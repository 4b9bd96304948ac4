# By rule, the mutants that cannot change a result, each with its reason.
plastic-design-pressure:
  "older_pe_size: move up": No pipe is made between 12 and 12.24 in.
  "older_pa_size: move up": No pipe is made between 4 and 4.08 in.
test-pressure:
  "case 1 require: `test_pressure >= maop` becomes `test_pressure > maop`": &unstated
    The test pressure is unknown in this case, so any comparison asks for it.
  "case 1 require: `test_pressure >= maop` becomes `test_pressure <= maop`": *unstated
  "case 7 when: `service_pressure < maop <= least_for_high_service` becomes `service_pressure <= maop <= least_for_high_service`":
    The case before it takes a service at exactly 40 psig.
steel-design-pressure:
  "small_size: move up": No pipe is made between 4 and 4.08 in.
  "let derating: `heat <= cool` becomes `heat < cool`": &continuous The two lines meet at that temperature.
  "let derating: `heat <= warm` becomes `heat < warm`": *continuous
  "let derating: `heat <= hot` becomes `heat < hot`": *continuous
  "let has_heat: `derating > 0` becomes `derating >= 0`": &known_factor The test is only of whether the factor is known.
  "let has_heat: move 0 down": *known_factor
main-clearance:
  "when: drop `surely(count(utilities) > 0)`": &no_plan It only spares the plan work where there are no utilities.
  "when: `count(utilities) > 0` becomes `count(utilities) >= 0`": *no_plan
  "when: move 0 down": *no_plan
