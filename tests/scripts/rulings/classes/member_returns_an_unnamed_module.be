# differs: it crashes
var unnamed = module()
unnamed.value = 3
class Lazy def member(name) return unnamed end end
print(Lazy().anything.value)  # expect: 3
