# What savecode writes, compile(path, 'file') gives back.
# differs: a captured variable is refused, not lost
def saved(code)
    var file = open('code.bec', 'w')
    file.savecode(code)
    file.close()
    return compile('code.bec', 'file')
end
def attempt(action)
    try action() except .. as name, message print(name, message) end
end

print(saved(compile('return 6 * 7'))())  # expect: 42
def factorial(n) return n < 2 ? 1 : n * factorial(n - 1) end
print(saved(factorial)(5))  # expect: 120
print(saved(/ a, b -> a .. b)('x', 1))  # expect: x1

attempt(/-> saved(print))  # expect: type_error closure expected
do
    var count = 0
    attempt(/-> saved(/-> count))
    # expect: value_error cannot solidify '<lambda>': it captures the variable 'count'
end
