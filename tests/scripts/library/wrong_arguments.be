# Every native, given every kind of value in every position, returns or raises a known error.
# differs: the reference crashes
import debug, gc, global, introspect, json, math, os, string, sys, time

class Plain end
class SubList : list def init() end end
class SubRange : range def init() end end
class Liar
    def tostring() return 1 end
    def tobool() return 1 end
    def toint() return 'a' * 2 end
    def hash() return nil end
end

# Each makes a fresh value, since a call may change it.
var makers = [
    / -> nil, / -> true, / -> 0, / -> -3, / -> 2, / -> math.imax, / -> math.imin, / -> math.nan,
    / -> '', / -> 'a%s\0', / -> [1, 'a'], / -> {1: 2}, / -> (-1..5), / -> bytes('0102'),
    / -> Plain, / -> Liar(), / -> SubList(), / -> super(SubRange()), / -> module(), / -> (/ -> 1),
    / -> introspect.toptr(16),
]
var known = {}
for kind : ['type', 'value', 'index', 'key', 'attribute', 'runtime', 'syntax', 'io', 'memory']
    known[kind + '_error'] = true
end
known['assert_failed'] = true

# These print, or act outside the interpreter. The unit tests try those that print.
var left_out = [print, input, debug.attrdump, debug.codedump, debug.traceback, os.exit, os.system]
var tried = 0

def attempt(f, make_receiver, chosen)
    var arguments = make_receiver ? [make_receiver()] : []
    for make : chosen arguments.push(make()) end
    try
        call(f, arguments)
    except .. as error, message
        assert(known.contains(error), f'{error}: {message}')
    end
end

def exercise(f, make_receiver)
    if type(f) != 'function' || left_out.find(f) != nil return end
    tried += 1
    attempt(f, make_receiver, [])
    for first : makers
        if make_receiver attempt(f, first, [/ -> 1, / -> 2]) end
        attempt(f, make_receiver, [first])
        for second : makers attempt(f, make_receiver, [first, second]) end
    end
    for round : 1..60
        var chosen = []
        for i : 0 .. 2 + round % 3 chosen.push(makers[math.rand() % size(makers)]) end
        attempt(f, make_receiver, chosen)
    end
end

def exercise_members(owner, make_receiver)
    for name : introspect.members(owner) exercise(introspect.get(owner, name), make_receiver) end
end

for f : [assert, super, type, classname, classof, number, str, int, real, bool, module, size,
         compile, issubclass, isinstance, call, open, __iterator__]
    exercise(f)
end
for m : [debug, gc, global, introspect, json, math, os, os.path, string, sys, time]
    exercise_members(m)
end
exercise_members(list, / -> [1, 'a', [2]])
exercise_members(map, / -> {0: 1, '': 2})
exercise_members(range, / -> (1..3))
exercise_members(bytes, / -> bytes('0102030405'))
var file = open('scratch', 'w+')
exercise_members(classof(file), / -> file)
print(tried >= 190)  # expect: true
