# differs: an iterator must be callable
class Cursor
    var items, at
    def init(items) self.items = items self.at = 0 end
    def hasnext() return self.at < size(self.items) end
    def next() self.at += 1 return self.items[self.at - 1] end
end
class Shelf
    def iter() return Cursor(["a", nil, "c"]) end
end
for item : Shelf() print(item) end
# expect: a
# expect: nil
# expect: c
