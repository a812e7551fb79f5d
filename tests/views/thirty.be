# Thirty objects of many kinds, alive at once.
class Tree
  var key, left, right
  def init(key) self.key = key end
  def add(key)
    var side = key < self.key ? "left" : "right"
    if self.(side) self.(side).add(key)
    else self.(side) = Tree(key) end
  end
end
def adder(n) return / x -> x + n end

var root = Tree(50)
for key : [30, 70, 20, 40, 60, 80, 10, 90]
  root.add(key)
end
var grid = [[1, 2], [3, 4], [5, 6]]
var adders = [adder(1), adder(2)]
var person = {"name": "Ada" + " L.", "tags": ["x"]}
var ring = [[[]]]
ring[0][0].push(ring)
var span = 1..9, data = bytes("CAFE")
var shared = [root, grid]
var note = "thirty" + " objects"
