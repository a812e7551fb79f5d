# Any integer modulo -1 is 0, the smallest one included.
import math
def rem(a, b) return a % b end
print(rem(41, -1), rem(math.imax, -1))
print(rem(math.imin, -1))
# differs: this is one of the reference's faults; see docs/compatibility.md
