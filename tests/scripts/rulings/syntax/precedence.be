print(1 + 2 == 3 || false, 1 << 2 + 1, 6 & 3 == 2)  # expect: true 8 true
var a, b
a = b := 5
print(a, b)  # expect: 5 5
