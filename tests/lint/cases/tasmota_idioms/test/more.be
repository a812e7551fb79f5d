tasmota.advance_time(5)
