# differs: a local on the left is read after the right side has run
def demo()
    var a = 1
    print(a + (a := 5))  # expect: 6
    def change() a = 100 return 1 end
    a = 1
    print(a + change())  # expect: 2
    a = 1
    print(a < change() + 1)  # expect: true

    var text = "old" .. 1
    def replace() text = "new" return "!" end
    print(text + replace())  # expect: old1!

    var items = [1, 2]
    def swap() items = [3, 4] return 0 end
    print(items[swap()])  # expect: 1
end
demo()
