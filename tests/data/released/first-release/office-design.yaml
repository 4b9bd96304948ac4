pipes:
  - {id: P1, from: a, to: b, x_concealed: yes, x_vertical_length: 12 ft}
  - {id: P2, from: b, to: c, x_concealed: yes, x_vertical_length: 10 ft}
  - {id: P3, from: c, to: d, x_concealed: no}
  - {id: P4, from: d, to: e}
