code-steel-wall:
  "case 1 when: drop `not exists(plain)`": Every size that has a Schedule 40 has a Schedule 10.
code-supports:
  "large_tubing: move down": The table has no tubing between 7/8 and 1 in.
code-combustion-air:
  "case 4 require: `combustion_air in judged_elsewhere` becomes `combustion_air not in judged_elsewhere`":
    The case is reached only when combustion_air is unstated, and so only asks for it.
