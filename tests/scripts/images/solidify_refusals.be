# What a solid cannot hold is named, and nothing is written.
# differs: the reference prints bytecode
import solidify
import math
import introspect
def refusal(value)
    try solidify.dump(value) except 'value_error' as _, message print(message) end
end
def holding(value)
    var m = module('m')
    m.inner = module('inner')
    m.inner.held = [value]
    return m
end

refusal(holding(print))  # expect: cannot solidify 'm.inner.held': it holds the native function 'print'
refusal(holding([].iter()))  # expect: cannot solidify 'm.inner.held': it holds the native function 'iterator'
refusal(holding(introspect.toptr(8)))  # expect: cannot solidify 'm.inner.held': it holds a native value of type 'ptr'
refusal(holding(bytes(introspect.toptr(8), 1)))  # expect: cannot solidify 'm.inner.held': it holds native memory in 'bytes'
refusal(math)  # expect: cannot solidify 'math': it is the native module 'math'
refusal(list)  # expect: cannot solidify 'list': it is the native class 'list'

class Point static origin end
Point.origin = Point()
refusal(Point)  # expect: cannot solidify 'Point.origin': it holds an instance of 'Point'
do
    def helper() end
    class User def work() helper() end end
    refusal(User)  # expect: cannot solidify 'User.work': it captures the variable 'helper'
end

refusal(print)  # expect: unsupported type
print(solidify.compact(Point), solidify.nocompact(refusal))  # expect: nil nil
try solidify.compact(refusal) except .. as name print(name) end  # expect: value_error
try solidify.nocompact(Point) except .. as name print(name) end  # expect: value_error
