# differs: over 32 KiB it raises
var text = "ab" * 100000
print(size(text), text[-3 ..])  # expect: 200000 bab
