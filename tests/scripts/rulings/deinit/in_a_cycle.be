import gc
class Node
    var other
    def deinit() print("whole:", self.other.other == self) end
end
def make_pair()
    var a = Node(), b = Node()
    a.other = b
    b.other = a
end
make_pair()
gc.collect()
# expect: whole: true
# expect: whole: true
print("collected")  # expect: collected
