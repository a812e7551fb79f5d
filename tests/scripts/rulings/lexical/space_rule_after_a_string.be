# differs: a spaced bracket after a string is a call
var plain = "text" (print("first"))       # expect: first
var formatted = f"{1}" (print("second"))  # expect: second
print(plain, formatted)                   # expect: text 1
