# Recursion through every kind of hook ends in an error that can be caught, and then all is well.
# flags: --max-depth=3000
# differs: the reference crashes on some of these
import global, introspect, json, string
def overflows(f)
    try f() except 'runtime_error' as e, m return string.startswith(m, 'stack overflow') end
    return false
end

class Loop
    def tostring() return str([self]) end
    def tobool() return !self end
    def toint() return int(self) end
    def size() return size(self) end
    def hash() return {self: 1}.size() end
    def iter() for x : self end end
    def item(key) return self[key] end
    def setitem(key, value) self[key] += value end
    def member(name) return self.(name) end
    def setmember(name, value) introspect.set(self, name, value) end
    def ==(other) return [self].find(other) end
    def +(other) return self + other end
    def -*() return -self end
    def ()() return self() end
end
class Builder
    def init() Builder() end
end
var loop = Loop()
var ways = [
    / -> str(loop), / -> f'{loop}', / -> json.dump(loop), / -> '' .. loop, / -> bool(loop),
    / -> int(loop), / -> size(loop), / -> {loop: 1}, / -> loop.iter(), / -> loop[0],
    def () loop[0] = 1 end, / -> loop.a, def () loop.a = 1 end, / -> loop == 1, / -> loop + 1,
    / -> -loop, / -> loop(), Builder,
]
print(size(ways), overflows(/ -> nil))  # expect: 18 false
for i : ways.keys() assert(overflows(ways[i]), str(i)) end

# These pass through no script function, so only a check of the C stack can stop some of them.
class Native
    static var tostring = str, size = size, toint = int, tobool = bool, iter = __iterator__
    static var member = introspect.get
end
for f : [str, size, int, bool, __iterator__] assert(overflows(/ -> f(Native()))) end
var spread = [call]
spread.push(spread)
print(overflows(/ -> call(call, spread)))  # expect: true
var circle = module('circle')
circle.('()') = circle
print(overflows(circle))  # expect: true
var range_of_itself = 1 .. 2
range_of_itself.__lower__ = range_of_itself
print(overflows(/ -> str(range_of_itself)))  # expect: true

global.code = 'import global compile(global.code)()'
print(overflows(compile(global.code)))  # expect: true

# Each module imports the same file under a longer name.
var file = open('again.be', 'w')
file.write('import global, introspect global.path += "/" introspect.module(global.path + "again")')
file.close()
def dive(levels) return levels > 0 ? dive(levels - 1) : introspect.module('again') end
global.path = '.'
print(overflows(/ -> dive(2900)))  # expect: true

# A handler that recurses again, on the very edge of the stack.
var caught = 0
def edge()
    try edge() except 'runtime_error' caught += 1 if caught < 50 edge() end end
end
edge()
print(caught >= 50)  # expect: true
