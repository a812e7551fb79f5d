# differs: the process aborts
class Faulty def deinit() raise "oops", "in deinit" end end
try Faulty() except .. print("escaped") end
print("still running")  # expect: still running
def fail() var local = Faulty() raise "first", "kept" end
try fail() except .. as e, m print(e, m) end  # expect: first kept
# expect error: oops: in deinit
# exit: 0
