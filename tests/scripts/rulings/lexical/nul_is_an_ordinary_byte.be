# differs: `\0` is an error, and the other two cut the literal short
for text : ["a\0b", "a\x00b", "a\000b"] print(size(text), bytes().fromstring(text).tohex()) end
# expect: 3 610062
# expect: 3 610062
# expect: 3 610062
print("a\0b" < "a\0c", "a\0b" == "a\0c", size(f"\0{1}\0"))  # expect: true false 3
