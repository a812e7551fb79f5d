# Counting cannot free a cycle.
import gc
class Node
  var next
end

var kept = Node()
kept.next = Node()
var a = Node(), b = Node()
a.next = b
b.next = a
a = nil
b = nil  # each count is still 1
gc.collect()
print("collected")
