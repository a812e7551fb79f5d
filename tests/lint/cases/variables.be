import json                             # finds: unused-import
import strict

def unused(a, _b)
    import string                       # finds: unused-import
    import math, os                     # finds: unused-import: 'os'
    var n = 1                           # finds: unused-local
    var _spare, REGISTER = 0x10
    def helper() end                    # finds: unused-local
    for i : 0 .. 1 print(math.pi) end
    try print(1) except .. as e, m end
end

def values(c)
    var n = 1                           # finds: unused-value
    n = 2
    var text = '???'
    text = 'a'
    var status = c.start()
    status = c.stop()
    var last = 1
    while c
        last = 2
        if c.done() break end
        last = 3
    end
    var step
    try
        step = 1
        c.run()
        step = 2
    except .. end
    return [n, text, status, last, step]
end

def hidden(str)                         # finds: shadowed-builtin
    size = 3                            # finds: shadowed-builtin
    for type : [1] print(type) end
    return str + str(size([1]))
end

def shadowed(c)
    var n = 1
    if c var n = 2 end                  # finds: shadowed-local: leave out 'var'
    var done = 1
    print(done)
    if c var done = 2 print(done) end
    return n
end

def start() print(1) end
def start() print(2) end                # finds: redefinition
class Shape var a end
class Shape var b end                   # finds: redefinition
var LIMIT = 1
var LIMIT = 2                           # finds: redefinition
def stage() print(1) end
stage()
def stage() print(2) end
var forward
def early() forward() end
def forward() early() end

class Lamp
    var on, level, name
    def init(name, value)
        on = true                       # finds: missing-self: 'self.on'
        name = name                     # finds: missing-self
        level = value * 2
        self.level = level
    end
    def set(on)
        self.on = self.on               # finds: self-assignment
        var level = on                  # finds: unused-local: 'self.level'
    end
end

var i = 10
def count()
    i = 0                               # finds: accidental-global: 'var i'
    while i < 3 i += 1 end
end
text = 'top'
print(text)
def greet(who)
    text = 'hi ' + who                  # finds: accidental-global
    print(text)
end
def clobber() start = 5 end             # finds: accidental-global: a global function
var counter = 0
countr = counter + 1                    # finds: accidental-global: did you mean 'counter'?

# Globals that are meant.
total = 0
def add(n) total += n end
def reset() total = 0 print(total) end
print(total)
var sensor1 = 1
sensor2 = sensor1

class Lock def deinit() print('unlocked') end end
def guarded()
    var lock = Lock()
    print('locked')
end
