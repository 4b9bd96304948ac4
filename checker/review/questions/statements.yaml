# What is asked in place of coordinates, by rule.
under-building: pipes.under_building
code-under-building: pipes.under_building
code-plastic-location: pipes.under_building
under-pavement: pipes.under_paving
pavement-protection: pipes.under_paving
service-cover: pipes.under_paving
plastic-temperature: pipes.near_heat
shared-trench: pipes.beside_utility
crossing-above: pipes.below_utility
point-of-delivery: systems.delivery_distance
pipeline-delivery-point: buildings.delivery_distance
