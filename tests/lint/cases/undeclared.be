# One slip gives one finding, although the words around it parse as further nonsense.

def f() return g() end                  # finds: undeclared-name: defined below
def g() return json.load('1') end       # finds: undeclared-name: 'import json'
const N = 3                             # finds: undeclared-name: 'var'
def tests(k, m)
    if k in m print(1) end              # finds: undeclared-name
    if k or m print(1) end              # finds: undeclared-name: '||'
    var u = k -- some words             # finds: undeclared-name: '#'
    return k and u                      # finds: undeclared-name
end
print(format('none', b))                # finds: undeclared-name
def typo()
    var total = 1
    return totl                         # finds: undeclared-name: 'total'
end
def branch(c)
    if c result = 1 end
    return result                       # finds: undeclared-name: before the 'if'
end
class Counter
    var n
    var n                               # finds: syntax-error: redefinition
    def get() return n end              # finds: undeclared-name: 'self.n'
end
import maths                            # finds: unknown-module: did you mean 'math'?
import sensors                          # finds: unknown-module: stub
try import optional print(optional) except .. end
