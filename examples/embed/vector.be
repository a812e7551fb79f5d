# A class for solid_host.c to compile in. CMakeLists.txt has the command that turns it into C.
import math

class Vector
    static var axes = ['x', 'y']
    var x, y

    def init(x, y)
        self.x = x
        self.y = y
    end
    def +(other) return _class(self.x + other.x, self.y + other.y) end
    def length() return math.sqrt(self.x * self.x + self.y * self.y) end
    def tostring() return f"({self.x}, {self.y})" end
end

return Vector
