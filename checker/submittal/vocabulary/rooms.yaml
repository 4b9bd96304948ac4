# What drawings call each use of a room. It is read as equipment.yaml is.
names:
  bedroom: [bedroom, bed room, sleeping, bunk, bunkroom, dorm, dormitory, guest room, guestroom,
    guest suite, master suite, hotel room, motel room]
  bathroom: [bathroom, bath, restroom, rest room, toilet, shower, latrine, washroom, lavatory, powder room]
  kitchen: [kitchen, galley, scullery]
  light_housekeeping: [light housekeeping]
  equipment: [mechanical, mech, boiler room, furnace room, equipment room, plant room, generator room]
  outdoors: []
  other: [office, corridor, hallway, lobby, garage, apparatus bay, shop, workshop, warehouse, storage, laundry,
    dining, living room, family room, day room, dayroom, classroom, gym, hangar, laboratory, lab, attic, crawl space]
# These count only as the whole description: a roof penthouse or an enclosed patio is indoors.
alone:
  outdoors: [roof, rooftop, on roof, exterior, open air, yard, back yard, patio, outdoor kitchen]
unclear: [outdoor, outdoors, outside, studio, apartment, quarters, barracks, suite]
