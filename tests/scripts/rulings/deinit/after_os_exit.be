# Objects that are still alive get their deinit, newest first.
class Noisy
    var name
    def init(name) self.name = name end
    def deinit() print("gone", self.name) end
end
var first = Noisy(1), rest = [Noisy(2), Noisy(3)]
import os os.exit(3)  # exit: 3
# expect: gone 3
# expect: gone 2
# expect: gone 1
