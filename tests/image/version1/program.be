# The source of program.bec, an image of the first format version. Neither may ever change.
import string
class Shape
    static var made = 0
    var name
    def init(name) self.name = name _class.made += 1 end
    def tostring() return f"{self.name} of area {self.area():.1f}" end
end
class Square : Shape
    var side
    def init(side) super(self).init('square') self.side = side end
    def area() return self.side * self.side * 1.0 end
end
def counter()
    var count = 0
    return def () count += 1 return count end
end
var next = counter()
for side : 1 .. 3
    if side == 2 continue elif side > 5 break else print(next(), Square(side)) end
end
try
    raise 'value_error', string.toupper('no')
except 'value_error' as name, message
    print(name, message, {'k': [nil, true, -7, 2.5][1 ..]}, (/ x -> x ? 'é' : '')(Shape.made))
end
print([1][Shape.made])
