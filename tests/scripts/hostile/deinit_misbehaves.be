# Whatever a `deinit` does, it runs once, and the program goes on.
# differs: the reference runs `deinit` only when it collects
# expect error: spite: 2
# exit: 0
import gc
var runs = 0, kept, action
class Mortal
    var other
    def deinit() runs += 1 action(self) end
end
def drop_pair(is_cycle)
    var a = Mortal()
    a.other = Mortal()
    if is_cycle a.other.other = a end
end
def forever() forever() end

var actions = {
    'raises': def () raise 'spite', runs end,
    'overflows': forever,
    'allocates': def () var l = [] for i : 1 .. 3000 l = [l, 'x' * 100] l.push(l) end end,
    'collects': / -> gc.collect(),
    'resurrects': / self -> kept.push(self),
    'resurrects its partner': / self -> kept.push(self.other),
    'cuts the link': def (self) self.other = nil end,
    'makes a new cycle': def (self) self.other = [self, self.other] end,
}
for name : actions.keys()
    for is_cycle : [false, true]
        runs = 0
        kept = []
        action = actions[name]
        drop_pair(is_cycle)
        gc.collect()
        kept.clear()
        gc.collect()
        kept.clear()
        assert(runs == 2, f'{name} {is_cycle} {runs}')
    end
end
print('all ran once')  # expect: all ran once

# The error that is being unwound survives a `deinit` that raises and catches one of its own.
action = def () try raise 'inner' except .. end end
def hold_and_fail() var m = Mortal() raise 'outer', 'message' end
try hold_and_fail() except .. as e, m print(e, m) end  # expect: outer message

# Each frame of a stack overflow holds one.
var made = 0
runs = 0
action = / -> str([1])
def hold_and_recurse() var m = Mortal() made += 1 hold_and_recurse() end
try hold_and_recurse() except 'runtime_error' end
print(made > 10000, runs == made)  # expect: true true
