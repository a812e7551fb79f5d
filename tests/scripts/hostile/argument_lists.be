# A list of any length can be spread over a call.
# differs: the reference runs out of stack
var many = []
many.resize(300000)
class Counter
    var count
    def init(*rest) self.count = size(rest) end
    def ()(*rest) return size(rest) end
end
print(call(def (*rest) return size(rest) end, many), call(/ first -> first, many))  # expect: 300000 nil
print(size(call(list, many)), call(Counter, many).count)  # expect: 300000 300000

# Past the room on the value stack, it is a stack overflow.
many.resize(2000000)
try call(Counter, many) except .. as e print(e) end  # expect: runtime_error

# Calls that wait for their last argument, each with nine on the stack already.
def last(a, b, c, d, e, f, g, h, i, j) return j end
var nested = compile('return def (again) return ' + 'last(1, 2, 3, 4, 5, 6, 7, 8, 9, ' * 200 +
                     'again(again)' + ')' * 200 + ' end')()
print(nested(/ -> 'through'))  # expect: through
try nested(nested) except .. as e print(e) end  # expect: runtime_error
