def unreachable(c, r)
    while c
        if r
            break
            print('never')              # finds: unreachable-code
        end
        if c continue else raise 'oops' end
        print('never')                  # finds: unreachable-code
    end
    if r
        return r
        c.done = true                   # finds: unreachable-code
        print('one finding is enough')
    end
    if c return 1 elif r return 2 else return 3 end
    return nil
end

def endless(c)
    while true if c break end end
    if c
        raise 'oops'
        return 1                        # finds: unreachable-code
    end
    while true c.poll() end
    print('never')                      # finds: unreachable-code
end

def conditions(n)
    if n == 1 print('a')
    elif n == 2 print('b')
    elif n == 1 print('c')              # finds: duplicate-condition
    end
    if n.next() print('a') elif n.next() print('b') end
end

def handlers(f)
    try f()
    except .. print('any')
    except 'oops' print('x')            # finds: unreachable-except
    end
    try f()
    except 'oops', 'io_error' print(1)
    except 'io_error' print(2)          # finds: unreachable-except: already caught
    except 'zero_division' print(3)     # finds: unknown-exception
    except 'typ_error' print(4)         # finds: unknown-exception: "type_error"
    except .. as e, m raise e, m
    end
    try raise 'oops'
    except                              # finds: bare-except
        print('failed')
    end
    try f() except f.name() print(1) end
end

def loops(l, unknown)
    for i : 3 .. 1 print(i) end                     # finds: empty-range
    for i : size(l) - 1 .. 0 print(i) end           # finds: empty-range
    for i : 0 .. size(l) print(l[i]) end            # finds: range-past-end
    for i : range(0, l.size()) print(l[i]) end      # finds: range-past-end
    var k = 0
    while k <= size(l) print(l[k]) k += 1 end       # finds: range-past-end: '<'
    for i : 0 .. size(l) - 1 print(l[i]) end
    for i : 1 .. size(l) print(l[i - 1]) end
    for i : 0 .. size(l) print(i < size(l) ? l[i] : 'end') end
    for i : 1 .. size(unknown) print(unknown[i]) end
    for i : range(3, 1, -1) print(i) end

    var m = {'a': 1}
    for key : m print(m[key]) end                   # finds: map-loop-values: 'm.keys()'
    for key : m.keys() print(m[key]) m.remove(key) end
    for next : unknown print(unknown[next]) end

    var items = [1, 2, 3, 4]
    for x : items items.remove(0) end               # finds: modified-while-iterating
    for i : items.keys() items.pop(i) end           # finds: modified-while-iterating
    for x : items if x items.remove(0) break end end
    for x : items if x < 2 items.push(9) end end

    var actions = [], i = 0
    while i < 2
        actions.push(/ -> i)                        # finds: loop-closure
        var copy = i
        actions.push(/ -> copy)
        unknown(/ -> i)
        i += 1
    end
end

class Queue
    var items
    def init() self.items = [] end
    def ==(other) return true end                   # finds: incomplete-equality
end
class Jobs : Queue
    def init() end                                  # finds: missing-super-init: 'items' stays nil
end
class Tasks : Queue
    def init() super(self).init() end
end
class Errands : Queue
    def init() self.reset() end
    def reset() super(self).init() end
end
class Named
    var name
    def init() self.name = 'a' end
end
class Renamed : Named
    def init() self.name = 'b' end
end
class Python
    var n
    def __init__(n) self.n = n end                  # finds: misnamed-method: 'init'
    def __str__() return 'p' end                    # finds: misnamed-method: 'tostring'
    def toString() return 'called by name' end
end
print(Python(1).toString())
class Script
    def constructor() end                           # finds: misnamed-method
end
