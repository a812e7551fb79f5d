# differs: the process is killed
import math
def divide(a, b) return [a / b, a % b] end
print(divide(math.imin, -1))  # expect: [-9223372036854775808, 0]
def by_constant(a) return [a / -1, a % -1] end
print(by_constant(math.imin))  # expect: [-9223372036854775808, 0]
