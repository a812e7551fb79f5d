# An object is read before its key, and the target of `+=` after the right side.
# differs: reads the object last, and the target of `+=` before a member on the right
var items = [1]
def replace() items = [7] return 0 end
print(items[replace()])  # expect: 1

class Noisy
  var name
  def init(name) self.name = name end
  def member(key) print("read", self.name) return 1 end
  def setmember(key, value) print("write", self.name) end
end
var left = Noisy("left"), right = Noisy("right")
left.x += right.x
# expect: read right
# expect: read left
# expect: write left

def store_in_slice(zero)
  var count = 5
  items[0 .. 0][int(zero)] = "lost"
  return count
end
print(store_in_slice(0), items)  # expect: 5 [7]

def loop_after_slice(rest)
  rest = items[0 ..]
  for item : rest print(item) end
end
loop_after_slice()  # expect: 7

def copy_after_update(n)
  n += n * 2
  var copy = n
  print(n, copy)
end
copy_after_update(1)  # expect: 3 3
