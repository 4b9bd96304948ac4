# The sizing method of 402.4. docs/sizing.md explains it, and docs/code-tables.md gives the tables'
# sources and misprints.
lengths: [longest_length, branch_length, hybrid]   # 402.4.1 to 402.4.3
tables_gravity: 0.60          # of natural gas; the propane tables are for 1.50
gravity_factor_above: 0.70    # the code gives no factor; this is where TM 5-810-6 8b(3) starts one
tables_up_to: 14 inWC         # for a table with no inlet pressure of its own: those for 11 inWC
drop_rounding: 0.5%           # so that 125 Pa, the metric figure for 0.5 inWC, finds its table
bore_rounding: 0.2%           # so that a bore rounded to 0.1 mm stays in the tables

equations:
  low: Low-pressure equation of 402.4
  high: High-pressure equation of 402.4
high_pressure_from: 1.5 psig
gases:                        # table 402.4
  lpg: {cr: 1.2462, y: 0.9910}
  other: {cr: 0.6094, y: 0.9992}

# A table for an inlet pressure serves up to 5% above it. One with no materials is for any metal.
tables:
  "1":
    name: Table 402.4(1)
    file: table-1-steel-natural-0.3-inwc.csv
    form: pipe
    gas: other
    inlet_up_to: 1.99 psig
    drop: 0.3 inWC
    unit: cfh
    notes: Schedule 40.
  "2":
    name: Table 402.4(2)
    file: table-2-steel-natural-0.5-inwc.csv
    form: pipe
    gas: other
    inlet_up_to: 1.99 psig
    drop: 0.5 inWC
    unit: cfh
    notes: Schedule 40.
  "5":
    name: Table 402.4(5)
    file: table-5-steel-natural-2-psi.csv
    form: pipe
    gas: other
    inlet_from: 2 psig
    inlet_up_to: 2.1 psig
    drop: 1 psi
    unit: cfh
    notes: Schedule 40.
  "9":
    name: Table 402.4(9)
    file: table-9-copper-natural-0.5-inwc.csv
    materials: [copper]
    form: tubing
    gas: other
    inlet_up_to: 1.99 psig
    drop: 0.5 inWC
    unit: cfh
    notes: >
      Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores. The source lacks
      the 1,400 ft row.
  "12":
    name: Table 402.4(12)
    file: table-12-copper-natural-2-psi.csv
    materials: [copper]
    form: tubing
    gas: other
    inlet_from: 2 psig
    inlet_up_to: 2.1 psig
    drop: 1 psi
    unit: cfh
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "15":
    name: Table 402.4(15)
    file: table-15-csst-natural-0.5-inwc.csv
    materials: [csst]
    form: tubing
    gas: other
    inlet_up_to: 1.99 psig
    drop: 0.5 inWC
    unit: cfh
    notes: >
      Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3
      ft.
  "18":
    name: Table 402.4(18)
    file: table-18-csst-natural-2-psi.csv
    materials: [csst]
    form: tubing
    gas: other
    inlet_from: 2 psig
    inlet_up_to: 2.1 psig
    drop: 1 psi
    unit: cfh
    notes: >
      Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3
      ft. Void if the line regulator loses more than 3/4 psi.
  "21":
    name: Table 402.4(21)
    file: table-21-pe-natural-0.5-inwc.csv
    materials: [polyethylene]
    form: pipe
    gas: other
    inlet_up_to: 1.99 psig
    drop: 0.5 inWC
    unit: cfh
    notes: SDR 11, but SDR 9 at 1/2 in and SDR 10 at 1-1/4 in.
  "22":
    name: Table 402.4(22)
    file: table-22-pe-natural-2-psi.csv
    materials: [polyethylene]
    form: pipe
    gas: other
    inlet_from: 2 psig
    inlet_up_to: 2.1 psig
    drop: 1 psi
    unit: cfh
    notes: SDR 11, but SDR 9 at 1/2 in and SDR 10 at 1-1/4 in.
  "25":
    name: Table 402.4(25)
    file: table-25-steel-propane-10-psi.csv
    form: pipe
    gas: lpg
    inlet_from: 10 psig
    inlet_up_to: 10.5 psig
    drop: 1 psi
    unit: MBH
    notes: Schedule 40.
  "26":
    name: Table 402.4(26)
    file: table-26-steel-propane-10-psi.csv
    form: pipe
    gas: lpg
    inlet_from: 10 psig
    inlet_up_to: 10.5 psig
    drop: 3 psi
    unit: MBH
    notes: Schedule 40.
  "27":
    name: Table 402.4(27)
    file: table-27-steel-propane-2-psi.csv
    form: pipe
    gas: lpg
    inlet_from: 2 psig
    inlet_up_to: 2.1 psig
    drop: 1 psi
    unit: MBH
    notes: Schedule 40.
  "28":
    name: Table 402.4(28)
    file: table-28-steel-propane-11-inwc.csv
    form: pipe
    gas: lpg
    drop: 0.5 inWC
    unit: MBH
    notes: Schedule 40. The rows printed from 80 ft on stand at the shorter lengths that they fit.
  "29":
    name: Table 402.4(29)
    file: table-29-copper-propane-10-psi.csv
    materials: [copper]
    form: tubing
    gas: lpg
    inlet_from: 10 psig
    inlet_up_to: 10.5 psig
    drop: 1 psi
    unit: MBH
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "30":
    name: Table 402.4(30)
    file: table-30-copper-propane-11-inwc.csv
    materials: [copper]
    form: tubing
    gas: lpg
    drop: 0.5 inWC
    unit: MBH
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "31":
    name: Table 402.4(31)
    file: table-31-copper-propane-2-psi.csv
    materials: [copper]
    form: tubing
    gas: lpg
    inlet_from: 2 psig
    inlet_up_to: 2.1 psig
    drop: 1 psi
    unit: MBH
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "32":
    name: Table 402.4(32)
    file: table-32-csst-propane-11-inwc.csv
    materials: [csst]
    form: tubing
    gas: lpg
    drop: 0.5 inWC
    unit: MBH
    notes: >
      Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3
      ft.
  "33":
    name: Table 402.4(33)
    file: table-33-csst-propane-2-psi.csv
    materials: [csst]
    form: tubing
    gas: lpg
    inlet_from: 2 psig
    inlet_up_to: 2.1 psig
    drop: 1 psi
    unit: MBH
    notes: >
      Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3
      ft. Void if the line regulator loses more than 1/2 psi.
  "34":
    name: Table 402.4(34)
    file: table-34-csst-propane-5-psi.csv
    materials: [csst]
    form: tubing
    gas: lpg
    inlet_from: 5 psig
    inlet_up_to: 5.25 psig
    drop: 3.5 psi
    unit: MBH
    notes: >
      Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3
      ft. Void if the line regulator loses more than 1 psi.
  "35":
    name: Table 402.4(35)
    file: table-35-pe-propane-11-inwc.csv
    materials: [polyethylene]
    form: pipe
    gas: lpg
    drop: 0.5 inWC
    unit: MBH
    notes: SDR 11, but SDR 9 at 1/2 in and SDR 10 at 1-1/4 in.
  "37":
    name: Table 402.4(37)
    file: table-37-pe-propane-11-inwc.csv
    materials: [polyethylene]
    form: tubing
    gas: lpg
    drop: 0.5 inWC
    unit: MBH
    notes: >
      Copper tube sizes; SDR 7 at 1/2 in, SDR 11 at 1 in. Headed cfh in the source, but the figures
      are MBH.
