# && and || give a bool, also when that bool is the left operand of another operator.
def same(a, b, want) return (a && b) == want end
def differs(a, b, want) return (a || b) != want end
print(same(4, 9, true), same(0, 9, false), same(4, 0, true))
print(differs(4, 9, true), differs(0, 0, true), differs(0, 7, false))
def scale(a, b) return (a || b) * 10 end
try
  print(scale(0, 6))
except .. as e
  print(e)
end
# differs: this is one of the reference's faults; see docs/compatibility.md
