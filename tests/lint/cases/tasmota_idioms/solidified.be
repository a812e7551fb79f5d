class NativeBase end                                    # only lets the file compile
class Solid : NativeBase
    def use() return self.from_c(NativeBase.CONSTANT) end
end

class Wire                                              # the Berry half of a native class
    def read_all() return self._read() end
end

#@ solidify:Half
class Half
    var kept
    def use() return self._native_call(self.kept) end
end
