import os, tasmota, mqtt
tasmota.advance_time(1000)
print(mqtt.sent, os.getcwd())
