var m = module('counter')
m.init = def (_)
    class Counter def next() return 1 end end
    return Counter()
end
return m
