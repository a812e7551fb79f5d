import gc
var revived
class Mortal
    var other, name
    def init(name) self.name = name end
    def deinit()
        print('gone: ' + self.name)
        if self.name == 'phoenix' revived = [self] end
        if self.name == 'rude' raise 'rude_error', self.name * 2 end
    end
end
Mortal('rude')
var a = Mortal('phoenix')
a.other = Mortal('partner')
a.other.other = a
a = nil
gc.collect()
print(revived[0].other.name)
a = [Mortal('last')]
