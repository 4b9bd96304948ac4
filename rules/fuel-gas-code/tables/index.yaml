# The capacity tables of 402.4. docs/code-tables.md gives their sources and misprints.
tables:
  "2":
    name: Table 402.4(2)
    file: table-2-steel-natural-0.5-inwc.csv
    material: steel
    form: pipe
    gas: natural
    gravity: 0.60
    inlet: under 2 psi
    drop: 0.5 inWC
    unit: cfh
    notes: Schedule 40.
  "5":
    name: Table 402.4(5)
    file: table-5-steel-natural-2-psi.csv
    material: steel
    form: pipe
    gas: natural
    gravity: 0.60
    inlet: 2 psi
    drop: 1 psi
    unit: cfh
    notes: Schedule 40.
  "9":
    name: Table 402.4(9)
    file: table-9-copper-natural-0.5-inwc.csv
    material: copper
    form: tubing
    gas: natural
    gravity: 0.60
    inlet: under 2 psi
    drop: 0.5 inWC
    unit: cfh
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores. The source lacks the 1,400 ft row.
  "12":
    name: Table 402.4(12)
    file: table-12-copper-natural-2-psi.csv
    material: copper
    form: tubing
    gas: natural
    gravity: 0.60
    inlet: 2 psi
    drop: 1 psi
    unit: cfh
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "15":
    name: Table 402.4(15)
    file: table-15-csst-natural-0.5-inwc.csv
    material: csst
    form: tubing
    gas: natural
    gravity: 0.60
    inlet: under 2 psi
    drop: 0.5 inWC
    unit: cfh
    notes: Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3 ft.
  "18":
    name: Table 402.4(18)
    file: table-18-csst-natural-2-psi.csv
    material: csst
    form: tubing
    gas: natural
    gravity: 0.60
    inlet: 2 psi
    drop: 1 psi
    unit: cfh
    notes: Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3 ft. Void if the line regulator loses more than 3/4 psi.
  "21":
    name: Table 402.4(21)
    file: table-21-pe-natural-0.5-inwc.csv
    material: pe
    form: pipe
    gas: natural
    gravity: 0.60
    inlet: under 2 psi
    drop: 0.5 inWC
    unit: cfh
    notes: SDR 11, but SDR 9 at 1/2 in and SDR 10 at 1-1/4 in.
  "22":
    name: Table 402.4(22)
    file: table-22-pe-natural-2-psi.csv
    material: pe
    form: pipe
    gas: natural
    gravity: 0.60
    inlet: 2 psi
    drop: 1 psi
    unit: cfh
    notes: SDR 11, but SDR 9 at 1/2 in and SDR 10 at 1-1/4 in.
  "28":
    name: Table 402.4(28)
    file: table-28-steel-propane-11-inwc.csv
    material: steel
    form: pipe
    gas: propane
    gravity: 1.50
    inlet: 11 inWC
    drop: 0.5 inWC
    unit: MBH
    notes: Schedule 40. The rows printed from 80 ft on stand at the shorter lengths that they fit.
  "25":
    name: Table 402.4(25)
    file: table-25-steel-propane-10-psi.csv
    material: steel
    form: pipe
    gas: propane
    gravity: 1.50
    inlet: 10 psi
    drop: 1 psi
    unit: MBH
    notes: Schedule 40.
  "26":
    name: Table 402.4(26)
    file: table-26-steel-propane-10-psi.csv
    material: steel
    form: pipe
    gas: propane
    gravity: 1.50
    inlet: 10 psi
    drop: 3 psi
    unit: MBH
    notes: Schedule 40.
  "32":
    name: Table 402.4(32)
    file: table-32-csst-propane-11-inwc.csv
    material: csst
    form: tubing
    gas: propane
    gravity: 1.50
    inlet: 11 inWC
    drop: 0.5 inWC
    unit: MBH
    notes: Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3 ft.
  "33":
    name: Table 402.4(33)
    file: table-33-csst-propane-2-psi.csv
    material: csst
    form: tubing
    gas: propane
    gravity: 1.50
    inlet: 2 psi
    drop: 1 psi
    unit: MBH
    notes: Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3 ft. Void if the line regulator loses more than 1/2 psi.
  "27":
    name: Table 402.4(27)
    file: table-27-steel-propane-2-psi.csv
    material: steel
    form: pipe
    gas: propane
    gravity: 1.50
    inlet: 2 psi
    drop: 1 psi
    unit: MBH
    notes: Schedule 40.
  "29":
    name: Table 402.4(29)
    file: table-29-copper-propane-10-psi.csv
    material: copper
    form: tubing
    gas: propane
    gravity: 1.50
    inlet: 10 psi
    drop: 1 psi
    unit: MBH
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "30":
    name: Table 402.4(30)
    file: table-30-copper-propane-11-inwc.csv
    material: copper
    form: tubing
    gas: propane
    gravity: 1.50
    inlet: 11 inWC
    drop: 0.5 inWC
    unit: MBH
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "34":
    name: Table 402.4(34)
    file: table-34-csst-propane-5-psi.csv
    material: csst
    form: tubing
    gas: propane
    gravity: 1.50
    inlet: 5 psi
    drop: 3.5 psi
    unit: MBH
    notes: Sizes are EHD. Includes four 90-degree bends and two end fittings; each further one adds 1.3 ft. Void if the line regulator loses more than 1 psi.
  "35":
    name: Table 402.4(35)
    file: table-35-pe-propane-11-inwc.csv
    material: pe
    form: pipe
    gas: propane
    gravity: 1.50
    inlet: 11 inWC
    drop: 0.5 inWC
    unit: MBH
    notes: SDR 11, but SDR 9 at 1/2 in and SDR 10 at 1-1/4 in.
  "31":
    name: Table 402.4(31)
    file: table-31-copper-propane-2-psi.csv
    material: copper
    form: tubing
    gas: propane
    gravity: 1.50
    inlet: 2 psi
    drop: 1 psi
    unit: MBH
    notes: Nominal K and L sizes (the outside diameter is 1/8 in more); type K bores.
  "37":
    name: Table 402.4(37)
    file: table-37-pe-propane-11-inwc.csv
    material: pe
    form: tubing
    gas: propane
    gravity: 1.50
    inlet: 11 inWC
    drop: 0.5 inWC
    unit: MBH
    notes: Copper tube sizes; SDR 7 at 1/2 in, SDR 11 at 1 in. Headed cfh in the source, but the figures are MBH.
  "1":
    name: Table 402.4(1)
    file: table-1-steel-natural-0.3-inwc.csv
    material: steel
    form: pipe
    gas: natural
    gravity: 0.60
    inlet: under 2 psi
    drop: 0.3 inWC
    unit: cfh
    notes: Schedule 40.
