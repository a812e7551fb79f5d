class Countdown
    var left
    def init(from) self.left = from end
    def iter() return self end
    def ()()
        if self.left == 0 raise "stop_iteration" end
        self.left -= 1
        return self.left
    end
    def hasnext() raise "unused" end
    def next() raise "unused" end
end
for n : Countdown(2) print(n) end
# expect: 1
# expect: 0
