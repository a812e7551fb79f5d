# differs: base first, and an inherited one runs twice
class Base def deinit() print("Base on", classname(self)) end end
class Middle : Base end
class Leaf : Middle def deinit() print("Leaf on", classname(self)) end end
Leaf()
# expect: Leaf on Leaf
# expect: Base on Leaf
Middle()  # expect: Base on Middle
