# An operand stays alive, and keeps its value, while a later one replaces the variable it came from.
# differs: deinit waits for a collection, and variables are read late
class Loud
  var n
  def init(n) self.n = n end
  def +(other) return self.n + other end
  def add(other) return self.n + other end
  def deinit() print("deinit", self.n) end
end
var object, items, text
def drop(result) object = nil items = nil text = nil return result end

object = Loud(1)
print(object + drop(10))
# expect: deinit 1
# expect: 11

object = Loud(2)
print(object.add(drop(10)))
# expect: deinit 2
# expect: 12

items = [Loud(3)]
print(items[drop(0)].n)
# expect: deinit 3
# expect: 3

items = [0]
items[0] = drop(Loud(4))  # expect: deinit 4

text = "a" * 70
text = text + drop("b") + "c"
print(size(text), text[-3 ..])  # expect: 72 abc

items = ["a" * 70]
try
  items[0] = items[0] .. items.clear()
except .. as error
  print(error, items)  # expect: index_error []
end
