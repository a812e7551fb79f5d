# differs: it crashes
def earlier() return size("abc") end
size = 5
var type = "mine"
def str(x) return "text" end
class list end
import math as range
var map = nil, __iterator__ = nil
print(size, type, str(1), list, range)  # expect: 5 mine text <class: list> <module: math>
print(earlier())                        # expect: 3

# Literals, `*rest` and `for` still use the real ones.
def gather(*rest) return rest end
for i : 1 .. 1 print([i], {i: 2}, gather(3)) end  # expect: [1] {1: 2} [3]
