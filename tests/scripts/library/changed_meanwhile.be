# Script code that a native calls may empty or grow the very container that the native works on.
# differs: the reference reads freed memory
import json
var action
class Meddler
    def tostring() action() return 'm' end
    def ==(other) action() return true end
    def !=(other) action() return false end
    def tobool() action() return true end
end
class Parting
    def deinit() action() end
end

var l
def fresh()
    l = [Meddler(), 'a' * 50, [Meddler()], Meddler()]
    return l
end
action = / -> l.clear()
print(str(fresh()), fresh().concat('-'), json.dump(fresh()))  # expect: [m] m ["m"]
print(fresh() == [1, 2, 3, 4], fresh() != [1, 2, 3, 4], fresh().find(1))  # expect: false true 0
print([fresh().concat(Meddler())])  # expect: ['']
print(call(def (*rest) l.clear() return size(rest[1]) end, fresh()))  # expect: 50

action = def () if size(l) < 100 l.resize(100) end end
print(size(str(fresh())) > 500)  # expect: true

var m
def fresh_map()
    m = {Meddler(): 'a' * 3, 1: Meddler(), 2: 2}
    return m
end
action = def () for k : m.keys() if type(k) == 'int' m.remove(k) end end end
print(str(fresh_map()), json.dump(fresh_map()))  # expect: {m: 'aaa'} {"m":"aaa"}
action = / -> m.init()
print(str(fresh_map()), json.dump(fresh_map()))  # expect: {m: 'aaa'} {"m":"aaa"}

action = / -> l.push('late')
l = [Parting(), Parting()]
l.clear()
print(l)  # expect: ['late', 'late']
l = [Parting(), 1]
l.remove(0)
print(l)  # expect: [1, 'late']
l = [Parting()]
l.init(1, 2)
print(l)  # expect: ['late', 1, 2]
action = / -> l.clear()
l = [1, Parting(), Parting(), Parting()]
l.resize(1)
print(l)  # expect: []
l = [Parting(), 2]
l.setitem(0, 1)
print(l)  # expect: []

var b = bytes('0000803F')
action = / -> b.deinit()
print(b.getfloat(0, Meddler()))  # expect: 0
b = bytes('0000803F')
b.setfloat(0, 1, Meddler())
print(b, b.addfloat(1, Meddler()))  # expect: bytes('3F800000') bytes('3F800000')
