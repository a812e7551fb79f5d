# A short tour of Berry. Run it with: berry examples/tour.be
import json
import math

# Values, lists, maps and f-strings.
var moons = {"Earth": 1}
moons["Mars"] = 2
for planet : ["Venus", "Earth", "Mars"]
    print(f"{planet:-6s} has {moons.find(planet, 0)} moon(s)")
end

# Functions are values, and keep the variables around them alive.
def counter()
    var count = 0
    return / -> count := count + 1
end
var next_ticket = counter()
print("tickets:", next_ticket(), next_ticket(), next_ticket())

# A class declares its variables, and may define operators.
class Vector
    var x, y
    def init(x, y)
        self.x = x
        self.y = y
    end
    def +(other) return Vector(self.x + other.x, self.y + other.y) end
    def length() return math.sqrt(self.x * self.x + self.y * self.y) end
    def tostring() return f"({self.x}, {self.y})" end
end
var sum = Vector(1, 1) + Vector(2, 3)
print(f"{sum} is {sum.length()} long")

# An exception is a name and a message.
try
    print(moons["Pluto"])
except "key_error" as error, message
    print("caught", error, "for", message)
end

# JSON and binary data are built in.
var reading = json.load('{"sensor": 7, "celsius": [21.5, 22.25]}')
var packet = bytes().add(reading["sensor"])
for celsius : reading["celsius"]
    packet.add(int(celsius * 100), -2)  # two bytes, the high one first
end
print("packet:", packet.tohex())
