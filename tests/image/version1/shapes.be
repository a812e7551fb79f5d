# The source of shapes.solid, a solid of the first format version. Neither may ever change.
import math
var shapes = module('shapes')
shapes.limits = {'sides': [3, 4.5, nil, true], 'span': 1 .. 9, 'tag': bytes('c0de')}
class Shape
    static var made = 0
    static class Corner
        static def angle(sides) return 180 - 360 / sides end
    end
    def init() _class.made += 1 end
    static def count() return _class.made end
end
class Circle : Shape
    var radius
    def init(radius) super(self).init() self.radius = radius end
    def area() return math.floor(math.pi * self.radius * self.radius) end
end
class Path : list end
shapes.Shape = Shape
shapes.Circle = Circle
shapes.Path = Path
shapes.unit = /-> shapes.Circle(10)
return shapes
