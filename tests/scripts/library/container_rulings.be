# Where lists and maps depart from the reference.
# differs: stale slots, hash order, and a list that equals a map
var l = [1, 2, 3, 4]
l.resize(1)
l.resize(3)
print(l)  # expect: [1, nil, nil]
l.resize(-1)
print(l, l.size())  # expect: [] 0
print([] == {}, [5] == {0: 5}, [] != {})  # expect: false false true

var key = [1]
var by_identity = {key: 'list', bytes('00'): 'bytes'}
print(by_identity.find(key), by_identity.find([1]), by_identity.find(bytes('00')))
# expect: list nil nil

var m = {'z': 1, 'a': 2, 10: 3}
m['z'] = 4
m.remove('a')
m['a'] = 5
print(m)  # expect: {'z': 4, 10: 3, 'a': 5}

var visited = []
for k : m.keys()
    visited.push(k)
    m.remove(10)
    if k == 'z' for i : 0..2 m[i] = i end end
end
print(visited)  # expect: ['z', 'a', 0, 1, 2]

var odd = 1..3
odd.__lower__ = 1.5
print(odd)  # expect: (1.5..3)

print(call(/ a, b -> [a, b], 1, {2: 3}), call(/ a -> a, 1..2))  # expect: [1, {2: 3}] (1..2)
