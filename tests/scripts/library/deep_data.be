# Data that nest too deep, or contain themselves, end in an error that can be caught.
# differs: the limit is lower, and the reference leaves marks on what it failed to print
import json, string
def overflows(f)
    try f() except 'runtime_error' as e, m return string.startswith(m, 'stack overflow') end
    return false
end
def nest(depth, wrap)
    var value = 0
    for i : 1..depth value = wrap(value) end
    return value
end

for wrap : [/ v -> [v], / v -> {'k': v}]
    var fine = nest(1000, wrap), deep = nest(100000, wrap)
    assert(str(json.load(json.dump(fine))) == str(fine))
    assert(overflows(/ -> str(deep)) && overflows(/ -> json.dump(deep)))
end
var a = nest(100000, / v -> [v]), b = nest(100000, / v -> [v])
print(overflows(/ -> a == b), overflows(/ -> a != b))  # expect: true true
print(overflows(/ -> [a].find(b)), overflows(/ -> a.concat()))  # expect: true true
print(overflows(/ -> json.load('[' * 100000)))  # expect: true
print(overflows(/ -> json.load('{"a":' * 100000)))  # expect: true

try json.load('[' * 10001) except .. as e, m print(m) end
# expect: stack overflow (data nested more than 10000 deep)
print(size(json.load('[' * 10000 + ']' * 10000)))  # expect: 1

class Sub : list end
print(overflows(/ -> str(nest(30000, / v -> Sub(v)))))  # expect: true

# However wide the cycle is, it is noticed long before the limit.
var wide = []
wide.resize(100000)
wide.push([[wide]])
print(overflows(/ -> wide == wide), overflows(/ -> json.dump(wide)))  # expect: true true
try json.dump(wide) except .. as e, m print(m) end
# expect: stack overflow (a list or map contains itself)

var ring = [1], table = {'ring': ring}
ring.push(table)
ring.push(ring)
print(ring, table)  # expect: [1, {'ring': [...]}, [...]] {'ring': [1, {...}, [...]]}

class Fails
    def tostring() raise 'no_text' end
end
var outer = [{1: Fails()}]
try str(outer) except 'no_text' outer[0][1] = 2 end
print(outer)  # expect: [{1: 2}]
