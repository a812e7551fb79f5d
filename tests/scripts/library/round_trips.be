# Seeded properties: what is encoded decodes to itself, and searches agree with naive ones.
# differs: NUL in strings, and the order of keys
import json, math, string
math.srand(1)
def below(n) return math.rand() % n end
def random_text(length, alphabet)
    var text = ''
    for i : 1..length
        text += alphabet ? alphabet[below(size(alphabet))] : string.char(below(256))
    end
    return text
end
def random_value(depth)
    var kind = below(depth > 0 ? 7 : 5)
    if kind == 0 return nil end
    if kind == 1 return below(2) == 0 end
    if kind == 2 return (math.rand() << 33 ^ math.rand()) >> below(64) end
    if kind == 3 return (below(2000) - 1000) + 0.25 end
    if kind == 4 return random_text(below(8)) end
    var container = kind == 5 ? [] : {}
    for i : 1..below(5)
        var item = random_value(depth - 1)
        if kind == 5 container.push(item) else container[random_text(below(4))] = item end
    end
    return container
end

for round : 1..300
    var value = [random_value(4)]
    assert(str(json.load(json.dump(value))) == str(value))
    assert(str(json.load(json.dump(value, 'format'))) == str(value))
end

for length : 0..200
    var b = bytes().fromstring(random_text(length))
    assert(bytes().fromb64(b.tob64()) == b && size(b.tob64()) == (length + 2) / 3 * 4)
    assert(bytes().fromb64(string.tr(b.tob64(), '=', '')) == b)
    assert(bytes(string.tolower(b.tohex())) == b)
    assert(b.copy().reverse().reverse() == b)
end

for round : 1..500
    var b = bytes().fromstring(random_text(8)), offset = below(32), length = below(32) + 1
    var field = math.rand() << 1 & (1 << length) - 1, signed = below(2) ? length : -length
    var old = b.getbits(offset, signed), changed = b.copy().setbits(offset, signed, field)
    assert(changed.getbits(offset, signed) == field && changed.setbits(offset, signed, old) == b)
end

for round : 1..1000
    var text = random_text(below(round % 10 ? 30 : 300), 'aaab')
    var part = random_text(below(5) + 1, 'aaab')
    var places = []
    for i : 0 .. size(text) - 1
        if text[i .. i + size(part) - 1] == part places.push(i) end
    end
    assert(string.count(text, part) == size(places))
    assert(string.find(text, part) == (places ? places[0] : -1))
    assert(string.split(text, part).concat(part) == text)
    assert(string.split(text, part).concat('-') == string.replace(text, part, '-'))
end

# Quadratic searches would need 10^11 steps for these.
var run = 'a' * 1000000, half = 'a' * 500000
print(string.count(run, half), string.find(run, half + 'b'))  # expect: 500001 -1
