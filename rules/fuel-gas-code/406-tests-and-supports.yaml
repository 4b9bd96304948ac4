- id: code-test-pressure
  paragraph: 406.4.1
  title: The test is at 1.5 times the working pressure, and at least 3 psig
  point: test-pressure
  for_each: pipes
  scope: &customers system.kind == "building" or system.customer_piping
  when: &new status != "existing"
  let:
    needed: max(least_pressure, least_ratio * working_pressure)
  cases:
    - when: surely(test_pressure > most_plain_pressure and test_pressure >= needed)
      outcome: review
      message: "{id} is tested at {test_pressure}. Confirm that the hoop stress is at most half the yield strength."
      fix: Lower the test pressure if it is more.
    - require: test_pressure >= least_pressure and test_pressure >= least_ratio * working_pressure
  values: {least_pressure: 3 psig, least_ratio: 1.5, most_plain_pressure: 125 psig}
  message: >
    {id} is tested at {test_pressure}; the test must be at least {least_pressure}, and {least_ratio}
    times the working pressure[[ of {working_pressure}]].
  fix: Raise the test pressure[[ to {needed} or more]].
  reading: Existing pipe needs no new test when a branch is added (406.1.3).

- id: code-test-duration
  paragraph: 406.4.2
  title: The test lasts 10 minutes
  point: test-duration
  for_each: pipes
  scope: *customers
  when: *new
  require: test_duration >= least_duration
  values: {least_duration: 10 min}
  message: "{id} is tested for {test_duration}; at least {least_duration} is required."
  fix: Hold the test for {least_duration} or more.
  reading: This is the figure for dwellings. Editions for other buildings may ask for longer.

- id: code-test-medium
  paragraph: "406.2"
  title: The test is made with air or an inert gas
  for_each: pipes
  scope: *customers
  when: *new
  require: test_medium in allowed_media
  values: {allowed_media: [air, nitrogen, carbon_dioxide, inert_gas]}
  message: "{id} is tested with {test_medium}, which is not allowed."
  fix: Test with air, nitrogen, carbon dioxide or an inert gas.

- id: code-test-procedure
  paragraph: 406.1, 406.3, 406.4, 406.5, 406.6, 406.7
  title: Testing and purging are specified
  severity: review
  for_each: systems
  scope: kind == "building" or customer_piping
  message: >
    For system {id}, confirm that joints are exposed and appliances isolated for the test; that a
    dial gauge reads to no more than five times the test pressure; that no drop is accepted; that
    leaks are checked for once gas is on; and that piping above 2 psig, or long runs of 2-1/2 in and
    larger, are purged outdoors.

- id: code-supports
  paragraph: "415.1"
  title: Supports are no further apart than table 415.1 allows
  point: supports
  for_each: pipes
  scope: *customers
  when: placement == "interior" or placement == "exterior"
  let:
    table_row: >
      (lookup(tubing, outside_diameter) if is_tube else lookup(steel_pipe, min(size, large_pipe)))
    is_large: outside_diameter >= large_tubing if is_tube else size >= large_pipe
  cases:
    - when: material == "csst"
      outcome: review
      message: "Confirm that {id} is supported as its maker instructs[[; the spacing is {support_spacing}]]."
      fix: Follow the maker's table.
    - when: not exists(table_row) or not (is_tube or material in steels)
      outcome: review
      message: "Table 415.1 has no spacing for {id} ({size} {material}). Confirm that it is well supported."
      fix: Follow MSS SP-58, and support a vertical run at every floor.
    - when: is_large and surely(vertical)
      outcome: review
      message: >
        {id} is said to be vertical[[{if stated(length)} for {length}]], with supports
        [[{if stated(support_spacing)}{support_spacing} apart]][[{if not stated(support_spacing)}at
        no stated spacing]].[[{if surely(support_spacing > tall_story)} Few stories are that
        tall.]][[ Both of its ends are in {room_at_both_ends}, so it passes no floor.]] Confirm that
        it is vertical, and supported at every floor. If it is not vertical, it may span only
        {table_row}.
      fix: Add a support at each floor level.
    - require: support_spacing <= table_row
  values:
    steels: [steel, stainless_steel]
    large_pipe: 1-1/4 in
    large_tubing: 1 in
    tall_story: 15 ft
    steel_pipe: {1/2 in: 6 ft, 3/4 in: 8 ft, 1 in: 8 ft, 1-1/4 in: 10 ft}
    tubing: {1/2 in: 4 ft, 5/8 in: 6 ft, 3/4 in: 6 ft, 7/8 in: 8 ft, 1 in: 8 ft}
  message: "{id} has supports {support_spacing} apart; {size} {material} may span {table_row}."
  fix: Support it every {table_row} or less.
  reading: >
    Tubing goes by outside diameter. A run is held to the horizontal figure unless it is stated to
    be vertical, and its route and rise allow that. The code gives no height for a story, so the
    reviewer decides; a spacing over 15 ft is pointed out.
