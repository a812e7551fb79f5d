# The call stack and the counters.
# differs: the order of members, the figures and the listing are ours
import debug
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end

def outer(first)
    var second = 2
    def inner(own)
        print(debug.varname(0), debug.varname(1), debug.upvname(0), debug.varname(1, 2))
        print(debug.calldepth(), debug.caller(-2) == outer, debug.caller(0) == debug.caller)
        return first
    end
    inner()
end
outer()
# expect: own nil first second
# expect: 4 true true
print(debug.caller(2), call(debug.varname, 0))  # expect: nil nil
print(error_of(/ -> debug.varname()))  # expect: value_error: too few arguments
print(error_of(/ -> debug.varname(0, 'a')))  # expect: value_error: invalid argument(s) value
print(error_of(/ -> debug.upvname(-1)))  # expect: value_error: variable index cannot be less than 0
print(error_of(/ -> debug.varname(0, 9)))  # expect: value_error: invalid call depth level
print(debug.gcdebug(), debug.gcdebug(true), debug.gcdebug(0))  # expect: false true true

class A
    var x
    static s = 1
end
debug.attrdump(A())
# expect: value type <instance>, attributes:
# expect: 	x: <var>
# expect: 	s: <int>

var before = debug.counters(), allocs = debug.allocs(), frees = debug.frees()
error_of(def () raise [] end)
print(debug.counters()['raise'] - before['raise'], size(before))  # expect: 1 12
print(debug.allocs() > allocs, debug.frees() > frees, debug.top() > 0)  # expect: true true true
