# The generator is the interpreter's own: a seed fixes the sequence on every system.
# differs: the reference uses the C library's
import math
def draw(count)
    var drawn = []
    for i : 1..count drawn.push(math.rand()) end
    return drawn
end

# The top 31 bits of the published first outputs of SplitMix64 for this seed.
math.srand(1234567)
print(draw(2) == [6457827717110365317 >> 33, 3203168211198807973 >> 33])  # expect: true
math.srand(7)
var first = draw(1000)
math.srand(7)
math.srand('ignored')
print(draw(1000) == first)  # expect: true
print(call(math.min, first) >= 0, call(math.max, first) >> 30)  # expect: true 1
