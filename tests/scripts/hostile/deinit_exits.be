# `os.exit` in a `deinit` ends the program, even from within a cycle and a `try`. The others run.
# differs: the reference leaves at once
# exit: 3
import gc, os
class Mortal
    var other, name
    def init(name) self.name = name end
    def deinit() print(self.name) os.exit(3) end
end
var survivor = Mortal('survivor')
try
    var a = Mortal('in a cycle')
    a.other = a
    a = nil
    gc.collect()  # expect: in a cycle
    while true end
except ..
    print('caught')
end
# expect: survivor
