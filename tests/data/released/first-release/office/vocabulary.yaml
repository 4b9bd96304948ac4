- id: stated-demand
  paragraph: "1"
  title: A hidden pipe is short
  for_each: pipes
  values: {support_spacing: 15 ft, implied: 5 ft}
  let: {concealed: x_concealed, vertical_length: x_vertical_length + implied}
  when: concealed
  require: vertical_length <= support_spacing
  message: "{id} rises {vertical_length}; {support_spacing} is allowed."
  fix: Shorten it.
