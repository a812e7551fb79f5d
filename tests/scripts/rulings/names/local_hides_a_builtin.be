def measure(text)
    var before = size(text)
    size = 10
    return [before, size]
end
print(measure("ab"), size("abc"))  # expect: [2, 10] 3
