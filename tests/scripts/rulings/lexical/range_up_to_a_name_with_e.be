# differs: "malformed number"
var e = 3, end1 = 4, E5 = 5
print(1..e, 1..end1, 1..E5)  # expect: (1..3) (1..4) (1..5)
