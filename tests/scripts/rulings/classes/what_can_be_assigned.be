class Counter
    static total = 0
    def name() return "old" end
end
Counter.total = 1
Counter.name = / -> "new"
var own = module("own")
own.value = 2
print(Counter.total, Counter().name(), own.value)  # expect: 1 new 2
try Counter().total = 3 except .. as e, m print(e, m) end
# expect: attribute_error class 'Counter' cannot assign to attribute 'total'
