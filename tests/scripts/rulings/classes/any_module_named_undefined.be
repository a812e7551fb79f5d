# Published code answers "no such member" with a new module of that name, not the imported one.
import introspect
var lazy = module("lazy")
lazy.member = / name -> module("undefined")
class Lazy
    def member(name) return module("undefined") end
    def setmember(name, value) return module("undefined") end
end
print(introspect.contains(lazy, "x"), introspect.contains(Lazy(), "x"))  # expect: false false
try print(lazy.x) except .. as e, m print(m) end    # expect: module 'lazy' has no member 'x'
try print(Lazy().x) except .. as e, m print(m) end  # expect: the 'Lazy' object has no attribute 'x'
try Lazy().x = 1 except .. as e, m print(m) end     # expect: class 'Lazy' cannot assign to attribute 'x'
print(Lazy(), bool(Lazy()))                         # expect: <instance: Lazy()> true
