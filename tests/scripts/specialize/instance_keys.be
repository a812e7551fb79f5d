# An instance is a key by its address, unless its class has `hash`.
# differs: it asks `==` when two addresses share a chain by chance
class Plain def ==(other) return true end end
class Hashed
  def hash() return 1 end
  def ==(other) return true end
end

var a = Plain(), b = Plain(), seen = {}
print(seen.contains(a))  # expect: false
seen[a] = 1
seen[Hashed()] = 2
seen[a] += 10
print(seen[a], seen.find(b, "none"), seen.contains(b), seen[Hashed()])  # expect: 11 none false 2
try print(seen[b]) except .. as error print(error) end  # expect: key_error
seen.remove(a)
print(seen.find(a), size(seen))  # expect: nil 1
