relay.on()
