# A buffer that is mapped over no memory refuses every access.
# differs: the reference crashes on an invalid address
import introspect
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end

var null = bytes(introspect.toptr(0), 4)
print(null, [null.tohex()], null.size())  # expect: bytes(<null>) [''] 4
var wild = bytes(introspect.toptr(1024), 4), top = bytes(introspect.toptr(-2), 4)
var accesses = [
    / b -> b[0], / b -> b.get(0), / b -> b.set(0, 1), / b -> b.copy(), / b -> b.tob64(),
    / b -> bytes() + b, / b -> bytes() .. b, / b -> bytes().appendhex(b),
    / b -> bytes(-4).setbytes(0, b), / b -> bytes(-4) == b, / b -> open('out', 'w').write(b),
]
for access : accesses
    assert(error_of(/ -> access(null)) == 'value_error: operation not allowed on <null> pointer')
    for b : [wild, top]
        assert(error_of(/ -> access(b)) == 'value_error: operation not allowed on an invalid pointer')
    end
end
print(error_of(/ -> null.add(1)))  # expect: attribute_error: bytes object size is fixed and cannot be resized
print(error_of(/ -> str(wild)))  # expect: value_error: operation not allowed on an invalid pointer

var store = bytes('01020304')
wild._change_buffer(store._buffer())
wild[0] = 9
print(store)  # expect: bytes('09020304')
