# An instance goes straight to its `init`. Arguments must live and die as in the plain call.
# differs: deinit waits for a collection
class Loud
  var name
  def init(name) self.name = name end
  def deinit() print("gone", self.name) end
end

class Ignores def init(a, b) print("inside") end end
Ignores(Loud("first"), Loud("second"))
# expect: inside
# expect: gone second
# expect: gone first

class Drops def init(a) a = nil print("inside") end end
Drops(Loud("dropped"))
# expect: inside
# expect: gone dropped

Ignores(1, 2, Loud("spare"))
# expect: inside
# expect: gone spare

class Returns def init(a) return Loud("result") end end
print(classname(Returns(Loud("argument"))))
# expect: gone result
# expect: gone argument
# expect: Returns

class Fails : Loud
  def init(a)
    super(self).init("unfinished")
    raise "no_luck"
  end
end
try Fails(Loud("argument")) except .. as error print(error) end
# expect: gone unfinished
# expect: gone argument
# expect: no_luck

class Captures : Loud
  def init(a)
    self.name = "captured self"
    print((/ -> self.name .. " and " .. a.name)())
  end
end
Captures(Loud("captured argument"))
# expect: captured self and captured argument
# expect: gone captured argument
# expect: gone captured self

class Endless def init() Endless() end end
try Endless() except .. as error print(error) end  # expect: runtime_error
