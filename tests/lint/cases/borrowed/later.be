print(json.dump(1))                     # finds: borrowed-import
print(json.dump(2), gpio.HIGH)
