# Objects that are still alive get their deinit, newest first.
# differs: the error goes to standard output, before these lines
class Noisy
    var name
    def init(name) self.name = name end
    def deinit() print("gone", self.name) end
end
var first = Noisy(1), rest = [Noisy(2), Noisy(3)]
raise "oops", "uncaught"  # expect error: oops: uncaught
# expect: gone 3
# expect: gone 2
# expect: gone 1
