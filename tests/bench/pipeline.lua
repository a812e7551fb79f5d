-- Lazy sequences: iterators written as closures and as classes, chained and run by `for`.
local function mapped(source, change)
    return function()
        local item = source()
        if item ~= nil then return change(item) end
    end
end

local function filtered(source, keep)
    return function()
        for item in source do
            if keep(item) then return item end
        end
    end
end

local function taken(source, count)
    return function()
        if count == 0 then return nil end
        count = count - 1
        return source()
    end
end

local function batched(source, length)
    return function()
        local batch = {}
        for item in taken(source, length) do batch[#batch + 1] = item end
        if #batch > 0 then return batch end
    end
end

local function fold(source, total, combine)
    for item in source do total = combine(total, item) end
    return total
end

local function values(list)
    local i = 0
    return function()
        i = i + 1
        return list[i]
    end
end

local function count_to(last)
    local i = 0
    return function()
        i = i + 1
        if i <= last then return i end
    end
end

local Tree = {}
Tree.__index = Tree
function Tree.new(value) return setmetatable({value = value}, Tree) end
function Tree:add(value)
    if value < self.value then
        if self.left then self.left:add(value) else self.left = Tree.new(value) end
    else
        if self.right then self.right:add(value) else self.right = Tree.new(value) end
    end
end
function Tree:iter()
    local pending, node = {}, self
    return function()
        while node do
            pending[#pending + 1] = node
            node = node.left
        end
        local next_node = table.remove(pending)
        if not next_node then return nil end
        node = next_node.right
        return next_node.value
    end
end

local function main()
    local seed = 23
    local function prices()
        seed = seed * 48271 % 2147483647
        return seed % 10000
    end
    local tree = Tree.new(5000)
    for price in taken(prices, 3000) do tree:add(price) end

    local check, batches = 0, 0
    for round = 1, 250 do
        local chosen = filtered(tree:iter(), function(price) return price % 7 ~= round % 7 end)
        for batch in batched(mapped(chosen, function(price) return price * 3 + round end), 12) do
            check = (check * 31 + fold(values(batch), 0, function(a, b) return a + b end)) % 1000003
            batches = batches + 1
        end
        local squares = mapped(count_to(1000), function(n) return n * n % 11 end)
        check = check + fold(squares, 0, function(a, b) return a + b end)
    end
    print(string.format("%d %d", batches, check))
end

main()
