import math, string

def operators(unknown)
    var t = 21, s = 'a', l = [1], m = {}, r = 1.5
    print('n=' + 1)                     # finds: invalid-operation: 'str(...)'
    print('temp ' + t)                  # finds: invalid-operation: a string and an int
    print(t + ' degrees')               # finds: invalid-operation: left side
    print(t .. ' items')                # finds: invalid-operation
    print('%d' % t)                     # finds: invalid-operation: 'format'
    print(3 * s)                        # finds: invalid-operation
    print(s * r)                        # finds: invalid-operation
    print(s < 1)                        # finds: invalid-operation
    print(1 < t < 3)                    # finds: invalid-operation: do not chain
    print(r ^ 2)                        # finds: invalid-operation: 'math.pow'
    print(math.floor(r) & 1)            # finds: invalid-operation: 'int(...)'
    print(l + 1)                        # finds: invalid-operation
    print(l * 2)                        # finds: invalid-operation
    print(m + m)                        # finds: invalid-operation
    print(true + 1)                     # finds: invalid-operation
    print(math.rand + 1)                # finds: invalid-operation: add brackets
    print(t / 0)                        # finds: invalid-operation: by zero
    print(-s)                           # finds: invalid-operation
    print(~r)                           # finds: invalid-operation
    print(nil + 1)                      # finds: invalid-operation
    print(t[0])                         # finds: invalid-operation: has no items
    print(print['a'])                   # finds: invalid-operation: round brackets
    print(l['a'])                       # finds: invalid-operation
    print(l[r])                         # finds: invalid-operation: 'int(...)'
    s[0] = 'b'                          # finds: invalid-operation: never change
    print(t(), s)                       # finds: invalid-operation: cannot be called
    print(math.pi())                    # finds: invalid-operation
    print(math(1))                      # finds: invalid-operation
    for c : s print(c) end              # finds: invalid-operation: indexes
    for i : t print(i) end              # finds: invalid-operation: '0 .. n - 1'
    for i : 1 .. 2 print('pass ' + i) end   # finds: invalid-operation
    print(s .. t, s * t, s + unknown, unknown + 1, l + l, t + r, t << 2, s[0] + s[0 .. 1], -r, ~t)
    print(bytes('01') + 'a', bytes('01')[0] + 1, l[0 ..] + l, 'a' + str(t), m[r], s < 'b')
    try print(t / 0) except .. end
    s += size(l)                        # finds: invalid-operation
end

class Vector
    def +(other) return self end
    def item(i) return i end
    def ()() return 1 end
end
print(Vector() + 1, Vector()['x'], Vector()())
print(Vector() - 1)                     # finds: invalid-operation

def comparisons(v, l)
    print(type(v) == 'list')            # finds: impossible-comparison: 'isinstance(x, list)'
    print('integer' != type(v))         # finds: impossible-comparison: always true; did you mean "int"?
    print(type(v) == 'number')          # finds: impossible-comparison: "int" or "real"
    var kind = type(v)
    print(kind == 'Motor')              # finds: impossible-comparison: 'isinstance'
    print(classname(v) == 'string')     # finds: impossible-comparison: use 'type'
    print(type(v) == int)               # finds: impossible-comparison
    print(type(v) == list)              # finds: impossible-comparison
    print(v == math.nan)                # finds: impossible-comparison: 'math.isnan'
    print(v == {})                      # finds: impossible-comparison
    print(str(v) == 1)                  # finds: impossible-comparison
    print(true == size(v))              # finds: impossible-comparison
    print(type(v) == 'instance', classname(v) == 'list', v == [], size(v) == 1.0, str(v) == nil)
    assert(1 != '1')

    print(!v == 2)                      # finds: negation-precedence
    print(!v < 2)                       # finds: negation-precedence
    print((!v) == l, !v == !l, !(v == 2))

    if string.find(v, 'z') print(1) end         # finds: search-result: '>= 0'
    print(string.find(v, 'z') != nil)           # finds: search-result: never nil
    if [1, 2].find(v) print(1) end              # finds: search-result: '!= nil'
    print([1, 2].find(v) != -1)                 # finds: search-result
    print([1, 2].find(v) >= 0)                  # finds: search-result
    if string.find(v, 'z') >= 0 && [1].find(v) != nil && {}.find(v) && l.find(v) print(1) end

    print(v || 'guest')                 # finds: logical-value: for a default
    var fallback = 'none'
    var chosen = v || fallback          # finds: logical-value
    if v == 1 || 2 print(chosen) end    # finds: logical-value: both comparisons
    if v && 0xFF print(1) end           # finds: logical-value: '&'
    print(v || l, v && true)
end

def numbers(r, flags)
    print(r ^ 2)                        # finds: xor-as-power
    print(10 ^ r)                       # finds: xor-as-power
    flags = flags ^ 2
    print(flags ^ 0x02, (flags >> 1) ^ 2, flags ^ r, flags ^ 1)
    print(1 / 2 * 4.0)                  # finds: integer-division
    print(r * (9 / 10))                 # finds: integer-division
    print(math.ceil(size(r) / 8))       # finds: integer-division
    print(real(size(r) / 3))            # finds: integer-division
    print(size(r) / 2 * 2, r / 2 * 4.0, 8 / 2 * 1.5, 1.0 / 2 * 4)
    print(9223372036854775808)          # finds: integer-overflow
    print(0x1FFFFFFFFFFFFFFFF)          # finds: integer-overflow
    print(9223372036854775807, 0xFFFFFFFFFFFFFFFF, 000000000000000000000001, 5000000000)
    var l = [1]
    var m = l .. 2                      # finds: append-in-place
    l = l .. 3
    print(l, m)
end

def literals()
    print({'a': 1, "a": 2})             # finds: duplicate-key: 'a'
    print({16: 1, 0x10: 2})             # finds: duplicate-key
    print({math.pi: 1, math.pi: 2})     # finds: duplicate-key
    print({1: 1, '1': 2, 1.0: 3, true: 4, math.rand(): 5, math.rand(): 6})
    print({'A4XXXX': 1, 'A4XXXX': 2})
    print(['a' 'b', 'c'])               # finds: missing-comma
    print(['one, '
           'two', ('a' 'b'), 'it\'s'])
    var fixed = {'Temp': 21}, growing = {'Temp': 21}
    print(fixed['Temp'], fixed['temp']) # finds: missing-key: did you mean "Temp"?
    var other = {'a': 1}
    print(other['zone'])                # finds: missing-key: 'find'
    for i : 0 .. 1
        if i print(growing['temp']) end
        growing['temp'] = 1
    end
end
