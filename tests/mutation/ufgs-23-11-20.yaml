# By rule, the mutants that cannot change a result, each with its reason.
facility-corrugated-size:
  "least_size: move down": No tubing is made just under 3/8 in.
  "most_size: move up": No tubing is made between 2 and 2.04 in.
facility-joints:
  "most_threaded: move up": No pipe is made between 2 and 2.04 in.
facility-steel-pipe:
  "xs_is_80_to: move up": No pipe is made just over 8 in.
  "std_is_40_to: move up": No pipe is made just over 10 in.
