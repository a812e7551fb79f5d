# Statics, members of modules and `global.name`, stored from one place that sees them change.
import global
import math
def set(object, value) object.n = value end
def bump(object) object.n += 1 return object.n end

class Base static n = 0 end
class Derived : Base end
class Method def n() end end
var holder = module("holder")
for object : [Base, Derived, Method, holder, global]
  set(object, 10)
  set(object, 20)
  assert(bump(object) == 21 && bump(object) == 22)
end
print(Base.n, Method.n, holder.n, global.n)  # expect: 22 22 22 22

global.undef("n")
print(global.n, global.contains("n"))  # expect: nil false
set(global, 1)
print(bump(global), global.contains("n"))  # expect: 2 true

global.contains = 5
global.contains = 6
print(type(global.contains), global.member("contains"))  # expect: function 6
global.init = 7
print(type(global.init), global.member("init"))  # expect: function 7

for pass : 1 .. 2
  try math.pi = 3 except .. as error print(error) end
end
# expect: attribute_error
# expect: attribute_error

global.text = "a"
var kept = global.text
global.text += "b"
print(global.text, kept, global.size == size)  # expect: ab a true
