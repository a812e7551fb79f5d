# Lazy sequences: iterators written as closures and as classes, chained and run by `for`.
def mapped(source, change)
    return / -> change(source())
end

def filtered(source, keep)
    return def ()
        while true
            var item = source()
            if keep(item) return item end
        end
    end
end

def taken(source, count)
    return def ()
        if count == 0 raise "stop_iteration" end
        count -= 1
        return source()
    end
end

def batched(source, length)
    return def ()
        var batch = []
        for item : taken(source, length) batch.push(item) end
        if size(batch) == 0 raise "stop_iteration" end
        return batch
    end
end

def fold(source, total, combine)
    for item : source total = combine(total, item) end
    return total
end

class Tree
    var value, left, right
    def init(value) self.value = value end
    def add(value)
        if value < self.value
            if self.left == nil self.left = Tree(value) else self.left.add(value) end
        else
            if self.right == nil self.right = Tree(value) else self.right.add(value) end
        end
    end
    def iter()
        var pending = [], node = self
        return def ()
            while node != nil
                pending.push(node)
                node = node.left
            end
            if size(pending) == 0 raise "stop_iteration" end
            var next = pending.pop()
            node = next.right
            return next.value
        end
    end
end

def main()
    var seed = 23
    var prices = def ()
        seed = seed * 48271 % 2147483647
        return seed % 10000
    end
    var tree = Tree(5000)
    for price : taken(prices, 3000) tree.add(price) end

    var check = 0, batches = 0
    for round : 1 .. 250
        var chosen = filtered(tree.iter(), / price -> price % 7 != round % 7)
        for batch : batched(mapped(chosen, / price -> price * 3 + round), 12)
            check = (check * 31 + fold(batch.iter(), 0, / a, b -> a + b)) % 1000003
            batches += 1
        end
        check += fold(mapped((1 .. 1000).iter(), / n -> n * n % 11), 0, / a, b -> a + b)
    end
    print(batches, check)
end

main()
