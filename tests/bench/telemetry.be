# A hub that receives JSON from sensors, updates its records and answers in JSON.
import json

var seed = 5
def random(n)
    seed = seed * 48271 % 2147483647
    return seed % n
end

def make_message(sequence)
    var readings = []
    for channel : 1 .. 1 + random(4)
        readings.push({"channel": channel, "value": random(400) + 0.25, "valid": random(10) > 0})
    end
    return json.dump({
        "device": "sensor-" .. random(50),
        "sequence": sequence,
        "wifi": {"name": "attic \"east\"", "signal": -30 - random(60)},
        "tags": ["indoor", "floor" .. random(3)],
        "readings": readings
    })
end

class Hub
    var devices, weak
    def init()
        self.devices = {}
        self.weak = 0
    end
    def record_for(name)
        var record = self.devices.find(name)
        if record == nil
            record = {"count": 0, "sum": 0.0}
            self.devices[name] = record
        end
        return record
    end
    def receive(text)
        var message = json.load(text)
        var record = self.record_for(message["device"])
        var refused = 0
        for reading : message["readings"]
            if reading["valid"]
                record["count"] += 1
                record["sum"] += reading["value"]
            else
                refused += 1
            end
        end
        if message["wifi"]["signal"] < -80 self.weak += 1 end
        return json.dump({"ack": message["sequence"], "refused": refused, "tags": message["tags"]})
    end
end

def main()
    var hub = Hub()
    var traffic = 0, refused = 0
    for sequence : 1 .. 12000
        var message = make_message(sequence)
        var answer = hub.receive(message)
        traffic += size(message) + size(answer)
        refused += json.load(answer)["refused"]
    end
    var record = hub.devices["sensor-7"]
    print(format("%d %d %d %d %.2f", traffic, refused, hub.weak, record["count"], record["sum"]))
end

main()
