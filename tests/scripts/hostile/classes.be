# Long chains of classes, and classes whose base changes while their instances live.
# differs: the reference runs out of stack
import gc
class Root
    var depth
    static var tag = 'root'
    def name() return 'root' end
end
var top = Root
for i : 1 .. 2000
    top = compile('return def (base) class C : base var own end return C end', 'string', true)()(top)
end
var deep = top()
deep.depth = 1
deep.own = 2
print(deep.name(), top.tag, deep.depth + deep.own, isinstance(deep, Root))  # expect: root root 3 true
var part = deep, steps = 0
while super(part) != nil part = super(part) steps += 1 end
print(steps, classname(part))  # expect: 2000 Root
deep = nil part = nil top = nil
gc.collect()

def based_on(base)
    class Drifter : base
        var own
        def read() return self.depth end
    end
    return Drifter
end
class Wide
    var a, b, c, depth
end
var instances = []
for base : [Root, Wide, list, bytes, range, map, Root]
    var each = based_on(base)(1, 2)
    each.own = classname(base)
    if base == Root || base == Wide each.depth = size(instances) end
    instances.push(each)
end
print(instances[0].read(), instances[1].read(), instances[6].read())  # expect: 0 1 6
print(instances[2], instances[4], instances[3].own)  # expect: [1, 2] (1..2) bytes
try instances[2].read() except .. as e print(e) end  # expect: attribute_error
try based_on(based_on(Root)) except .. as e, m print(m) end
# expect: class 'Drifter' cannot inherit from itself

# A method of a built-in class, given an instance of another.
for each : instances
    for method : [list.size, map.size, bytes.size, range.upper]
        assert([nil, 0, 2].find(method(each)) != nil)
    end
end
