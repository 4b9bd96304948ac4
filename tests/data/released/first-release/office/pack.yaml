source: Office Guide
fields:
  pipes: {x_concealed: yes/no, x_vertical_length: ft}
