# The figures that the sizing method of paragraph 8b turns on. docs/sizing.md explains them.
lengths: [longest_length, branch_length, hybrid]   # the last two under 8b(5)
typical_inputs: table-2-appliance-input.csv        # 8b(1)
gravity_factors: table-7-gravity.csv               # 8b(3)
tables_gravity: 0.60          # 8b(2): the gas that tables 3 to 6 are for
gravity_factor_above: 0.70    # 8b(3)
tables_up_to: 14 inWC         # 8b(2): 0.5 psig, read as the trade's half pound
drop_rounding: 0.5%           # so that 125 Pa, the metric figure for 0.5 inWC, finds its table
bore_rounding: 0.2%           # so that a schedule 40 bore rounded to 0.1 mm stays in the tables

tables:
  "3": {name: Table 3, file: table-3-pipe-0.3-inwc.csv, gas: other, form: pipe, drop: 0.3 inWC, unit: cfh}
  "4": {name: Table 4, file: table-4-pipe-0.5-inwc.csv, gas: other, form: pipe, drop: 0.5 inWC, unit: cfh}
  "5": {name: Table 5, file: table-5-tubing-0.3-inwc.csv, gas: other, form: tubing, drop: 0.3 inWC, unit: cfh}
  "6": {name: Table 6, file: table-6-tubing-0.5-inwc.csv, gas: other, form: tubing, drop: 0.5 inWC, unit: cfh}
  "8": {name: Table 8, file: table-8-lpg-tubing.csv, gas: lpg, form: tubing, drop: 0.5 inWC, unit: MBH}
  "9": {name: Table 9, file: table-9-lpg-pipe.csv, gas: lpg, form: pipe, drop: 0.5 inWC, unit: MBH}

# Outside the tables, 8b(5): the equations of NFPA 54 and their constants.
equations:
  low: Fuel gas code low-pressure equation
  high: Fuel gas code high-pressure equation
  polyethylene: Polyethylene maker's equation
high_pressure_from: 1.5 psig
gases:
  lpg: {cr: 1.2462, y: 0.9910}
  other: {cr: 0.6094, y: 0.9992}
