# What the words of a room's use say of its special_use. It is read as equipment.yaml is.
names:
  garage: [garage]
  public_garage: [parking garage, public garage, repair garage, service garage, apparatus bay, apparatus room,
    apparatus floor, engine bay, ambulance bay, truck bay, vehicle bay, repair bay, auto bay, service bay,
    lube bay, vehicle maintenance, vehicle storage, vehicle shop, auto shop, auto repair, motor pool,
    motor maintenance, sally port, parking level, parking deck]
  storage_closet: [storage closet]
  toilet_room: [toilet, restroom, rest room, latrine, lavatory, powder room]
  roof: [roof, rooftop]
  ordinary: [office, corridor, hallway, lobby, laundry, dining, living room, family room, day room,
    dayroom, classroom, gym, attic, crawl space]
unclear: [closet, storage]
