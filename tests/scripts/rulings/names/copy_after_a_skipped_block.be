# differs: it drops the second copy, although the first did not run
def copy(value)
    if value == 1 var first = value end
    do
        var second = value
        print(second)
    end
end
copy(2)  # expect: 2
