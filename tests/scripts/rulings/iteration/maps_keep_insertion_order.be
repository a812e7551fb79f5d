# differs: hash order
var table = {"z": 1, 10: 2, "a": 3, 2: 4}
table["z"] = 5
table.remove(10)
table[10] = 6
var keys = [], values = []
for key : table.keys() keys.push(key) end
for value : table values.push(value) end
print(keys, values)  # expect: ['z', 'a', 2, 10] [5, 3, 4, 6]
print(table)         # expect: {'z': 5, 'a': 3, 2: 4, 10: 6}
