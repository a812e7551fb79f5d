# differs: it waits for the collector
class Noisy
    var name
    def init(name) self.name = name end
    def deinit() print("gone", self.name) end
end
Noisy("temporary")  # expect: gone temporary
def scope() var local = Noisy("local") print("leaving") end
scope()
# expect: leaving
# expect: gone local
do var inner = Noisy("block") end  # expect: gone block
var items = [Noisy("item")]
items.clear()  # expect: gone item
def fail() var local = Noisy("unwound") raise "oops" end
try fail() except .. print("caught") end
# expect: gone unwound
# expect: caught
