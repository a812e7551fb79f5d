# What the linter can and cannot know about a variable.

def straight_line()
    var x = 1
    print(x + 1)
    x = 'a'
    print(x + 1)                        # finds: invalid-operation
end

def branches(c)
    var x = 1
    if c
        x = 'a'
        print(x + 1)                    # finds: invalid-operation
    end
    print(x + 1, x + 'a')
    var y
    if c y = 1 else y = 2.5 end
    print('a' + y)                      # finds: invalid-operation: a number
    print('a' + (c ? 1 : 2))            # finds: invalid-operation
end

def loops(items)
    var previous
    for item : items
        if item > 1 print(previous.name) end
        previous = item
    end
    var state = 0
    while state != 'done'
        print(state + 'x')
        state = str(items.pop())
    end
    var count = 0
    for item : items count = count + item end
    print('count ' + count)             # finds: invalid-operation
end

def handlers(f)
    var x = 1
    try
        x = 'a'
        f()
        x = []
    except ..
        print(x + 'b')
    end
end

def closures(f)
    var x
    f(def () x = [] end)
    x.push(1)
    x.append(1)                         # finds: unknown-member
    var y = 1
    f(/ -> y + 'a')
    y = 'b'
end

def walrus(c)
    var x = 'a'
    if c && (x := 1) > 0 return end
    print(x + 'b')
end

def surely_nil(c)
    var n
    print(n + 1)                        # finds: nil-value: 'n' is nil here
    print(n + 2)
    var total
    for x : c total += x end            # finds: nil-value
    var l = nil
    l.push(1)                           # finds: nil-value: has no members
    var m
    m['a'] = 1                          # finds: nil-value
    var f
    f()                                 # finds: nil-value
    var late
    print(1 + late)                     # finds: nil-value
    late = 1
    var hook
    if hook != nil hook() end
    var maybe
    if c maybe = [] end
    maybe.push(late)
end

def settings()
    var pin = 5
    if type(pin) == 'string' print('pin ' + pin) end
end

class Fields
    var items, mixed, shared, inherited
    static names = ['a']
    def init(value)
        self.items = []
        self.mixed = 0
        self.mixed = value
        self.shared = 0
        self.inherited = 0
    end
    def clear() self.items = nil end
    def use()
        self.items.add(1)               # finds: unknown-member
        self.names.add(1)               # finds: unknown-member
        print(self.mixed.a, self.shared.a, self.inherited.a)
    end
end
class Child : Fields
    def set(value) self.inherited = value end
end
Fields(1).shared = Child()

class Dynamic
    var value
    def init(key, content)
        self.value = 0
        self.(key) = content
    end
    def use() return self.value.size() end
end

# Cycles end in "unknown".
var ping, pong
ping = def () return pong() end
pong = def () return ping() end
print(ping().anything)
class Ouroboros : Ouroboros
    def bite() return self.tail end
end
