# Indexes, sizes, steps and times keep all 64 bits.
# differs: the reference narrows them to 32
import introspect, math, string, time
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end

var far = 1 << 32
var l = [1, 2, 3], b = bytes('0102')
print(error_of(/ -> l[far]))  # expect: index_error: list index out of range
print(error_of(/ -> l.pop(math.imin)))  # expect: index_error: list index out of range
print(error_of(/ -> b[far]))  # expect: index_error: bytes index out of range
l.insert(far, 0)
l.remove(far)
print(l, l[[far]], l[math.imin..math.imax])  # expect: [1, 2, 3] [nil] [1, 2, 3]
print(b.get(far), b.get(math.imin, 4), b.getbits(math.imax, 32))  # expect: 0 0 0
print(b.reverse(math.imin, math.imax, math.imax))  # expect: bytes('0102')
print(string.find('a', 'a', far), string.split('ab', far))  # expect: -1 ['ab', '']
print(range(0, 1, far))  # expect: range(0, 1, 4294967296)
print(int(introspect.toptr(far + 1)))  # expect: 4294967297
print(time.dump(far)['epoch'], time.dump(far)['year'])  # expect: 4294967296 2106
print(time.dump(math.imax), time.dump(math.imin))  # expect: nil nil
print(int(math.nan) == math.imin, int(1e19) == math.imin)  # expect: true true

var seen = []
for i : math.imax - 1 .. math.imax seen.push(math.imax - i) end
for i : range(math.imin + 3, math.imin, -2) seen.push(i - math.imin) end
print(seen)  # expect: [1, 0, 3, 1]
