relay.open_door()
