# Seeded: a list that is changed at both ends and in the middle agrees with a string.
# differs: the reference shows stale items after `resize`
import math, string
math.srand(2)
var l = [], model = ''
for round : 1..4000
    var choice = math.rand() % 100, count = size(model)
    var at = [0, 0, count, math.rand() % (count + 1)][math.rand() % 4]
    var halves = string.split(model, at), letter = string.char(97 + round % 26)
    if choice < 52
        l.insert(at, letter)
        model = halves[0] + letter + halves[1]
    elif choice < 98 && at < count
        if choice % 2 assert(l.pop(at) == model[at]) else l.remove(at) end
        model = halves[0] + string.split(halves[1], 1)[1]
    elif choice == 98
        l.resize(at)
        model = halves[0]
    elif choice == 99 && round % 4 == 0
        l.clear()
        model = ''
    end
    assert(l.concat() == model && size(l) == size(model))
end
print('agreed')  # expect: agreed
