# Every kind of node. every_kind.v1.bec is its image in the first format: change neither file.
import json, math
import "string" as text

class Shape
    var name, sides
    static count = 0, last
    def init(name, *rest) self.name = name end
    def -*() return self end
    static def make() return _class("é日本") end
    static class Corner end
end
class Square : Shape end

def sum(items)
    var total = 0, unset
    for item : items
        if item == nil continue
        elif item < 0 || !item break
        else total += item end
    end
    while (unset := false) && true end
    do total = -total * 1.5 + ~0xFFFFFFFFFFFFFFFF end
    return / extra -> total > 0 ? total : extra
end

try
    raise "oops", {"a\0": [1, 2][0 ..], 1e999: Shape.("count")}
except "other"
    return
except .. as e, m
    print(f"{e=} {size(m):3d}%", def () return sum([]) end)
end
