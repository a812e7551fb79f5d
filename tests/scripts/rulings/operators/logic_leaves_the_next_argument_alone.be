# differs: the next argument is overwritten
def demo(a, b)
    print(a || b, 1)
    print(b && a, 2)
end
demo(false, true)
# expect: true 1
# expect: false 2
