# differs: the new local corrupts the expression around it
def demo()
    print(1, a := 2, 3, a)                  # expect: 1 2 3 2
    print([0, b := 4, b + 1], {(c := 6): c})  # expect: [0, 4, 5] {6: 6}
    print(a, b, c)                          # expect: 2 4 6
end
demo()
