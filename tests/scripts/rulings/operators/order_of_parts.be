def note(label, value)
    print(label)
    return value
end
note("object", [0])[note("index", 0)] = note("value", 1)
# expect: object
# expect: index
# expect: value
var table = {note("key", 1): note("value", 2)}
# expect: key
# expect: value
note("callee", / x -> x)(note("argument"))
# expect: callee
# expect: argument

# A compound assignment reads its target last.
var n = 1
def bump() n = 10 return 1 end
n += bump()
print(n)  # expect: 11
