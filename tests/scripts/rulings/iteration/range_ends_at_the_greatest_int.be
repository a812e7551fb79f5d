# differs: it wraps, and never ends
import math
def count(numbers)
    var passes = 0
    for i : numbers if (passes := passes + 1) > 9 break end end
    return passes
end
print(count(math.imax - 2 .. math.imax), count(range(math.imin + 1, math.imin, -1)))  # expect: 3 2
var passes = 0
for i : math.imax - 1 .. math.imax if (passes := passes + 1) > 9 break end end
print(passes)  # expect: 2
