# A pointer reaches only live memory whose address the interpreter gave out.
# differs: the reference checks no pointer
import gc
import introspect
def refusal(f)
    try f() except 'value_error' as e, m return m[25 ..] end
end
def poke(p, i) p[i] = 1 end

var wild = introspect.toptr(1)
print(refusal(/ -> wild[0]), refusal(/ -> poke(wild, 0)))  # expect: an invalid pointer an invalid pointer
print(refusal(/ -> bytes(wild, 4)[0]))  # expect: an invalid pointer

var store = bytes('01020304', -4)
var p = store._buffer()
print(p[3], (p + 4)[-1], introspect.toptr(int(p))[0])  # expect: 4 4 1
print(refusal(/ -> p[-1]), refusal(/ -> p[4]))  # expect: an invalid pointer an invalid pointer
print(refusal(/ -> bytes(p, 5)[0]))  # expect: an invalid pointer
var view = bytes(p, 4)
store = nil
print(refusal(/ -> p[0]), refusal(/ -> view[0]))  # expect: an invalid pointer an invalid pointer

# Growing moves the storage, also in the middle of an append.
store = bytes('0102')
p = store._buffer()
store.resize(1000)
print(refusal(/ -> p[0]), store._buffer()[1])  # expect: an invalid pointer 2
for append : [/ b, v -> b .. v, / b, v -> b.appendhex(v), / b, v -> b.appendb64(v)]
    var b = bytes('01020304')
    assert(refusal(/ -> append(b, bytes(b._buffer(), 4))) == 'an invalid pointer')
    assert(b == bytes('01020304'))
end

# Room that a buffer has reserved reads as zeros, and a pointer lasts while the buffer fills it.
store = bytes(8)
p = store._buffer()
store .. 'A'
print(bytes(p, 8))  # expect: bytes('4100000000000000')

# Strings and other objects can be read, and never written.
var word = 'ab' + str(3)
var text = bytes(introspect.toptr(word), 3)
print(text.asstring(), refusal(/ -> poke(introspect.toptr(word), 0)))  # expect: ab3 a read-only pointer
var writes = [
    / -> poke(text, 0), / -> text.set(0, 1), / -> text.setbits(0, 1, 1), / -> text.setfloat(0, 1),
    / -> text.setbytes(0, store), / -> text.reverse(), / -> text.fromstring('xyz'),
    / -> text.fromhex('010203'), / -> text.fromb64('AQID'),
]
for write : writes assert(refusal(write) == 'a read-only pointer') end
for object : [print, poke, writes, {}, store, gc, list]
    assert(type(introspect.toptr(object)[7]) == 'int')
    assert(refusal(/ -> poke(introspect.toptr(object), 0)) == 'a read-only pointer')
end
word = nil
print(refusal(/ -> text[0]))  # expect: an invalid pointer

# A buffer that only garbage holds may go at any allocation, but not while it is being read.
def map_over_garbage()
    var cycle = [bytes('0A0B')]
    var view = bytes(cycle[0]._buffer(), 2)
    cycle.push(cycle)
    return view
end
for read : [/ b -> b.tohex(), / b -> b.copy(), / b -> b + b, / b -> b.tostring(), / b -> b.asstring()]
    assert([nil, 'an invalid pointer'].find(refusal(/ -> read(map_over_garbage()))) != nil)
end

# Many regions come and go in no order, and each pointer finds its own.
var buffers = [], pointers = []
for i : 0 .. 210
    buffers.push(bytes().add(i))
    pointers.push(buffers[i]._buffer())
end
for step : 0 .. 210
    buffers[step * 67 % 211] = nil
    for i : range(step % 7, 210, 7)
        assert(buffers[i] ? pointers[i][0] == i : refusal(/ -> pointers[i][0]) != nil)
    end
end
