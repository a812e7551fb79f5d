import json, string, math, os

print(json.loads("1"))                  # finds: unknown-member: Berry calls it 'load'
print(json.dumps(1))                    # finds: unknown-member: 'dumps' is not a member of module 'json'
print(string.strip(" a"))               # finds: unknown-member
print(string.upper("a"))                # finds: unknown-member: 'toupper'
print(string.tolowr("a"))               # finds: unknown-member: did you mean 'tolower'?
print(os.path.exist("a"))               # finds: unknown-member: 'exists'
math.pi = 3                             # finds: read-only-member
math.tau = 6                            # finds: unknown-member

def values()
    var l = [], m = {'temp': 21}, s = 'a,b', n = 5, b = bytes('00'), f = open('a')
    l.append(1)                         # finds: unknown-member: Berry calls it 'push'
    print(l.length)                     # finds: unknown-member: 'size(x)'
    print(m.temp)                       # finds: unknown-member: 'm["temp"]'
    print(m.has('temp'))                # finds: unknown-member: 'contains'
    print(s.split(','))                 # finds: unknown-member: 'string.split(s,
    print(s.count('a'))                 # finds: unknown-member: 'string.count(s,
    print(s.upper())                    # finds: unknown-member: 'string.toupper(s)'
    print(n.real)                       # finds: unknown-member: of an int
    print(b.copy().hex())               # finds: unknown-member
    print(f.readlines())                # finds: unknown-member: 'readline'
    print((1 .. 2).size())              # finds: unknown-member
    print(values.result)                # finds: unknown-member: add brackets
    print(l.size(), m.find('a'), b.tohex(), f.readline(), list.size(l), l[0].anything)
end

class Motor
    var count, steps
    static limit = 3
    def init()
        self.counter = 0                # finds: undeclared-member: did you mean 'count'?
        self.counter = 1
        self.speed = 0                  # finds: undeclared-member: add 'var speed'
        self.steps = []
        self.limit = 4                  # finds: read-only-member: 'Motor.limit'
        self.halt = nil                 # finds: read-only-member: a method
        Motor.limit = _class.limit + 1
    end
    def halt()
        self.steps.append(1)            # finds: unknown-member
        return / -> self.Halt()         # finds: undeclared-member: did you mean 'halt'?
    end
    static def make() return _class.limt end    # finds: unknown-member: 'limit'
end

class Servo : Motor
    def init()
        super(self).init()
        super(self).hault()             # finds: unknown-member: 'halt'
        self.count = self.angle         # finds: undeclared-member: or its bases
    end
end

def make() return Servo() end
make().stop()                           # finds: unknown-member: of class 'Servo'
print(Motor.count)                      # finds: unknown-member: belongs to the instances

class Stack : list
    def top() return self.item(self.size() - 1) end
    def put(x) self.append(x) end       # finds: undeclared-member
end

var shapes = module('shapes')
shapes.area = def (r) return r * r end
print(shapes.aera(1))                   # finds: unknown-member: did you mean 'area'?

# Code that is there to fail.
try print(json.nothing) except 'attribute_error' end
try print(json.nothing) assert(false) except .. end
def expect_error(f) try f() except .. return end assert(false) end
expect_error(def () return json.nothing end)
try print(json.nothing) except .. end   # finds: unknown-member
