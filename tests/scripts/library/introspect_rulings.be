# Members come in order of declaration, and no address is trusted.
# differs: the reference crashes, or uses hash order
import global, introspect, math
def error_of(f)
    try f() except .. as e, m return f"{e}: {m}" end
end
class A
    var z, a
    static s = 1
    def m() end
end
print(introspect.members(A), introspect.members(A()))  # expect: ['z', 'a', 's', 'm'] ['z', 'a', 's', 'm']
print(introspect.members(list).find('.p'), introspect.get(A, 'a'))  # expect: nil nil
global.gone = 1
global.undef('gone')
print(introspect.members().find('gone'), global()[-1])  # expect: nil kept

class Raises
    def member(name) raise 'odd_error', name end
end
print(introspect.get(Raises(), 'x'), introspect.contains(Raises(), 'x'))  # expect: nil false
print(error_of(/ -> introspect.get(Raises(), 'x', true)))  # expect: odd_error: x

for value : ['text', print, error_of, A, A(), math]
    assert(introspect.fromptr(introspect.toptr(value)) == value)
    assert(introspect.fromptr(int(introspect.toptr(value))) == value)
end
print(introspect.fromptr(1024), introspect.fromptr(introspect.toptr(-1)))  # expect: 1024 -1
print(type(introspect.fromptr(introspect.toptr([]))))  # expect: int
print(introspect.solidified(introspect.toptr(8)), introspect.solidified(print))  # expect: nil true
print(introspect.solidified(list), introspect.solidified(math))  # expect: true true
var kept = bytes(introspect.toptr(error_of), 8)
print(size(kept.tohex()), bytes(introspect.toptr('AB'), 2))  # expect: 16 bytes('4142')
