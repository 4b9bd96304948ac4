layers:
  EX-SAN: {schedule: utilities, values: {kind: sewer, status: existing, cover: 8 ft}}
