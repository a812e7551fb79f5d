# Operands are evaluated left to right: a later := does not change an earlier operand.
def delta(last, now) return last - (last := now) end
print(delta(50, 8))
def pair()
  var k = 0
  return (k := 3) * 10 + (k := 4)
end
print(pair())
def collect()
  var k = 1
  return [k, k := k + 1, k, k := k * 5]
end
print(collect())
# differs: this is one of the reference's faults; see docs/compatibility.md
