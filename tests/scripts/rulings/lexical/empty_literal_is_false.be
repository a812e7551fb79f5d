# differs: `!""` is false for the literal
var empty = ""
print(!"", !empty, !"a")  # expect: true true false
