- paragraph: "402.1"
  says: The piping brings each appliance enough gas, at the pressure that it needs.
  rules: [appliance-connected, zone-supply, code-pipe-size, code-appliance-min-pressure]
- paragraph: "402.2"
  says: The demand is the sum of the appliances' maximum inputs.
  rules: [code-appliance-input, branch-appliance, stated-demand]
- paragraph: "402.2"
  says: All appliances are taken to fire at once, unless a diversity is established.
  rules: [code-diversity]
- paragraph: "402.2"
  says: Above 2,000 ft the flow is adjusted for altitude.
  rules: [code-altitude]
- paragraph: "402.3"
  says: Sizing is by the code's tables or equations, a listed system's tables, or an approved method.
  rules: [code-pipe-size, code-sizing-method]
- paragraph: "402.4"
  says: The tables hold under their notes, and the equations only for smooth pipe.
  rules: [code-pipe-size, code-corrugated-sizing]
- paragraph: 402.4.1
  says: By longest length, each section takes its own load and the run to the most remote outlet.
  rules: [code-pipe-size, stated-longest-run]
- paragraph: 402.4.2
  says: By branch length, a branch takes the run to its own most remote outlet.
  rules: [code-pipe-size]
- paragraph: 402.4.3
  says: With two pressures, lengths run to the most remote line regulator, and again from each.
  rules: [code-pipe-size]
- paragraph: "402.5"
  says: Smooth stainless steel tubing is sized by the equations.
  reason: No table is for steel tubing, so code-pipe-size gives it the equations, citing its method of length.
