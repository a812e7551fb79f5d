import string, math, json

def dot(x, c) print(x, c) end
dot(1, 2, 3)                            # finds: too-many-arguments: 'dot' takes 2 arguments but is given 3
dot(1)
print(/ x, c, extra -> dot(x, c, extra))
def any(first, *rest) return rest.size() + first end
any(1, 2, 3)
var twice = / x -> 2 * x
print(twice(1, 2))                      # finds: too-many-arguments

class Pen
    var color
    def init(color) self.color = color end
    def draw(x) print(self.color, x) end
    def again() self.draw(self, 1) end  # finds: too-many-arguments: leave it out
    def name() return 'pen' end
    static def make(color) return _class(color, 1) end  # finds: too-many-arguments
end
class Plain var x end
print(Plain(1))                         # finds: too-many-arguments: no 'init'
var pen = Pen('red')
Pen.draw(pen, 1)
Pen.draw(pen, 1, 2)                     # finds: too-many-arguments
Pen.draw()                              # finds: unbound-method: 'static def'
Pen.draw(1)                             # finds: unbound-method
print(Pen.name())
var action = pen.draw
action()                                # finds: unbound-method: '/ -> pen.draw()'
action(pen, 1)

# A subclass may take more.
class Base
    def run() self.step(1, 2) end
    def step() print('step') end
end
class Derived : Base
    def step(a, b) print(a, b) end
end

print(size([1], 2))                     # finds: too-many-arguments
print(string.replace('a', 'b'))         # finds: missing-argument
print(super())                          # finds: missing-argument: 'super(self)'
print(range(5))                         # finds: missing-argument: '0 .. n - 1'
print(math.sqrt('4'))                   # finds: argument-type: 'sqrt' takes number as argument 1, not a string
print(string.toupper(5))                # finds: argument-type: 'str(...)'
print(isinstance(1, int))               # finds: argument-type: 'type(x) == "int"'
print(size(5))                          # finds: argument-type
print(bytes().add(math.floor(1.5)))     # finds: argument-type: 'int(...)'
print(bytes().appendhex([1]))           # finds: argument-type: not a list
print(string.split('a b', 1), string.split('a b', ' '), math.max(1, 2, 3), math.sqrt(nil))

def results(l)
    var items = [1]
    items = items.push(2)               # finds: no-result: in place
    print(items.size(), dot(1, 2))      # finds: no-result: 'dot' returns nothing
    var status = dot(1, 2)              # finds: unused-local
    l && dot(1, 2)
    l ? dot(1, 2) : dot(2, 1)
    var s = 'a'
    string.toupper(s)                   # finds: unused-result
    f"{s}"                              # finds: unused-result
    s .. 'b'                            # finds: unused-result
    size(l) == 1                        # finds: unused-result
    try json.dump(l) except .. end
    return dot(1, 2)
end

def abstract() raise 'not_implemented' end
def hook() end
def nothing_yet() return nil end
print(abstract(), hook(), nothing_yet())

class Marker : Pen
    def init(color) Pen.init(color) end # finds: unbound-method: 'super(self).init(...)'
end
class Brush : Pen
    def init(color) Pen.init(self, color) end
end
