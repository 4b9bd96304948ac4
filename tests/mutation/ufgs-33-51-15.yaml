# By rule, the mutants that cannot change a result, each with its reason.
pipeline-steel-schedule:
  "small_under: move down": No pipe is made between 2.45 and 2.5 in.
pipeline-joints:
  "most_threaded: move up": No pipe is made between 1.5 and 1.53 in.
pipeline-test-pressure:
  "case 1 require: `test_pressure >= maop` becomes `test_pressure > maop`": &unstated
    The test pressure is unknown in this case, so any comparison asks for it.
  "case 1 require: `test_pressure >= maop` becomes `test_pressure <= maop`": *unstated
  "case 5 require: `test_pressure <= ceiling` becomes `test_pressure < ceiling`":
    Where the yield is known, the comparison before it is the same one.
