# A surplus argument changes nothing, and a missing one gives no garbage.
# differs: the reference returns or stores the last argument
import global, introspect, json, os
print(str(1, 2), [1, 2].reverse(3))  # expect: 1 [2, 1]
print(bytes().resize(1, 2), bytes().fromstring('A', 2), bytes().fromb64('QQ', 2))
# expect: bytes('00') bytes('41') bytes('41')
var m = module()
print(introspect.set(m, 'x', 1, 2), m.x)  # expect: 1 1
global.setmember('made', 1, 2)
print(global.made, os.chdir(1), json.dump())  # expect: 1 false null
